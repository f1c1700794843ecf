#include "box/packs.h"

#include "keys/secret.h"
#include "platform/cores.h"

#include <QtEndian>
#include <set>
#include <sodium.h>
#include <utility>

namespace stile {
namespace {

constexpr std::uint64_t pieceSize = 1 << 18;
constexpr std::uint64_t tagSize = crypto_aead_chacha20poly1305_ietf_ABYTES;
/// No series is longer, so no sum of an offset and a size overflows.
constexpr std::uint64_t longestSeries = std::uint64_t{1} << 56;

using PieceNonce = std::array<std::uint8_t, crypto_aead_chacha20poly1305_ietf_NPUBBYTES>;

PieceNonce nonceOf(std::uint64_t piece) {
    PieceNonce nonce{};
    qToBigEndian<quint64>(piece, nonce.data() + nonce.size() - sizeof(quint64));
    return nonce;
}

std::uint64_t piecesIn(std::uint64_t size) {
    return (size + pieceSize - 1) / pieceSize;
}

std::string packName(const SeriesId& series, std::uint64_t number) {
    return series.hex() + '-' + std::to_string(number);
}

} // namespace

SeriesId newSeries(ByteView prefix) {
    SeriesId series = *SeriesId::from(randomBytes(SeriesId::size));
    std::ranges::copy(prefix.first(boxPrefixSize), series.bytes.begin());
    return series;
}

std::string postName(const SeriesId& post) {
    return post.hex() + "-p";
}

std::optional<SeriesId> seriesOf(std::string_view name) {
    return name.find('-') == 2 * SeriesId::size ? SeriesId::parse(name.substr(0, 2 * SeriesId::size)) : std::nullopt;
}

void writeSealedAt(Bytes& out, const SealedAt& at) {
    willow::append(out, at.series.bytes);
    willow::writeStandalone(out, at.offset);
    willow::append(out, at.key.bytes);
}

SealedAt readSealedAt(willow::Reader& in) {
    const SealedAt at{in.fixed<SeriesId>(), in.standalone(), in.fixed<SealKey>()};
    if (at.offset > longestSeries) {
        in.fail(willow::Fault::MalformedDrop);
    }
    return at;
}

std::uint64_t sealedSize(std::uint64_t size) {
    return size + (piecesIn(size) * tagSize);
}

bool isAllThere(const BoxListing& listing, const SealedAt& at, std::uint64_t size) {
    const std::uint64_t end = at.offset + sealedSize(std::min(size, longestSeries));
    for (std::uint64_t number = at.offset / packSize; number * packSize < end; ++number) {
        const auto pack = listing.find(packName(at.series, number));
        if (pack == listing.end() || pack->second < std::min(packSize, end - (number * packSize))) {
            return false;
        }
    }
    return true;
}

Outcome<> PackWriter::putPack(std::size_t size) {
    STILE_CHECK(put_.valid() ? put_.get() : Outcome<>());
    std::swap(filling_, putting_);
    filling_.resize(std::max(filling_.size(), filled_ - size));
    std::ranges::copy(ByteView(putting_).subspan(size, filled_ - size), filling_.begin());
    filled_ -= size;
    const std::string name = packName(series_, written_.size());
    written_.emplace(name, size);
    put_ = std::async(std::launch::async,
                      [this, name, size] { return storage_.put(name, ByteView(putting_).first(size), {task_.stop}); });
    return {};
}

Outcome<std::vector<SealedAt>> PackWriter::seal(const std::vector<std::uint64_t>& sizes, const Filler& fill,
                                                Meter& meter) {
    struct Job {
        std::size_t payload;
        std::uint64_t piece;
        std::size_t start;
        std::size_t length;
    };
    willow::needSodium();
    std::vector<SealedAt> places;
    std::vector<Job> jobs;
    const auto sealJobs = [&]() -> Outcome<> {
        filling_.resize(std::max(filling_.size(), filled_ >= packSize ? packSize + pieceSize + tagSize : filled_));
        onAllCores(
            jobs.size(),
            [&](std::size_t i) {
                const auto& [payload, piece, start, length] = jobs[i];
                std::uint8_t* bytes = filling_.data() + start;
                fill(payload, piece * pieceSize, {bytes, length});
                crypto_aead_chacha20poly1305_ietf_encrypt(bytes, nullptr, bytes, length, nullptr, 0, nullptr,
                                                          nonceOf(piece).data(), places[payload].key.bytes.data());
                meter.add(length);
            },
            2);
        jobs.clear();
        STILE_CHECK(filled_ >= packSize ? putPack(packSize) : Outcome<>());
        return task_.cancelled() ? Cause::Cancelled : Outcome<>();
    };
    for (const std::uint64_t size : sizes) {
        places.push_back({series_, (written_.size() * packSize) + filled_});
        crypto_aead_chacha20poly1305_ietf_keygen(places.back().key.bytes.data());
        for (std::uint64_t piece = 0; piece < piecesIn(size); ++piece) {
            jobs.push_back({places.size() - 1, piece, filled_, std::min(pieceSize, size - (piece * pieceSize))});
            filled_ += jobs.back().length + tagSize;
            STILE_CHECK(filled_ >= packSize ? sealJobs() : Outcome<>());
        }
    }
    STILE_CHECK(sealJobs());
    return places;
}

Outcome<std::vector<std::optional<SealedAt>>> PackWriter::add(Disk& disk, std::span<const Content> files,
                                                              Meter& meter) {
    std::vector<std::uint64_t> sizes;
    std::ranges::transform(files, std::back_inserter(sizes), [](const Content& file) { return file.stamp.size; });
    std::vector<std::atomic<bool>> failed(files.size());
    STILE_TRY(const std::vector<SealedAt> places,
              seal(
                  sizes,
                  [&](std::size_t payload, std::uint64_t offset, std::span<std::uint8_t> into) {
                      const auto file = disk.open(files[payload].path);
                      if (!file || !(*file)->read(offset, into) || (*file)->stamp() != files[payload].stamp) {
                          failed[payload] = true;
                      }
                  },
                  meter));
    std::vector<std::optional<SealedAt>> sound;
    sound.reserve(places.size());
    for (std::size_t i = 0; i < places.size(); ++i) {
        sound.push_back(failed[i] ? std::nullopt : std::optional(places[i]));
    }
    return sound;
}

Outcome<SealedContent> PackWriter::add(ByteView content) {
    Meter meter(task_, {}, 0);
    STILE_TRY(const std::vector<SealedAt> places,
              seal(
                  {content.size()},
                  [&](std::size_t, std::uint64_t offset, std::span<std::uint8_t> into) {
                      std::ranges::copy(content.subspan(offset, into.size()), into.begin());
                  },
                  meter));
    return SealedContent{places.front(), content.size(), willow::william3(content)};
}

Outcome<BoxListing> PackWriter::finish() {
    STILE_CHECK(filled_ > 0 ? putPack(filled_) : Outcome<>());
    STILE_CHECK(put_.valid() ? put_.get() : Outcome<>());
    return written_;
}

struct PackReader::Piece {
    /// What `sealed` lies in. That is empty where a pack is too short.
    Pack pack;
    ByteView sealed;
    std::uint64_t number = 0;
    std::size_t length = 0;

