#include "gate/ledger.h"

namespace stile::gate {
namespace {

using links::ednOf;
using links::Fields;

Answer<Standing> standingIn(const std::optional<edn::Value>& record, const Terms& terms) {
    if (!record) {
        return Standing{terms.admin};
    }
    Fields fields(*record);
    Standing standing{fields.key("admin")};
    if (fields.has("capabilities")) {
        standing.backing = readBacking(fields);
    }
    if (fields.has("emptied")) {
        standing.emptied = fields.moment("emptied");
    }
    return fields.finish(std::move(standing));
}

std::string hintLabel(const UserKey& key) {
    return "key/" + key.hex();
}

std::string leftLabel(std::int64_t seat, const UserKey& key) {
    return "left/" + std::to_string(seat) + '/' + key.hex();
}

Refusal noSeatLeft() {
    return {Reason::NoSeats, "every seat of the link is taken"};
}

} // namespace

Answer<Standing> Ledger::standing() const {
    STILE_TRY(const Series::End end, standings().end());
    return standingIn(end.last, terms_);
}

Answer<> Ledger::amendStanding(const std::function<void(Standing&)>& change) const {
    return standings().amend([&](const std::optional<edn::Value>& last) -> Answer<std::optional<edn::Value>> {
        STILE_TRY(Standing standing, standingIn(last, terms_));
        change(standing);
        edn::Value next = standing.backing ? ednOf(*standing.backing) : edn::map({});
        next.put("admin", ednOf(standing.admin));
        if (standing.emptied) {
            next.put("emptied", ednOf(*standing.emptied));
        }
        return last == next ? std::nullopt : std::optional(next);
    });
}

Series Ledger::history(std::int64_t seat) const {
    return {records_, shared_, "seat/" + std::to_string(seat) + '/'};
}

Answer<std::int64_t> Ledger::seatsTaken() const {
    STILE_TRY(const Series::End end, seats().end());
    return end.count;
}

Answer<std::optional<Member>> Ledger::member(std::int64_t seat) const {
    STILE_TRY(const Series::End end, history(seat).end());
    if (!end.last) {
        return std::optional<Member>();
    }
    STILE_TRY(Member found, links::readMember(*end.last));
    return std::optional(std::move(found));
}

Answer<std::optional<std::int64_t>> Ledger::hintFor(const UserKey& key) const {
    STILE_TRY(const auto hint, records_.get(shared_, hintLabel(key)));
    return hint ? std::optional(hint->integer) : std::nullopt;
}

Answer<std::int64_t> Ledger::firstSeatToTry(const UserKey& key) const {
    // Counted before the hint is read, so that a seat taken meanwhile by this very key is not passed over.
    STILE_TRY(const std::int64_t taken, seatsTaken());
    STILE_TRY(const auto hint, hintFor(key));
    if (hint) {
        return *hint;
    }
    if (terms_.offer.audience == links::Audience::Assigned && std::ranges::count(terms_.assignees, key) == 0) {
        return Refusal{Reason::NotAssigned, "the link is for other keys"};
    }
    if (taken >= terms_.seats) {
        return noSeatLeft();
    }
    STILE_TRY(const bool mine, records_.create(shared_, hintLabel(key), edn::integer(taken)));
    STILE_TRY(const auto settled, mine ? std::optional(taken) : hintFor(key));
    return settled.value_or(taken);
}

Answer<Member> Ledger::seat(const Member& newcomer) const {
    // All requests of one key walk the same seats in the same order, so they stop at the same one.
    Member candidate = newcomer;
    STILE_TRY(candidate.seat, firstSeatToTry(newcomer.key));
    while (candidate.seat < terms_.seats) {
        STILE_TRY(const auto holder, member(candidate.seat));
        if (!holder) {
            STILE_TRY(const bool won, seats().create(candidate.seat, ednOf(candidate)));
            if (won) {
                return candidate;
            }
            continue;
        }
        if (holder->key == newcomer.key) {
            return *holder;
        }
        STILE_TRY(const auto left, records_.get(shared_, leftLabel(candidate.seat, newcomer.key)));
        if (left) {
            return Refusal{Reason::Removed, "this key's seat has gone to another key"};
        }
        ++candidate.seat;
    }
    return noSeatLeft();
}

Answer<> Ledger::amendMember(std::int64_t seat, const std::function<Answer<>(Member&)>& change) const {
    return history(seat).amend([&](const std::optional<edn::Value>& last) -> Answer<std::optional<edn::Value>> {
        if (!last) {
            return Refusal{Reason::Malformed, ":seat is not taken"};
        }
        STILE_TRY(Member changed, links::readMember(*last));
        STILE_CHECK(change(changed));
        return last == ednOf(changed) ? std::nullopt : std::optional(ednOf(changed));
    });
}

Answer<> Ledger::remove(std::int64_t seat) const {
    return amendMember(seat, [](Member& changed) {
        changed.removed = changed.removed.value_or(links::presentMoment());
        return Answer<>();
    });
}

Answer<> Ledger::move(std::int64_t seat, const UserKey& to) const {
    return amendMember(seat, [&](Member& changed) -> Answer<> {
        if (changed.removed) {
            return Refusal{Reason::Removed, "the member was removed"};
        }
        STILE_CHECK(records_.create(shared_, leftLabel(seat, changed.key), {}));
        STILE_CHECK(records_.create(shared_, hintLabel(to), edn::integer(seat)));
        changed.key = to;
        return {};
    });
}

} // namespace stile::gate
