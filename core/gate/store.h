#pragma once

// Where a gate keeps its records. A store sees indices and sealed boxes, and nothing else.

#include "links/refusal.h"
#include "links/tokens.h"

#include <chrono>
#include <filesystem>
#include <memory>

namespace stile::links {
struct Trust;
}

namespace stile::gate {

using links::Answer;
using links::Reason;
using links::Refusal;
using willow::Bytes;
using willow::ByteView;

using Index = willow::Fixed<struct IndexTag, 32>;

/// Any thread may call. A write is durable, and seen by every later read on any node, once it has returned.
/// A store that cannot promise that fails with `Unavailable`, in words that quote no record.
class Store {
public:
    virtual ~Store() = default;

    [[nodiscard]] virtual Answer<std::optional<Bytes>> get(const Index& index) = 0;
    /// False if the index is taken. `box` is not empty, and no other writer has the same.
    [[nodiscard]] virtual Answer<bool> create(const Index& index, ByteView box) = 0;
    /// `create` for a record without content, which lasts for at least `lifetime` and is never read.
    [[nodiscard]] virtual Answer<bool> claim(const Index& index, std::chrono::seconds lifetime) = 0;
    /// The index must not be used again.
    [[nodiscard]] virtual Answer<> remove(const Index& index) = 0;

    /// Whether requests can be served now.
    [[nodiscard]] virtual Answer<> ready() = 0;
};

[[nodiscard]] Answer<std::unique_ptr<Store>> openSqliteStore(const std::filesystem::path& file);

/// Contacts none of the `endpoints` yet.
[[nodiscard]] std::unique_ptr<Store> openEtcdStore(std::vector<std::string> endpoints, const links::Trust& trust);

} // namespace stile::gate
