#pragma once

// Meadowcap revokes nothing, but programs can agree to stop honouring a chain. A stop notice says which.
//
//     StopNotices notices;
//     notices.add(*decodeStopNotice(bytes));
//     if (notices.stops(capability.chain())) { … }

#include "meadowcap/codec.h"
#include "willow/entry.h"

#include <map>

namespace stile::meadowcap {

using NoticeId = willow::Fixed<struct NoticeIdTag, 32>;
/// The hash by which a notice lists an entry.
using EntryMark = willow::Fixed<struct EntryMarkTag, 32>;

/// BLAKE2b-256 of the encoded entry.
[[nodiscard]] EntryMark markOf(const willow::Entry& entry);

struct StopTerms {
    NamespaceId space;
    /// The space key's signature that begins the signer's own write capability. It shows that they are an owner.
    std::optional<Signature> ownership;
    /// Every chain through one of these keys, or through one of these steps.
    std::vector<UserKey> keys;
    std::vector<Fingerprint> steps;
    /// A chain that goes on from a named step to one of these keys is not stopped.
    std::vector<UserKey> spared;
    /// The entries that were written with a stopped chain, and stay.
    std::vector<EntryMark> kept;
    /// If there are any, this notice stops nothing: it lifts those notices for chains through `steps`.
    std::vector<NoticeId> lifts;
};

/// A notice whose signatures have been checked.
class StopNotice {
public:
    /// Fails if `terms.ownership` is not the signer's.
    [[nodiscard]] static Result<StopNotice> sign(StopTerms terms, const SecretKey& signer);

    /// Its lists are sorted.
    [[nodiscard]] const StopTerms& terms() const { return terms_; }
    [[nodiscard]] const UserKey& signer() const { return signer_; }
    [[nodiscard]] const NoticeId& id() const { return id_; }
    [[nodiscard]] const Bytes& bytes() const { return bytes_; }
    [[nodiscard]] bool keeps(const EntryMark& entry) const;

private:
    StopNotice() = default;
    friend Result<StopNotice> decodeStopNotice(ByteView bytes);

    StopTerms terms_;
    UserKey signer_;
    NoticeId id_;
    Bytes bytes_;
};

/// Whether the bytes begin as a notice of this or a later version does.
[[nodiscard]] bool startsAsStopNotice(ByteView bytes);
[[nodiscard]] Result<StopNotice> decodeStopNotice(ByteView bytes);

/// The answers do not depend on the order in which notices were added.
class StopNotices {
public:
    void add(StopNotice notice);
    [[nodiscard]] const std::map<NoticeId, StopNotice>& all() const { return notices_; }

    /// The notices that stop the chain, and whose signer stands highest in it. An owner stands above all others. An
    /// entry that was written with the chain stays if each of them keeps it.
    [[nodiscard]] std::vector<const StopNotice*> deciding(const UncheckedCapability& chain) const;
    /// The same for a chain that is known by the receiver and the fingerprint of each of its steps.
    [[nodiscard]] std::vector<const StopNotice*> deciding(const NamespaceId& space, std::span<const UserKey> receivers,
                                                          std::span<const Fingerprint> steps) const;
    [[nodiscard]] bool stops(const UncheckedCapability& chain) const { return !deciding(chain).empty(); }
    /// Whether the entry was written with a stopped chain, and does not stay.
    [[nodiscard]] bool setsAside(const willow::Entry& entry, const UncheckedCapability& chain) const;

private:
    std::map<NoticeId, StopNotice> notices_;
};

} // namespace stile::meadowcap
