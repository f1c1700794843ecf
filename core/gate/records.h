#pragma once

// Unchanging records, each indexed and encrypted under a link's id and a label. The id itself is never stored.

#include "gate/store.h"
#include "links/edn.h"

#include <atomic>

namespace stile::gate {

namespace edn = links::edn;
using links::LinkId;

struct MasterKey {
    links::Seed key;
    links::Seed salt;
};

/// Where a record is kept, and the key that opens it.
struct Place {
    links::BoxKey key;
    Index index;
};

/// BLAKE2b-512, keyed with the master key, over the salt, the id and the label. A plan's label is empty.
[[nodiscard]] Place placeOf(const MasterKey& master, const LinkId& id, std::string_view label);
[[nodiscard]] Bytes sealRecord(const Place& place, std::string_view text);

class Records {
public:
    Records(std::unique_ptr<Store> store, const MasterKey& master) : store_(std::move(store)), master_(master) {}

    [[nodiscard]] Answer<std::optional<edn::Value>> get(const LinkId& id, std::string_view label);
    /// False if there is such a record already.
    [[nodiscard]] Answer<bool> create(const LinkId& id, std::string_view label, const edn::Value& content);
    [[nodiscard]] Answer<bool> claim(const LinkId& id, std::string_view label, std::chrono::seconds lifetime);
    [[nodiscard]] Answer<> remove(const LinkId& id, std::string_view label);

    /// Another id, which only a gate with this master key can work out from `id`.
    [[nodiscard]] LinkId derivedId(const LinkId& id, std::string_view label) const;

    /// False if the store was filled under another master key, in which case every link would seem closed.
    [[nodiscard]] Answer<bool> keyFitsStore();
    [[nodiscard]] Answer<> ready();

private:
    [[nodiscard]] Answer<> requireFit();

    std::unique_ptr<Store> store_;
    MasterKey master_;
    std::atomic<bool> fits_ = false;
};

} // namespace stile::gate
