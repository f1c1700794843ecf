#pragma once

// One visit to a post box. The box is the only record of who has been offered what: each member compares it with what
// they hold and puts in the difference. So a box that loses files, or is emptied, fills again by itself.
//
//     STILE_TRY(fresh, visit.readPosts());   // take in notices, chains and letters, then
//     STILE_CHECK(visit.readFiles(…));       // share and settle, then
//     STILE_CHECK(visit.send(…));

#include "box/ledger.h"

namespace stile {

/// A key with a chain that no notice stops.
struct BoxReader {
    UserKey key;
    /// What it may view, which may be nothing.
    std::vector<Area> areas;
};

/// Something besides files that certain keys should find in the box.
struct BoxDuty {
    enum class Whose : std::uint8_t {
        /// Only a message of mine does it.
        Mine,
        /// Any member's does.
        Anyones,
        /// The same, and it goes to all of `to` again if one lacks it, so that the others see that it is done.
        Everyones,
    };
    BoxItem item;
    std::set<UserKey> to;
    Whose whose = Whose::Anyones;
};

class BoxVisit {
public:
    /// `keys` are those that I read with. The first signs.
    BoxVisit(SpaceFolder& folder, BoxStorage& storage, BoxListing listing, ByteView boxName,
             std::vector<SecretKey> keys, const Task& task);

    using Posts = std::map<SeriesId, BoxLedger::Post>;
    /// The posts that are new. They are read again next time, unless they are handed to `readFiles`.
    [[nodiscard]] Outcome<Posts> readPosts();
    /// Takes in the versions of all batches that have arrived, and the content that the folder lacks.
    [[nodiscard]] Outcome<> readFiles(Posts fresh, Intake& intake);
    /// All messages in the box that are for me.
    [[nodiscard]] std::vector<const BoxMessage*> messages() const;

    /// Puts in what `readers` lack, then frees what space it can. `line` is the spaces whose files an owner may clear
    /// away.
    [[nodiscard]] Outcome<> send(const std::vector<BoxReader>& readers, std::vector<BoxDuty> duties,
                                 const std::set<NamespaceId>& line);

    /// With what this visit put and removed.
    [[nodiscard]] const BoxListing& listing() const { return listing_; }
    /// Whether something waits to be deleted, or to be tried again.
    [[nodiscard]] bool leftWork() const { return leftWork_; }

private:
    [[nodiscard]] bool isUsable(const SealedAt& at, std::uint64_t size) const;
    void noteDamage(const SeriesId& id);
    /// The batches that members name.
    [[nodiscard]] std::set<BoxItem> vouchedBatches(const std::set<UserKey>& members) const;
    Outcome<> putWhatIsLacking(const std::vector<BoxReader>& readers, std::vector<BoxDuty> duties,
                               const std::set<NamespaceId>& line);
    void retire(const std::set<UserKey>& members, const std::set<NamespaceId>& line);
    [[nodiscard]] Outcome<> deleteRetired();
    [[nodiscard]] bool isMine(const SeriesId& id) const {
        return std::ranges::equal(ByteView(id.bytes).first(boxPrefixSize), prefix_);
    }

    SpaceFolder& folder_;
    BoxStorage& storage_;
    BoxListing listing_;
    std::vector<SecretKey> keys_;
    const Task& task_;
    Bytes prefix_;
    BoxLedger ledger_;
    /// What other members say does not open.
    std::set<SeriesId> reported_;
    bool leftWork_ = false;
};

/// The five bytes that this store's files in a box begin with.
[[nodiscard]] Bytes boxPrefixOf(FileStore& store);

} // namespace stile
