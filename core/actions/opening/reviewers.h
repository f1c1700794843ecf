#pragma once

// One reviewer for each kind of find, each in a file of its own. They fill in `result`, as of its calendar. What they
// return as a problem still has to be put into words.

#include "actions/opening/review.h"

namespace stile {

[[nodiscard]] Outcome<> reviewEnvelope(Review& result, const Overview& known, const TextContent& inText,
                                       const QDateTime& now, const Task& task);
[[nodiscard]] Outcome<> reviewBulk(Review& result, const Overview& known, const Bulk& bulk, const Task& task);
[[nodiscard]] Outcome<> reviewAddress(Review& result, Session& session, const Overview& known,
                                      const willow::Uri& address);
/// Needs my key, unless it has a ticket in it.
[[nodiscard]] Outcome<> reviewBundle(Review& result, Session& session, const Overview& known, const BundleFile& file,
                                     const Task& task);
[[nodiscard]] Outcome<> reviewNotice(Review& result, Session& session, const meadowcap::StopNotice& notice,
                                     const Task& task);
/// Adds what a drop would do to the space's folder, if it has one.
[[nodiscard]] Outcome<> explainDroppedFiles(Review& result, Session& session, const Bulk& bulk, const Task& task);
/// Says where the address leads, and contacts nobody.
void reviewLink(Review& result, const links::LinkAddress& address);
[[nodiscard]] Outcome<> reviewApp(Review& result, const Overview& known, const AppDocument& document,
                                  const cacao::Document& about = {});

/// Gives the verdict on `result.items`, which are sound capabilities of one space, and says what to be wary of.
void explainAccess(Review& result, const Overview& known);

} // namespace stile
