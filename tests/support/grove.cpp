#include "support/grove.h"

#include "support/user.h"

namespace stile::test {
namespace {

/// One is a prefix of another as bytes, and one is empty.
constexpr std::array<std::string_view, 3> folderNames{"a", "ab", ""};

Area narrowed(Grove& grove, Area area) {
    Dice& dice = grove.dice;
    if (!area.subspace && dice.oneIn(3)) {
        area.subspace = grove.people[dice.upTo(grove.people.size() - 1)].userKey();
    }
    while (area.path.size() < 2 && dice.oneIn(2)) {
        area.path = *area.path.appended(folderNames.at(dice.upTo(2)));
    }
    const std::uint64_t limit = area.times.end ? area.times.end->micros : Grove::lastMoment;
    area.times.start.micros += dice.oneIn(3) ? 0 : dice.upTo(limit - area.times.start.micros - 1);
    if (!dice.oneIn(3)) {
        area.times.end = Timestamp{limit - dice.upTo(limit - area.times.start.micros - 1)};
    }
    return area;
}

} // namespace

Grove::Grove(std::uint64_t seed, NamespaceKind kind, std::size_t count) : dice(seed) {
    const SecretKey spaceKey = dice.key(kind);
    space = spaceKey.namespaceId();
    people = {dice.key(), dice.key(), dice.key(), dice.key(), dice.key()};
    for (const Mode mode : {Mode::Read, Mode::Write}) {
        if (kind == NamespaceKind::Owned) {
            held.push_back({*Capability::owned(mode, spaceKey, people[0].userKey()), people[0]});
        }
        for (std::size_t i = 0; i < 2 && kind == NamespaceKind::Communal; ++i) {
            held.push_back({*Capability::communal(mode, space, people[i].userKey()), people[i]});
        }
    }
    for (const std::size_t roots = held.size(); held.size() < count;) {
        const Held giver = held[dice.upTo((dice.oneIn(3) ? roots : held.size()) - 1)];
        const SecretKey& to = people[dice.upTo(people.size() - 1)];
        const Area area = narrowed(*this, giver.capability.grantedArea());
        held.push_back({*giver.capability.delegate(giver.key, area, to.userKey()), to});
    }
}

std::vector<Path> Grove::folders() {
    std::vector<Path> all{Path(), path("b"), path("a/ab/c")};
    for (const std::string_view first : folderNames) {
        all.push_back(*Path().appended(first));
        for (const std::string_view second : folderNames) {
            all.push_back(*Path().appended(std::array{first, second}));
        }
    }
    return all;
}

Outcome<Tally> BareHome::import(const QByteArray& bytes, Bulk::Format format, const Task& task) {
    return importEvidence(session, {Source::memory("test", bytes), format}, task);
}

Tally BareHome::import(const std::vector<Held>& chains) {
    QByteArray lines;
    for (const Held& one : chains) {
        lines += hexLine(one.capability.chain());
    }
    return must(import(lines, Bulk::Format::Lines));
}

QByteArray hexLine(const UncheckedCapability& chain) {
    return byteArray(encode(chain)).toHex() + '\n';
}

} // namespace stile::test
