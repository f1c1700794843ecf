#pragma once

// What I have read of a post box, so that no file of it is fetched twice.

#include "box/batch.h"
#include "box/post.h"

namespace stile {

class BoxLedger {
public:
    struct Post {
        std::uint64_t size = 0;
        /// Those for me.
        std::vector<BoxMessage> messages;
    };
    /// A series or a post that no longer counts as being in the box. The numbers are stored.
    struct Spent {
        enum class Why : std::uint8_t { Damaged = 0, Retired = 1 };
        Why why = Why::Damaged;
        /// Unix seconds.
        std::int64_t since = 0;
    };

    /// `edition` names the box, the space and the keys that it is read with. What was read otherwise is forgotten.
    BoxLedger(FileStore& store, ByteView edition);

    [[nodiscard]] const std::map<SeriesId, Post>& posts() const { return posts_; }
    [[nodiscard]] const std::map<BoxItem, StoredBatch>& batches() const { return batches_; }
    [[nodiscard]] const std::map<SeriesId, Spent>& spent() const { return spent_; }

    void add(const SeriesId& id, Post post);
    void add(StoredBatch batch);
    void spend(const SeriesId& id, const Spent& spent);
    /// Forgets the posts that the box no longer has, and the batches that none of the others names.
    void keepOnly(const BoxListing& listing);

private:
    Database& database_;
    std::map<SeriesId, Post> posts_;
    /// By the item that names each, since the same versions can lie in several places.
    std::map<BoxItem, StoredBatch> batches_;
    std::map<SeriesId, Spent> spent_;
};

} // namespace stile
