#pragma once

// Where sealed files lie: a folder, a WebDAV server, or one file. Nobody need trust it.

#include "words/problem.h"
#include "words/task.h"

#include <map>
#include <string>

namespace stile {

/// Names and sizes.
using BoxListing = std::map<std::string, std::uint64_t>;

/// No file of a box is larger.
inline constexpr std::uint64_t largestBoxFile = 256 << 20;

/// For one thread at a time. Names are lower-case letters, digits and `-`, at most 64 of them.
class BoxStorage {
public:
    BoxStorage() = default;
    BoxStorage(const BoxStorage&) = delete;
    BoxStorage& operator=(const BoxStorage&) = delete;
    virtual ~BoxStorage() = default;

    /// Leaves out whatever has another kind of name.
    [[nodiscard]] virtual Outcome<BoxListing> list(const Task& task) = 0;
    /// A file that is not there reads as empty.
    [[nodiscard]] virtual Outcome<Bytes> get(const std::string& name, const Task& task) = 0;
    /// Succeeds if it is there already. No name is used for other content, since some servers would replace it.
    [[nodiscard]] virtual Outcome<> put(const std::string& name, ByteView content, const Task& task) = 0;
    /// Succeeds if it is not there.
    [[nodiscard]] virtual Outcome<> remove(const std::string& name, const Task& task) = 0;
};

[[nodiscard]] inline bool isBoxName(std::string_view name) {
    return !name.empty() && name.size() <= 64 &&
           name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") == std::string_view::npos;
}

} // namespace stile
