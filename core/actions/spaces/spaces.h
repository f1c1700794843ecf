#pragma once

// Making, joining and finding spaces.

#include "actions/session.h"

namespace stile {

struct NewSpace {
    QString name;
    NamespaceKind kind = NamespaceKind::Owned;
    Clock clock = willow::defaultClock;
    /// An existing namespace key to take in.
    std::optional<SecretKey> key;
};

/// A managed space's first capabilities are made out to my own key. An open space's key has no use, and is let go.
[[nodiscard]] Outcome<NamespaceId> createSpace(Session& session, const NewSpace& wanted, const Task& task);

/// Takes up my section in an open space.
[[nodiscard]] Outcome<> joinSpace(Session& session, const QString& name, const NamespaceId& id,
                                  std::optional<Clock> clock);

/// Changes what this computer calls the space and how it reads its dates, or those of one section. No
/// grant changes.
[[nodiscard]] Outcome<> changeSpace(Session& session, const NamespaceId& id, const QString& name,
                                    std::optional<Clock> clock, const std::optional<UserKey>& section = {});

/// An id, with or without its sign, a `willow://` address, or "sneakerweb".
[[nodiscard]] Outcome<NamespaceId> readSpaceId(const QString& text);
/// A name or an id of a space that is known here.
[[nodiscard]] Outcome<Space> findSpace(const Overview& overview, const QString& text);
/// The same, but the name of a retired space means the newest of its line. Its id and its label do not.
[[nodiscard]] Outcome<Space> findNewest(const Overview& overview, const QString& text);

/// `name`, with a number after it if another space in use has it.
[[nodiscard]] QString freeSpaceName(const Overview& overview, const QString& name, const NamespaceId& id);

/// A space with its first capabilities, not stored yet.
struct Founding {
    Space space;
    std::vector<Capability> roots;
    std::optional<KeyRecord> key;

    void save(Database& database, StepWriter& steps) const;
};

/// `space` with `owner` as the first key of its capabilities.
[[nodiscard]] Outcome<Founding> ownership(Space space, const SecretKey& key, const UserKey& owner);

} // namespace stile
