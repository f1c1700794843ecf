// Freeing space. A file is first retired: from then on I count it as gone, and so put in again what is still needed of
// it. It is deleted at a later visit, when that has had time to reach the others.

#include "box/visit.h"

namespace stile {
namespace {

constexpr std::int64_t secondsUntilDeletion = 3600;
/// An owner leaves a member's files to that member for this long.
constexpr std::int64_t millisLeftToItsWriter = std::int64_t{30} * 86'400'000;
/// More of my posts or small series than this are merged.
constexpr std::size_t mostSmallFiles = 32;
constexpr std::uint64_t smallSeries = packSize / 8;

struct SeriesUse {
    std::uint64_t size = 0;
    std::uint64_t needed = 0;
    bool isPost = false;
    /// Whether it holds content that I could not put in again.
    bool irreplaceable = false;
    /// Whether it is in this line, and whether someone has lately shown that they use it.
    bool ours = false;
    bool tended = false;
};

} // namespace

void BoxVisit::retire(const std::set<UserKey>& members, const std::set<NamespaceId>& line) {
    std::map<SeriesId, SeriesUse> uses;
    for (const auto& [name, size] : listing_) {
        if (const auto id = seriesOf(name)) {
            uses[*id].size += size;
            uses[*id].isPost = name == postName(*id);
        }
    }
    SeriesUse absent;
    const auto use = [&](const SeriesId& id) -> SeriesUse& { return uses.contains(id) ? uses.at(id) : absent; };
    const std::int64_t now = folder_.context.now.toMSecsSinceEpoch();
    for (const auto& [id, post] : ledger_.posts()) {
        for (const BoxMessage& message : post.messages) {
            // Someone who was left behind counts too, or they would put back every hour what I delete.
            const auto note = [&](SeriesUse& each) {
                each.ours = each.ours || line.contains(message.space);
                each.tended = each.tended || std::abs(now - message.sentAt) < millisLeftToItsWriter;
            };
            note(use(id));
            for (const BoxItem& item : message.items) {
                // Or anyone could have an owner delete another space's files, by naming them.
                if (const auto batch = batchIn(item);
                    batch && std::ranges::equal(ByteView(batch->at.series.bytes).first(boxPrefixSize),
                                                ByteView(id.bytes).first(boxPrefixSize))) {
                    note(use(batch->at.series));
                }
            }
        }
    }
    // Where several have put the same content, all count the same copy as the needed one.
    std::unordered_map<willow::Digest, std::pair<SeriesId, std::uint64_t>> contents;
    const std::set<BoxItem> vouched = vouchedBatches(members);
    for (const auto& [item, batch] : ledger_.batches()) {
        // A copy that no member stands for serves nobody, so it must not make mine look spare.
        const bool serves = vouched.contains(item);
        use(batch.content.at.series).needed += serves ? sealedSize(batch.content.size) : 0;
        for (const auto& [index, payload] : batch.items) {
            if (index != noVersion && payload && folder_.fates().isLive(index) &&
                isUsable(*payload, folder_.version(index).size)) {
                const Version& version = folder_.version(index);
                use(payload->series).irreplaceable |= !folder_.has(version.digest);
                if (const std::pair place(payload->series, sealedSize(version.size)); serves) {
                    auto& first = contents.try_emplace(version.digest, place).first->second;
                    first = std::min(first, place);
                }
            }
        }
    }
    for (const auto& [digest, place] : contents) {
        use(place.first).needed += place.second;
    }

    const auto isMineToClear = [&](const SeriesId& id, const SeriesUse& each) {
        const auto spent = ledger_.spent().find(id);
        const bool retired = spent != ledger_.spent().end() && spent->second.why == BoxLedger::Spent::Why::Retired;
        return !retired && !each.irreplaceable &&
               (isMine(id) || (folder_.context.iAmOwner && each.ours && !each.tended));
    };
    std::array<std::size_t, 2> small{};
    for (const auto& [id, each] : uses) {
        small.at(each.isPost ? 1 : 0) += isMineToClear(id, each) && (each.isPost || each.size < smallSeries) ? 1 : 0;
    }
    for (const auto& [id, each] : uses) {
        const bool merged = (each.isPost || each.size < smallSeries) && small.at(each.isPost ? 1 : 0) > mostSmallFiles;
        const bool wasted = !each.isPost && 3 * each.needed < 2 * each.size;
        if (isMineToClear(id, each) && (merged || wasted || reported_.contains(id))) {
            ledger_.spend(id, {BoxLedger::Spent::Why::Retired, now / 1000});
        }
    }
}

Outcome<> BoxVisit::deleteRetired() {
    for (auto file = listing_.begin(); file != listing_.end();) {
        const auto spent = ledger_.spent().find(seriesOf(file->first).value_or(SeriesId()));
        const bool retired = spent != ledger_.spent().end() && spent->second.why == BoxLedger::Spent::Why::Retired;
        if (retired && std::abs(folder_.context.now.toSecsSinceEpoch() - spent->second.since) >= secondsUntilDeletion) {
            STILE_CHECK(storage_.remove(file->first, task_));
            file = listing_.erase(file);
        } else {
            leftWork_ = leftWork_ || retired;
            ++file;
        }
    }
    return {};
}

} // namespace stile
