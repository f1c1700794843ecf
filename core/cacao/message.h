#pragma once

// The text that an account signs: Sign-In with Ethereum (EIP-4361), and the same for Solana.

#include "cacao/account.h"

#include <QDateTime>

namespace stile::cacao {

inline constexpr qsizetype maxResources = 1000;

/// Times are kept exactly as written, since they are signed as text.
struct Message {
    /// With its scheme, if it has one.
    QString domain;
    Account account;
    QString statement;
    /// Who is given the permission: for Ceramic, the app's `did:key`.
    QString uri;
    QString version = "1";
    QString nonce;
    QString issuedAt;
    std::optional<QString> expires;
    std::optional<QString> notBefore;
    QString requestId;
    std::optional<QStringList> resources;
};

/// What a wallet is asked to sign.
[[nodiscard]] QByteArray textOf(const Message& message);
/// Every way in which the standard and Ceramic's libraries have written the message, `textOf` first.
[[nodiscard]] QByteArrayList spellingsOf(const Message& message);

/// Why the fields could be read back from the text as other fields, or a time not at all. Empty if they are sound.
[[nodiscard]] QString ambiguityIn(const Message& message);
/// The standard's whole grammar, for what Stile is asked to sign.
[[nodiscard]] Outcome<> checkStandard(const Message& message);

[[nodiscard]] bool looksLikeMessage(const QByteArray& text);
/// Takes any line endings, and white space around lines.
[[nodiscard]] Outcome<Message> parseMessage(const QByteArray& text);
/// For a message that Stile will write anew before it is signed. Its address is read as `Account::parse` reads one.
[[nodiscard]] Outcome<Message> parseUnsignedMessage(const QByteArray& text);

/// Invalid unless `text` is an RFC 3339 time on a day that exists.
[[nodiscard]] QDateTime parseMoment(const QString& text);
[[nodiscard]] QString momentField(const QDateTime& moment);
[[nodiscard]] QString newNonce();

} // namespace stile::cacao
