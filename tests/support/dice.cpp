#include "support/dice.h"

#include <limits>

namespace stile::test {

using namespace willow;
using meadowcap::Capability;

namespace {
constexpr std::uint64_t highest = std::numeric_limits<std::uint64_t>::max();
}

std::uint64_t Dice::upTo(std::uint64_t most) {
    return most == highest ? engine_() : engine_() % (most + 1);
}

std::uint64_t Dice::anySize(std::uint64_t most) {
    const std::uint64_t shift = upTo(63);
    return upTo(most) >> shift;
}

Bytes Dice::bytes(std::size_t count) {
    Bytes random(count);
    std::ranges::generate(random, [this] { return static_cast<std::uint8_t>(engine_()); });
    return random;
}

SecretKey Dice::key() {
    return SecretKey::fromSeed(bytes(SecretKey::seedSize)).value();
}

SecretKey Dice::key(NamespaceKind kind) {
    const SecretKey drawn = key();
    return kindOf(drawn.namespaceId()) == kind ? drawn : key(kind);
}

Area Dice::areaInside(const Area& outer) {
    Area inner = outer;
    if (!inner.subspace && oneIn(3)) {
        inner.subspace = UserKey::from(bytes(UserKey::size));
    }
    for (auto left = upTo(2); left > 0; --left) {
        if (const auto longer = inner.path.appended(textOf(bytes(oneIn(30) ? 250 + upTo(9) : upTo(8))))) {
            inner.path = *longer;
        }
    }
    const std::uint64_t last = outer.times.end ? outer.times.end->micros - 1 : highest;
    const std::uint64_t skip = anySize(last - outer.times.start.micros);
    const std::uint64_t start = oneIn(4) ? last - skip : outer.times.start.micros + skip;
    inner.times.start = {start};
    if (outer.times.end || (start < highest && oneIn(2))) {
        const std::uint64_t limit = outer.times.end ? outer.times.end->micros : highest;
        const std::uint64_t offset = anySize(limit - start - 1);
        inner.times.end = Timestamp{oneIn(2) ? limit - offset : start + 1 + offset};
    }
    return inner;
}

Held Dice::chain(meadowcap::Mode mode, std::size_t delegations) {
    const SecretKey space = key();
    const SecretKey first = key();
    Held held{kindOf(space.namespaceId()) == NamespaceKind::Owned
                  ? *Capability::owned(mode, space, first.userKey())
                  : *Capability::communal(mode, space.namespaceId(), first.userKey()),
              first};
    for (; delegations > 0; --delegations) {
        const SecretKey next = key();
        held = {*held.capability.delegate(held.key, areaInside(held.capability.grantedArea()), next.userKey()), next};
    }
    return held;
}

Bytes Dice::broken(Bytes bytes) {
    const std::size_t place = oneIn(8) ? 0 : upTo(bytes.size() - 1);
    if (oneIn(8)) {
        bytes.resize(std::max<std::size_t>(place, 1));
    } else {
        bytes[place] ^= static_cast<std::uint8_t>(1U << upTo(7));
    }
    return bytes;
}

Path path(std::string_view text) {
    return *parsePath(text);
}

} // namespace stile::test
