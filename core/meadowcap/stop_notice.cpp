#include "meadowcap/stop_notice.h"

#include "willow/codec.h"
#include "willow/lists.h"

#include <sodium.h>
#include <utility>

namespace stile::meadowcap {
namespace {

constexpr std::string_view noticeMagic = "\x89StileStop";
constexpr std::uint8_t noticeVersion = 1;

NoticeId noticeHash(ByteView body) {
    willow::needSodium();
    NoticeId id;
    crypto_generichash(id.bytes.data(), NoticeId::size, body.data(), body.size(), nullptr, 0);
    return id;
}

/// A label and a hash, 48 bytes in all, which no Meadowcap message has.
Bytes noticeMessage(const NoticeId& id) {
    Bytes message;
    willow::append(message, willow::bytesOf("stile/stopnote/1"));
    willow::append(message, id.bytes);
    return message;
}

template <class T>
void sortOnce(std::vector<T>& list) {
    std::ranges::sort(list);
    list.erase(std::unique(list.begin(), list.end()), list.end());
}

/// 0 for an owner; else one more than the signer's first place in the chain, or than its length.
std::size_t rankIn(const StopNotice& notice, std::span<const UserKey> receivers) {
    return notice.terms().ownership ? 0 : 1 + (std::ranges::find(receivers, notice.signer()) - receivers.begin());
}

/// The first step that the notice names below its signer, or the chain's length. Step 0 is nobody's to stop.
std::size_t firstNamed(const StopNotice& notice, std::span<const UserKey> receivers,
                       std::span<const Fingerprint> steps) {
    const StopTerms& terms = notice.terms();
    for (std::size_t step = std::max<std::size_t>(rankIn(notice, receivers), 1); step < steps.size(); ++step) {
        const bool spared = step + 1 < steps.size() && std::ranges::binary_search(terms.spared, receivers[step + 1]);
        if (std::ranges::binary_search(terms.keys, receivers[step]) ||
            (std::ranges::binary_search(terms.steps, steps[step]) && !spared)) {
            return step;
        }
    }
    return steps.size();
}

} // namespace

EntryMark markOf(const willow::Entry& entry) {
    return {noticeHash(encode(entry)).bytes};
}

Result<StopNotice> StopNotice::sign(StopTerms terms, const SecretKey& signer) {
    Bytes bytes;
    willow::append(bytes, willow::bytesOf(noticeMagic));
    bytes.push_back(noticeVersion);
    willow::append(bytes, terms.space.bytes);
    willow::append(bytes, signer.userKey().bytes);
    willow::writeList(bytes, terms.ownership ? std::vector{*terms.ownership} : std::vector<Signature>());
    willow::writeList(bytes, terms.keys);
    willow::writeList(bytes, terms.steps);
    willow::writeList(bytes, terms.spared);
    willow::writeList(bytes, terms.kept);
    willow::writeList(bytes, terms.lifts);
    willow::append(bytes, signer.sign(noticeMessage(noticeHash(bytes))).bytes);
    return decodeStopNotice(bytes);
}

bool StopNotice::keeps(const EntryMark& entry) const {
    return std::ranges::binary_search(terms_.kept, entry);
}

bool startsAsStopNotice(ByteView bytes) {
    return willow::textOf(bytes).starts_with(noticeMagic);
}

Result<StopNotice> decodeStopNotice(ByteView bytes) {
    willow::Reader in(bytes);
    const bool known = startsAsStopNotice(in.take(noticeMagic.size())) && in.byte() == noticeVersion;
    if (!known && in.ok()) {
        return Error{Fault::MalformedNotice};
    }
    StopNotice notice;
    StopTerms& terms = notice.terms_;
    terms.space = in.fixed<NamespaceId>();
    notice.signer_ = in.fixed<UserKey>();
    const auto ownership = willow::readList<Signature>(in);
    terms.keys = willow::readList<UserKey>(in);
    terms.steps = willow::readList<Fingerprint>(in);
    terms.spared = willow::readList<UserKey>(in);
    terms.kept = willow::readList<EntryMark>(in);
    terms.lifts = willow::readList<NoticeId>(in);
    STILE_TRY(const Signature signature, in.finish(in.fixed<Signature>()));

    notice.id_ = noticeHash(bytes.first(bytes.size() - Signature::size));
    if (ownership.size() > 1 || !isSignedBy(notice.signer_, noticeMessage(notice.id_), signature)) {
        return Error{Fault::MalformedNotice};
    }
    if (!ownership.empty()) {
        terms.ownership = ownership.front();
        STILE_CHECK(verify({Mode::Write, terms.space, notice.signer_, terms.ownership}));
    }
    sortOnce(terms.keys);
    sortOnce(terms.steps);
    sortOnce(terms.spared);
    sortOnce(terms.kept);
    sortOnce(terms.lifts);
    notice.bytes_.assign(bytes.begin(), bytes.end());
    return notice;
}

void StopNotices::add(StopNotice notice) {
    const NoticeId id = notice.id();
    notices_.insert_or_assign(id, std::move(notice));
}

bool StopNotices::setsAside(const willow::Entry& entry, const UncheckedCapability& chain) const {
    return !std::ranges::all_of(deciding(chain),
                                [&](const StopNotice* notice) { return notice->keeps(markOf(entry)); });
}

std::vector<const StopNotice*> StopNotices::deciding(const UncheckedCapability& chain) const {
    if (notices_.empty()) {
        return {};
    }
    std::vector<UserKey> receivers;
    for (std::size_t step = 0; step <= chain.delegations.size(); ++step) {
        receivers.push_back(chain.receiverAt(step));
    }
    return deciding(chain.namespaceId, receivers, fingerprints(chain));
}

std::vector<const StopNotice*> StopNotices::deciding(const NamespaceId& space, std::span<const UserKey> receivers,
                                                     std::span<const Fingerprint> steps) const {
    std::vector<const StopNotice*> highest;
    std::size_t highestRank = steps.size();
    for (const auto& [id, notice] : notices_) {
        if (notice.terms().space != space || !notice.terms().lifts.empty()) {
            continue;
        }
        const std::size_t rank = rankIn(notice, receivers);
        const std::size_t named = firstNamed(notice, receivers, steps);
        const auto lifts = [&, stopper = id](const auto& other) {
            const StopTerms& terms = other.second.terms();
            return terms.space == space && std::ranges::binary_search(terms.lifts, stopper) &&
                   rankIn(other.second, receivers) <= rank && firstNamed(other.second, receivers, steps) <= named;
        };
        // Many hold a ticket's key. Once it is closed, none of them can stop those who were spared.
        const auto closesSigner = [&](const auto& other) {
            const StopTerms& terms = other.second.terms();
            return terms.space == space && terms.lifts.empty() && rankIn(other.second, receivers) < rank &&
                   std::ranges::binary_search(terms.steps, steps[rank - 1]);
        };
        if (named == steps.size() || rank > highestRank || std::ranges::any_of(notices_, lifts) ||
            (rank > 1 && std::ranges::any_of(notices_, closesSigner))) {
            continue;
        }
        if (std::exchange(highestRank, rank) != rank) {
            highest.clear();
        }
        highest.push_back(&notice);
    }
    return highest;
}

} // namespace stile::meadowcap
