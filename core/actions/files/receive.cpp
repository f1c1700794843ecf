#include "actions/files/receive.h"

#include "actions/files/entries.h"
#include "box/batch.h"
#include "box/bundle.h"
#include "exchange/envelope.h"
#include "meadowcap/drop.h"
#include "meadowcap/shape.h"

namespace stile {
namespace {

Outcome<> eachBatchOf(const OpenedBundle& bundle, PackReader& packs, const Task& task,
                      const std::function<void(const SealedContent&, VersionBatch&)>& take) {
    for (const BoxItem& item : bundle.message->items) {
        if (const auto content = batchIn(item)) {
            task.report(Tr::tr("Checking the signatures…"));
            STILE_TRY(const auto bytes, packs.read(*content));
            STILE_TRY(VersionBatch batch, bytes ? decodeBatch(*bytes) : Cause::BundleDamaged);
            take(*content, batch);
        }
        if (task.cancelled()) {
            return Cause::Cancelled;
        }
    }
    return {};
}

/// Takes a drop's entries one at a time. A payload is kept only if its entry is sound, and the folder lacks it.
class DropTaker {
public:
    DropTaker(SpaceFolder& folder, Refusals& refused)
        : folder_(folder), intake_(folder.context.space), refused_(refused) {}

    void watch(const meadowcap::SignedEntry& claim, ByteView bytes) {
        if (!std::exchange(begun_, true) && isWanted(claim) && !folder_.has(claim.entry.payloadDigest)) {
            ClaimedVersions one = claimOf(claim);
            const bool sound = intake_.check(one, &folder_.store).front();
            intake_.refused = {};
            if (sound) {
                failure_ = folder_.checkRoom(claim.entry.payloadLength, 1);
                arrival_.emplace(folder_.shelf, claim.entry.payloadDigest);
            }
        }
        if (arrival_ && failure_) {
            failure_ = arrival_->append(bytes);
        }
    }

    Outcome<> take(const meadowcap::DropItem& item) {
        STILE_CHECK(failure_);
        if (arrival_ && item.payload == meadowcap::DropItem::Payload::Whole) {
            std::ignore = arrival_->finish();
        }
        arrival_.reset();
        begun_ = false;
        if (isWanted(item.claim) && item.payload == meadowcap::DropItem::Payload::WrongDigest) {
            refused_.add(item.claim.entry.path, willow::Error{willow::Fault::WrongPayload});
        } else if (isWanted(item.claim)) {
            ClaimedVersions one = claimOf(item.claim);
            if (intake_.take(one, folder_.store).front() == noVersion) {
                refused_.add(item.claim.entry.path, std::exchange(intake_.refused, {}).first.front().second);
            }
        }
        return {};
    }

private:
    [[nodiscard]] bool isWanted(const meadowcap::SignedEntry& claim) const {
        return claim.entry.namespaceId == folder_.context.space && folder_.shows(versionOf(claim.entry)) &&
               checkShape(claim.capability);
    }

    static ClaimedVersions claimOf(const meadowcap::SignedEntry& claim) {
        return {{WriteChain(claim.capability)}, {{versionOf(claim.entry), {claim.signature}}}};
    }

