#include "members/roster.h"

#include <ranges>

namespace stile {
namespace {

Standing standingAfter(const Decision& stop) {
    return stop.kind == DecisionKind::LeftBehind ? Standing::LeftBehind : Standing::NotRenewed;
}

} // namespace

Roster::Roster(DecisionLog log, const Directory& names, const TicketUses& uses)
    : log_(std::move(log)), persons_(names, log_, uses) {
    for (const DecisionLog::Entry& entry : log_.all()) {
        if (entry.kind != DecisionKind::ChoseSpace) {
            const auto [record, added] = records_.try_emplace(persons_.present(entry.key));
            record->second.decisions.push_back(&entry);
            if (added) {
                people_.push_back(record->first);
            }
        }
    }
    for (auto& [person, record] : records_) {
        settle(record);
    }
}

void Roster::settle(Record& record) const {
    for (const DecisionLog::Entry* entry : record.decisions) {
        const auto lifts = [&](const DecisionLog::Entry* later) {
            return (later->gives() || later->kind == DecisionKind::MadeOwner) && log_.knew(*later, *entry);
        };
        if (entry->kind == DecisionKind::Invited) {
            record.memberships.push_back(settled(*entry, record.decisions));
        } else if (entry->stops() && !entry->membership && std::ranges::none_of(record.decisions, lifts)) {
            record.standing = std::max(record.standing, standingAfter(*entry));
            record.leftBehind = entry->kind == DecisionKind::LeftBehind ? entry : record.leftBehind;
        }
    }
}

Membership Roster::settled(const DecisionLog::Entry& invitation, const DecisionLog::Entries& decisions) const {
    DecisionLog::Entries gifts;
    std::ranges::copy_if(decisions, std::back_inserter(gifts), [&](const DecisionLog::Entry* entry) {
        return entry == &invitation || (entry->gives() && entry->membership == invitation.id);
    });
    gifts = log_.standing(std::move(gifts));
    Membership membership{
        .id = invitation.id, .key = invitation.key, .terms = gifts.back()->terms, .space = gifts.back()->space};
    for (const DecisionLog::Entry* gift : gifts) {
        membership.sponsor = std::max(membership.sponsor, gift->other);
        if (gift->terms != gifts.back()->terms) {
            membership.terms = common(membership.terms, gift->terms);
            const Terms& last = gifts.back()->terms;
            membership.disputed = membership.disputed || gift->terms.until != last.until ||
                                  !includes(last.rights, gift->terms.rights) ||
                                  !includes(gift->terms.rights, last.rights);
        }
    }
    for (const DecisionLog::Entry* stop : decisions) {
        const auto lifts = [&](const DecisionLog::Entry* gift) { return log_.knew(*gift, *stop); };
        const auto wasKnown = [&](const DecisionLog::Entry* gift) { return log_.knew(*stop, *gift); };
        if (stop->stops() && stop->membership.value_or(invitation.id) == invitation.id &&
            std::ranges::none_of(gifts, lifts)) {
            membership.standing = std::max(membership.standing, standingAfter(*stop));
            // A later stop that knew of all of them settles it.
            membership.disputed = !std::ranges::all_of(gifts, wasKnown);
        }
    }
    return membership;
}

Terms Roster::common(const Terms& a, const Terms& b) const {
    Terms both{.until = outlasts(a.until, b.until) ? b.until : a.until};
    both.days = a.until && b.until ? std::min(a.days, b.days) : std::max(a.days, b.days);
    std::set<Right> rights;
    for (const Right& one : a.rights) {
        for (const Right& other : b.rights) {
            const Right narrowest{one.mode, one.whose ? one.whose : other.whose,
                                  one.folder.size() > other.folder.size() ? one.folder : other.folder,
                                  std::max(one.from, other.from)};
            if (includes(one, narrowest) && includes(other, narrowest)) {
                rights.insert(narrowest);
            }
        }
    }
    both.rights.assign(rights.begin(), rights.end());
    return both;
}

bool Roster::includes(const Right& outer, const Right& inner) const {
    return outer.mode == inner.mode && outer.from <= inner.from && outer.folder.isPrefixOf(inner.folder) &&
           (!outer.whose || (inner.whose && persons_.same(*outer.whose, *inner.whose)));
}

bool Roster::includes(const std::vector<Right>& outer, const std::vector<Right>& inner) const {
    return std::ranges::all_of(inner, [&](const Right& wanted) {
        return std::ranges::any_of(outer, [&](const Right& held) { return includes(held, wanted); });
    });
}

const Roster::Record& Roster::recordOf(const UserKey& key) const {
    static const Record nobody;
    const auto found = records_.find(persons_.present(key));
    return found == records_.end() ? nobody : found->second;
}

const Membership* Roster::behind(const UserKey& key, const Grant& grant) const {
    const Record& record = recordOf(key);
    const Right given{grant.mode, grant.area.subspace, grant.area.path, grant.area.times.start};
    const Membership* best = nullptr;
    for (const DecisionLog::Entry* entry : record.decisions) {
        const auto membership =
            std::ranges::find(record.memberships, entry->membership.value_or(entry->id), &Membership::id);
        if (entry->gives() && membership != record.memberships.end() &&
            outlasts(entry->terms.until, grant.area.times.end) && includes(entry->terms.rights, {given})) {
            best = best == nullptr || entry->terms.until == grant.area.times.end ? &*membership : best;
        }
    }
    return best;
}

Decision Roster::giving(const UserKey& key, Terms terms) const {
    for (const Membership& known : membershipsOf(key) | std::views::reverse) {
        if (outlasts(terms.until, known.terms.until) && includes(known.terms.rights, terms.rights) &&
            includes(terms.rights, known.terms.rights)) {
            return {DecisionKind::Renewed, key, {}, known.id, std::move(terms)};
        }
    }
    return {.key = key, .terms = std::move(terms)};
}

bool Roster::madeOwner(const UserKey& key) const {
    return std::ranges::count(recordOf(key).decisions, DecisionKind::MadeOwner, &Decision::kind) > 0;
}

bool Roster::removedFrom(const UserKey& link, const UserKey& key) const {
    return std::ranges::any_of(recordOf(key).decisions, [&](const Decision* decision) {
        return decision->kind == DecisionKind::RemovedFromLink && decision->other == link;
    });
}

} // namespace stile
