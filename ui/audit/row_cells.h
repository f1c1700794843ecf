#pragma once

// How a row looks, in every list that has it.

#include "audit/space_view.h"
#include "ui/kit/table.h"

namespace stile::ui {

/// A person's picture, or the sign of a ticket, a link or an app.
[[nodiscard]] QIcon faceOf(const SpaceView& view, RowIndex row);

/// The cells of a row: who, view or edit, where, until when.
[[nodiscard]] Cell rowCell(const SpaceView& view, RowIndex row, int column);

} // namespace stile::ui
