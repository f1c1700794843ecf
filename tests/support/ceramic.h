#pragma once

// Seeded Ceramic accounts, permissions and commits.

#include "cacao/commit.h"
#include "support/dice.h"

namespace stile::test {

/// An account that lets an app change one document from 1 to 8 March 2024.
struct Ceramic {
    explicit Ceramic(std::uint64_t seed = 1, cacao::Chain chain = cacao::Chain::Ethereum,
                     cacao::Curve curve = cacao::Curve::Ed25519);

    /// As a wallet would give it.
    [[nodiscard]] QString signatureOn(const QByteArray& text) const;
    /// Signs `text` and stores `message`, whatever is wrong with either.
    [[nodiscard]] QJsonObject signedOver(const QByteArray& text) const;
    [[nodiscard]] QJsonObject json() const { return signedOver(textOf(message)); }
    [[nodiscard]] cacao::Cacao permission() const { return *cacao::verify(cacao::encodeBlock(json())); }
    [[nodiscard]] QJsonObject change(const QString& title = "Shopping list") const;
    [[nodiscard]] cacao::Commit commit() const { return *signCommit(change(), permission(), appSecret); }

    Dice dice;
    SecretKey accountSecret;
    SecretKey appSecret;
    cacao::Cid genesis;
    QString stream;
    QByteArray modelBytes;
    QString model;
    cacao::Message message;
    QDateTime inDate{QDate(2024, 3, 2), QTime(12, 0), Qt::UTC};
};

} // namespace stile::test
