#pragma once

// Opening goes one way: `Reader` finds what is in a source, `review` hands each find to the reviewer of its kind, and
// `accept` stores what was found genuine.

#include "actions/opening/review.h"

namespace stile {

/// Needs no home: without one, everything is new. Only a bundle needs my key, and is refused with the key's problem.
[[nodiscard]] Review review(Session& session, const Found& found, const Task& task);

/// The same, with dates judged as of another moment. With `offer`, `found` is what stands behind a link.
[[nodiscard]] Review reviewAt(Session& session, const Found& found, const QDateTime& moment, const Task& task,
                              const std::optional<links::LinkOffer>& offer = {});

/// Reviews a commit, with what a Ceramic node knows about its document.
[[nodiscard]] Review reviewCommit(Session& session, const AppDocument& commit, const cacao::Document& about,
                                  const QDateTime& moment);

/// The one document of this kind in a source, in any form that Open reads.
[[nodiscard]] Outcome<AppDocument> readAppDocument(const Source& source, AppDocument::Kind kind, const Task& task);

} // namespace stile
