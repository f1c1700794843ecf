#include "folder/names.h"

#include "keys/statement.h"
#include "words/safe_text.h"

#include <QRegularExpression>
#include <bit>
#include <utility>

namespace stile {
namespace {

constexpr std::size_t longestName = 255;
constexpr std::size_t longestEnding = 16;

bool isAscii(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return static_cast<std::uint8_t>(c) < 0x80; });
}

std::string composed(std::string_view name) {
    const QByteArrayView bytes(name);
    if (isAscii(name) || !bytes.isValidUtf8()) {
        return std::string(name);
    }
    // `fromUtf8` drops a byte order mark at the start.
    return QString::fromUtf8('x' + bytes.toByteArray()).mid(1).normalized(QString::NormalizationForm_C).toStdString();
}

std::string escapedBytes(std::string_view bytes) {
    std::string escaped;
    for (const char byte : bytes) {
        escaped += '%' + QByteArray(1, byte).toHex().toUpper().toStdString();
    }
    return escaped;
}

bool isDevice(std::string_view name) {
    static const QRegularExpression device(R"(\A(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|\z))",
                                           QRegularExpression::CaseInsensitiveOption);
    const bool candidate = name.size() >= 3 && std::string_view("cCpPaAnNlL").find(name[0]) != std::string_view::npos;
    return candidate && QString::fromUtf8(QByteArrayView(name)).contains(device);
}

/// How many bytes the character at the start takes, or 0 if it must not stand in a name.
std::size_t harmlessStart(std::string_view text, bool strict) {
    const auto first = static_cast<std::uint8_t>(text.front());
    if (first < 0x80) {
        const std::string_view refused = strict ? R"(/\:*?"<>|)" : R"(/\)";
        return first < 0x20 || first == 0x7f || refused.find(text.front()) != std::string_view::npos ? 0 : 1;
    }
    const auto length = static_cast<std::size_t>(std::countl_one(first));
    const QByteArrayView bytes(text.substr(0, length));
    if (!bytes.isValidUtf8()) {
        return 0;
    }
    // Behind a letter, since only there are the joiners of emoji and of Persian spelling visible text.
    const QString shown = QString::fromUtf8("é" + bytes.toByteArray());
    const char32_t character = shown.toUcs4().back();
    return !isHidden(character) || visibleText(shown) == shown ? length : 0;
}

std::size_t endingAt(std::string_view name) {
    const std::size_t dot = name.rfind('.');
    return dot == std::string_view::npos || dot == 0 || name.size() - dot > longestEnding ? name.size() : dot;
}

/// Puts `middle` before the ending, and shortens what is before that until all of it fits.
std::string fitted(std::string_view name, const std::string& middle) {
    const std::string_view ending = name.substr(endingAt(name));
    std::size_t kept = std::min(endingAt(name), longestName - middle.size() - ending.size());
    while (kept > 0 && kept < name.size() && (static_cast<std::uint8_t>(name[kept]) & 0xc0) == 0x80) {
        --kept;
    }
    return std::string(name.substr(0, kept)) + middle + std::string(ending);
}

std::string withHarmEscaped(std::string_view given, bool strict) {
    const std::string name = composed(given);
    std::string safe;
    safe.reserve(name.size());
    for (std::string_view rest = name; !rest.empty();) {
        const bool badStart = safe.empty() && (rest.front() == '.' || isDevice(name));
        const bool badEnd = strict && (rest == "." || rest == " ");
        const std::size_t length = badStart || badEnd ? 0 : harmlessStart(rest, strict);
        length > 0 ? safe.append(rest.substr(0, length)) : safe.append(escapedBytes(rest.substr(0, 1)));
        rest.remove_prefix(std::max<std::size_t>(length, 1));
    }
    if (safe.size() > longestName) {
        return fitted(safe, '~' + willow::toHex(hashOf(willow::bytesOf(safe))).substr(0, 8));
    }
    return safe.empty() ? "_" : safe;
}

/// An escape can compose with the accent behind it, and makes text of what could not be composed before.
std::string harmless(std::string_view given, bool strict) {
    std::string name = withHarmEscaped(given, strict);
    for (std::string before; name != given && name != before;) {
        before = std::exchange(name, withHarmEscaped(name, strict));
    }
    return name;
}

} // namespace

std::string NameRules::shared(std::string_view name) const {
    const std::string whole = composed(name);
    return spelling == Spelling::Sneakerweb ? toSneakerwebName(QByteArray::fromStdString(whole)).toStdString() : whole;
}

std::string NameRules::local(std::string_view component) const {
    const auto decoded =
        spelling == Spelling::Sneakerweb ? fromSneakerwebName(byteArray(willow::bytesOf(component))) : std::nullopt;
    return harmless(decoded ? willow::textOf(viewOf(*decoded)) : component, strict);
}

std::string NameRules::canonical(std::string_view path) const {
    std::string all;
    while (!path.empty()) {
        const std::size_t end = std::min(path.find('/'), path.size());
        all += harmless(path.substr(0, end), strict);
        all += path.substr(end, 1);
        path.remove_prefix(std::min(end + 1, path.size()));
    }
    return all;
}

std::string NameRules::folded(std::string_view name) const {
    return ignoresCase ? QString::fromUtf8(QByteArrayView(name)).toUpper().toCaseFolded().toStdString()
                       : std::string(name);
}

std::string NameRules::withRemark(std::string_view name, const QString& remark) const {
    constexpr qsizetype longestRemark = 40;
    const std::string middle = harmless(" (" + safeLine(remark, longestRemark).toStdString() + ')', strict);
    return harmless(fitted(name, middle), strict);
}

bool isLitter(std::string_view name) {
    const std::string lower = QByteArrayView(name).toByteArray().toLower().toStdString();
    const auto starts = [&](std::string_view start) { return lower.starts_with(start); };
    const auto ends = [&](std::string_view end) { return lower.ends_with(end); };
    return std::ranges::any_of(std::array{"~$", ".~lock.", "._", ".#", ".goutputstream-", ".syncthing.", ".trash-"},
                               starts) ||
           std::ranges::any_of(std::array{"~", ".tmp", ".part", ".partial", ".crdownload", ".swp", ".kate-swp"},
                               ends) ||
           std::ranges::count(std::array{".ds_store", ".directory", "thumbs.db", "desktop.ini"}, lower) > 0;
}

} // namespace stile
