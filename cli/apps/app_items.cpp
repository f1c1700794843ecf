#include "cli/apps/app_items.h"

#include "actions/files/output.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace stile::cli {
namespace {

void addClaim(QJsonObject& item, const QString& issuer, const cacao::Message& message) {
    item["issuer"] = issuer;
    item["audience"] = message.uri;
    item["resources"] = QJsonArray::fromStringList(message.resources.value_or(QStringList()));
    item["domain"] = message.domain;
    item["statement"] = message.statement;
    item["issued_at"] = message.issuedAt;
    item["not_before"] = message.notBefore ? *message.notBefore : QJsonValue();
    item["expires"] = message.expires ? *message.expires : QJsonValue();
}

} // namespace

QJsonObject itemFor(const Review& review, const AppReview& app) {
    using enum AppDocument::Kind;
    const auto problem = review.problem ? review.problem : app.outOfDate;
    QJsonObject item;
    if (app.request) {
        item = QJsonDocument::fromJson(requestJson(*app.request)).object();
        item.remove(appRequestMark);
        item["check_code"] = checkCode(app.request->key);
    } else if (app.signIn) {
        addClaim(item, app.signIn->account.did(), *app.signIn);
    } else if (app.claim) {
        addClaim(item, app.claim->issuer, app.claim->message);
        item[app.commit ? "cacao" : "cid"] = app.claim->cid().text();
    } else if (app.kind == AppDocument::Kind::Cacao) {
        item = {
            {"issuer", QJsonValue()}, {"audience", QJsonValue()}, {"resources", QJsonArray()}, {"cid", QJsonValue()}};
    }
    if (app.commit) {
        item["cid"] = app.commit->cid().text();
        item["payload"] = app.commit->payload.text();
        item["chain"] = QJsonArray::fromStringList(app.chain);
    }
    item["kind"] =
        lookUp(app.kind, {{Request, "app-request"}, {SignIn, "sign-in"}, {Cacao, "cacao"}, {Commit, "commit"}});
    item["valid"] = !problem;
    item["problem"] = problem ? describe(*problem) : QJsonValue();
    item["summary"] = review.sentence.plain();
    item["warnings"] = QJsonArray::fromStringList(review.warnings);
    return item;
}

Status reportApp(Call& call, const Review& review) {
    const QString verdict = Tr::tr("%1. %2").arg(review.headline, review.sentence.plain());
    review.problem ? Call::warn(verdict) : call.say(verdict);
    for (const QString& fact : review.facts) {
        call.say("  " + fact);
    }
    if (!review.app->chain.isEmpty()) {
        call.say("  " + review.app->chain.join(" → "));
    }
    std::ranges::for_each(review.warnings, Call::warn);
    call.addItem(itemFor(review, *review.app));
    if (review.app->outOfDate) {
        Call::warn(describe(*review.app->outOfDate));
        return Status::No;
    }
    return review.problem ? statusOf(*review.problem) : Status::Done;
}

Outcome<AppDocument> documentIn(const Call& call, const QString& given, AppDocument::Kind kind) {
    STILE_TRY(const Source source, sourceOf(given));
    return readAppDocument(source, kind, call.task());
}

Outcome<> emitText(Call& call, const QByteArray& text) {
    if (!call.outPath().isEmpty()) {
        call.set("files", QJsonArray{call.outPath()});
        return saveOutput({call.outPath()}, text);
    }
    call.set("text", QString::fromUtf8(text));
    Call::print(call.json() ? QByteArray() : text);
    return {};
}

} // namespace stile::cli
