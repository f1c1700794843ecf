#include "actions/opening/reviewers.h"

#include "actions/apps/app_access.h"
#include "actions/apps/ceramic_words.h"
#include "actions/people/contacts.h"
#include "actions/spaces/spaces.h"
#include "cacao/forms.h"

namespace stile {
namespace {

QString askedPlace(const AppArea& area, const Wording& wording) {
    const bool whole = area.folder.empty();
    const QString folder = Sentence::strong(folderName(area.folder));
    switch (area.section) {
    case AppArea::Section::Mine:
        return whole ? Tr::tr("everything in your section") : Tr::tr("%1 in your section").arg(folder);
    case AppArea::Section::All:
        return whole ? Tr::tr("everything in all sections") : Tr::tr("%1 in all sections").arg(folder);
    case AppArea::Section::Apps:
        return whole ? Tr::tr("everything in a section of its own") : Tr::tr("%1 in a section of its own").arg(folder);
    case AppArea::Section::One: break;
    }
    return wording.place({area.owner, area.folder});
}

Sentence askedBy(const AppRequest& request, const Wording& wording) {
    QStringList viewed;
    QStringList edited;
    for (const AppArea& area : request.areas) {
        (area.mode == Mode::Read ? viewed : edited) << askedPlace(area, wording);
    }
    const QString who = wording.names.subject(request.key);
    const QString until = dayText(request.lastDay(wording.calendar.today()));
    if (viewed.isEmpty() || edited.isEmpty()) {
        return (edited.isEmpty() ? Tr::tr("%1 asks to view %2, until %3.") : Tr::tr("%1 asks to edit %2, until %3."))
            .arg(who, listText(viewed + edited), until);
    }
    return Tr::tr("%1 asks to view %2 and edit %3, until %4.").arg(who, listText(viewed), listText(edited), until);
}

Outcome<> reviewAppRequest(Review& result, AppReview& app, const Overview& known, const QByteArray& content) {
    STILE_TRY(const AppRequest request, parseAppRequest(content));
    app.request = request;
    STILE_CHECK(checkIsApp(known, request.key));
    result.names.add({.key = request.key, .claimed = request.name, .kind = PersonKind::App});

    result.verdict = Verdict::Asking;
    result.headline = Tr::tr("An app asks for permission");
    result.sentence = askedBy(request, {result.names, result.calendar});
    if (const auto space = findSpace(known, request.space)) {
        result.space = known.newestOf(space->id);
        result.facts << Tr::tr("For the space “%1”.").arg(known.label(*result.space));
    }
    if (!request.why.isEmpty()) {
        result.facts << Tr::tr("Its reason: “%1”").arg(isolated(request.why));
    }
    if (!known.names.isSaved(request.key)) {
        result.warnings << lookAlikeWarning(known.names, request.name, request.key);
    }
    return {};
}

Outcome<> reviewSignIn(Review& result, AppReview& app, const Overview& known, const QByteArray& content) {
    STILE_TRY(const cacao::Message message, cacao::parseUnsignedMessage(content));
    app.signIn = message;
    result.verdict = Verdict::Asking;
    result.headline = Tr::tr("A Ceramic app asks for permission");
    result.sentence = Tr::tr("If you sign it: %1").arg(describeMessage(known, message, result.calendar).marked());
    result.warnings << signInWarning(message);
    return {};
}

QStringList chainOf(const Overview& known, const cacao::Message& message) {
    return {capitalised(accountMention(known, message.account)),
            Tr::tr("the app at %1 (key %2)").arg(siteName(message), shortId(message.uri))};
}

/// A signature that Stile cannot check is neither genuine nor forged.
Outcome<> refuseUnlessUncheckable(Review& result, const Problem& problem) {
    if (problem.cause != Cause::ContractWallet && problem.cause != Cause::OtherAccountKind) {
        return problem;
    }
    result.problem = problem;
    result.verdict = Verdict::Unreadable;
    result.headline = Tr::tr("Cannot be checked here");
    result.sentence = describe(problem);
    return {};
}

Outcome<> reviewCacao(Review& result, AppReview& app, const Overview& known, const QByteArray& content) {
    STILE_TRY(const cacao::HeldCacao held, cacao::readCacao(content));
    if (held.hasSecret) {
        result.warnings << sessionWarning();
    }
    STILE_TRY(app.claim, cacao::decodeCacao(held.block));
    const auto checked = cacao::verify(held.block);
    if (!checked) {
        return refuseUnlessUncheckable(result, checked.error());
    }
    const cacao::Message& message = checked->message();
    app.genuine = *checked;
    app.chain = chainOf(known, message);
    result.verdict = Verdict::Genuine;
    result.headline = Tr::tr("A genuine Ceramic permission");
    result.sentence = describeMessage(known, message, result.calendar);
    if (const auto inDate = checked->checkTimes(result.calendar.now); !inDate) {
        const bool past = inDate.error().cause == Cause::CacaoEnded;
        app.outOfDate = inDate.error();
        result.verdict = past ? Verdict::Past : Verdict::Ahead;
        result.headline = past ? Tr::tr("Genuine, but it has expired") : Tr::tr("Genuine, but not valid yet");
    }
    if (!message.statement.isEmpty()) {
        result.facts << Tr::tr("The account signed these words with it: “%1”")
                            .arg(isolated(safeLine(message.statement, maxNoteLength)));
    }
    if (!message.expires) {
        result.warnings << Tr::tr("It never expires, and a Ceramic permission cannot be taken back.");
    }
    return {};
}

Outcome<> reviewChange(Review& result, AppReview& app, const Overview& known, const QByteArray& content,
                       const cacao::Document& about) {
    STILE_TRY(const cacao::Commit commit, cacao::readCommit(content));
    app.commit = commit;
    if (const auto claim = cacao::decodeCacao(commit.cacaoBlock)) {
        app.claim = *claim;
    }
    const auto allowed = verify(commit, about, result.calendar.now);
    if (!allowed) {
        const Cause cause = allowed.error().cause;
        STILE_CHECK(cause == Cause::CacaoEnded || cause == Cause::CacaoAhead
                        ? Outcome<>()
                        : refuseUnlessUncheckable(result, allowed.error()));
        if (!result.problem) {
            result.problem = allowed.error();
            result.verdict = cause == Cause::CacaoEnded ? Verdict::Past : Verdict::Ahead;
            result.headline = Tr::tr("Signed by the app, but its permission is out of date");
            result.sentence = describe(allowed.error());
        }
        return {};
    }
    app.chain = chainOf(known, allowed->cacao.message());
    app.chain << (allowed->creates ? Tr::tr("a new document") : Tr::tr("a change to a document"));
    result.verdict = Verdict::Genuine;
    result.headline = Tr::tr("A genuine Ceramic change");
    result.sentence = Tr::tr("The app signed this change, which is within its permission to %1.")
                          .arg(resourceText(allowed->resource));
    result.facts << describeMessage(known, allowed->cacao.message(), result.calendar).plain();
    if (!allowed->controllerChecked) {
        result.warnings << Tr::tr("It counts only if the document belongs to that account. The change does not show "
                                  "whose it is, and Stile does not ask Ceramic.");
    }
    return {};
}

} // namespace

Outcome<> reviewApp(Review& result, const Overview& known, const AppDocument& document, const cacao::Document& about) {
    const auto app = std::make_shared<AppReview>(AppReview{document.kind});
    result.app = app;
    switch (document.kind) {
    case AppDocument::Kind::Request: return reviewAppRequest(result, *app, known, document.content);
    case AppDocument::Kind::SignIn: return reviewSignIn(result, *app, known, document.content);
    case AppDocument::Kind::Cacao: return reviewCacao(result, *app, known, document.content);
    case AppDocument::Kind::Commit: break;
    }
    return reviewChange(result, *app, known, document.content, about);
}

} // namespace stile
