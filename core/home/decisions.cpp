#include "home/decisions.h"

namespace stile {
namespace {

DecisionLog loadLog(Database& database, const std::set<NamespaceId>& line) {
    std::vector<DecisionLog::Entry> entries;
    for (const NamespaceId& space : line) {
        for (Query row = database.query("SELECT id, body FROM decisions WHERE namespace = ?", space); row.step();) {
            auto decision = decodeDecision(row.blob(1));
            if (!decision) {
                throw StorageFailure(Cause::HomeDamaged);
            }
            entries.push_back({std::move(*decision), row.fixed<DecisionId>(0)});
        }
    }
    return DecisionLog(std::move(entries));
}

DecisionId storeDecision(Database& database, const NamespaceId& space, ByteView body) {
    const DecisionId id = idOf(body);
    database.run("INSERT OR IGNORE INTO decisions VALUES (?, ?, ?)", space, id, body);
    return id;
}

} // namespace

LineRecords loadLine(Database& database, const Overview& known, const NamespaceId& space) {
    const std::set<NamespaceId> line = known.lines.spacesOf(space);
    LineRecords records{loadLog(database, line)};
    for (Query row = database.query("SELECT DISTINCT kind, namespace, person FROM activity "
                                    "WHERE kind IN (?, ?, ?) AND namespace NOT NULL AND person NOT NULL",
                                    EventKind::Accepted, EventKind::Imported, EventKind::MovedAlong);
         row.step();) {
        const bool moved = static_cast<EventKind>(row.number(0)) == EventKind::MovedAlong;
        if (const auto where = row.fixed<NamespaceId>(1); moved ? where == space : line.contains(where)) {
            (moved ? records.movedAlong : records.heardFrom).insert(row.fixed<UserKey>(2));
        }
    }
    for (const NamespaceId& other : line) {
        for (Query row = database.query(
                 "SELECT ticket.receiver, step.receiver FROM links AS step "
                 "CROSS JOIN links AS ticket ON ticket.id = step.parent CROSS JOIN people ON key = ticket.receiver "
                 "WHERE kind = ? AND step.space = (SELECT id FROM spaces WHERE namespace = ?)",
                 PersonKind::Ticket, other);
             other != space && row.step();) {
            records.ticketUses[row.fixed<UserKey>(0)].insert(row.fixed<UserKey>(1));
        }
    }
    return records;
}

void resolveLines(Database& database, Overview& overview) {
    for (const Space& space : overview.spaces) {
        if (space.replacedBy) {
            overview.lines.addMove(space.id, *space.replacedBy);
        }
        if (const Space* old = space.replaces ? overview.find(space.replaces->old) : nullptr;
            old != nullptr && old->isVouchedForBy(space.replaces->signer)) {
            overview.lines.addMove(old->id, space.id);
        }
    }
    for (const Space& space : overview.spaces) {
        if (overview.lines.newest(space.id).size() > 1) {
            overview.lines.addChoices(loadLog(database, overview.lines.spacesOf(space.id)));
        }
    }
    for (Space& space : overview.spaces) {
        space.replacedBy = overview.lines.successorOf(space.id);
    }
}

void noteMove(Database& database, const NamespaceId& from, const NamespaceId& to) {
    database.run("UPDATE spaces SET replaced_by = coalesce(replaced_by, ?) WHERE namespace = ?", to, from);
}

void mergeDecisions(Database& into, Database& from) {
    for (Query row = from.query("SELECT namespace, replaced_by FROM spaces WHERE replaced_by NOT NULL"); row.step();) {
        noteMove(into, row.fixed<NamespaceId>(0), row.fixed<NamespaceId>(1));
    }
    for (Query row = from.query("SELECT namespace, body FROM decisions"); row.step();) {
        if (!decodeDecision(row.blob(1))) {
            throw StorageFailure(Cause::BackupDamaged);
        }
        storeDecision(into, row.fixed<NamespaceId>(0), row.blob(1));
    }
}

void fileDecision(Database& database, const NamespaceId& space, const Decision& decision) {
    storeDecision(database, space, encode(decision));
}

void leaveLine(Database& database, const Overview& known, const NamespaceId& space) {
    const std::optional<NamespaceId> next = known.lines.successorOf(space);
    for (const Space& earlier : known.spaces) {
        if (earlier.replacedBy == space) {
            database.run("UPDATE spaces SET replaced_by = ? WHERE namespace = ?", next.value_or(space), earlier.id);
        }
    }
    if (next && known.find(*next) != nullptr) {
        database.run("UPDATE OR IGNORE decisions SET namespace = ? WHERE namespace = ?", next, space);
    }
    database.run("DELETE FROM decisions WHERE namespace = ?", space);
}

DecisionId DecisionWriter::add(Decision decision) {
    decision.space = space_;
    decision.at = at_;
    decision.after = std::move(after_);
    after_ = {storeDecision(database_, space_, encode(decision))};
    return after_.front();
}

} // namespace stile
