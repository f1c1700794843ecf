#include "box/audiences.h"
#include "box/visit.h"

namespace stile {
namespace {

using Readers = std::set<UserKey>;

/// Works out which versions the box does not offer to all who may have them.
class FileOffers {
public:
    using Usable = std::function<bool(const SealedAt&, std::uint64_t)>;
    /// An audience, and whether it gets the payloads.
    using Lot = std::pair<Audiences::Number, bool>;

    FileOffers(SpaceFolder& folder, const Audiences& audiences, Usable usable)
        : folder_(folder), audiences_(audiences), usable_(std::move(usable)) {
        for (std::vector<bool>& each : served_) {
            each.resize(folder.store.versions().all.size());
        }
    }

    void notePayloads(const StoredBatch& batch) {
        for (const StoredBatch::Item& item : batch.items) {
            if (hasPayload(item) && folder_.fates().isLive(item.version)) {
                sealed.try_emplace(folder_.version(item.version).digest, *item.payload);
            }
        }
    }

    /// After `notePayloads` for all batches. Returns whether that serves anything more.
    bool noteOffer(const StoredBatch& batch, const Readers& readers) {
        std::map<Audiences::Number, bool> reached;
        bool more = false;
        for (const StoredBatch::Item& item : batch.items) {
            for (const bool withPayload : {false, true}) {
                if (item.version == noVersion || !isOwed(item.version, withPayload) ||
                    (withPayload && !hasPayload(item))) {
                    continue;
                }
                const auto [known, added] = reached.try_emplace(audiences_.of(item.version, withPayload));
                known->second =
                    added ? std::ranges::includes(readers, audiences_.readers(known->first)) : known->second;
                served_[withPayload ? 1 : 0][item.version] = known->second;
                more = more || known->second;
            }
        }
        return more;
    }

    /// Those who may be given the batch's key now: they may see all of it, and it opens nothing that is not current.
    [[nodiscard]] Readers whoMayHave(const StoredBatch& batch) const {
        std::set<Audiences::Number> numbers;
        for (const auto& [version, payload] : batch.items) {
            if (version == noVersion || (payload && !folder_.fates().isLive(version))) {
                return {};
            }
            numbers.insert(audiences_.of(version, payload.has_value()));
        }
        Readers common = numbers.empty() ? Readers() : audiences_.readers(*numbers.begin());
        for (const Audiences::Number number : numbers) {
            std::erase_if(common, [&](const UserKey& key) { return !audiences_.readers(number).contains(key); });
        }
        return common;
    }

    [[nodiscard]] std::map<Lot, std::vector<VersionIndex>> rest() const {
        std::map<Lot, std::vector<VersionIndex>> lots;
        for (VersionIndex index = 0; index < served_[0].size(); ++index) {
            const bool withPayload = isOwed(index, true);
            if (withPayload) {
                lots[{audiences_.of(index, true), true}].push_back(index);
            }
            if (isOwed(index, false) && (!withPayload || audiences_.of(index, true) != audiences_.of(index, false))) {
                // What has no content to carry joins the batch of those that do.
                lots[{audiences_.of(index, false), !folder_.fates().isLive(index)}].push_back(index);
            }
        }
        return lots;
    }

    std::unordered_map<willow::Digest, SealedAt> sealed;

private:
    [[nodiscard]] bool hasPayload(const StoredBatch::Item& item) const {
        return item.version != noVersion && item.payload && usable_(*item.payload, folder_.version(item.version).size);
    }

    [[nodiscard]] bool isOwed(VersionIndex index, bool withPayload) const {
        if (served_[withPayload ? 1 : 0][index] || audiences_.of(index, withPayload) == 0) {
            return false;
        }
        const willow::Digest& digest = folder_.version(index).digest;
        return !withPayload || (folder_.fates().isLive(index) && (sealed.contains(digest) || folder_.has(digest)));
    }

