#include "meadowcap/capability.h"

#include "meadowcap/extend.h"
#include "willow/codec.h"

namespace stile::meadowcap {
namespace {

using willow::append;

constexpr std::uint8_t ownedReadTag = 2;
constexpr std::uint8_t ownedWriteTag = 3;
constexpr std::uint8_t enumerationTag = 4;

Bytes rootMessage(std::uint8_t tag, const UserKey& user) {
    Bytes message(1 + UserKey::size, tag);
    std::ranges::copy(user.bytes, message.begin() + 1);
    return message;
}

Bytes rootMessage(Mode mode, const UserKey& user) {
    return rootMessage(mode == Mode::Read ? ownedReadTag : ownedWriteTag, user);
}

/// What the receiver at `step - 1` signs to pass `area` to `to`.
Bytes handover(const UncheckedCapability& chain, std::size_t step, const Area& area, const UserKey& to) {
    const std::optional<Signature> previous =
        step == 1 ? chain.initialAuthorisation : chain.delegations[step - 2].signature;
    Bytes message;
    message.reserve(192);
    if (!previous) {
        message.push_back(static_cast<std::uint8_t>(chain.mode));
        append(message, chain.namespaceId.bytes);
    }
    willow::writeAreaIn(message, area, chain.areaAt(step - 1));
    if (previous) {
        append(message, previous->bytes);
    }
    append(message, to.bytes);
    return message;
}

Result<> checkBeginning(const UncheckedCapability& chain) {
    const bool owned = kindOf(chain.namespaceId) == willow::NamespaceKind::Owned;
    if (owned != chain.initialAuthorisation.has_value()) {
        return Error{Fault::WrongNamespaceKind};
    }
    if (chain.initialAuthorisation &&
        !isSignedBy(UserKey{chain.namespaceId.bytes}, rootMessage(chain.mode, chain.firstUser),
                    *chain.initialAuthorisation)) {
        return Error{Fault::BadSignature};
    }
    return {};
}

} // namespace

const UserKey& UncheckedCapability::receiverAt(std::size_t step) const {
    return step == 0 ? firstUser : delegations.at(step - 1).receiver;
}

Area UncheckedCapability::areaAt(std::size_t step) const {
    if (step > 0) {
        return delegations.at(step - 1).area;
    }
    return initialAuthorisation ? Area{} : Area{.subspace = firstUser};
}

Result<> checkStep(const UncheckedCapability& chain, std::size_t step) {
    if (step == 0) {
        return checkBeginning(chain);
    }
    const Delegation& delegation = chain.delegations.at(step - 1);
    if (const auto inside = checkInside(delegation.area, chain.areaAt(step - 1)); !inside) {
        return Error{inside.error().fault, step};
    }
    if (!isSignedBy(chain.receiverAt(step - 1), handover(chain, step, delegation.area, delegation.receiver),
                    delegation.signature)) {
        return Error{Fault::BadSignature, step};
    }
    return {};
}

Result<Capability> verify(UncheckedCapability chain) {
    if (chain.delegations.size() > maxDelegations) {
        return Error{Fault::TooManyDelegations};
    }
    for (std::size_t step = 0; step <= chain.delegations.size(); ++step) {
        STILE_CHECK(checkStep(chain, step));
    }
    return Capability(std::move(chain));
}

Result<Capability> Capability::communal(Mode mode, const NamespaceId& id, const UserKey& user) {
    return verify({.mode = mode, .namespaceId = id, .firstUser = user});
}

Result<Capability> Capability::owned(Mode mode, const SecretKey& namespaceKey, const UserKey& user) {
    return verify({.mode = mode,
                   .namespaceId = namespaceKey.namespaceId(),
                   .firstUser = user,
                   .initialAuthorisation = namespaceKey.sign(rootMessage(mode, user))});
}

Result<UncheckedCapability> extended(UncheckedCapability chain, const SecretKey& signer, const Area& area,
                                     const UserKey& to) {
    const std::size_t step = chain.delegations.size() + 1;
    if (step > maxDelegations) {
        return Error{Fault::TooManyDelegations, step};
    }
    if (signer.userKey() != chain.receiver()) {
        return Error{Fault::NotTheReceiver, step};
    }
    if (const auto inside = checkInside(area, chain.grantedArea()); !inside) {
        return Error{inside.error().fault, step};
    }
    chain.delegations.push_back({area, to, signer.sign(handover(chain, step, area, to))});
    return chain;
}

Result<Capability> Capability::delegate(const SecretKey& signer, const Area& area, const UserKey& to) const {
    STILE_TRY(UncheckedCapability longer, extended(chain_, signer, area, to));
    return Capability(std::move(longer));
}

Signature signEnumerationRoot(const SecretKey& namespaceKey, const UserKey& user) {
    return namespaceKey.sign(rootMessage(enumerationTag, user));
}

} // namespace stile::meadowcap
