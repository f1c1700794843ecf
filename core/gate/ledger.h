#pragma once

// What is remembered about a grant link besides its plan, all of it under the shared link's id:
//
//     standing/N    the link's admin key and capabilities, after each change
//     seat/S/N      the member in seat S: as they joined (N = 0), and after each change
//     key/K         the seat from which to look for the member with key K
//     left/S/K      that key K had seat S before it was replaced, and takes no other

#include "gate/series.h"
#include "links/member.h"
#include "links/terms.h"

namespace stile::gate {

using links::Member;
using links::Moment;
using links::Terms;
using links::UserKey;

/// What has changed about a link since its plan was stored.
struct Standing {
    UserKey admin;
    /// Empty until the link is extended.
    std::optional<links::Backing> backing;
    /// When the admin removed everybody.
    std::optional<Moment> emptied;
};

class Ledger {
public:
    Ledger(Records& records, const LinkId& shared, const Terms& terms)
        : records_(records), shared_(shared), terms_(terms) {}

    [[nodiscard]] Answer<Standing> standing() const;
    [[nodiscard]] Answer<> amendStanding(const std::function<void(Standing&)>& change) const;

    [[nodiscard]] Answer<std::int64_t> seatsTaken() const;
    [[nodiscard]] Answer<std::optional<Member>> member(std::int64_t seat) const;
    /// Finds the key's seat or takes the next one, if the terms allow. However often and from however many gates a
    /// key asks, it gets one seat.
    [[nodiscard]] Answer<Member> seat(const Member& newcomer) const;
    [[nodiscard]] Answer<> remove(std::int64_t seat) const;
    [[nodiscard]] Answer<> move(std::int64_t seat, const UserKey& to) const;

private:
    [[nodiscard]] Series standings() const { return {records_, shared_, "standing/"}; }
    [[nodiscard]] Series seats() const { return {records_, shared_, "seat/", "/0"}; }
    [[nodiscard]] Series history(std::int64_t seat) const;
    [[nodiscard]] Answer<std::optional<std::int64_t>> hintFor(const UserKey& key) const;
    [[nodiscard]] Answer<std::int64_t> firstSeatToTry(const UserKey& key) const;
    [[nodiscard]] Answer<> amendMember(std::int64_t seat, const std::function<Answer<>(Member&)>& change) const;

    Records& records_;
    LinkId shared_;
    const Terms& terms_;
};

} // namespace stile::gate
