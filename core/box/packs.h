#pragma once

// Sealed payloads. Each has a key of its own, and is cut into pieces that are sealed with ChaCha20-Poly1305 under
// their number. Payloads follow each other in a series, which is cut into packs: the files of the box.

#include "box/storage.h"
#include "folder/shelf.h"
#include "willow/wire.h"

#include <future>

namespace stile {

/// The five bytes that one computer's files begin with, and ten random ones. A post is named by one too.
using SeriesId = willow::Fixed<struct SeriesIdTag, 15>;
using SealKey = willow::Fixed<struct SealKeyTag, 32>;
inline constexpr std::size_t boxPrefixSize = 5;
inline constexpr std::uint64_t packSize = 8 << 20;

[[nodiscard]] SeriesId newSeries(ByteView prefix);
[[nodiscard]] std::string postName(const SeriesId& post);
/// The series or post that a file of the box belongs to.
[[nodiscard]] std::optional<SeriesId> seriesOf(std::string_view name);

struct SealedAt {
    SeriesId series;
    std::uint64_t offset = 0;
    SealKey key;
};

/// A payload that is known by its size and digest, and where to find it.
struct SealedContent {
    SealedAt at;
    std::uint64_t size = 0;
    willow::Digest digest;
};

void writeSealedAt(Bytes& out, const SealedAt& at);
[[nodiscard]] SealedAt readSealedAt(willow::Reader& in);
[[nodiscard]] std::uint64_t sealedSize(std::uint64_t size);
/// Whether the listing has all packs of a payload, long enough.
[[nodiscard]] bool isAllThere(const BoxListing& listing, const SealedAt& at, std::uint64_t size);

/// Writes one series. It seals on all cores while the pack before is being put.
class PackWriter {
public:
    PackWriter(BoxStorage& storage, const SeriesId& series, const Task& task)
        : storage_(storage), series_(series), task_(task) {}

    /// A file that changes meanwhile, or cannot be read, gets no place.
    [[nodiscard]] Outcome<std::vector<std::optional<SealedAt>>> add(Disk& disk, std::span<const Content> files,
                                                                    Meter& meter);
    [[nodiscard]] Outcome<SealedContent> add(ByteView content);
    /// Returns what was put.
    [[nodiscard]] Outcome<BoxListing> finish();

private:
    using Filler = std::function<void(std::size_t payload, std::uint64_t offset, std::span<std::uint8_t> into)>;
    Outcome<std::vector<SealedAt>> seal(const std::vector<std::uint64_t>& sizes, const Filler& fill, Meter& meter);
    Outcome<> putPack(std::size_t size);

    BoxStorage& storage_;
    SeriesId series_;
    const Task& task_;
    BoxListing written_;
    Bytes filling_;
    std::size_t filled_ = 0;
    Bytes putting_;
    /// Last, so that it is waited for before the buffers go.
    std::future<Outcome<>> put_;
};

class PackReader {
public:
    PackReader(BoxStorage& storage, const Task& task) : storage_(storage), task_(task) {}

    /// Nothing if it is damaged. Fails only where the storage does.
    [[nodiscard]] Outcome<std::optional<Bytes>> read(const SealedContent& content);
    /// Hands each payload to the shelf, which has yet to commit them. Returns those that were damaged.
    [[nodiscard]] Outcome<std::vector<SealedContent>> fetch(std::vector<SealedContent> wanted, Shelf& shelf);

private:
    struct Piece;
    using Pack = std::shared_ptr<const Bytes>;
    Outcome<Pack> pack(const SeriesId& series, std::uint64_t number);
    Outcome<Piece> pieceOf(const SealedContent& content, std::uint64_t number);

    BoxStorage& storage_;
    const Task& task_;
    std::string lastName_;
    Pack last_;
};

} // namespace stile
