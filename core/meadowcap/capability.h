#pragma once

// Meadowcap capabilities. Bytes decode into an `UncheckedCapability`; only `verify` turns that into a `Capability`.
//
//     const auto mine = Capability::owned(Mode::Write, spaceKey, me.userKey());
//     const auto theirs = mine->delegate(me, Area{.path = recipes}, ben);
//     const Bytes bytes = encode(theirs->chain());

#include "willow/area.h"

namespace stile::meadowcap {

using willow::Area;
using willow::Bytes;
using willow::ByteView;
using willow::Error;
using willow::Fault;
using willow::NamespaceId;
using willow::Result;
using willow::SecretKey;
using willow::Signature;
using willow::UserKey;

/// Stile's limit, not Meadowcap's.
inline constexpr std::size_t maxDelegations = 1000;

/// Neither mode implies the other.
enum class Mode : std::uint8_t { Read = 0, Write = 1 };

struct Delegation {
    Area area;
    UserKey receiver;
    Signature signature;

    bool operator==(const Delegation&) const = default;
};

/// What a capability claims. Its steps are numbered: 0 is the beginning, n the n-th delegation.
struct UncheckedCapability {
    Mode mode = Mode::Read;
    NamespaceId namespaceId;
    UserKey firstUser;
    /// The namespace key's signature. An owned capability has one, a communal one does not.
    std::optional<Signature> initialAuthorisation;
    std::vector<Delegation> delegations;

    [[nodiscard]] const UserKey& receiverAt(std::size_t step) const;
    [[nodiscard]] Area areaAt(std::size_t step) const;
    [[nodiscard]] const UserKey& receiver() const { return receiverAt(delegations.size()); }
    [[nodiscard]] Area grantedArea() const { return areaAt(delegations.size()); }

    bool operator==(const UncheckedCapability&) const = default;
};

/// A capability whose every signature and restriction has been checked.
class Capability {
public:
    /// Both fail if the namespace is of the other kind.
    [[nodiscard]] static Result<Capability> communal(Mode mode, const NamespaceId& id, const UserKey& user);
    [[nodiscard]] static Result<Capability> owned(Mode mode, const SecretKey& namespaceKey, const UserKey& user);

    [[nodiscard]] Mode mode() const { return chain_.mode; }
    [[nodiscard]] const NamespaceId& grantedNamespace() const { return chain_.namespaceId; }
    [[nodiscard]] const UserKey& receiver() const { return chain_.receiver(); }
    [[nodiscard]] Area grantedArea() const { return chain_.grantedArea(); }
    [[nodiscard]] const UncheckedCapability& chain() const { return chain_; }

    /// Fails if `area` reaches outside `grantedArea()`, `signer` is not the receiver, or the chain is full.
    [[nodiscard]] Result<Capability> delegate(const SecretKey& signer, const Area& area, const UserKey& to) const;

private:
    explicit Capability(UncheckedCapability chain) : chain_(std::move(chain)) {}
    friend Result<Capability> verify(UncheckedCapability chain);

    UncheckedCapability chain_;
};

/// The error names the first step that fails.
[[nodiscard]] Result<Capability> verify(UncheckedCapability chain);

/// Checks one step alone, for callers that meet the same steps in many chains.
[[nodiscard]] Result<> checkStep(const UncheckedCapability& chain, std::size_t step);

/// The namespace key's signature that roots `user`'s enumeration capability in Willow's sync protocol.
[[nodiscard]] Signature signEnumerationRoot(const SecretKey& namespaceKey, const UserKey& user);

} // namespace stile::meadowcap