    [[nodiscard]] bool open(const SealKey& key, std::uint8_t* into) const {
        return !sealed.empty() &&
               crypto_aead_chacha20poly1305_ietf_decrypt(into, nullptr, nullptr, sealed.data(), sealed.size(), nullptr,
                                                         0, nonceOf(number).data(), key.bytes.data()) == 0;
    }
};

Outcome<PackReader::Pack> PackReader::pack(const SeriesId& series, std::uint64_t number) {
    if (std::string name = packName(series, number); name != lastName_) {
        STILE_TRY(Bytes content, storage_.get(name, task_));
        last_ = std::make_shared<const Bytes>(std::move(content));
        lastName_ = std::move(name);
    }
    return last_;
}

Outcome<PackReader::Piece> PackReader::pieceOf(const SealedContent& content, std::uint64_t number) {
    willow::needSodium();
    Piece piece{.number = number, .length = std::min(pieceSize, content.size - (number * pieceSize))};
    const std::uint64_t offset = content.at.offset + (number * (pieceSize + tagSize));
    const std::uint64_t start = offset % packSize;
    const std::uint64_t inFirst = std::min(piece.length + tagSize, packSize - start);
    const std::uint64_t inSecond = piece.length + tagSize - inFirst;
    STILE_TRY(piece.pack, pack(content.at.series, offset / packSize));
    if (piece.pack->size() < start + inFirst) {
        return piece;
    }
    const ByteView first = ByteView(*piece.pack).subspan(start, inFirst);
    if (inSecond == 0) {
        piece.sealed = first;
        return piece;
    }
    STILE_TRY(const Pack second, pack(content.at.series, (offset / packSize) + 1));
    if (second->size() >= inSecond) {
        auto joined = std::make_shared<Bytes>(first.begin(), first.end());
        willow::append(*joined, ByteView(*second).first(inSecond));
        piece.sealed = *joined;
        piece.pack = std::move(joined);
    }
    return piece;
}

Outcome<std::optional<Bytes>> PackReader::read(const SealedContent& content) {
    Bytes plain;
    for (std::uint64_t number = 0; number < piecesIn(content.size); ++number) {
        STILE_TRY(const Piece piece, pieceOf(content, number));
        plain.resize(plain.size() + piece.length);
        if (!piece.open(content.at.key, plain.data() + plain.size() - piece.length)) {
            return std::optional<Bytes>();
        }
    }
    return willow::william3(plain) == content.digest ? std::optional(std::move(plain)) : std::nullopt;
}

Outcome<std::vector<SealedContent>> PackReader::fetch(std::vector<SealedContent> wanted, Shelf& shelf) {
    /// The pieces of one payload that are opened in one round.
    struct Run {
        std::size_t payload;
        std::size_t start;
        std::size_t length = 0;
        bool last = false;
        std::shared_ptr<Shelf::Arrival> arrival;
        Outcome<> outcome;
    };
    struct Job {
        Piece piece;
        std::size_t payload;
        std::size_t start;
    };
    std::ranges::sort(wanted, {}, [](const SealedContent& each) { return std::tie(each.at.series, each.at.offset); });
    std::uint64_t total = 0;
    for (const SealedContent& each : wanted) {
        total += each.size;
    }
    Meter meter(task_, Tr::tr("Receiving the files…"), total);
    std::vector<std::atomic<bool>> damaged(wanted.size());
    std::vector<Job> jobs;
    std::vector<Run> runs;
    std::set<const Bytes*> packs;
    std::array<Bytes, 2> buffers;
    std::size_t filled = 0;
    // One round is hashed and written while the next is read and opened.
    std::future<Outcome<>> writing;
    const auto finishRound = [&]() -> Outcome<> {
        std::swap(buffers[0], buffers[1]);
        Bytes& plain = buffers[0];
        plain.resize(std::max(plain.size(), filled));
        onAllCores(
            jobs.size(),
            [&](std::size_t i) {
                if (!jobs[i].piece.open(wanted[jobs[i].payload].at.key, plain.data() + jobs[i].start)) {
                    damaged[jobs[i].payload] = true;
                }
            },
            2);
        STILE_CHECK(writing.valid() ? writing.get() : Outcome<>());
        writing =
            std::async(std::launch::async,
                       [&damaged, opened = ByteView(plain), some = std::exchange(runs, {})]() mutable -> Outcome<> {
                           onAllCores(some.size(), [&](std::size_t i) {
                               Run& run = some[i];
                               const auto arrival = std::move(run.arrival);
                               if (!damaged[run.payload]) {
                                   run.outcome = arrival->append(opened.subspan(run.start, run.length));
                                   if (run.outcome && run.last && !arrival->finish()) {
                                       damaged[run.payload] = true;
                                   }
                               }
                           });
                           for (const Run& run : some) {
                               STILE_CHECK(run.outcome);
                           }
                           return {};
                       });
        jobs.clear();
        packs.clear();
        return meter.add(std::exchange(filled, 0)) ? Outcome<>() : Cause::Cancelled;
    };
    for (std::size_t payload = 0; payload < wanted.size(); ++payload) {
        const auto arrival = std::make_shared<Shelf::Arrival>(shelf, wanted[payload].digest);
        const std::uint64_t pieces = piecesIn(wanted[payload].size);
        for (std::uint64_t number = 0; number < pieces && !damaged[payload]; ++number) {
            STILE_TRY(Piece piece, pieceOf(wanted[payload], number));
            if (runs.empty() || runs.back().payload != payload) {
                runs.push_back({.payload = payload, .start = filled, .arrival = arrival});
            }
            runs.back().length += piece.length;
            runs.back().last = number + 1 == pieces;
            packs.insert(piece.pack.get());
            jobs.push_back({std::move(piece), payload, filled});
            filled += jobs.back().piece.length;
            // Scattered small files would otherwise hold on to a pack each.
            STILE_CHECK(filled >= packSize / 2 || packs.size() > 3 ? finishRound() : Outcome<>());
        }
    }
    STILE_CHECK(finishRound());
    STILE_CHECK(writing.get());
    std::vector<SealedContent> bad;
    for (std::size_t payload = 0; payload < wanted.size(); ++payload) {
        bad.insert(bad.end(), damaged[payload] ? 1 : 0, wanted[payload]);
    }
    return bad;
}

} // namespace stile
