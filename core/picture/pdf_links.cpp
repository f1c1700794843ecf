#include "picture/pdf_links.h"

#include "picture/inflate.h"

#include <algorithm>

namespace stile::picture {
namespace {

constexpr qsizetype maxObjectStreamBytes = 16 << 20;

/// Takes a string in round brackets from the start of `rest`. An address has no brackets that are not escaped.
QByteArray takeLiteralString(std::string_view& rest) {
    QByteArray text;
    std::size_t at = 1;
    for (; at < rest.size() && rest[at] != ')'; ++at) {
        if (rest[at] != '\\' || at + 1 == rest.size()) {
            text += rest[at];
            continue;
        }
        const std::string_view next = rest.substr(++at, 3);
        const QByteArrayView octal(next.substr(0, next.find_first_not_of("01234567")));
        text += octal.isEmpty() ? rest[at] : static_cast<char>(octal.toInt(nullptr, 8));
        at += std::max<qsizetype>(octal.size(), 1) - 1;
    }
    rest.remove_prefix(std::min(at, rest.size()));
    return text;
}

QByteArray uriValuesIn(const QByteArray& objects) {
    constexpr std::string_view key = "/URI";
    QByteArray targets;
    std::string_view rest(objects.data(), objects.size());
    for (auto at = rest.find(key); at != std::string_view::npos; at = rest.find(key)) {
        rest.remove_prefix(std::min(rest.find_first_not_of(" \t\r\n", at + key.size()), rest.size()));
        if (rest.starts_with('(')) {
            targets += takeLiteralString(rest) + '\n';
        } else if (rest.starts_with('<')) {
            const std::string_view hex = rest.substr(0, rest.find('>'));
            targets += QByteArray::fromHex(QByteArrayView(hex).toByteArray()) + '\n';
            rest.remove_prefix(hex.size());
        }
    }
    return targets.replace('\0', ""); // A string may be in UTF-16.
}

} // namespace

QByteArray linkTargetsOfPdf(const QByteArray& file) {
    QByteArray targets = uriValuesIn(file);
    qsizetype room = maxObjectStreamBytes;
    for (qsizetype at = file.indexOf("/ObjStm"); at >= 0; at = file.indexOf("/ObjStm", at)) {
        const qsizetype keyword = file.indexOf("stream", at);
        at = keyword < 0 ? 0 : file.indexOf('\n', keyword) + 1;
        const auto objects =
            at > 0 ? inflated(QByteArrayView(file).sliced(at), Deflated::WithZlibHeader, room) : std::nullopt;
        if (!objects) {
            break;
        }
        room -= objects->size();
        targets += uriValuesIn(*objects);
    }
    return targets;
}

} // namespace stile::picture
