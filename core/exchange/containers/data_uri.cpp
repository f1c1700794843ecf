#include "exchange/containers/data_uri.h"

#include "exchange/unwrap.h"

#include <optional>

namespace stile {
namespace {

struct DataUri {
    std::size_t begin;
    std::size_t end;
    std::string_view content;
    bool inBase64;
};

std::optional<DataUri> firstDataUri(std::string_view text) {
    constexpr std::size_t longestType = 200;
    for (auto at = text.find("data:"); at != std::string_view::npos; at = text.find("data:", at + 1)) {
        const std::string_view near = text.substr(at, longestType);
        const std::string_view type = near.substr(0, near.find(','));
        const bool inBase64 = type.ends_with(";base64");
        if (type.size() < near.size() && (inBase64 || type.starts_with("data:image/svg+xml"))) {
            const std::size_t start = at + type.size() + 1;
            const char opening = at > 0 && text[at - 1] == '\'' ? '\'' : '"';
            const std::size_t end =
                std::min(inBase64 ? text.find_first_of("\"'()<>:", start) : text.find(opening, start), text.size());
            return DataUri{at, end, text.substr(start, end - start), inBase64};
        }
    }
    return std::nullopt;
}

} // namespace

bool hasDataUri(const QByteArray& text) {
    return firstDataUri(charactersOf(text)).has_value();
}

void splitDataUris(const QByteArray& text, Pieces& pieces) {
    std::string_view rest = charactersOf(text);
    std::string words;
    while (const auto uri = firstDataUri(rest)) {
        const auto content = QByteArray::fromStdString(withoutPercentEscapes(withoutEntities(uri->content)));
        pieces.add(uri->inBase64 ? QByteArray::fromBase64(content) : content);
        words += rest.substr(0, uri->begin);
        // Without a closing mark there is no telling where the address ends and the words go on.
        const bool closed = uri->end < rest.size() && rest[uri->end] != ':';
        words += closed ? std::string_view(" ") : uri->content;
        rest.remove_prefix(uri->end);
    }
    pieces.addCopy(words += rest);
}

} // namespace stile
