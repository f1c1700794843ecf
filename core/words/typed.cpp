#include "words/typed.h"

#include "words/base32.h"
#include "words/safe_text.h"

#include <QRegularExpression>
#include <map>
#include <set>

namespace stile {
namespace {

enum class KeyLabel : std::uint8_t { None, Public, Secret };

/// By what the text calls them.
using LabelledKeys = std::map<KeyLabel, std::set<QByteArray>>;

std::optional<QByteArray> keyBytes(const QString& digits) {
    const auto hex = UserKey::parse(digits.toStdString());
    const auto bytes = hex ? byteArray(hex->bytes) : fromLowerBase32(digits.toLower());
    return bytes && bytes->size() == UserKey::size ? bytes : std::nullopt;
}

LabelledKeys keysIn(QString text) {
    static const QRegularExpression colours("\x1b\\[[0-9;]*m");
    static const QRegularExpression space("\\s");
    // A sign makes it a space's id. Other Willow data has keys in it too, but is not one.
    static const QRegularExpression key(
        R"((?:(domain)|(secret))?[^\n\w+-]*(?<![\w+-])(?:0x)?([0-9a-f]{64}|[a-z2-7]{52})(?!\w))",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression otherData("stile:|willow[:-]|[{}]", QRegularExpression::CaseInsensitiveOption);
    if (text.size() > longestKeyText || text.contains(otherData)) {
        return {};
    }
    text = visibleText(text.remove(colours));
    if (const auto wrapped = keyBytes(QString(text).remove(space))) {
        return {{KeyLabel::None, {*wrapped}}};
    }
    LabelledKeys keys;
    for (const QRegularExpressionMatch& match : key.globalMatch(text)) {
        const KeyLabel named = match.hasCaptured(1) ? KeyLabel::Public : KeyLabel::Secret;
        if (const auto bytes = keyBytes(match.captured(3))) {
            keys[match.hasCaptured(1) || match.hasCaptured(2) ? named : KeyLabel::None].insert(*bytes);
        }
    }
    // Two without labels can still be told apart, where one is the other's secret.
    if (const auto both = keys[KeyLabel::None]; both.size() == 2) {
        for (const QByteArray& seed : both) {
            if (const QByteArray open = byteArray(SecretKey::fromSeed(viewOf(seed))->userKey().bytes);
                both.contains(open)) {
                return {{KeyLabel::Public, {open}}, {KeyLabel::Secret, {seed}}};
            }
        }
    }
    return keys;
}

std::optional<QByteArray> theOne(LabelledKeys& keys, KeyLabel label) {
    const std::set<QByteArray>& found = keys[label].empty() ? keys[KeyLabel::None] : keys[label];
    return found.size() == 1 ? std::optional(*found.begin()) : std::nullopt;
}

} // namespace

QStringList valueLines(const QString& text) {
    static const QRegularExpression heading(
        R"(\A(sep=.?|pass ?(phrase|word)|recovery (phrase|words)|phrase|(secret |private )?key|secret|value|passwort|kennwort|schlüssel|contraseña|clave):?\z)",
        QRegularExpression::CaseInsensitiveOption);
    QStringList lines = visibleText(text).split('\n');
    std::ranges::transform(lines, lines.begin(), [](const QString& line) { return line.trimmed(); });
    lines.removeAll("");
    while (lines.size() > 1 && cellText(lines.front()).contains(heading)) {
        lines.removeFirst();
    }
    return lines;
}

QString cellText(QString line) {
    static const QRegularExpression emptyCells(R"(\A[,;\s]+|[,;\s]+\z)");
    line.remove(emptyCells);
    const bool quoted = line.size() > 1 && line.startsWith('"') && line.endsWith('"');
    return quoted ? line.mid(1, line.size() - 2).replace("\"\"", "\"") : line;
}

std::optional<UserKey> typedKey(const QString& text) {
    LabelledKeys keys = keysIn(text);
    const auto bytes = theOne(keys, KeyLabel::Public);
    return bytes ? UserKey::from(viewOf(*bytes)) : std::nullopt;
}

bool isOnlyAKey(const QString& text) {
    // Room for all that `sneakerweb domain` prints.
    constexpr qsizetype longest = 240;
    return text.size() <= longest && typedKey(text);
}

Outcome<SecretKey> typedSecretKey(const QString& text) {
    LabelledKeys keys = keysIn(text);
    const std::set<QByteArray>& domains = keys[KeyLabel::Public];
    const auto seed = theOne(keys, KeyLabel::Secret);
    if (!seed) {
        return domains.size() == 1 && keys[KeyLabel::Secret].empty() ? Cause::NotASecret : Cause::BadSeed;
    }
    const SecretKey key = *SecretKey::fromSeed(viewOf(*seed));
    if (!domains.empty() && !domains.contains(byteArray(key.userKey().bytes))) {
        return Cause::SecretOfAnother;
    }
    return key;
}

} // namespace stile
