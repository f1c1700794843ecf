#include "exchange/parts.h"

#include "keys/statement.h"
#include "willow/wire.h"

namespace stile {
namespace {

constexpr std::size_t idSize = 8;
constexpr std::size_t pieceSize = partSize - idSize - 2;

Bytes idOf(ByteView envelope) {
    const auto hash = hashOf(envelope);
    return {hash.begin(), hash.begin() + idSize};
}

} // namespace

Outcome<QStringList> codeTexts(const Bytes& envelope) {
    if (envelope.size() <= oneCodeSize) {
        return QStringList{spell({Form::Envelope, envelope}).toUpper()};
    }
    const std::size_t total = (envelope.size() + pieceSize - 1) / pieceSize;
    if (total > maxParts) {
        return Cause::TooLongForCodes;
    }
    QStringList texts;
    for (std::size_t i = 0; i < total; ++i) {
        const std::size_t begin = envelope.size() * i / total;
        Bytes part = idOf(envelope);
        part.insert(part.end(), {static_cast<std::uint8_t>(i + 1), static_cast<std::uint8_t>(total)});
        willow::append(part, ByteView(envelope).subspan(begin, (envelope.size() * (i + 1) / total) - begin));
        texts << spell({Form::Part, part}).toUpper();
    }
    return texts;
}

Outcome<std::optional<Bytes>> PartCollector::add(ByteView part) {
    willow::Reader in(part);
    const ByteView id = in.take(idSize);
    const int number = in.byte();
    const int total = in.byte();
    if (!in.ok() || number < 1 || number > total || std::cmp_greater(total, maxParts) || part.size() > partSize) {
        return Cause::Damaged;
    }
    const auto place = sets_.try_emplace({Bytes(id.begin(), id.end()), total}).first;
    std::map<int, Bytes>& pieces = place->second;
    const ByteView piece = in.take(in.remaining());
    const bool isNew = pieces.try_emplace(number, piece.begin(), piece.end()).second;
    if (!isNew || std::ssize(pieces) < total) {
        return std::optional<Bytes>();
    }
    Bytes envelope;
    for (const auto& [position, bytes] : pieces) {
        willow::append(envelope, bytes);
    }
    if (idOf(envelope) != place->first.first) {
        sets_.erase(place);
        return Cause::Damaged;
    }
    return std::optional(envelope);
}

std::vector<PartCollector::Progress> PartCollector::unfinished() const {
    std::vector<Progress> all;
    for (const auto& [key, pieces] : sets_) {
        QStringList missing;
        for (int number = 1; number <= key.second; ++number) {
            if (!pieces.contains(number)) {
                missing << QString::number(number);
            }
        }
        if (!missing.isEmpty()) {
            all.push_back({static_cast<int>(pieces.size()),
                           key.second,
                           {Cause::MissingParts, {missing.join(", "), QString::number(key.second)}}});
        }
    }
    return all;
}

} // namespace stile
