#include "actions/opening/open.h"

#include "actions/opening/reviewers.h"

namespace stile {

Review review(Session& session, const Found& found, const Task& task) {
    return reviewAt(session, found, session.calendar().now, task);
}

Review reviewAt(Session& session, const Found& found, const QDateTime& moment, const Task& task,
                const std::optional<links::LinkOffer>& offer) {
    const SharedOverview known = knownOrNothing(session);
    Review result{.found = found, .names = known->names, .calendar = session.calendar(), .offer = offer};
    result.calendar.now = moment;
    Outcome<> done;
    if (const auto* inText = std::get_if<TextContent>(&found.what)) {
        done = reviewEnvelope(result, *known, *inText, session.calendar().now, task);
    } else if (const auto* bulk = std::get_if<Bulk>(&found.what)) {
        done = reviewBulk(result, *known, *bulk, task);
        done = done ? explainDroppedFiles(result, session, *bulk, task) : done;
    } else if (const auto* bundle = std::get_if<BundleFile>(&found.what)) {
        done = reviewBundle(result, session, *known, *bundle, task);
    } else if (const auto* notice = std::get_if<meadowcap::StopNotice>(&found.what)) {
        done = reviewNotice(result, session, *notice, task);
    } else if (const auto* address = std::get_if<willow::Uri>(&found.what)) {
        done = reviewAddress(result, session, *known, *address);
    } else if (const auto* link = std::get_if<links::LinkAddress>(&found.what)) {
        reviewLink(result, *link);
    } else if (const auto* document = std::get_if<AppDocument>(&found.what)) {
        done = reviewApp(result, *known, *document);
    } else {
        done = std::get<Problem>(found.what);
    }
    if (!done) {
        refuse(result, done.error());
    }
    result.warnings.removeAll(QString());
    return result;
}

Review reviewCommit(Session& session, const AppDocument& commit, const cacao::Document& about,
                    const QDateTime& moment) {
    Review result{.found = {{}, commit}, .calendar = session.calendar()};
    result.calendar.now = moment;
    if (const auto done = reviewApp(result, *knownOrNothing(session), commit, about); !done) {
        refuse(result, done.error());
    }
    return result;
}

Outcome<AppDocument> readAppDocument(const Source& source, AppDocument::Kind kind, const Task& task) {
    using Kind = AppDocument::Kind;
    Reader reader;
    reader.add(source, task);
    const std::vector<Found> all = reader.finish();
    if (const auto* problem = std::get_if<Problem>(&all.at(0).what);
        problem != nullptr && problem->cause != Cause::Foreign) {
        return *problem;
    }
    const auto* document = std::get_if<AppDocument>(&all.front().what);
    if (all.size() > 1 || document == nullptr || document->kind != kind) {
        return lookUp<Cause>(kind, {{Kind::Request, Cause::NeedsAppRequest},
                                    {Kind::SignIn, Cause::NeedsSignIn},
                                    {Kind::Cacao, Cause::NeedsCacao},
                                    {Kind::Commit, Cause::NeedsCommit}});
    }
    return *document;
}

} // namespace stile
