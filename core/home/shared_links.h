#pragma once

// Invitation links: those that I made and those that I joined.

#include "home/database.h"
#include "words/directory.h"

#include <chrono>
#include <map>

namespace stile {

/// The numbers are stored.
enum class LinkState : std::uint8_t {
    Open = 0,
    /// To newcomers. Its members go on.
    Closed = 1,
    /// I asked for a seat, and do not know whether I got it.
    Joining = 2,
    Joined = 3,
    /// The gate no longer serves me.
    Left = 4,
};

/// Encrypted under a key that only the secret of the identity `holder` gives.
struct SealedText {
    UserKey holder;
    Bytes box;
};

struct LinkMember {
    std::int64_t seat = 0;
    UserKey key;
    /// When the gate stopped serving this key: it was removed, or its seat went to a newer one.
    std::optional<std::chrono::sys_seconds> removed;
};

struct SharedLink {
    /// The key made for the link, which stands for it in chains.
    UserKey key;
    NamespaceId space;
    LinkState state = LinkState::Open;
    /// The gate's host and port.
    QString gate;
    std::chrono::seconds lease{};
    /// 0 for a link that anyone may use.
    std::int64_t seats = 0;
    bool ownView = false;
    bool ownEdit = false;
    /// For a link that I joined: my key, as the gate knows it.
    std::optional<UserKey> member;
    /// When the gate last answered about it.
    std::chrono::sys_seconds checked;
    /// Its address, and for a link of mine its keys.
    SealedText secrets;
    /// For a link of mine, in the order in which they became known here.
    std::vector<LinkMember> members;

    [[nodiscard]] bool mine() const { return state <= LinkState::Closed; }
    /// A lease is renewed once this much of it has gone, and is running low when only this much is left.
    [[nodiscard]] std::chrono::seconds margin() const { return lease / 7; }
    /// Their latest seat, if they ever had one.
    [[nodiscard]] const LinkMember* find(const UserKey& person) const;
    [[nodiscard]] bool serves(const UserKey& person) const;
    [[nodiscard]] std::int64_t activeMembers() const;
    [[nodiscard]] std::int64_t seatsTaken() const;
};

/// Where new links are made.
struct ConnectedGate {
    QString name;
    /// The line that the gate printed.
    SealedText line;
};

struct Sharing {
    std::map<UserKey, SharedLink> links;
    std::optional<ConnectedGate> gate;
    /// The address and port at which this computer serves links, if it does.
    QString serving;

    [[nodiscard]] const SharedLink* find(const UserKey& key) const;
};

[[nodiscard]] Sharing loadSharing(Database& database);

/// All but its members.
void saveSharedLink(Database& database, const SharedLink& link);
/// A link of mine that is closed stays so.
void noteLinkState(Database& database, const UserKey& link, LinkState state, std::chrono::sys_seconds checked);
void noteMember(Database& database, const UserKey& link, const LinkMember& member);
/// So that the gate's word on when they were removed counts anew.
void forgetRemovals(Database& database, const UserKey& link);
void eraseSharedLink(Database& database, const UserKey& link);
void setGate(Database& database, const std::optional<ConnectedGate>& gate);
void setServing(Database& database, const QString& address);

/// Of two records of a link that I joined, keeps the one that heard from the gate last. Serving stays with the
/// computer.
void mergeSharing(Database& into, const Sharing& theirs);

/// For the link's key and each key that has a lease from it, the row of the event that brought it.
[[nodiscard]] std::map<UserKey, std::int64_t> leaseEvents(Database& database, const NamespaceId& space,
                                                          const UserKey& link);

/// Deletes the leases that a later one includes, unless something was written with them or passed on from them.
void dropSupersededLeases(Database& database, const NamespaceId& space, const UserKey& link, const Directory& names);

} // namespace stile
