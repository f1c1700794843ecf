#include "words/safe_text.h"

#include <QRegularExpression>
#include <QStringDecoder>
#include <unicode/uchar.h>
#include <unicode/uspoof.h>

namespace stile {
namespace {

constexpr QChar strongOn = u'\x02';
constexpr QChar strongOff = u'\x03';
constexpr int mostMarks = 3; // More than this would pile up over the lines around.

bool isHidden(char32_t c) {
    const QChar::Category category = QChar::category(c);
    // Rich text takes some non-characters for the edges of a table, and U+FFFC for a picture.
    return QChar::isNonCharacter(c) || c == QChar::ObjectReplacementCharacter || category == QChar::Other_Control ||
           category == QChar::Other_Format || category == QChar::Other_Surrogate ||
           u_hasBinaryProperty(static_cast<UChar32>(c), UCHAR_DEFAULT_IGNORABLE_CODE_POINT) != 0;
}

/// The empty Braille cell is a symbol by name only.
bool isBlank(char32_t c) {
    return QChar::isSpace(c) || c == 0x2800;
}

/// Persian and Indic spelling and many emoji need these, and they change nothing but the letters beside them.
bool isJoiner(char32_t c) {
    return c == 0x200c || c == 0x200d || c == 0xfe0f;
}

QString percent(const QByteArray& bytes) {
    return '%' + QString::fromLatin1(bytes.toHex('%').toUpper());
}

QString componentText(std::string_view component) {
    const QByteArray bytes = byteArray(willow::bytesOf(component));
    QStringDecoder decoder(QStringDecoder::Utf8,
                           QStringDecoder::Flag::Stateless | QStringDecoder::Flag::ConvertInitialBom);
    const QString text = decoder.decode(bytes);
    if (decoder.hasError() || text.toUtf8() != bytes) {
        return QString::fromLatin1(bytes.toPercentEncoding());
    }
    QString shown;
    const QList<uint> points = text.toUcs4();
    int marks = mostMarks; // A mark at the start would sit on the slash before it.
    for (qsizetype i = 0; i < points.size(); ++i) {
        const char32_t c = points[i];
        const QString one = QStringView(QChar::fromUcs4(c)).toString(); // QString::fromUcs4 drops U+FEFF.
        const bool plainSpace = c == ' ' && i > 0 && i + 1 < points.size() && points[i - 1] != ' ';
        marks = QChar::isMark(c) ? marks + 1 : 0;
        const bool escape = c == '%' || c == '/' || isHidden(c) || (isBlank(c) && !plainSpace) || marks > mostMarks;
        shown += escape ? percent(one.toUtf8()) : one;
    }
    return shown;
}

} // namespace

QString safeLine(const QString& text, qsizetype longest) {
    std::u32string kept;
    int marks = 0;
    for (const char32_t c : text.left(longest * 8).toUcs4()) {
        marks = QChar::isMark(c) ? marks + 1 : (isHidden(c) ? marks : 0);
        const bool joins = isJoiner(c) && !kept.empty() && kept.back() > 0x7f;
        if (isBlank(c)) {
            kept += U' ';
        } else if ((!isHidden(c) || joins) && marks <= mostMarks) {
            kept += c;
        }
    }
    QString line = QString::fromStdU32String(kept).simplified().normalized(QString::NormalizationForm_C);
    if (line.size() > longest) {
        line.truncate(line[longest - 2].isHighSurrogate() ? longest - 2 : longest - 1);
        line += u'…';
    }
    return line;
}

Outcome<QString> checkedName(const QString& typed) {
    QString name = safeLine(typed, maxNameLength + 1);
    if (name.isEmpty() || name.size() > maxNameLength) {
        return Cause::BadName;
    }
    return name;
}

QString isolated(const QString& safe) {
    const bool rightToLeft = std::ranges::any_of(safe.toUcs4(), [](char32_t c) {
        const QChar::Direction direction = QChar::direction(c);
        return direction == QChar::DirR || direction == QChar::DirAL || direction == QChar::DirAN;
    });
    return rightToLeft ? QChar(0x2068) + safe + QChar(0x2069) : safe;
}

QString capitalised(QString phrase) {
    return phrase.replace(0, 1, phrase.left(1).toUpper());
}

QString skeletonOf(const QString& name) {
    static const icu::LocalUSpoofCheckerPointer checker([] {
        UErrorCode status = U_ZERO_ERROR;
        return uspoof_open(&status);
    }());
    const auto once = [](const QString& text) {
        UErrorCode status = U_ZERO_ERROR;
        std::u16string out((text.size() * 18) + 1, 0); // No character has a longer look-alike.
        const int length =
            uspoof_getSkeleton(checker.getAlias(), 0, text.toStdU16String().data(), static_cast<int>(text.size()),
                               out.data(), static_cast<int>(out.size()), &status);
        return U_SUCCESS(status) != 0 ? QString::fromUtf16(out.data(), length) : text;
    };
    // Case is folded between two passes: Cyrillic В looks like B, but its lower case does not look like b.
    QString bare;
    for (const QChar c : once(once(name.normalized(QString::NormalizationForm_KC)).toCaseFolded())) {
        if (!c.isSpace() && !c.isMark() && !c.isPunct() && !isJoiner(c.unicode())) {
            bare += c == 'i' ? QChar('l') : c;
        }
    }
    return bare;
}

QString folderText(const Path& path) {
    QStringList components;
    for (const std::string_view component : path.components()) {
        components << componentText(component);
    }
    if (!components.isEmpty()) {
        return (components.front().isEmpty() ? "/" : "") + components.join('/') +
               (components.back().isEmpty() ? "/" : "");
    }
    return {};
}

QString folderName(const Path& path) {
    // Folder names can be 4096 bytes long; a sentence stays readable, and Technical details have the rest.
    constexpr qsizetype longest = 120;
    // A percent sign needs its escape only where it could be taken for the start of one.
    static const QRegularExpression plainPercent("%25(?![0-9a-fA-F]{2})");
    return isolated(safeLine(folderText(path).replace(plainPercent, "%"), longest));
}

QString Sentence::strong(const QString& safe) {
    return strongOn + safe + strongOff;
}

QString Sentence::plain() const {
    return QString(marked_).remove(strongOn).remove(strongOff);
}

QString Sentence::html() const {
    return marked_.toHtmlEscaped().replace(strongOn, "<b>").replace(strongOff, "</b>");
}

} // namespace stile