    SpaceFolder& folder_;
    const Audiences& audiences_;
    Usable usable_;
    /// Without and with the payload.
    std::array<std::vector<bool>, 2> served_;
};

} // namespace

std::set<BoxItem> BoxVisit::vouchedBatches(const std::set<UserKey>& members) const {
    std::set<BoxItem> vouched;
    for (const BoxMessage* message : messages()) {
        if (members.contains(message->sender) && message->space == folder_.context.space) {
            std::ranges::copy_if(message->items, std::inserter(vouched, vouched.end()),
                                 [](const BoxItem& item) { return item.kind == BoxItem::Kind::Batch; });
        }
    }
    return vouched;
}

Outcome<> BoxVisit::send(const std::vector<BoxReader>& readers, std::vector<BoxDuty> duties,
                         const std::set<NamespaceId>& line) {
    Outcome<> sent = putWhatIsLacking(readers, std::move(duties), line);
    // A full box would stay full if nothing could go before its replacement is in. I hold all that is retired.
    STILE_CHECK(sent || sent.error().cause == Cause::BoxFull ? deleteRetired() : Outcome<>());
    return sent;
}

Outcome<> BoxVisit::putWhatIsLacking(const std::vector<BoxReader>& readers, std::vector<BoxDuty> duties,
                                     const std::set<NamespaceId>& line) {
    const UserKey me = keys_.front().userKey();
    Readers members{me};
    std::ranges::transform(readers, std::inserter(members, members.end()), &BoxReader::key);
    // What anyone else says of the box is not believed, least of all that something is in it.
    const auto isBelieved = [&](const BoxMessage& message) {
        return members.contains(message.sender) && message.space == folder_.context.space;
    };
    for (const BoxMessage* message : messages()) {
        for (const BoxItem& item : message->items) {
            if (const auto id = SeriesId::from(item.bytes);
                id && item.kind == BoxItem::Kind::Damage && isBelieved(*message)) {
                reported_.insert(*id);
            }
        }
    }
    folder_.store.write([&] { retire(members, line); });
    for (const auto& [id, spent] : ledger_.spent()) {
        if (spent.why == BoxLedger::Spent::Why::Damaged) {
            duties.push_back(
                {{BoxItem::Kind::Damage, {id.bytes.begin(), id.bytes.end()}}, members, BoxDuty::Whose::Everyones});
        }
    }

    std::map<BoxItem, Readers> offered;
    std::map<BoxItem, Readers> offeredByMe;
    for (const auto& [id, post] : ledger_.posts()) {
        for (const BoxMessage& message : post.messages) {
            for (const BoxItem& item : isBelieved(message) && !ledger_.spent().contains(id) && !reported_.contains(id)
                                           ? std::span(message.items)
                                           : std::span<const BoxItem>()) {
                offered[item].insert(message.readers.begin(), message.readers.end());
                if (message.sender == me) {
                    offeredByMe[item].insert(message.readers.begin(), message.readers.end());
                }
            }
        }
    }
    std::map<Readers, std::vector<BoxItem>> outgoing;
    for (BoxDuty& duty : duties) {
        Readers& served = (duty.whose == BoxDuty::Whose::Mine ? offeredByMe : offered)[duty.item];
        Readers lacking;
        std::ranges::set_difference(duty.to, served, std::inserter(lacking, lacking.end()));
        if (!lacking.empty()) {
            served.insert(lacking.begin(), lacking.end());
            lacking = duty.whose == BoxDuty::Whose::Everyones ? duty.to : lacking;
            lacking.insert(me);
            outgoing[lacking].push_back(std::move(duty.item));
        }
    }

    const Audiences audiences(folder_, readers, me);
    FileOffers offers(folder_, audiences, std::bind_front(&BoxVisit::isUsable, this));
    std::vector<std::pair<const StoredBatch*, const Readers*>> inTheBox;
    const std::set<BoxItem> vouched = vouchedBatches(members);
    for (const auto& [item, batch] : ledger_.batches()) {
        if (vouched.contains(item)) {
            offers.notePayloads(batch);
            inTheBox.insert(inTheBox.end(), isUsable(batch.content.at, batch.content.size) ? 1 : 0,
                            {&batch, &offered[item]});
        }
    }
    for (const auto& [batch, to] : inTheBox) {
        offers.noteOffer(*batch, *to);
    }
    std::ranges::stable_sort(inTheBox, std::greater(), [](const auto& each) { return each.first->items.size(); });
    for (const auto& [batch, to] : inTheBox) {
        if (const Readers more = offers.whoMayHave(*batch); offers.noteOffer(*batch, more)) {
            outgoing[more].push_back(batchItem(batch->content));
        }
    }
    BatchWriter writer(folder_, storage_, newSeries(prefix_), task_);
    std::vector<StoredBatch> written;
    const auto lots = offers.rest();
    writer.sealed = std::move(offers.sealed);
    for (const auto& [lot, versions] : lots) {
        STILE_TRY(std::vector<StoredBatch> batches,
                  writer.write(versions, [withPayload = lot.second](VersionIndex) { return withPayload; }));
        for (StoredBatch& batch : batches) {
            outgoing[audiences.readers(lot.first)].push_back(batchItem(batch.content));
            written.push_back(std::move(batch));
        }
    }
    STILE_TRY(BoxListing packs, writer.finish());
    listing_.merge(packs);

    if (!outgoing.empty()) {
        std::vector<BoxMessage> all;
        all.reserve(outgoing.size());
        for (auto& [to, items] : outgoing) {
            all.push_back({folder_.context.space, me, folder_.context.now.toMSecsSinceEpoch(), to, std::move(items)});
        }
        const SeriesId id = newSeries(prefix_);
        STILE_TRY(const Bytes post, sealPost(all, keys_.front()));
        STILE_CHECK(storage_.put(postName(id), post, task_));
        listing_[postName(id)] = post.size();
        folder_.store.write([&] {
            ledger_.add(id, {post.size(), std::move(all)});
            for (StoredBatch& batch : written) {
                ledger_.add(std::move(batch));
            }
        });
    }
    return {};
}

} // namespace stile
