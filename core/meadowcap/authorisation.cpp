#include "meadowcap/authorisation.h"

#include "willow/codec.h"

namespace stile::meadowcap {
namespace {

Result<> checkCovers(const UncheckedCapability& chain, const willow::Entry& entry) {
    if (chain.mode != Mode::Write) {
        return Error{Fault::WrongMode};
    }
    if (chain.namespaceId != entry.namespaceId) {
        return Error{Fault::OtherNamespace};
    }
    if (!chain.grantedArea().includes(entry.subspace, entry.path, entry.timestamp)) {
        return Error{Fault::OutsideArea};
    }
    return {};
}

} // namespace

Result<SignedEntry> signEntry(const willow::Entry& entry, const Capability& capability, const SecretKey& signer) {
    STILE_CHECK(checkCovers(capability.chain(), entry));
    if (signer.userKey() != capability.receiver()) {
        return Error{Fault::NotTheReceiver};
    }
    return SignedEntry{entry, capability.chain(), signer.sign(encode(entry))};
}

Result<> checkAuthorisedByValidChain(const SignedEntry& claim) {
    STILE_CHECK(checkCovers(claim.capability, claim.entry));
    if (!isSignedBy(claim.capability.receiver(), encode(claim.entry), claim.signature)) {
        return Error{Fault::BadEntrySignature};
    }
    return {};
}

Result<> checkAuthorised(const SignedEntry& claim) {
    STILE_CHECK(verify(claim.capability));
    return checkAuthorisedByValidChain(claim);
}

} // namespace stile::meadowcap
