#include "actions/files/secret_kind.h"

#include "actions/files/sheet_keys.h"
#include "cacao/forms.h"
#include "exchange/app_request.h"
#include "exchange/reader.h"
#include "exchange/text_search.h"
#include "keys/recovery_phrase.h"
#include "keys/sealed.h"
#include "picture/scan.h"
#include "words/text_encoding.h"

#include <QFile>
#include <QRegularExpression>

namespace stile {
namespace {

constexpr qint64 searchedBytes = 1 << 20;
/// A key with no mark of its own is looked for in notes up to this size. In longer files, such a line is an id.
constexpr qsizetype longestKeyNote = 16 << 10;

/// Without byte-order marks, invisible characters, and the zeros of a wide encoding that was not recognised.
QString asciiOf(QByteArray text) {
    text.replace('\r', '\n').removeIf([](char c) { return c == 0 || static_cast<quint8>(c) > 126; });
    return QString::fromLatin1(text);
}

bool holdsBareKey(const QString& text) {
    // Hex or sneakerweb's base32, on a line of its own or right after a word that calls it secret. Reports and
    // requests have public keys in the same spelling, but in neither place.
    static const QRegularExpression onALine(
        R"((^[ \t]*|\A\W*|(secret|seed|private)[\w -]{0,20}["']?(\s*[:=]| is)\s*["'`]?|^[\w ]*[_ ]key=["']?))"
        R"(((0x)?[0-9a-f]{64}|[a-z2-7]{52})(["'`]|[ \t.]*(#|$)))",
        QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption);
    // As all of the file, however it is spaced: hex, and a Solana key pair as a list.
    static const QRegularExpression alone(
        R"(\A((0x)?[0-9a-fA-F]{64}|[0-9a-fA-F]{128}|\[([0-9]{1,3},){63}[0-9]{1,3}\])\z)");
    // As its only word: the same pair in base58, or 32 bytes in base64, as the gate's operator token is.
    static const QRegularExpression oneWord(R"(\A\s*([1-9A-HJ-NP-Za-km-z]{86,88}|[-\w+/]{43}=?)\s*\z)");
    return text.contains(onALine) || text.simplified().remove(' ').contains(alone) || text.contains(oneWord);
}

bool holdsRecoveryPhrase(const QString& text) {
    return std::ranges::any_of(text.split('\n') << text << text.trimmed().section('\n', 1), [](const QString& part) {
        return static_cast<bool>(readRecoveryPhrase(part.mid(part.indexOf(':') + 1)));
    });
}

bool holdsRecoveryCode(const QByteArray& text) {
    return std::ranges::any_of(findTextContents(text), [](const Outcome<TextContent>& inText) {
        return inText && inText->form == Form::RecoveryKeys;
    });
}

std::optional<SecretKind> secretInText(const QByteArray& bytes) {
    const QString text = asciiOf(narrowed(bytes));
    const QByteArray plain = text.toLatin1();
    if (plain.contains('"' + QByteArray(appKeyFileMark) + '"') || cacao::holdsSession(plain)) {
        return SecretKind::AppKey;
    }
    if (plain.contains("stile-gate-key/") || links::findGateLine(plain.toStdString())) {
        return SecretKind::GateKey;
    }
    if (holdsRecoveryCode(plain) || holdsSheetLine(text.left(longestKeyNote))) {
        return SecretKind::RecoverySheet;
    }
    const bool isNote = text.size() <= longestKeyNote;
    if (isNote && holdsRecoveryPhrase(text)) {
        return SecretKind::RecoveryPhrase;
    }
    constexpr std::array marks{"PRIVATE KEY-----", "PRIVATE KEY BLOCK-----", "PRIVATE KEY ----", "PuTTY-User-Key-File-",
                               "AGE-SECRET-KEY-",  "\"kdfparams\"",          "stile-key-1:"};
    const bool marked = std::ranges::any_of(marks, [&](const char* mark) { return plain.contains(mark); });
    const bool rawSeed = bytes.size() == SecretKey::seedSize && !bytes.isValidUtf8();
    return marked || rawSeed || (isNote && holdsBareKey(text)) ? std::optional(SecretKind::Key) : std::nullopt;
}

std::optional<SecretKind> secretInPicture(const QByteArray& file) {
    const auto scan = picture::scanFile(file);
    if (!scan) {
        return std::nullopt;
    }
    for (const QString& code : scan->codes) {
        if (const auto kind = secretInText(code.toUtf8())) {
            return kind;
        }
    }
    return holdsSheetLine(scan->text.left(longestKeyNote)) ? std::optional(SecretKind::RecoverySheet) : std::nullopt;
}

} // namespace

Outcome<std::optional<SecretKind>> secretKindOf(const QString& path) {
    // Not a `Source`: looking at a file must not make it an input.
    QFile file(path);
    const QByteArray head = file.open(QIODevice::ReadOnly) ? file.peek(searchedBytes) : QByteArray();
    if (file.error() != QFile::NoError) {
        return Problem(Cause::CannotRead, {path, file.errorString()});
    }
    if (const auto sealed = sealedKindOf(head)) {
        return std::optional(sealed == SealedKind::Backup ? SecretKind::Backup : SecretKind::Vault);
    }
    if (head.startsWith("SQLite format 3")) {
        return std::optional(SecretKind::Database);
    }
    return picture::looksLikePicture(head) ? secretInPicture(file.read(std::min(file.size(), maxPictureMiB << 20)))
                                           : secretInText(head);
}

QString whyKept(SecretKind kind) {
    switch (kind) {
    case SecretKind::Backup: return Tr::tr("it is a backup, which may hold the only copy of a key");
    case SecretKind::Vault: return Tr::tr("it is a vault with secret keys");
    case SecretKind::Database: return Tr::tr("it is a database, such as Stile keeps its records in");
    case SecretKind::RecoverySheet: return Tr::tr("it is a recovery sheet, which may hold the only copy of a key");
    case SecretKind::RecoveryPhrase: return Tr::tr("it holds a recovery phrase");
    case SecretKind::AppKey: return Tr::tr("it holds an app's secret key, of which Stile has no copy");
    case SecretKind::GateKey: return Tr::tr("it holds a secret of a gate");
    case SecretKind::Key: break;
    }
    return Tr::tr("it holds what looks like a secret key");
}

} // namespace stile
