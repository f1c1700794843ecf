#pragma once

#include "meadowcap/capability.h"

#include <random>

namespace stile::test {

/// A capability and the key that can use it.
struct Held {
    meadowcap::Capability capability;
    willow::SecretKey key;
};

/// Seeded random values, the same on every machine.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    /// From 0 to `most`, both included.
    std::uint64_t upTo(std::uint64_t most);
    bool oneIn(std::uint64_t sides) { return upTo(sides - 1) == 0; }
    willow::Bytes bytes(std::size_t count);
    willow::SecretKey key();
    willow::SecretKey key(willow::NamespaceKind kind);
    willow::Area areaInside(const willow::Area& outer);
    Held chain(meadowcap::Mode mode, std::size_t delegations);
    /// One bit flipped or, now and then, the end cut off.
    willow::Bytes broken(willow::Bytes bytes);

private:
    /// As likely to be short as long, so that every width of compact integer comes up.
    std::uint64_t anySize(std::uint64_t most);

    std::mt19937_64 engine_;
};

/// The path that `text` spells.
willow::Path path(std::string_view text);

} // namespace stile::test
