#pragma once

#include "gate/message.h"

namespace stile::gate {

/// The page that a link opens in a browser. It is the same for every link, and may load and send nothing.
[[nodiscard]] const Response& landingPage();

} // namespace stile::gate
