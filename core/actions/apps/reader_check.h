#pragma once

// A reader's proof as lines of text, for scripts on either side. meadowcap/reader_proof.h does the work.

#include "actions/session.h"
#include "exchange/source.h"
#include "meadowcap/reader_proof.h"

namespace stile {

[[nodiscard]] Outcome<QByteArray> newChallengeLine(const QString& service);
/// Fails unless it comes from `service`, where that is given.
[[nodiscard]] Outcome<meadowcap::Challenge> readChallenge(const Source& source, const std::optional<QString>& service);

/// The bare capabilities in a file, all of which must be valid.
[[nodiscard]] Outcome<std::vector<Capability>> capabilitiesIn(const Source& source, const Task& task);

/// One line for each of the read capabilities that `key` receives.
[[nodiscard]] Outcome<QByteArray> answerLines(const meadowcap::Challenge& challenge,
                                              const std::vector<Capability>& capabilities, const SecretKey& key);
/// The same with my own access to the space.
[[nodiscard]] Outcome<QByteArray> answerAsMe(Session& session, const SpaceView& view,
                                             const meadowcap::Challenge& challenge, const Task& task);

/// The capability by which the reader may be served all of `area`.
[[nodiscard]] Outcome<Capability> checkReader(const meadowcap::Challenge& challenge, const Source& answers,
                                              const NamespaceId& space, const Area& area,
                                              const meadowcap::StopNotices& notices);

} // namespace stile
