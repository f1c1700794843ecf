#pragma once

// Where the chains of a space and the decisions of its line meet.

#include "audit/space_view.h"
#include "members/due.h"

namespace stile {

/// Who answers for a row.
enum class RowSource : std::uint8_t {
    /// The space's own key, or the owner of an open space's section.
    Root,
    /// Its holder, with another of their keys. It adds nothing to the row above.
    SamePerson,
    /// A decision on record.
    Decided,
    /// One of my keys, and no decision.
    Unrecorded,
    /// Another member.
    PassedOn,
    /// A ticket that is someone else's, or several people's.
    Ticket,
    Link,
};

[[nodiscard]] RowSource rowSource(const SpaceView& view, RowIndex row);

/// The membership that the row carries out, if there is one.
[[nodiscard]] const Membership* membershipBehind(const SpaceView& view, RowIndex row);
/// That membership, or else the row as one that is not recorded. Its giver is then its sponsor, unless that is me.
[[nodiscard]] Membership membershipAt(const SpaceView& view, RowIndex row);

/// False for a membership from an earlier space of the line that is not known to have come along. Its holder may have
/// been left behind by a decision that this computer lacks.
[[nodiscard]] bool isHere(const SpaceView& view, const Membership& membership);
/// Whether it is in date, and was made out only to a key that has been replaced since.
[[nodiscard]] bool awaitsNewKey(const SpaceView& view, const Membership& membership);

/// Whether it was made out here, and notices stop all of that.
[[nodiscard]] bool isStopped(const SpaceView& view, const Membership& membership);
/// Whether I decided not to renew the row, or its holder.
[[nodiscard]] bool isLeftToRunOut(const SpaceView& view, RowIndex row);

/// Terms that are given now, with their length.
[[nodiscard]] std::vector<Terms> termsIn(const SpaceView& view, std::vector<Grant> grants);
/// `due`, in this space.
[[nodiscard]] std::vector<Grant> dueHere(const SpaceView& view, const Membership& membership, const UserKey& to);
/// What a membership gives, in a sentence.
[[nodiscard]] Sentence sentenceFor(const SpaceView& view, const Membership& membership);

[[nodiscard]] QString disputeText();
/// "Ben was left behind on 3 May 2027." Empty unless that stands.
[[nodiscard]] QString leftBehindText(const SpaceView& view, const UserKey& person);

} // namespace stile
