#pragma once

// Explains an app's request, a sign-in message, a CACAO or a commit.

#include "actions/review.h"
#include "cacao/commit.h"
#include "exchange/app_request.h"

namespace stile {

struct AppReview {
    AppDocument::Kind kind = AppDocument::Kind::Request;
    std::optional<AppRequest> request;
    std::optional<cacao::Message> signIn;
    /// What a CACAO says, or the one in a commit, whether or not it is genuine.
    std::optional<cacao::UncheckedCacao> claim;
    std::optional<cacao::Cacao> genuine;
    /// Set for a genuine CACAO outside its dates.
    std::optional<Problem> outOfDate;
    std::optional<cacao::Commit> commit;
    /// Account, app and, for a commit, the change.
    QStringList chain;
};

/// Fills in `result`, as of its calendar. What is returned as a problem still has to be put into words.
[[nodiscard]] Outcome<> reviewApp(Review& result, const Overview& known, const AppDocument& document,
                                  const cacao::Document& about = {});

/// Reviews a commit, with what a Ceramic node knows about its document.
[[nodiscard]] Review reviewCommit(Session& session, const AppDocument& commit, const cacao::Document& about,
                                  const QDateTime& moment);

/// The one document of this kind in a source, in any form that Open reads.
[[nodiscard]] Outcome<AppDocument> readAppDocument(const Source& source, AppDocument::Kind kind, const Task& task);

} // namespace stile
