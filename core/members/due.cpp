#include "members/due.h"

#include "words/sentences.h"

namespace stile {

std::vector<Grant> due(const Persons& persons, const Membership& membership, const UserKey& to, const Venue& venue) {
    std::vector<Grant> grants;
    if (membership.standing == Standing::LeftBehind) {
        return grants;
    }
    for (const Right& right : membership.terms.rights) {
        const auto give = [&](const std::optional<UserKey>& section) {
            const TimeRange times{right.from, membership.terms.until};
            if (!times.empty()) {
                grants.push_back({right.mode, {section, right.folder, times}});
            }
        };
        // In an open space a section is a place of its own, such as a site, whoever has its key.
        if (!right.whose || isOpen(venue.space)) {
            give(right.whose);
            continue;
        }
        give(persons.same(*right.whose, membership.key) ? to : persons.present(*right.whose));
        for (const UserKey& key : persons.keysOf(*right.whose)) {
            if (venue.hasSection(key)) {
                give(key);
            }
        }
    }
    return merged(std::move(grants));
}

std::optional<NotDue> whyNotDue(const Roster& roster, const Membership& membership, Timestamp present) {
    const Terms& terms = membership.terms;
    const auto carriesItOn = [&](const Membership& other) {
        return other.standing == Standing::Kept && !outlasts(terms.until, other.terms.until) && !other.sponsor &&
               roster.includes(other.terms.rights, terms.rights);
    };
    const std::array<std::pair<NotDue, bool>, 8> reasons{{
        {NotDue::LeftBehind, membership.standing == Standing::LeftBehind},
        {NotDue::Stopped, membership.standing == Standing::NotRenewed},
        {NotDue::Disputed, terms.rights.empty() || roster.persons().disputed(membership.key)},
        {NotDue::Sponsored, membership.sponsor.has_value()},
        {NotDue::NoEnd, !terms.until},
        {NotDue::Lapsed, hasLapsed(terms, present)},
        {NotDue::NotYet, terms.until && !endsSoon(*terms.until, terms.days, present)},
        {NotDue::Needless, std::ranges::any_of(roster.membershipsOf(membership.key), carriesItOn)},
    }};
    const auto* first = std::ranges::find(reasons, true, &std::pair<NotDue, bool>::second);
    return first == reasons.end() ? std::nullopt : std::optional(first->first);
}

std::vector<const Membership*> presentMemberships(const Roster& roster, const UserKey& person, Timestamp present) {
    const auto endOf = [&](const Membership& membership) {
        return std::min(membership.terms.until.value_or(present), present);
    };
    std::vector<const Membership*> all;
    for (const Membership& membership : roster.membershipsOf(person)) {
        all.push_back(&membership);
    }
    // What was left behind may be in date for long, and must not hide what they have had since.
    const auto wasLeft = [](const Membership* membership) { return membership->standing == Standing::LeftBehind; };
    if (!std::ranges::all_of(all, wasLeft)) {
        std::erase_if(all, wasLeft);
    }
    Timestamp last;
    for (const Membership* membership : all) {
        last = std::max(last, endOf(*membership));
    }
    std::erase_if(all, [&](const Membership* membership) {
        return last == present ? hasLapsed(membership->terms, present) : endOf(*membership) != last;
    });
    if (!all.empty()) {
        const Standing best = std::ranges::min(all, {}, &Membership::standing)->standing;
        std::erase_if(all, [&](const Membership* membership) { return membership->standing != best; });
    }
    return all;
}

} // namespace stile
