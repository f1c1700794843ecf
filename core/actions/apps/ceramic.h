#pragma once

// Giving, keeping and handing over Ceramic permissions. One is recorded before it is returned.

#include "actions/session.h"
#include "cacao/cacao.h"

namespace stile {

/// What the person leaves of a sign-in message.
struct CeramicChoices {
    cacao::Account account;
    QStringList resources;
    /// Invalid keeps the message's own end, or takes three months if it has none.
    QDateTime end;
};

/// The message to sign. It always has an end and an ASCII statement, which every Ceramic library can check.
/// Refuses resources that the app did not ask for, and a later end.
[[nodiscard]] Outcome<cacao::Message> narrowMessage(const cacao::Message& asked, const CeramicChoices& choices,
                                                    const Calendar& calendar);

/// For an app that sent no message. It has no account and no end yet.
[[nodiscard]] cacao::Message blankMessage(const QString& domain, const QString& app, const QStringList& resources,
                                          const Calendar& calendar);
/// The same permission, to be signed anew.
[[nodiscard]] cacao::Message messageAgain(const cacao::Message& old, const Calendar& calendar);

/// For a Ceramic app that has no key yet.
struct FreshAppKey {
    SecretKey secret;
    QString did;
};
[[nodiscard]] FreshAppKey freshAppKey();

/// Signs with the key that Stile keeps for the message's account. `name` may be empty.
[[nodiscard]] Outcome<cacao::Cacao> grantCacao(Session& session, const cacao::Message& message, const QString& name,
                                               const Task& task);
/// Checks the signature that the person's wallet made over `textOf(message)`.
[[nodiscard]] Outcome<cacao::Cacao> grantByWallet(Session& session, const cacao::Message& message,
                                                  const QString& signature, const QString& name);

/// Lists one that was opened under Apps.
[[nodiscard]] Outcome<> keepCacao(Session& session, const cacao::Cacao& cacao);

enum class CacaoFormat : std::uint8_t { Block, Hex, Json, Car, Text, Png, Svg, Session };

[[nodiscard]] CacaoFormat cacaoFormatFor(const QString& path);
/// What its QR code holds. Empty if it is too long for one.
[[nodiscard]] QString codeTextOf(const cacao::Cacao& cacao);
/// Only `Session` takes the app's secret, and needs it.
[[nodiscard]] Outcome<QByteArray> render(const cacao::Cacao& cacao, CacaoFormat format,
                                         const std::optional<SecretKey>& appSecret = {});
/// The file is closed to other users: a site may take the permission for a sign-in.
[[nodiscard]] Outcome<> saveCacao(const cacao::Cacao& cacao, const QString& path, CacaoFormat format,
                                  const std::optional<SecretKey>& appSecret = {});

} // namespace stile
