#include "words/safe_text.h"

#include <unicode/uchar.h>
#include <unicode/uspoof.h>

namespace stile {
namespace {

constexpr QChar strongOn = u'\x02';
constexpr QChar strongOff = u'\x03';

/// Persian and Indic spelling and many emoji need these, and they change nothing but the letters beside them.
bool isJoiner(char32_t c) {
    return c == 0x200c || c == 0x200d || c == 0xfe0f;
}

} // namespace

bool isHidden(char32_t c) {
    const QChar::Category category = QChar::category(c);
    // Rich text takes some non-characters for the edges of a table, and U+FFFC for a picture.
    return QChar::isNonCharacter(c) || c == QChar::ObjectReplacementCharacter || category == QChar::Other_Control ||
           category == QChar::Other_Format || category == QChar::Other_Surrogate ||
           u_hasBinaryProperty(static_cast<UChar32>(c), UCHAR_DEFAULT_IGNORABLE_CODE_POINT) != 0;
}

bool isBlank(char32_t c) {
    // The empty Braille cell is a symbol by name only.
    return QChar::isSpace(c) || c == 0x2800;
}

QString visibleText(const QString& text) {
    std::u32string kept;
    for (const char32_t c : text.toUcs4()) {
        const bool joins = isJoiner(c) && !kept.empty() && kept.back() > 0x7f;
        if (isBlank(c)) {
            kept += c == '\n' || c == '\r' ? U'\n' : U' ';
        } else if (!isHidden(c) || joins) {
            kept += c;
        }
    }
    return QString::fromStdU32String(kept).normalized(QString::NormalizationForm_C);
}

QString safeLine(const QString& text, qsizetype longest) {
    std::u32string kept;
    int marks = 0;
    for (const char32_t c : text.left(longest * 8).toUcs4()) {
        if (QChar::isMark(c)) {
            ++marks;
        } else if (!isHidden(c)) {
            marks = 0;
        }
        if (marks <= mostMarks || isBlank(c)) {
            kept += c;
        }
    }
    QString line = visibleText(QString::fromStdU32String(kept)).simplified();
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
