#include "box/visit.h"

#include "keys/secret.h"
#include "keys/statement.h"

namespace stile {
namespace {

Bytes ledgerEdition(ByteView boxName, const NamespaceId& space, const std::vector<SecretKey>& keys) {
    Bytes all(boxName.begin(), boxName.end());
    willow::append(all, space.bytes);
    for (const SecretKey& key : keys) {
        willow::append(all, key.userKey().bytes);
    }
    const auto hash = hashOf(all);
    return {hash.begin(), hash.end()};
}

} // namespace

Bytes boxPrefixOf(FileStore& store) {
    if (store.setting("prefix").size() != boxPrefixSize) {
        store.set("prefix", randomBytes(boxPrefixSize));
    }
    return store.setting("prefix");
}

BoxVisit::BoxVisit(SpaceFolder& folder, BoxStorage& storage, BoxListing listing, ByteView boxName,
                   std::vector<SecretKey> keys, const Task& task)
    : folder_(folder), storage_(storage), listing_(std::move(listing)), keys_(std::move(keys)), task_(task),
      prefix_(boxPrefixOf(folder.store)), ledger_(folder.store, ledgerEdition(boxName, folder.context.space, keys_)) {}

void BoxVisit::noteDamage(const SeriesId& id) {
    if (!ledger_.spent().contains(id)) {
        ledger_.spend(id, {BoxLedger::Spent::Why::Damaged, folder_.context.now.toSecsSinceEpoch()});
    }
}

bool BoxVisit::isUsable(const SealedAt& at, std::uint64_t size) const {
    return !ledger_.spent().contains(at.series) && !reported_.contains(at.series) && isAllThere(listing_, at, size);
}

Outcome<BoxVisit::Posts> BoxVisit::readPosts() {
    Posts fresh;
    for (const auto& [name, size] : listing_) {
        const auto id = seriesOf(name);
        const auto known = id ? ledger_.posts().find(*id) : ledger_.posts().end();
        if (!id || name != postName(*id) || size > largestBoxFile ||
            (known != ledger_.posts().end() && known->second.size == size)) {
            continue;
        }
        task_.report(Tr::tr("Reading the post box…"));
        STILE_TRY(const Bytes post, storage_.get(name, task_));
        auto messages = openPost(post, keys_);
        // One that is still arriving is read again when its size changes.
        fresh[*id] = {post.size(), messages ? std::move(*messages) : std::vector<BoxMessage>()};
        leftWork_ = leftWork_ || post.size() != size;
        // A spoilt length looks like a post that is cut short, and nobody else would notice it.
        if (!messages && messages.error().cause != Cause::NewerFormat && post.size() == size) {
            noteDamage(*id);
        }
        if (task_.cancelled()) {
            return Cause::Cancelled;
        }
    }
    return fresh;
}

std::vector<const BoxMessage*> BoxVisit::messages() const {
    std::vector<const BoxMessage*> all;
    for (const auto& [id, post] : ledger_.posts()) {
        for (const BoxMessage& message : post.messages) {
            all.push_back(&message);
        }
    }
    return all;
}

Outcome<> BoxVisit::readFiles(Posts fresh, Intake& intake) {
    folder_.store.write([&] {
        for (auto& [id, post] : fresh) {
            ledger_.add(id, std::move(post));
        }
        ledger_.keepOnly(listing_);
    });
    std::vector<SealedContent> unread;
    for (const BoxMessage* message : messages()) {
        for (const BoxItem& item : message->items) {
            if (const auto batch = batchIn(item);
                batch && message->space == folder_.context.space && isUsable(batch->at, batch->size)) {
                unread.push_back(*batch);
            }
        }
    }
    std::ranges::sort(unread, {}, [](const SealedContent& each) { return std::tie(each.at.series, each.at.offset); });
    PackReader packs(storage_, task_);
    for (const SealedContent& content : unread) {
        if (ledger_.batches().contains(batchItem(content)) || !isUsable(content.at, content.size)) {
            continue;
        }
        STILE_TRY(const auto bytes, packs.read(content));
        auto batch = bytes ? decodeBatch(*bytes) : Cause::BundleDamaged;
        if (!batch) {
            noteDamage(content.at.series);
            continue;
        }
        folder_.store.write([&] { ledger_.add(takeBatch(content, *batch, intake, folder_.store)); });
        if (task_.cancelled()) {
            return Cause::Cancelled;
        }
    }
    std::vector<const StoredBatch*> batches;
    for (const auto& [item, batch] : ledger_.batches()) {
        batches.push_back(&batch);
    }
    // What was damaged in one place may be whole in another. If not, the others are told, and seal it again.
    for (bool again = true; again;) {
        Refusals passing;
        STILE_TRY(const std::set<SeriesId> damaged,
                  fetchLacking(folder_, packs, batches, std::bind_front(&BoxVisit::isUsable, this), passing));
        std::ranges::for_each(damaged, std::bind_front(&BoxVisit::noteDamage, this));
        again = !damaged.empty();
    }
    return {};
}

} // namespace stile
