#include "words/text_encoding.h"

#include <QStringDecoder>
#include <array>

namespace stile {
namespace {

/// Windows-1252 is Latin-1 but for these, from 0x80. Its five gaps stay as they are, so no two bytes become one.
constexpr QStringView windowsExtras = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

} // namespace

std::optional<QStringConverter::Encoding> wideEncodingOf(QByteArrayView head) {
    if (const auto marked = QStringConverter::encodingForData(head)) {
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    }
    std::array<qsizetype, 2> zeros{};
    const qsizetype length = std::min<qsizetype>(head.size(), 4096);
    for (qsizetype at = 0; at < length; ++at) {
        zeros.at(at % 2) += head[at] == 0 ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) * 8 <= length || std::min(zeros[0], zeros[1]) * 16 > length) {
        return std::nullopt;
    }
    return zeros[0] > zeros[1] ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

QByteArray narrowed(const QByteArray& file) {
    if (const auto encoding = wideEncodingOf(file)) {
        return QString(QStringDecoder(*encoding).decode(file)).toUtf8();
    }
    return file.startsWith("\xef\xbb\xbf") ? file.mid(3) : file;
}

QString decodedText(const QByteArray& file) {
    const QByteArray bytes = narrowed(file);
    if (bytes.isValidUtf8()) {
        return QString::fromUtf8(bytes);
    }
    QString text = QString::fromLatin1(bytes);
    for (QChar& c : text) {
        if (const qsizetype extra = c.unicode() - 0x80; extra >= 0 && extra < windowsExtras.size()) {
            c = windowsExtras[extra];
        }
    }
    return text;
}

QString misreadAsLatin1(QString text) {
    for (QChar& c : text) {
        if (const qsizetype extra = windowsExtras.indexOf(c); extra >= 0) {
            c = QChar(0x80 + static_cast<int>(extra));
        }
    }
    return text;
}

} // namespace stile
