#pragma once

// A CACAO: a signed message, stored as a block. Reading gives an `UncheckedCacao`; only `verify` makes a `Cacao`.
//
//     const auto cacao = verify(block);
//     const auto inDate = cacao->checkTimes(now);

#include "cacao/ipld.h"
#include "cacao/message.h"

namespace stile::cacao {

/// By how much two clocks may differ.
inline constexpr qint64 skewSeconds = 300;

/// What a block claims.
struct UncheckedCacao {
    QByteArray block;
    QString issuer;
    /// Its account is empty unless `issuer` is an Ethereum or Solana account.
    Message message;

    [[nodiscard]] Cid cid() const { return Cid::of(block); }
    [[nodiscard]] QStringList resources() const { return message.resources.value_or(QStringList()); }
};

/// Fails only where there is nothing to show. `verify` finds what else is wrong.
[[nodiscard]] Outcome<UncheckedCacao> decodeCacao(const QByteArray& block);

/// One whose fields are sound and were signed by its account, whatever today's date.
class Cacao {
public:
    [[nodiscard]] const UncheckedCacao& claim() const { return claim_; }
    [[nodiscard]] const Message& message() const { return claim_.message; }
    [[nodiscard]] const QByteArray& block() const { return claim_.block; }
    [[nodiscard]] QDateTime start() const;
    /// Invalid if it never ends.
    [[nodiscard]] QDateTime end() const;

    [[nodiscard]] Outcome<> checkTimes(const QDateTime& at) const;
    /// For a site that asked for the sign-in. What is empty is not compared.
    [[nodiscard]] Outcome<> checkMadeFor(const QString& domain, const QString& nonce) const;

private:
    explicit Cacao(UncheckedCacao claim) : claim_(std::move(claim)) {}
    friend Outcome<Cacao> verify(const QByteArray& block);

    UncheckedCacao claim_;
};

[[nodiscard]] Outcome<Cacao> verify(const QByteArray& block);

/// The block as Ceramic's libraries write it. Nothing is checked.
[[nodiscard]] QJsonObject jsonFor(const Message& message, const QString& signature);

/// With a signature that a wallet made, as wallets write it.
[[nodiscard]] Outcome<Cacao> attachSignature(const Message& message, const QString& signature);
[[nodiscard]] Outcome<Cacao> sign(const Message& message, const SecretKey& accountSecret);

} // namespace stile::cacao
