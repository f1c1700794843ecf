#include "reading.h"

namespace stile::test {
namespace {

void addItems(const Bulk& bulk, Words& words) {
    const auto stream = bulk.format == Bulk::Format::Drop ? openDrop(bulk.source) : openLines(bulk.source);
    for (auto items = stream->next({}); items && !items->empty(); items = stream->next({})) {
        for (Evidence& item : *items) {
            item.prepare();
            words.push_back(std::to_string(item.number) + (item.written ? " entry " : " ") +
                            (item.problem ? said(*item.problem) : willow::toHex(encode(*item.chain))));
        }
    }
}

} // namespace

Words wordsFor(const std::vector<Found>& all) {
    Words words;
    for (const Found& found : all) {
        if (const auto* problem = std::get_if<Problem>(&found.what)) {
            words.push_back(said(*problem));
        } else if (const auto* inText = std::get_if<TextContent>(&found.what)) {
            words.push_back(willow::toHex(inText->bytes));
        } else if (const auto* bulk = std::get_if<Bulk>(&found.what)) {
            addItems(*bulk, words);
        } else if (const auto* link = std::get_if<links::LinkAddress>(&found.what)) {
            words.push_back(link->text());
        } else {
            const Area& area = std::get<willow::Uri>(found.what).area;
            words.push_back(toText(area.path) + " from " + std::to_string(area.times.start.micros));
        }
    }
    return words;
}

Sent sentLink(Dice& dice, const QByteArray& start) {
    links::LinkAddress link{{"https://my-gate.example:8443", links::Pin()}};
    const QByteArray id = start + byteArray(dice.bytes(33)).toBase64(QByteArray::Base64UrlEncoding);
    std::ranges::copy(QByteArray::fromBase64(id, QByteArray::Base64UrlEncoding).left(32), link.id.bytes.begin());
    std::ranges::copy(dice.bytes(32), link.gate.pin->bytes.begin());
    if (dice.oneIn(2)) {
        link.gate.pin.reset();
    }
    return {QByteArray::fromStdString(link.text()), {link.text()}};
}

Sent sentEnvelope(Dice& dice) {
    const Bytes envelope = dice.bytes(50 + dice.upTo(100));
    return {textOf(envelope), {willow::toHex(envelope)}};
}

Words readFiles(const QByteArrayList& files) {
    Reader reader;
    for (const QByteArray& file : files) {
        reader.add(Source::memory("file", file), {});
    }
    return wordsFor(reader.finish());
}

} // namespace stile::test
