#pragma once

// A second computer of mine has a key of its own, to which I pass on what I hold. No secret is copied.

#include "actions/session.h"
#include "exchange/parcel.h"

namespace stile {

/// What the other computer will and will not be able to do, to be read first.
[[nodiscard]] QString otherComputerCaveats();

/// Saves `computer` as mine, and returns an invitation for each space in which I hold something that it lacks.
[[nodiscard]] Outcome<std::vector<Parcel>> addMyComputer(Session& session, const Person& computer, const Task& task);

} // namespace stile
