#include "home/shared_links.h"

#include "home/steps.h"

namespace stile {
namespace {

std::chrono::sys_seconds secondsIn(const Query& row, int column) {
    return std::chrono::sys_seconds(std::chrono::seconds(row.number(column)));
}

SealedText sealedIn(const Query& row, int column) {
    const ByteView box = row.blob(column + 1);
    return {row.fixed<UserKey>(column), {box.begin(), box.end()}};
}

} // namespace

const LinkMember* SharedLink::find(const UserKey& person) const {
    const auto found =
        std::find_if(members.rbegin(), members.rend(), [&](const auto& one) { return one.key == person; });
    return found == members.rend() ? nullptr : &*found;
}

bool SharedLink::serves(const UserKey& person) const {
    return std::ranges::any_of(members, [&](const LinkMember& one) { return one.key == person && !one.removed; });
}

std::int64_t SharedLink::activeMembers() const {
    return std::ranges::count_if(members, [](const LinkMember& one) { return !one.removed; });
}

std::int64_t SharedLink::seatsTaken() const {
    return members.empty() ? 0 : std::ranges::max(members, {}, &LinkMember::seat).seat + 1;
}

const SharedLink* Sharing::find(const UserKey& key) const {
    const auto found = links.find(key);
    return found == links.end() ? nullptr : &found->second;
}

Sharing loadSharing(Database& database) {
    Sharing sharing;
    for (Query row = database.query("SELECT key, namespace, state, gate, lease, seats, own_view, own_edit, member, "
                                    "checked, holder, secrets FROM shared_links");
         row.step();) {
        sharing.links[row.fixed<UserKey>(0)] = {row.fixed<UserKey>(0),
                                                row.fixed<NamespaceId>(1),
                                                static_cast<LinkState>(row.number(2)),
                                                row.text(3),
                                                std::chrono::seconds(row.number(4)),
                                                row.number(5),
                                                row.number(6) != 0,
                                                row.number(7) != 0,
                                                row.maybe<UserKey>(8),
                                                secondsIn(row, 9),
                                                sealedIn(row, 10)};
    }
    for (Query row = database.query("SELECT link, seat, key, removed FROM link_members ORDER BY rowid"); row.step();) {
        if (const auto link = sharing.links.find(row.fixed<UserKey>(0)); link != sharing.links.end()) {
            link->second.members.push_back({row.number(1), row.fixed<UserKey>(2),
                                            row.isNull(3) ? std::nullopt : std::optional(secondsIn(row, 3))});
        }
    }
    for (Query row = database.query("SELECT name, holder, line FROM gate"); row.step();) {
        sharing.gate = {row.text(0), sealedIn(row, 1)};
    }
    for (Query row = database.query("SELECT value FROM settings WHERE name = 'serving'"); row.step();) {
        sharing.serving = row.text(0);
    }
    return sharing;
}

void saveSharedLink(Database& database, const SharedLink& link) {
    database.run("REPLACE INTO shared_links VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", link.key, link.space,
                 link.state, link.gate, link.lease.count(), link.seats, link.ownView, link.ownEdit, link.member,
                 link.checked.time_since_epoch().count(), link.secrets.holder, link.secrets.box);
}

void noteLinkState(Database& database, const UserKey& link, LinkState state, std::chrono::sys_seconds checked) {
    database.run("UPDATE shared_links SET state = iif(state = ?, state, ?), checked = ? WHERE key = ?",
                 LinkState::Closed, state, checked.time_since_epoch().count(), link);
}

void noteMember(Database& database, const UserKey& link, const LinkMember& member) {
    const auto removed = member.removed ? std::optional(member.removed->time_since_epoch().count()) : std::nullopt;
    database.run("INSERT INTO link_members VALUES (?1, ?2, ?3, ?4) "
                 "ON CONFLICT DO UPDATE SET removed = coalesce(removed, ?4)",
                 link, member.seat, member.key, removed);
}

void forgetRemovals(Database& database, const UserKey& link) {
    database.run("UPDATE link_members SET removed = NULL WHERE link = ?", link);
}

void eraseSharedLink(Database& database, const UserKey& link) {
    database.run("DELETE FROM link_members WHERE link = ?", link);
    database.run("DELETE FROM shared_links WHERE key = ?", link);
}

void setGate(Database& database, const std::optional<ConnectedGate>& gate) {
    database.run("DELETE FROM gate");
    if (gate) {
        database.run("INSERT INTO gate VALUES (?, ?, ?)", gate->name, gate->line.holder, gate->line.box);
    }
}

void setServing(Database& database, const QString& address) {
    database.run("DELETE FROM settings WHERE name = 'serving'");
    if (!address.isEmpty()) {
        database.run("INSERT INTO settings VALUES ('serving', ?)", address);
    }
}

void mergeSharing(Database& into, const Sharing& theirs) {
    const Sharing ours = loadSharing(into);
    for (const auto& [key, link] : theirs.links) {
        const SharedLink* known = ours.find(key);
        // Only the maker's record has the keys that close a link. Mine stays: the gate tells what is newer.
        if (known == nullptr || (!known->mine() && (link.mine() || link.checked > known->checked))) {
            saveSharedLink(into, link);
        } else if (link.state == LinkState::Closed) {
            noteLinkState(into, key, link.state, known->checked);
        }
        for (const LinkMember& member : link.members) {
            noteMember(into, key, member);
        }
    }
    if (!ours.gate && theirs.gate && theirs.gate->name != theirs.serving) {
        setGate(into, theirs.gate);
    }
}

std::map<UserKey, std::int64_t> leaseEvents(Database& database, const NamespaceId& space, const UserKey& link) {
    const Forest forest = loadForest(database, space);
    std::map<UserKey, std::int64_t> events;
    for (const Step& step : forest.steps) {
        if (step.receiver == link || (step.parent != noStep && forest.steps[step.parent].receiver == link)) {
            events[step.receiver] = step.event;
        }
    }
    return events;
}

void dropSupersededLeases(Database& database, const NamespaceId& space, const UserKey& link, const Directory& names) {
    const Forest forest = loadForest(database, space);
    const std::vector<Step>& all = forest.steps;
    // The link's own steps, the leases, and what I passed from those to a newer key of mine or to my apps.
    std::vector<bool> leased(all.size());
    std::vector<std::uint32_t> children(all.size());
    for (StepIndex index = 0; index < all.size(); ++index) {
        if (const StepIndex parent = all[index].parent; parent != noStep) {
            ++children[parent];
            leased[index] = all[index].receiver == link || all[parent].receiver == link ||
                            (leased[parent] && (names.isMe(all[index].receiver) || names.isApp(all[index].receiver)));
        }
    }
    std::map<UserKey, std::vector<Grant>> later;
    for (auto index = static_cast<StepIndex>(all.size()); index-- > 0;) {
        if (!leased[index]) {
            continue;
        }
        const Step& step = all[index];
        std::vector<Grant>& kept = later[step.receiver];
        if (children[index] == 0 && !forest.usage.contains(index) &&
            std::ranges::any_of(kept, [&](const Grant& grant) { return grant.includes(step.grant); })) {
            database.run("DELETE FROM links WHERE id = ?", step.id);
            --children[step.parent];
        } else {
            kept.push_back(step.grant);
        }
    }
}

} // namespace stile
