#include "actions/apps/ceramic.h"

#include "actions/apps/accounts.h"
#include "actions/apps/ceramic_words.h"
#include "actions/files/output.h"
#include "cacao/app_key.h"
#include "cacao/forms.h"
#include "cacao/resources.h"
#include "home/apps.h"
#include "picture/qr_code.h"

#include <QFileInfo>

namespace stile {
namespace {

bool isPlainAscii(const QString& text) {
    return !text.isEmpty() && std::ranges::all_of(text, [](QChar c) { return c >= u' ' && c <= u'~'; });
}

bool wasAskedFor(const QString& uri, const QStringList& asked) {
    return asked.contains(uri) ||
           (asked.contains("ceramic://*") && cacao::Resource::parse(uri).kind != cacao::Resource::Kind::Other);
}

Outcome<> recordCacao(Session& session, const cacao::Cacao& cacao, const QString& name, bool mine) {
    STILE_TRY(const SharedOverview known, session.overview());
    const Event event{.kind = mine ? EventKind::CacaoGiven : EventKind::CacaoKept,
                      .detail = describeMessage(*known, cacao.message(), session.calendar()).plain()};
    const bool byMyAccount = keptAccount(*known, cacao.message().account) != nullptr;
    return session.commit(event, [&](Database& database, StepWriter&) {
        noteCacao(database, {cacao.claim().cid().text(), cacao.block(), safeLine(name), mine || byMyAccount});
    });
}

} // namespace

Outcome<cacao::Message> narrowMessage(const cacao::Message& asked, const CeramicChoices& choices,
                                      const Calendar& calendar) {
    cacao::Message message = asked;
    message.account = choices.account;
    if (asked.account.chain == choices.account.chain && !asked.account.network.isEmpty()) {
        message.account.network = asked.account.network;
    }
    const QStringList wanted = asked.resources.value_or(QStringList());
    if (!std::ranges::all_of(choices.resources, [&](const QString& uri) { return wasAskedFor(uri, wanted); })) {
        return Cause::MoreThanAsked;
    }
    if (choices.resources.isEmpty() && !wanted.isEmpty()) {
        return Cause::NothingForApp;
    }
    message.resources = choices.resources.isEmpty() ? std::nullopt : std::optional(choices.resources);

    const QDateTime longest = cacao::parseMoment(asked.expires.value_or(QString()));
    const QDateTime usual = longest.isValid() ? longest : calendar.timeOf(calendar.defaultEnd());
    const QDateTime end = choices.end.isValid() ? choices.end : usual;
    if (longest.isValid() && end > longest) {
        return Cause::MoreThanAsked;
    }
    if (end <= calendar.now) {
        return Cause::EndsInThePast;
    }
    if (end <= cacao::parseMoment(asked.notBefore.value_or(asked.issuedAt))) {
        return willow::Error{willow::Fault::EmptyTimes};
    }
    message.expires = end == longest ? asked.expires : cacao::momentField(end);
    // Without a statement, or with one beyond ASCII, the standard and Ceramic's library sign different bytes.
    if (!isPlainAscii(message.statement)) {
        message.statement = "Give this application access to some of your data on Ceramic";
    }
    STILE_CHECK(checkStandard(message));
    return message;
}

cacao::Message blankMessage(const QString& domain, const QString& app, const QStringList& resources,
                            const Calendar& calendar) {
    return {.domain = domain.trimmed(),
            .uri = app.trimmed(),
            .nonce = cacao::newNonce(),
            .issuedAt = cacao::momentField(calendar.now),
            .resources = resources};
}

cacao::Message messageAgain(const cacao::Message& old, const Calendar& calendar) {
    cacao::Message message = blankMessage(old.domain, old.uri, old.resources.value_or(QStringList()), calendar);
    message.account = old.account;
    message.account.address = old.account.standardAddress();
    message.statement = old.statement;
    return message;
}

FreshAppKey freshAppKey() {
    const SecretKey secret = SecretKey::generate();
    return {secret, cacao::AppKey::of(cacao::Curve::Ed25519, secret)->did()};
}

Outcome<cacao::Cacao> grantCacao(Session& session, const cacao::Message& message, const QString& name,
                                 const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_TRY(const KeptAccount account, findAccount(*known, message.account.address));
    STILE_TRY(const SecretKey secret, session.secret(account.key, task));
    STILE_TRY(cacao::Cacao signedOne, cacao::sign(message, secret));
    STILE_CHECK(task.cancelled() ? Cause::Cancelled : recordCacao(session, signedOne, name, true));
    return signedOne;
}

Outcome<cacao::Cacao> grantByWallet(Session& session, const cacao::Message& message, const QString& signature,
                                    const QString& name) {
    STILE_TRY(cacao::Cacao signedOne, attachSignature(message, signature));
    STILE_CHECK(recordCacao(session, signedOne, name, true));
    return signedOne;
}

Outcome<> keepCacao(Session& session, const cacao::Cacao& cacao) {
    return recordCacao(session, cacao, {}, false);
}

CacaoFormat cacaoFormatFor(const QString& path) {
    using enum CacaoFormat;
    const auto format = lookUp<std::optional<CacaoFormat>>(
        QFileInfo(path).suffix().toLower(),
        {{"cbor", Block}, {"hex", Hex}, {"json", Json}, {"car", Car}, {"png", Png}, {"svg", Svg}});
    return format.value_or(Text);
}

QString codeTextOf(const cacao::Cacao& cacao) {
    for (const QString& text : {carText(cacao), compactCarText(cacao)}) {
        if (picture::QrCode::of(text)) {
            return text;
        }
    }
    return {};
}

Outcome<QByteArray> render(const cacao::Cacao& cacao, CacaoFormat format, const std::optional<SecretKey>& appSecret) {
    switch (format) {
    case CacaoFormat::Block: return cacao.block();
    case CacaoFormat::Hex: return QByteArray(cacao.block().toHex() + '\n');
    case CacaoFormat::Json: return jsonText(cacao);
    case CacaoFormat::Car: return carOf(cacao);
    case CacaoFormat::Text: return QByteArray(carText(cacao).toLatin1() + '\n');
    case CacaoFormat::Session: return sessionText(cacao, appSecret.value());
    case CacaoFormat::Png:
    case CacaoFormat::Svg: break;
    }
    const auto code = picture::QrCode::of(codeTextOf(cacao));
    if (!code) {
        return Cause::TooLongForCodes;
    }
    return format == CacaoFormat::Png ? code->toPng() : code->toSvg();
}

Outcome<> saveCacao(const cacao::Cacao& cacao, const QString& path, CacaoFormat format,
                    const std::optional<SecretKey>& appSecret) {
    STILE_TRY(const QByteArray content, render(cacao, format, appSecret));
    return saveOutput({.path = path, .ownerOnly = true}, content);
}

} // namespace stile
