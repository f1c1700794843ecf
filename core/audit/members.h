#pragma once

// The people of a space, each once, whatever keys and chains they have.

#include "audit/memberships.h"

namespace stile {

enum class MemberState : std::uint8_t { Invited, Joined, Ending, Ended, LeftBehind };

/// The present keys of all who hold something here or are members of the line: owners first, then by name. Apps and
/// links are not people.
[[nodiscard]] std::vector<UserKey> membersOf(const SpaceView& view);

[[nodiscard]] MemberState stateOf(const SpaceView& view, const UserKey& person);
/// For scripts.
[[nodiscard]] QString keywordFor(MemberState state);
[[nodiscard]] QString stateText(MemberState state);

/// A ticket goes by the name of the person whom it is for.
[[nodiscard]] QString memberName(const SpaceView& view, const UserKey& person);

/// All that the person's keys hold here, in the fewest grants.
[[nodiscard]] std::vector<Grant> accessOfPerson(const SpaceView& view, const UserKey& person);
/// What tickets that they share with others gave beyond that.
[[nodiscard]] std::vector<Grant> mayAlsoHold(const SpaceView& view, const UserKey& person);
/// Both, in words.
[[nodiscard]] Sentence holdingsText(const SpaceView& view, const UserKey& person);

/// What else to know about them: who let them in, and where chains and decisions differ.
[[nodiscard]] QStringList remarksOn(const SpaceView& view, const UserKey& person);

} // namespace stile
