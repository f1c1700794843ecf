#pragma once

// Signing stop notices, and lifting them for someone who is invited again.

#include "actions/giving/wrap.h"

namespace stile {

/// The step that makes one of my keys an owner, if I have that key, or `noStep`.
[[nodiscard]] StepIndex myOwnership(const SpaceView& view);
/// Signs as an owner if I am one, and else with the key that I act with here.
[[nodiscard]] Outcome<meadowcap::StopNotice> signNotice(Session& session, const SpaceView& view,
                                                        meadowcap::StopTerms terms, const Task& task);

/// Makes chains that were just signed count, where a notice stops their receiver. One that equals a stopped chain gets
/// a step more, from me to me, so that what was written with the old one stays out. Returns what lifts the notices.
[[nodiscard]] Outcome<std::vector<meadowcap::StopNotice>> liftStops(Session& session, const SpaceView& view,
                                                                    const std::vector<Piece>& pieces,
                                                                    const Giver& giver, std::vector<Capability>& chains,
                                                                    const Task& task);

} // namespace stile
