#pragma once

// What stands under "Technical details": hex, timestamps and the specification's words.

#include "actions/opening/open.h"

namespace stile::ui {

[[nodiscard]] QString technicalText(const Review& review);
[[nodiscard]] QString technicalText(const SpaceView& view, RowIndex row);

} // namespace stile::ui
