#pragma once

// Ethereum and Solana accounts, and their signatures on text.

#include "words/problem.h"

namespace stile::cacao {

enum class Chain : std::uint8_t { Ethereum, Solana };

struct Account {
    Chain chain = Chain::Ethereum;
    /// The chain id: `1` is Ethereum's main network.
    QString network;
    QString address;

    /// `did:pkh:eip155:1:0x…` or `did:pkh:solana:…`.
    [[nodiscard]] static std::optional<Account> fromDid(const QString& did);
    /// A DID, or a bare address on the main network, without what copying adds. One in mixed case must have a true
    /// checksum.
    [[nodiscard]] static std::optional<Account> parse(const QString& typed);
    /// The account on the main network whose secret is the key's seed. Not every seed is an Ethereum secret.
    [[nodiscard]] static std::optional<Account> of(Chain chain, const SecretKey& secret);

    [[nodiscard]] QString did() const;
    /// In EIP-55's case, for Ethereum.
    [[nodiscard]] QString standardAddress() const;
    /// Whether it is an Ethereum address in small letters alone or in capitals alone, which carries no checksum.
    [[nodiscard]] bool isInOneCase() const;
    /// The first eight characters and the last six, around "…".
    [[nodiscard]] QString shortAddress() const;
    /// "Ethereum" or "Solana", as the signed text has it.
    [[nodiscard]] QString chainName() const;

    /// One key has the same address on every network.
    [[nodiscard]] bool sharesKeyWith(const Account& other) const;
    [[nodiscard]] bool is(const Account& other) const { return network == other.network && sharesKeyWith(other); }

    /// EIP-191's personal signature, or plain Ed25519.
    [[nodiscard]] bool hasSigned(const QByteArray& text, const QByteArray& signature) const;
};

/// `Account::of` must have accepted `secret`.
[[nodiscard]] QByteArray signAs(Chain chain, const SecretKey& secret, const QByteArray& text);

/// As wallets write a signature: hex after `0x`, or base58.
[[nodiscard]] QString signatureText(Chain chain, const QByteArray& signature);
[[nodiscard]] std::optional<QByteArray> parseSignature(Chain chain, const QString& text);

/// A secret as wallets export it: 64 hex digits or, for Solana, the key pair in base58 or as a JSON list.
[[nodiscard]] Outcome<SecretKey> parseAccountSecret(Chain chain, const QByteArray& text);

} // namespace stile::cacao
