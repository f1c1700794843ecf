#include "words/folder_text.h"

#include "words/safe_text.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace stile {
namespace {

constexpr QStringView quoteMarks = u"\"“”„«»";

bool meansAllInside(QStringView name) {
    return name == u"*" || name == u"**" || name == u"*.*";
}

QString escaped(const QByteArray& bytes) {
    return '%' + QString::fromLatin1(bytes.toHex('%').toUpper());
}

/// Empty for bytes that are not text.
std::optional<QString> readableName(const QByteArray& bytes) {
    QStringDecoder decoder(QStringDecoder::Utf8,
                           QStringDecoder::Flag::Stateless | QStringDecoder::Flag::ConvertInitialBom);
    const QString text = decoder.decode(bytes);
    if (decoder.hasError() || text.toUtf8() != bytes) {
        return std::nullopt;
    }
    if (text == "." || text == ".." || meansAllInside(text)) {
        return escaped(bytes);
    }
    QString shown;
    const QList<uint> points = text.toUcs4();
    const bool composed = text == text.normalized(QString::NormalizationForm_C);
    int marks = mostMarks; // A mark at the start would sit on the slash before it.
    QString before;
    for (qsizetype i = 0; i < points.size(); ++i) {
        const char32_t c = points[i];
        const QString one = QStringView(QChar::fromUcs4(c)).toString(); // QString::fromUcs4 drops U+FEFF.
        const bool inside = i > 0 && i + 1 < points.size();
        const bool plainSpace = c == ' ' && inside && points[i - 1] != ' ';
        const bool syntax = c == '%' || c == '/' || c == '\\' || (i == 0 && quoteMarks.contains(one));
        const bool composes =
            !composed && (QChar::isMark(c) || (before + one).normalized(QString::NormalizationForm_C) != before + one);
        // A mark after an escape would sit on its last digit.
        marks = QChar::isMark(c) ? marks + 1 : 0;
        const bool escape = syntax || composes || isHidden(c) || (isBlank(c) && !plainSpace) || marks > mostMarks;
        marks = escape ? mostMarks : marks;
        shown += escape ? escaped(one.toUtf8()) : one;
        before = one;
    }
    return shown;
}

QString nameText(std::string_view component, Spelling spelling) {
    const QByteArray bytes = byteArray(willow::bytesOf(component));
    const auto name = spelling == Spelling::Sneakerweb ? fromSneakerwebName(bytes) : bytes;
    const auto shown = name ? readableName(*name) : std::nullopt;
    // An escape is a stored byte, so it cannot stand in a name that was decoded.
    if (shown && (name == bytes || !shown->contains('%'))) {
        return *shown;
    }
    return QString::fromLatin1(bytes.toPercentEncoding());
}

std::string nameBytes(const QString& name, Spelling spelling) {
    static const QRegularExpression piece("%([0-9a-fA-F]{2})|%|[^%]+");
    QByteArray bytes;
    for (const QRegularExpressionMatch& match : piece.globalMatch(name)) {
        if (match.hasCaptured(1)) {
            bytes += QByteArray::fromHex(match.captured(1).toLatin1());
        } else {
            const QByteArray letters = match.captured().toUtf8();
            bytes += spelling == Spelling::Sneakerweb ? toSneakerwebName(letters) : letters;
        }
    }
    return bytes.toStdString();
}

/// One slash at either end changes nothing.
QStringList namesIn(QString text) {
    text = text.startsWith('/') ? text.mid(1) : text;
    QStringList names = text.split('/');
    if (names.back().isEmpty()) {
        names.removeLast();
    }
    return names;
}

QString doubtAbout(const QString& text, const Path& path, Spelling spelling) {
    static const QRegularExpression onADisk(R"(\A([A-Za-z]:(/|\z)|~(/|\z)|//.|[a-z]+:/|/(home|Users)/.))");
    static const QRegularExpression pattern(R"(\*|\{.*,.*\})");
    const auto components = path.components();
    if (text.contains(onADisk)) {
        return Tr::tr("This looks like a place on a computer. A folder is named from the top of the space, such as "
                      "recipes/soups.");
    }
    if (text.contains(pattern)) {
        return Tr::tr("Access is given by folder, not by pattern: this means a folder with exactly that name.");
    }
    if (std::ranges::count(components, "") > 0) {
        return Tr::tr("Two slashes in a row mean a folder with an empty name between them.");
    }
    if (spelling == Spelling::Sneakerweb && !std::ranges::all_of(components, [](std::string_view name) {
            return fromSneakerwebName(byteArray(willow::bytesOf(name))).has_value();
        })) {
        return Tr::tr("sneakerweb does not write names like this. Type the folder as it is called on your computer.");
    }
    return {};
}

} // namespace

QString folderText(const Path& path, Spelling spelling) {
    QStringList names;
    for (const std::string_view component : path.components()) {
        names << nameText(component, spelling);
    }
    if (names.isEmpty()) {
        return {};
    }
    return (names.front().isEmpty() ? "/" : "") + names.join('/') + (names.back().isEmpty() ? "/" : "");
}

QString folderName(const Path& path, Spelling spelling) {
    // Folder names can be 4096 bytes long; a sentence stays readable, and Technical details have the rest.
    constexpr qsizetype longest = 120;
    // A percent sign needs its escape only where it could be taken for the start of one.
    static const QRegularExpression plainPercent("%25(?![0-9a-fA-F]{2})");
    QString text = folderText(path, spelling);
    return isolated(safeLine(spelling == Spelling::Plain ? text.replace(plainPercent, "%") : text, longest));
}

Outcome<TypedFolder> readFolder(const QString& typed, Spelling spelling) {
    QString text = visibleText(typed).replace('\n', ' ').trimmed();
    if (text.size() > 1 && quoteMarks.contains(text.front()) && quoteMarks.contains(text.back())) {
        text = text.mid(1, text.size() - 2).trimmed();
    }
    if (text.isEmpty()) {
        return TypedFolder();
    }
    QStringList names = namesIn(text.replace('\\', '/'));
    const bool top = names.isEmpty();
    std::ranges::transform(names, names.begin(), [](const QString& name) { return name.trimmed(); });
    names.removeAll(".");
    while (!names.isEmpty() && meansAllInside(names.back())) {
        names.removeLast();
    }
    if (names.contains("..") || (names.isEmpty() && !top)) {
        return Problem(Cause::BadFolder, {typed});
    }
    std::vector<std::string> components;
    for (const QString& name : names) {
        components.push_back(nameBytes(name, spelling));
    }
    STILE_TRY(const Path path, Path().appended(std::vector<std::string_view>(components.begin(), components.end())));
    QString remark = doubtAbout((text.startsWith('/') ? "/" : "") + names.join('/'), path, spelling);
    if (remark.isEmpty() && names != namesIn(typed.trimmed())) {
        remark = path.empty() ? Tr::tr("This is read as all folders.")
                              : Tr::tr("This is read as the folder “%1”.").arg(folderName(path, spelling));
    }
    return TypedFolder{path, remark};
}

} // namespace stile
