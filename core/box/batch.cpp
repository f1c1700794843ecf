#include "box/batch.h"

#include "folder/true_size.h"
#include "willow/lists.h"

namespace stile {
namespace {

constexpr std::size_t versionsInABatch = 2048;

} // namespace

Bytes encode(const VersionBatch& batch) {
    Bytes out;
    willow::writeStandalone(out, batch.claimed.chains.size());
    for (const WriteChain& each : batch.claimed.chains) {
        willow::append(out, encode(each.chain));
    }
    willow::writeStandalone(out, batch.payloads.size());
    for (std::size_t i = 0; i < batch.payloads.size(); ++i) {
        const auto& [version, signatures] = batch.claimed.versions[i];
        willow::writeStandalone(out, version.chain);
        writeVersion(out, version);
        willow::append(out, signatures.entry.bytes);
        willow::append(out, version.note ? ByteView(signatures.note.bytes) : ByteView());
        out.push_back(batch.payloads[i] ? 1 : 0);
        if (batch.payloads[i]) {
            writeSealedAt(out, *batch.payloads[i]);
        }
    }
    return out;
}

Outcome<VersionBatch> decodeBatch(ByteView bytes) {
    willow::Reader in(bytes);
    VersionBatch batch;
    for (UncheckedCapability& chain : readEach(in, [&] { return meadowcap::readCapability(in); })) {
        if (in.ok()) {
            batch.claimed.chains.emplace_back(std::move(chain));
        }
    }
    batch.claimed.versions = readEach(in, [&] {
        const std::uint64_t chain = in.standalone();
        SignedVersion each{readVersion(in), {in.fixed<Signature>()}};
        each.version.chain = static_cast<std::uint32_t>(chain);
        each.signatures.note = each.version.note ? in.fixed<Signature>() : Signature();
        const std::uint8_t withPayload = in.byte();
        batch.payloads.push_back(withPayload == 1 ? std::optional(readSealedAt(in)) : std::nullopt);
        if (chain >= batch.claimed.chains.size() || withPayload > 1) {
            in.fail(willow::Fault::MalformedDrop);
        }
        return each;
    });
    return in.ok() && in.remaining() == 0 ? Outcome<VersionBatch>(std::move(batch)) : Cause::BundleDamaged;
}

StoredBatch takeBatch(const SealedContent& content, VersionBatch& batch, Intake& intake, FileStore& store) {
    StoredBatch stored{content};
    const std::vector<VersionIndex> places = intake.take(batch.claimed, store);
    for (std::size_t i = 0; i < places.size(); ++i) {
        stored.items.push_back({places[i], batch.payloads[i]});
    }
    return stored;
}

std::vector<bool> versionsFor(SpaceFolder& folder, const std::vector<Area>& areas) {
    const std::vector<Version>& all = folder.store.versions().all;
    std::vector<bool> sent(all.size());
    for (VersionIndex index = 0; index < all.size(); ++index) {
        for (const Area& area : areas) {
            if (!all[index].isIn(area) || !folder.isSendable(index)) {
                continue;
            }
            sent[index] = true;
            const VersionIndex eraser = folder.fates().replacedBy(index);
            if (eraser != noVersion && area.times.includes(all[eraser].time) && folder.isSendable(eraser)) {
                sent[eraser] = true;
            }
        }
    }
    return sent;
}

Outcome<std::vector<StoredBatch>> BatchWriter::write(std::span<const VersionIndex> versions,
                                                     const std::function<bool(VersionIndex)>& withPayload) {
    const auto carries = [&](VersionIndex index) { return folder_.fates().isLive(index) && withPayload(index); };
    std::uint64_t total = 0;
    for (const VersionIndex index : versions) {
        total += carries(index) && !sealed.contains(folder_.version(index).digest) ? folder_.version(index).size : 0;
    }
    Meter meter(task_, Tr::tr("Sealing the files…"), total);
    std::vector<StoredBatch> written;
    for (std::size_t first = 0; first < versions.size(); first += versionsInABatch) {
        const std::span some = versions.subspan(first, std::min(versionsInABatch, versions.size() - first));
        std::vector<Content> files;
        std::vector<willow::Digest> digests;
        std::unordered_set<willow::Digest> once;
        for (const VersionIndex index : some) {
            const willow::Digest& digest = folder_.version(index).digest;
            if (const auto content = carries(index) && !sealed.contains(digest) && once.insert(digest).second
                                         ? folder_.contentOf(digest)
                                         : std::nullopt) {
                files.push_back(*content);
                digests.push_back(digest);
            }
        }
        STILE_TRY(const auto places, packs_.add(folder_.disk, files, meter));
        for (std::size_t i = 0; i < places.size(); ++i) {
            if (places[i]) {
                sealed.emplace(digests[i], *places[i]);
            }
        }

        VersionBatch batch;
        StoredBatch stored;
        std::map<std::uint32_t, std::uint32_t> chains;
        for (const VersionIndex index : some) {
            SignedVersion each{folder_.version(index), folder_.store.signaturesOf(index)};
            const auto [chain, added] = chains.try_emplace(each.version.chain, chains.size());
            if (added) {
                batch.claimed.chains.push_back(folder_.store.versions().chains[each.version.chain]);
            }
            each.version.chain = chain->second;
            const auto place = carries(index) && !misstatesItsSize(folder_, each.version)
                                   ? sealed.find(each.version.digest)
                                   : sealed.end();
            batch.payloads.push_back(place == sealed.end() ? std::nullopt : std::optional(place->second));
            batch.claimed.versions.push_back(std::move(each));
            stored.items.push_back({index, batch.payloads.back()});
        }
        STILE_TRY(stored.content, packs_.add(encode(batch)));
        written.push_back(std::move(stored));
    }
    return written;
}

Outcome<std::set<SeriesId>> fetchLacking(SpaceFolder& folder, PackReader& packs,
                                         const std::vector<const StoredBatch*>& batches,
                                         const std::function<bool(const SealedAt&, std::uint64_t)>& usable,
                                         Refusals& refused) {
    std::vector<SealedContent> wanted;
    std::unordered_map<willow::Digest, VersionIndex> versions;
    std::uint64_t bytes = 0;
    for (const StoredBatch* batch : batches) {
        for (const auto& [index, payload] : batch->items) {
            if (index == noVersion || !payload || !folder.lacks(index)) {
                continue;
            }
            if (const Version& version = folder.version(index);
                usable(*payload, version.size) && versions.emplace(version.digest, index).second) {
                wanted.push_back({*payload, version.size, version.digest});
                bytes += version.size;
            }
        }
    }
    std::set<SeriesId> damaged;
    if (wanted.empty()) {
        return damaged;
    }
    STILE_CHECK(folder.checkRoom(bytes, wanted.size()));
    folder.unsettle();
    const auto fetched = packs.fetch(std::move(wanted), folder.shelf);
    // What has come whole need not come again, however this ends.
    STILE_CHECK(folder.shelf.commit());
    if (!fetched) {
        return fetched.error();
    }
    for (const SealedContent& bad : *fetched) {
        damaged.insert(bad.at.series);
        refused.add(folder.version(versions.at(bad.digest)).path, willow::Error{willow::Fault::WrongPayload});
    }
    return damaged;
}

} // namespace stile
