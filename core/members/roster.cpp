#include "members/roster.h"

#include <map>
#include <ranges>

namespace stile {
namespace {

Standing standingAfter(const Decision& stop) {
    return stop.kind == DecisionKind::LeftBehind ? Standing::LeftBehind : Standing::NotRenewed;
}

/// Whether an invitation and another gift are one thing written down twice, as when a computer that lacks the decision
/// reads it from the chain.
bool isSameGift(const Roster& roster, const DecisionLog::Entry& a, const DecisionLog::Entry& b) {
    return &a != &b && a.gives() && b.gives() && (!a.membership || !b.membership) && a.other == b.other &&
           a.terms.until == b.terms.until && !roster.log().knew(a, b) && !roster.log().knew(b, a) &&
           roster.includes(a.terms.rights, b.terms.rights) && roster.includes(b.terms.rights, a.terms.rights);
}

/// For each invitation among one person's decisions, the first that began the same membership.
std::map<DecisionId, const DecisionLog::Entry*> beginningsIn(const Roster& roster,
                                                             const DecisionLog::Entries& decisions) {
    std::map<DecisionId, const DecisionLog::Entry*> beginnings;
    for (const DecisionLog::Entry* entry : decisions) {
        if (entry->kind == DecisionKind::Invited) {
            beginnings[entry->id] = entry;
        }
    }
    for (const DecisionLog::Entry* gift : decisions) {
        const auto own = beginnings.find(gift->membership.value_or(gift->id));
        for (const DecisionLog::Entry* other : decisions) {
            if (own != beginnings.end() && other->kind == DecisionKind::Invited && isSameGift(roster, *gift, *other)) {
                const auto [first, second] = std::minmax({own->second, beginnings.at(other->id)});
                std::ranges::replace(beginnings | std::views::values, second, first);
            }
        }
    }
    return beginnings;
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
    const auto beginnings = beginningsIn(*this, record.decisions);
    for (const DecisionLog::Entry* entry : record.decisions) {
        const auto lifts = [&](const DecisionLog::Entry* later) {
            return (later->gives() || later->kind == DecisionKind::MadeOwner) && log_.knew(*later, *entry);
        };
        const auto isAboutIt = [&](const DecisionLog::Entry* other) {
            const auto beginning = beginnings.find(other->membership.value_or(other->id));
            return beginning == beginnings.end() ? other->stops() && !other->membership : beginning->second == entry;
        };
        if (entry->kind == DecisionKind::Invited && isAboutIt(entry)) {
            DecisionLog::Entries about;
            std::ranges::copy_if(record.decisions, std::back_inserter(about), isAboutIt);
            record.memberships.push_back(settled(*entry, about));
        } else if (entry->stops() && !entry->membership && std::ranges::none_of(record.decisions, lifts)) {
            record.standing = std::max(record.standing, standingAfter(*entry));
            record.leftBehind = entry->kind == DecisionKind::LeftBehind ? entry : record.leftBehind;
        }
    }
}

Membership Roster::settled(const DecisionLog::Entry& invitation, const DecisionLog::Entries& decisions) const {
    DecisionLog::Entries all;
    std::ranges::copy_if(decisions, std::back_inserter(all), &Decision::gives);
    const DecisionLog::Entries last = log_.standing(all);
    // Whatever outranks a gift outranks it wherever else it was written down.
    DecisionLog::Entries gifts = last;
    for (const DecisionLog::Entry* gift : last) {
        const auto isOutrankedCopy = [&](const DecisionLog::Entry* copy) {
            // One that gives the same once more is a decision of its own.
            const auto cameBefore = [&](const DecisionLog::Entry* earlier) {
                return log_.knew(*gift, *earlier) && isSameGift(*this, *earlier, *copy);
            };
            return isSameGift(*this, *gift, *copy) && std::ranges::none_of(all, cameBefore) &&
                   std::ranges::any_of(gifts,
                                       [&](const DecisionLog::Entry* later) { return log_.knew(*later, *copy); });
        };
        if (std::ranges::any_of(all, isOutrankedCopy)) {
            std::erase(gifts, gift);
        }
    }
    Membership membership{
        .id = invitation.id, .key = invitation.key, .terms = gifts.back()->terms, .space = gifts.back()->space};
    for (const DecisionLog::Entry* gift : gifts) {
        membership.sponsor = std::max(membership.sponsor, gift->other);
        if (gift->terms != gifts.back()->terms) {
            membership.terms = common(membership.terms, gift->terms);
            const Terms& newest = gifts.back()->terms;
            membership.disputed = membership.disputed || gift->terms.until != newest.until ||
                                  !includes(newest.rights, gift->terms.rights) ||
                                  !includes(gift->terms.rights, newest.rights);
        }
    }
    for (const DecisionLog::Entry* stop : decisions) {
        const auto lifts = [&](const DecisionLog::Entry* gift) { return log_.knew(*gift, *stop); };
        const auto wasKnown = [&](const DecisionLog::Entry* gift) { return log_.knew(*stop, *gift); };
        if (stop->stops() && std::ranges::none_of(last, lifts)) {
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
        if (!entry->gives() || !outlasts(entry->terms.until, grant.area.times.end) ||
            !includes(entry->terms.rights, {given})) {
            continue;
        }
        const DecisionId id = entry->membership.value_or(entry->id);
        auto membership = std::ranges::find(record.memberships, id, &Membership::id);
        if (membership == record.memberships.end()) {
            const auto beginnings = beginningsIn(*this, record.decisions);
            membership = std::ranges::find(record.memberships, beginnings.contains(id) ? beginnings.at(id)->id : id,
                                           &Membership::id);
        }
        if (membership != record.memberships.end()) {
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
