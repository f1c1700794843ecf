#include "exchange/bare.h"

#include "meadowcap/codec.h"
#include "meadowcap/drop.h"
#include "willow/codec.h"

namespace stile {
namespace {

constexpr unsigned countWidth = 6;

/// What comes before a capability's delegations.
struct Beginning {
    UncheckedCapability chain;
    std::uint64_t delegations = 0;
    ByteView rest;
};

std::optional<Beginning> beginningOf(ByteView bytes) {
    willow::Reader in(bytes);
    const unsigned header = in.byte();
    Beginning beginning{
        {(header & 0x40) != 0 ? Mode::Write : Mode::Read, in.fixed<NamespaceId>(), in.fixed<UserKey>()}};
    if ((header & 0x80) != 0) {
        beginning.chain.initialAuthorisation = in.fixed<Signature>();
    }
    beginning.delegations = in.compact(header, countWidth);
    beginning.rest = in.take(in.remaining());
    return in.ok() ? std::optional(beginning) : std::nullopt;
}

} // namespace

QByteArray rawBytes(std::span<const UncheckedCapability> chains) {
    QByteArray all;
    for (const UncheckedCapability& chain : chains) {
        all += byteArray(encode(chain));
    }
    return all;
}

QByteArray hexLines(std::span<const UncheckedCapability> chains) {
    QByteArray all;
    for (const UncheckedCapability& chain : chains) {
        all += byteArray(encode(chain)).toHex() + '\n';
    }
    return all;
}

willow::Result<QByteArray> rawAsLines(ByteView bytes) {
    willow::Reader in(bytes);
    QByteArray lines;
    do {
        const UncheckedCapability chain = meadowcap::readCapability(in);
        if (!in.ok()) {
            return *in.error();
        }
        if (!lines.isEmpty() && isOpen(chain.namespaceId) == chain.initialAuthorisation.has_value()) {
            return willow::Error{willow::Fault::TrailingBytes};
        }
        // A run of zeros decodes as capabilities, but is what a crash leaves of a file.
        if (chain.namespaceId == NamespaceId{} && chain.firstUser == UserKey{}) {
            return willow::Error{willow::Fault::TrailingBytes};
        }
        lines += hexLines({&chain, 1});
        const ByteView rest = bytes.last(in.remaining());
        if (willow::textOf(rest) == "\n" || willow::textOf(rest) == "\r\n") {
            return willow::Error{willow::Fault::TrailingBytes};
        }
    } while (in.remaining() > 0);
    return lines;
}

std::optional<Bytes> spacedHex(const QByteArray& text) {
    std::string digits;
    for (const std::uint8_t c : viewOf(text)) {
        if (std::isxdigit(c) != 0) {
            digits += static_cast<char>(c);
        } else if (c != ' ' && c != '>' && (c < '\t' || c > '\r')) {
            return std::nullopt;
        }
    }
    return willow::fromHex(digits);
}

bool startsWithSignedStep(ByteView bytes) {
    const auto beginning = beginningOf(bytes);
    if (!beginning || !checkStep(beginning->chain, 0)) {
        return false;
    }
    if (beginning->chain.initialAuthorisation) {
        return true;
    }
    // In an open space nobody signs the beginning, so the first delegation is read by itself.
    Bytes single = encode(beginning->chain);
    single.front() |= 1;
    willow::append(single, beginning->rest);
    willow::Reader in(single);
    const UncheckedCapability chain = meadowcap::readCapability(in);
    return in.ok() && checkStep(chain, 1);
}

bool hasShapeOfCapability(ByteView bytes) {
    const auto beginning = beginningOf(bytes);
    if (!beginning || startsWithSignedStep(bytes)) {
        return beginning.has_value();
    }
    // The steps are measured, not understood: their lengths must add up to the whole.
    willow::Reader in(beginning->rest);
    for (std::uint64_t step = 0; step < beginning->delegations && in.ok(); ++step) {
        const unsigned header = in.byte();
        std::ignore = in.take((header & 0x80) != 0 ? UserKey::size : 0);
        std::ignore = in.compact(header >> 2, 2);
        std::ignore = (header & 0x40) != 0 ? 0 : in.compact(header, 2);
        std::ignore = willow::readPath(in);
        std::ignore = in.take(UserKey::size + Signature::size);
    }
    return in.ok() && in.remaining() == 0;
}

bool startsWithDrop(ByteView head) {
    constexpr int several = 8;
    meadowcap::DropReader reader([rest = head](std::span<std::uint8_t> room) mutable {
        const std::size_t count = std::min(room.size(), rest.size());
        std::ranges::copy(rest.first(count), room.begin());
        rest = rest.subspan(count);
        return count;
    });
    for (int count = 0; count < several; ++count) {
        const auto item = reader.next();
        if (!item) {
            return false;
        }
        if (!*item) {
            return count > 0;
        }
        const meadowcap::SignedEntry& claim = (*item)->claim;
        if ((*item)->payload == meadowcap::DropItem::Payload::Whole ||
            (claim.capability.initialAuthorisation && checkStep(claim.capability, 0)) || checkAuthorised(claim)) {
            return true;
        }
    }
    return true;
}

} // namespace stile
