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
        } else if (const auto* spelt = std::get_if<Spelt>(&found.what)) {
            words.push_back(willow::toHex(spelt->bytes));
        } else if (const auto* bulk = std::get_if<Bulk>(&found.what)) {
            addItems(*bulk, words);
        } else {
            const Area& area = std::get<willow::Uri>(found.what).area;
            words.push_back(toText(area.path) + " from " + std::to_string(area.times.start.micros));
        }
    }
    return words;
}

Words readFiles(const QByteArrayList& files) {
    Reader reader;
    for (const QByteArray& file : files) {
        reader.add(Source::memory("file", file), {});
    }
    return wordsFor(reader.finish());
}

} // namespace stile::test