    SpaceFolder& folder_;
    Intake intake_;
    Refusals& refused_;
    bool begun_ = false;
    std::optional<Shelf::Arrival> arrival_;
    Outcome<> failure_;
};

} // namespace

Outcome<OpenedBundle> OpenedBundle::open(const Source& source, const Task& task) {
    STILE_TRY(const Source whole, source.device->isSequential() ? rereadable(source, task) : source);
    STILE_TRY(std::shared_ptr<BoxStorage> storage, openBundle(whole.device));
    STILE_TRY(Bytes ticket, storage->get(bundledTicket, task));
    return OpenedBundle{std::move(storage), std::move(ticket)};
}

Outcome<> OpenedBundle::unseal(const std::vector<SecretKey>& keys, const Task& task) {
    STILE_TRY(const BoxListing listing, storage->list(task));
    const auto name = std::ranges::find_if(
        listing, [](const auto& file) { return file.first == postName(seriesOf(file.first).value_or(SeriesId())); });
    STILE_TRY(const Bytes post, name == listing.end() ? Cause::BundleDamaged : storage->get(name->first, task));
    auto messages = openPost(post, keys);
    if (!messages) {
        return messages.error().cause == Cause::NewerFormat ? Cause::NewerFormat : Cause::BundleDamaged;
    }
    if (messages->empty()) {
        return Cause::BundleForAnother;
    }
    message = std::move(messages->front());
    return {};
}

std::vector<Bytes> OpenedBundle::envelopes() const {
    std::vector<Bytes> all(ticket.empty() ? 0 : 1, ticket);
    for (const BoxItem& item : message ? std::span(message->items) : std::span<const BoxItem>()) {
        all.insert(all.end(), item.kind == BoxItem::Kind::Letter ? 1 : 0, item.bytes);
    }
    return all;
}

Outcome<FileChanges> previewBundle(Session& session, const OpenedBundle& bundle, const Task& task) {
    Intake intake(bundle.message->space);
    Versions arriving;
    PackReader packs(*bundle.storage, task);
    STILE_CHECK(eachBatchOf(bundle, packs, task, [&](const SealedContent&, VersionBatch& batch) {
        const std::vector<bool> sound = intake.check(batch.claimed, nullptr);
        for (std::size_t i = 0; i < sound.size(); ++i) {
            if (sound[i]) {
                arriving.all.push_back(std::move(batch.claimed.versions[i].version));
                arriving.all.back().chain += static_cast<std::uint32_t>(arriving.chains.size());
            }
        }
        std::ranges::move(batch.claimed.chains, std::back_inserter(arriving.chains));
    }));
    std::vector<meadowcap::StopNotice> notices;
    for (const BoxItem& item : bundle.message->items) {
        if (auto notice =
                item.kind == BoxItem::Kind::Notice ? meadowcap::decodeStopNotice(item.bytes) : willow::Error{}) {
            notices.push_back(std::move(*notice));
        }
    }
    // The invitation of a move joins the new space to its line only once it is accepted.
    NamespaceId line = bundle.message->space;
    for (const Bytes& bytes :
         knownOrNothing(session)->find(line) == nullptr ? bundle.envelopes() : std::vector<Bytes>()) {
        if (const auto opened = openEnvelope(bytes); opened && opened->content.replaces) {
            line = opened->content.replaces->old;
        }
    }
    STILE_TRY(FileChanges changes, previewVersions(session, line, arriving, notices, task));
    changes.refused = intake.refused;
    return changes;
}

Outcome<SyncReport> takeBundledFiles(Session& session, const OpenedBundle& bundle, const Task& task) {
    const BoxMessage& message = *bundle.message;
    return inFolderRound(session, message.space, task, [&](FolderRound& round) -> Outcome<SyncReport> {
        STILE_CHECK(round.requireFolder());
        if (round.report.space != message.space) {
            return Problem(Cause::BundleRetired, {round.view->title()});
        }
        SpaceFolder& folder = *round.folder;
        Intake intake(message.space);
        PackReader packs(*bundle.storage, task);
        std::vector<StoredBatch> batches;
        // In one transaction, so that a bundle for which there is no room changes nothing.
        STILE_CHECK(folder.store.write([&]() -> Outcome<> {
            STILE_CHECK(eachBatchOf(bundle, packs, task, [&](const SealedContent& content, VersionBatch& batch) {
                batches.push_back(takeBatch(content, batch, intake, folder.store));
            }));
            std::vector<const StoredBatch*> all;
            std::ranges::transform(batches, std::back_inserter(all), [](const StoredBatch& batch) { return &batch; });
            STILE_CHECK(
                fetchLacking(folder, packs, all, [](const SealedAt&, std::uint64_t) { return true; }, intake.refused));
            for (const BoxItem& item : message.items) {
                if (item.kind == BoxItem::Kind::Holdings) {
                    folder.store.database().run("INSERT INTO holdings VALUES (?1, ?2, ?3) ON CONFLICT DO UPDATE SET at "
                                                "= ?2, keys = ?3 WHERE at <= ?2",
                                                message.sender, message.sentAt, ByteView(item.bytes));
                }
            }
            return {};
        }));
        batches = {};
        round.report.refused = intake.refused;
        STILE_CHECK(round.finish());
        return round.report;
    });
}

Outcome<SyncReport> takeDroppedFiles(Session& session, const NamespaceId& space, const Source& drop, const Task& task) {
    return inFolderRound(session, space, task, [&](FolderRound& round) -> Outcome<SyncReport> {
        STILE_CHECK(round.requireFolder());
        SpaceFolder& folder = *round.folder;
        drop.device->seek(0);
        DropTaker taker(folder, round.report.refused);
        meadowcap::DropReader reader(
            [&](std::span<std::uint8_t> room) {
                task.report(Tr::tr("Receiving the files…"), drop.fraction());
                return static_cast<std::size_t>(
                    task.cancelled()
                        ? 0
                        : std::max<qint64>(drop.device->read(reinterpret_cast<char*>(room.data()), std::ssize(room)),
                                           0));
            },
            std::bind_front(&DropTaker::watch, &taker));
        STILE_CHECK(folder.store.write([&]() -> Outcome<> {
            // Where a drop breaks off, what came before still counts. The audit's import has said why.
            for (auto item = reader.next(); item && *item; item = reader.next()) {
                STILE_CHECK(taker.take(**item));
            }
            folder.unsettle();
            STILE_CHECK(task.cancelled() ? Cause::Cancelled : folder.shelf.commit());
            return {};
        }));
        STILE_CHECK(round.finish());
        return round.report;
    });
}

} // namespace stile
