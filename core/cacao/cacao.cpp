#include "cacao/cacao.h"

#include "words/dates.h"

#include <QCborArray>
#include <QCborMap>
#include <QJsonArray>
#include <QRegularExpression>

namespace stile::cacao {
namespace {

Problem unsound(const QString& why) {
    return {Cause::UnsoundCacao, {why}};
}

QString schemeOf(Chain chain) {
    return chain == Chain::Ethereum ? "eip191" : "solana:ed25519";
}

/// The signature covers the known fields alone, so any other could say anything.
Outcome<> checkKeys(const QCborValue& value, const QStringList& needed, const QStringList& optional = {}) {
    const QCborMap map = value.toMap();
    for (const auto& [key, item] : map) {
        if (!needed.contains(key.toString()) && !optional.contains(key.toString())) {
            return unsound(
                Tr::tr("it has a field “%1”, which its signature does not cover").arg(key.toString().left(40)));
        }
    }
    for (const QString& key : needed) {
        if (!map.contains(key)) {
            return unsound(key == "s" ? Tr::tr("it is not signed") : Tr::tr("its field “%1” is missing").arg(key));
        }
    }
    return {};
}

Outcome<> checkFields(const QCborValue& whole) {
    const QCborValue payload = whole["p"];
    STILE_CHECK(checkKeys(whole, {"h", "p", "s"}));
    STILE_CHECK(checkKeys(whole["h"], {"t"}));
    STILE_CHECK(checkKeys(payload, {"domain", "iss", "aud", "version", "nonce", "iat"},
                          {"nbf", "exp", "statement", "requestId", "resources"}));
    if (!QStringList{"eip4361", "caip122"}.contains(whole["h"]["t"].toString())) {
        return Problem(Cause::OtherAccountKind, {whole["h"]["t"].toString().left(40)});
    }
    const auto isText = [](const QCborValue& item) { return item.isString(); };
    for (const auto& [key, item] : payload.toMap()) {
        const QCborArray list = item.toArray();
        if (key.toString() == "resources" ? !item.isArray() || !std::all_of(list.begin(), list.end(), isText)
                                          : !item.isString()) {
            return unsound(Tr::tr("its field “%1” is not text").arg(key.toString()));
        }
    }
    return {};
}

Outcome<QByteArray> signatureIn(const QCborValue& value, const UncheckedCacao& claim) {
    const QString scheme = value["t"].toString();
    const Account& account = claim.message.account;
    if (scheme == "eip1271") {
        return Cause::ContractWallet;
    }
    if (!scheme.isEmpty() && scheme != schemeOf(Chain::Ethereum) && scheme != schemeOf(Chain::Solana)) {
        return Problem(Cause::OtherAccountKind, {scheme.left(40)});
    }
    STILE_CHECK(checkKeys(value, {"t", "s"}));
    if (account.address.isEmpty() || scheme != schemeOf(account.chain)) {
        return unsound(Tr::tr("the account that it names does not fit its kind of signature"));
    }
    const auto bytes =
        value["s"].isByteArray() ? value["s"].toByteArray() : parseSignature(account.chain, value["s"].toString());
    const qsizetype size = account.chain == Chain::Ethereum ? 65 : 64;
    // Ceramic's library labels every Ethereum signature as a plain one. A contract wallet's is made of whole words,
    // or of several plain signatures.
    if (bytes && account.chain == Chain::Ethereum && bytes->size() > size &&
        (bytes->size() % 32 == 0 || bytes->size() % size == 0)) {
        return Cause::ContractWallet;
    }
    if (!bytes || bytes->size() != size) {
        return unsound(Tr::tr("its signature is malformed"));
    }
    return *bytes;
}

UncheckedCacao claimIn(const QByteArray& block, const QCborValue& payload) {
    const auto text = [&](const char* key) { return payload[QLatin1String(key)].toString(); };
    const auto maybe = [&](const char* key) {
        return payload[QLatin1String(key)].isUndefined() ? std::nullopt : std::optional(text(key));
    };
    UncheckedCacao claim{block,
                         text("iss"),
                         {text("domain"), Account::fromDid(text("iss")).value_or(Account{}), text("statement"),
                          text("aud"), text("version"), text("nonce"), text("iat"), maybe("exp"), maybe("nbf"),
                          text("requestId")}};
    if (payload["resources"].isArray()) {
        QStringList& resources = claim.message.resources.emplace();
        for (const auto resource : payload["resources"].toArray()) {
            resources << resource.toString();
        }
    }
    return claim;
}

} // namespace

Outcome<UncheckedCacao> decodeCacao(const QByteArray& block) {
    STILE_TRY(const QCborValue whole, decodeBlock(block));
    if (!whole["p"].isMap()) {
        return Problem(Cause::BadCacao, {Tr::tr("it holds some other kind of data")});
    }
    return claimIn(block, whole["p"]);
}

Outcome<Cacao> verify(const QByteArray& block) {
    STILE_TRY(UncheckedCacao claim, decodeCacao(block));
    const QCborValue whole = QCborValue::fromCbor(block);
    STILE_CHECK(checkFields(whole));
    if (const QString why = ambiguityIn(claim.message); !why.isEmpty()) {
        return unsound(why);
    }
    STILE_TRY(const QByteArray signature, signatureIn(whole["s"], claim));
    if (std::ranges::none_of(spellingsOf(claim.message), [&](const QByteArray& text) {
            return claim.message.account.hasSigned(text, signature);
        })) {
        return Cause::ForgedCacao;
    }
    return Cacao(std::move(claim));
}

QDateTime Cacao::start() const {
    return std::max(parseMoment(message().issuedAt), parseMoment(message().notBefore.value_or(message().issuedAt)));
}

QDateTime Cacao::end() const {
    return parseMoment(message().expires.value_or(QString()));
}

Outcome<> Cacao::checkTimes(const QDateTime& at) const {
    if (end().isValid() && end().addSecs(skewSeconds) < at) {
        return Problem(Cause::CacaoEnded, {momentText(end().toLocalTime())});
    }
    if (start() > at.addSecs(skewSeconds)) {
        return Problem(Cause::CacaoAhead, {momentText(start().toLocalTime())});
    }
    return {};
}

Outcome<> Cacao::checkMadeFor(const QString& domain, const QString& nonce) const {
    if (!domain.isEmpty() && domain != message().domain) {
        return Problem(Cause::OtherSignIn, {Tr::tr("another site, “%1”").arg(message().domain)});
    }
    if (!nonce.isEmpty() && nonce != message().nonce) {
        return Problem(Cause::OtherSignIn, {Tr::tr("another sign-in: the nonce differs")});
    }
    return {};
}

QJsonObject jsonFor(const Message& message, const QString& signature) {
    QJsonObject payload{{"domain", message.domain},   {"iss", message.account.did()}, {"aud", message.uri},
                        {"version", message.version}, {"nonce", message.nonce},       {"iat", message.issuedAt}};
    const auto put = [&](const char* key, bool present, const QJsonValue& value) {
        if (present) {
            payload[key] = value;
        }
    };
    put("nbf", message.notBefore.has_value(), message.notBefore.value_or(QString()));
    put("exp", message.expires.has_value(), message.expires.value_or(QString()));
    put("statement", !message.statement.isEmpty(), message.statement);
    put("requestId", !message.requestId.isEmpty(), message.requestId);
    put("resources", message.resources.has_value(),
        QJsonArray::fromStringList(message.resources.value_or(QStringList())));
    const Chain chain = message.account.chain;
    return {{"h", QJsonObject{{"t", chain == Chain::Ethereum ? "eip4361" : "caip122"}}},
            {"p", payload},
            {"s", QJsonObject{{"t", schemeOf(chain)}, {"s", signature}}}};
}

Outcome<Cacao> attachSignature(const Message& message, const QString& signature) {
    static const QRegularExpression wrapping(R"([\s"'“”])");
    STILE_CHECK(checkStandard(message));
    const Chain chain = message.account.chain;
    const QString bare = QString(signature).remove(wrapping);
    const auto bytes = parseSignature(chain, bare);
    auto cacao = verify(encodeBlock(jsonFor(message, bytes ? signatureText(chain, *bytes) : bare)));
    return cacao || cacao.error().cause == Cause::ContractWallet ? cacao : Cause::WrongWalletSignature;
}

Outcome<Cacao> sign(const Message& message, const SecretKey& accountSecret) {
    const Chain chain = message.account.chain;
    return attachSignature(message, signatureText(chain, signAs(chain, accountSecret, textOf(message))));
}

} // namespace stile::cacao
