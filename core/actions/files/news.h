#pragma once

// What comes with files: chains, names and stop notices. Each proves itself, or is only a claim.

#include "actions/session.h"
#include "box/post.h"

namespace stile {

/// Stores the chains, names and notices of messages about spaces that are known here. Returns what to tell the user.
[[nodiscard]] Outcome<QStringList> takeNews(Session& session, const std::vector<const BoxMessage*>& messages,
                                            const Task& task);
/// Whose access has ended between two views, in sentences.
[[nodiscard]] QStringList endingsBetween(const SpaceView& before, const SpaceView& after);

/// For a notice that came as a file.
[[nodiscard]] Outcome<QStringList> takeNotice(Session& session, const meadowcap::StopNotice& notice);
/// Whether its signer is an owner, or holds something, in a space that is known here.
[[nodiscard]] Outcome<> checkNoticeApplies(const SpaceView& view, const meadowcap::StopNotice& notice);

} // namespace stile
