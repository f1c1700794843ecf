#pragma once

// Handing all that one key holds to another key of mine: a new one, or another computer's.

#include "actions/session.h"

namespace stile {

/// Each step, undiminished, made out to `to`. A chain at its limit of length cannot go on, and is left out.
[[nodiscard]] Outcome<std::vector<Capability>> passOnWhole(Session& session, const SpaceView& view,
                                                           const std::vector<StepIndex>& steps, const SecretKey& holder,
                                                           const UserKey& to);

} // namespace stile
