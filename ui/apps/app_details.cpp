#include "ui/apps/app_details.h"

#include "actions/apps/app_list.h"
#include "actions/opening/open.h"

namespace stile::ui {
namespace {

QStringList cacaoLines(const cacao::UncheckedCacao& claim) {
    constexpr qsizetype longest = 400;
    const cacao::Message& message = claim.message;
    QStringList lines{Tr::tr("CACAO: %1").arg(claim.cid().text()),
                      Tr::tr("Issuer (account): %1").arg(claim.issuer),
                      Tr::tr("Audience (app): %1").arg(message.uri),
                      Tr::tr("Domain: %1").arg(message.domain),
                      Tr::tr("Issued at: %1").arg(message.issuedAt),
                      Tr::tr("Expires: %1").arg(message.expires.value_or(Tr::tr("never")))};
    for (const QString& uri : claim.resources().mid(0, cacao::maxResources)) {
        lines << Tr::tr("Resource: %1").arg(uri);
    }
    for (QString& line : lines) {
        line = safeLine(line, longest);
    }
    return lines;
}

} // namespace

QString appTechnicalText(const AppReview& app) {
    if (app.request) {
        return QString::fromUtf8(requestJson(*app.request));
    }
    QStringList lines;
    if (app.signIn) {
        for (const QByteArray& line : textOf(*app.signIn).split('\n')) {
            lines << safeLine(QString::fromUtf8(line), maxNoteLength);
        }
    }
    if (app.commit) {
        lines << Tr::tr("Commit (DAG-JWS): %1").arg(app.commit->cid().text())
              << Tr::tr("Linked block: %1").arg(app.commit->payload.text()) << QString();
    }
    return (lines + (app.claim ? cacaoLines(*app.claim) : QStringList())).join('\n');
}

QString appTechnicalText(const AppEntry& entry) {
    if (entry.cacao) {
        return cacaoLines(entry.cacao->claim()).join('\n');
    }
    return Tr::tr("The app's public key: %1\nNamespace: %2")
        .arg(hexText(entry.willow->app.bytes), idText(entry.willow->space));
}

QLayout* appReviewDetails(const AppReview& app) {
    QBoxLayout* details = column({}, 0.8);
    const std::array pictures{"key", "apps", "good"};
    const std::array roles{Tr::tr("gave the permission"),
                           app.commit ? Tr::tr("signed with its own key") : Tr::tr("may act for the account"),
                           Tr::tr("is within the permission")};
    QBoxLayout* steps = column({}, 0.5);
    for (qsizetype i = 0; i < app.chain.size(); ++i) {
        const QString step = capitalised(app.chain[i]);
        steps->addLayout(row(
            {symbol(icon(pictures.at(i)), 1.6), {column({named("step", text(step)), quiet(roles.at(i))}, 0), 1}}, 0.8));
    }
    details->addLayout(steps);
    if (QString technical = appTechnicalText(app); !technical.isEmpty()) {
        details->addWidget(technicalDetails([technical] { return technical; }));
    }
    return details;
}

} // namespace stile::ui
