#pragma once

#include "links/fields.h"

namespace stile::links {

/// Someone who came through a shared link.
struct Member {
    /// Counted from 0, in the order of arrival. A seat is taken once and never freed.
    std::int64_t seat = 0;
    UserKey key;
    /// What they called themself. Not safe text.
    std::string name;
    Moment joined;
    /// No lease was made for them after this.
    std::optional<Moment> removed;
};

/// How many members one answer lists.
inline constexpr std::size_t membersPerPage = 100;

[[nodiscard]] edn::Value ednOf(const Member& member);
[[nodiscard]] Answer<Member> readMember(const edn::Value& map);

} // namespace stile::links
