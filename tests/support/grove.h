#pragma once

// Real chains over so few people, folders and moments that every combination can be tried.

#include "actions/files/evidence.h"
#include "support/dice.h"

#include <QTemporaryDir>

namespace stile::test {

struct Grove {
    /// The ends of all time ranges lie from 0 to here.
    static constexpr std::uint64_t lastMoment = 8;

    Grove(std::uint64_t seed, NamespaceKind kind, std::size_t count);

    /// Every folder that a grant can name, and some that none does.
    [[nodiscard]] static std::vector<Path> folders();

    Dice dice;
    NamespaceId space;
    std::vector<SecretKey> people;
    /// A chain comes after those that it was made from.
    std::vector<Held> held;
};

/// A home with no identity, which is all that importing needs.
struct BareHome {
    [[nodiscard]] Outcome<Tally> import(const QByteArray& bytes, Bulk::Format format, const Task& task = {});
    Tally import(const std::vector<Held>& chains);

    QTemporaryDir folder;
    Session session{folder.filePath("home")};
};

/// A line of a batch.
[[nodiscard]] QByteArray hexLine(const UncheckedCapability& chain);

} // namespace stile::test
