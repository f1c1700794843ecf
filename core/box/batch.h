#pragma once

// A batch: signed versions with their chains, and where their payloads are. All who get its key may see all of it.

#include "box/packs.h"
#include "folder/space_folder.h"
#include "store/intake.h"

namespace stile {

struct VersionBatch {
    ClaimedVersions claimed;
    /// One for each version.
    std::vector<std::optional<SealedAt>> payloads;
};

[[nodiscard]] Bytes encode(const VersionBatch& batch);
[[nodiscard]] Outcome<VersionBatch> decodeBatch(ByteView bytes);

/// A batch as it stands in the store.
struct StoredBatch {
    struct Item {
        /// `noVersion` if it was refused.
        VersionIndex version = noVersion;
        std::optional<SealedAt> payload;
    };
    SealedContent content;
    std::vector<Item> items;
};

/// Adds the sound versions of a batch within the store's transaction.
[[nodiscard]] StoredBatch takeBatch(const SealedContent& content, VersionBatch& batch, Intake& intake,
                                    FileStore& store);

/// For each version of the store, whether someone who may view these areas is sent it. Besides what lies in them, that
/// is only an entry above them that erases something in them.
[[nodiscard]] std::vector<bool> versionsFor(SpaceFolder& folder, const std::vector<Area>& areas);

/// Seals versions and their content into one series.
class BatchWriter {
public:
    BatchWriter(SpaceFolder& folder, BoxStorage& storage, const SeriesId& series, const Task& task)
        : folder_(folder), packs_(storage, series, task), task_(task) {}

    /// Content that need not be sealed again.
    std::unordered_map<willow::Digest, SealedAt> sealed;

    /// Only what is live goes with its payload, and only if `withPayload` says so.
    [[nodiscard]] Outcome<std::vector<StoredBatch>> write(std::span<const VersionIndex> versions,
                                                          const std::function<bool(VersionIndex)>& withPayload);
    [[nodiscard]] Outcome<BoxListing> finish() { return packs_.finish(); }

private:
    SpaceFolder& folder_;
    PackWriter packs_;
    const Task& task_;
};

/// Brings those payloads of the batches onto the shelf that the folder lacks, unless there is no room for them all.
/// Returns the series in which one was damaged. Each is named in `refused`.
[[nodiscard]] Outcome<std::set<SeriesId>>
fetchLacking(SpaceFolder& folder, PackReader& packs, const std::vector<const StoredBatch*>& batches,
             const std::function<bool(const SealedAt&, std::uint64_t size)>& usable, Refusals& refused);

} // namespace stile
