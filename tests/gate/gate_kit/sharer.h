#pragma once

#include "links/terms.h"

namespace stile::test {

/// The owner of a new namespace, about to share `/recipes`: reading in all subspaces, writing in one's own.
struct Sharer {
    explicit Sharer(links::Audience audience = links::Audience::Transferable, std::int64_t seats = 3);

    /// Capabilities for the link's key, from `start` to `end`.
    [[nodiscard]] links::Backing backing(links::Moment end, std::string_view folder = "/recipes") const;

    willow::SecretKey space = willow::SecretKey::generate(willow::NamespaceKind::Owned);
    willow::SecretKey owner = willow::SecretKey::generate();
    willow::SecretKey admin = willow::SecretKey::generate();
    links::Moment start = links::presentMoment() - std::chrono::days(30);
    links::Moment end = start + std::chrono::days(120);
    links::Terms terms;
};

[[nodiscard]] willow::Timestamp stamp(links::Moment moment);

} // namespace stile::test
