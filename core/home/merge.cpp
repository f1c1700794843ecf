#include "home/merge.h"

#include "home/apps.h"
#include "home/decisions.h"

#include <unordered_map>

namespace stile {
namespace {

/// From the rows of one home to those of the other.
using RowMap = std::unordered_map<std::int64_t, std::int64_t>;

std::int64_t mapped(const RowMap& rows, std::int64_t row) {
    const auto found = rows.find(row);
    if (found == rows.end()) {
        throw StorageFailure(Cause::BackupDamaged);
    }
    return found->second;
}

RowMap mergeActivity(Database& into, Database& from) {
    const char* all = "SELECT id, at, kind, namespace, person, detail FROM activity ORDER BY id";
    const auto eventIn = [](const Query& row) {
        return std::tuple(row.number(1), row.number(2), row.maybe<NamespaceId>(3), row.maybe<UserKey>(4), row.text(5));
    };
    std::multimap<decltype(eventIn(std::declval<Query>())), std::int64_t> known;
    for (Query row = into.query(all); row.step();) {
        known.emplace(eventIn(row), row.number(0));
    }
    RowMap rows;
    for (Query row = from.query(all); row.step();) {
        const auto event = eventIn(row);
        if (const auto same = known.extract(event)) {
            rows[row.number(0)] = same.mapped();
        } else {
            std::apply(
                [&](const auto&... values) {
                    into.run("INSERT INTO activity VALUES (NULL, ?, ?, ?, ?, ?)", values...);
                },
                event);
            rows[row.number(0)] = into.lastId();
        }
    }
    return rows;
}

void mergeSteps(Database& into, Database& from, const RowMap& events) {
    RowMap steps;
    for (Query row = from.query(
             "SELECT links.id, parent, namespace, mode, receiver, area, signature, fingerprint, origin, event "
             "FROM links JOIN spaces ON spaces.id = space ORDER BY links.id");
         row.step();) {
        const auto parent = row.isNull(1) ? std::nullopt : std::optional(mapped(steps, row.number(1)));
        into.run("INSERT OR IGNORE INTO links VALUES (NULL, (SELECT id FROM spaces WHERE namespace = ?), ?, ?, ?, ?, "
                 "?, ?, ?, ?)",
                 row.blob(2), parent, row.number(3), row.blob(4), row.blob(5), row.blob(6), row.blob(7), row.number(8),
                 mapped(events, row.number(9)));
        steps[row.number(0)] = into.number("SELECT id FROM links WHERE fingerprint = ?", row.blob(7));
    }
    for (Query row = from.query("SELECT link, timestamp, entry, path FROM uses"); row.step();) {
        into.run("INSERT OR IGNORE INTO uses VALUES (?, ?, ?, ?)", mapped(steps, row.number(0)), row.blob(1),
                 row.blob(2), row.blob(3));
    }
}

} // namespace

void mergeHome(Database& into, Database& from) {
    const Overview theirs = loadWholeOverview(from);
    for (const auto& [key, person] : theirs.names.people()) {
        notePerson(into, person);
    }
    for (const Space& space : theirs.spaces) {
        noteSpace(into, space);
    }
    mergeDecisions(into, from);
    mergeApps(into, from);
    mergePostalRecords(into, from);
    // The other home may know that the key in use here was replaced.
    const Overview ours = loadOverview(into);
    const auto isReplaced = [&](const UserKey& key) { return ours.names.find(key)->replacedBy.has_value(); };
    if (theirs.me && (!ours.me || (isReplaced(*ours.me) && !isReplaced(*theirs.me)))) {
        setCurrentIdentity(into, *theirs.me);
    }
    mergeSharing(into, theirs.sharing);
    mergeSteps(into, from, mergeActivity(into, from));
}

} // namespace stile
