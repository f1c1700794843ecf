#pragma once

#include "willow/bytes.h"
#include "willow/result.h"

#include <memory>

namespace stile::willow {

/// A list of byte strings, which may be empty and need not be UTF-8. Copies and prefixes share their storage.
class Path {
public:
    static constexpr std::size_t maxComponents = 4096;
    static constexpr std::size_t maxBytes = 4096;

    /// The empty path, which is a prefix of every other.
    Path() = default;

    /// Fails with `PathTooLong`.
    [[nodiscard]] Result<Path> appended(std::span<const std::string_view> more) const;
    [[nodiscard]] Result<Path> appended(std::string_view component) const;

    /// The first `count` components, or all of them if there are fewer.
    [[nodiscard]] Path prefix(std::size_t count) const;
    [[nodiscard]] bool isPrefixOf(const Path& other) const { return other.packed().starts_with(packed()); }

    /// The views are valid as long as this path.
    [[nodiscard]] std::vector<std::string_view> components() const;
    [[nodiscard]] std::size_t size() const { return count_; }
    [[nodiscard]] bool empty() const { return count_ == 0; }

    bool operator==(const Path& other) const { return packed() == other.packed(); }
    /// An order in which a path comes directly before those that it is a prefix of. It is not Willow's.
    auto operator<=>(const Path& other) const { return packed() <=> other.packed(); }

private:
    [[nodiscard]] std::string_view packed() const;

    /// Each component behind two bytes of length, so that a prefix of the path is a prefix of the string.
    std::shared_ptr<const std::string> storage_;
    std::uint32_t length_ = 0;
    std::uint32_t count_ = 0;
};

/// Components between slashes, with `%XX` for any byte. One leading and one trailing slash change nothing.
[[nodiscard]] Result<Path> parsePath(std::string_view text);

/// ASCII that `parsePath` reads back as the same path.
[[nodiscard]] std::string toText(const Path& path);

/// Undoes `%XX` escapes. Fails with `BadEscape`.
[[nodiscard]] Result<std::string> unescape(std::string_view text);

} // namespace stile::willow
