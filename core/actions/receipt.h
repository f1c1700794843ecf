#pragma once

// Telling a giver or the owner what I hold and what I gave.

#include "actions/session.h"
#include "exchange/parcel.h"

namespace stile {

/// The chains of these rows, for their giver or the owner to complete their tree. It gives nobody anything.
[[nodiscard]] Outcome<Parcel> makeReceipt(Session& session, const SpaceView& view, const std::vector<RowIndex>& rows,
                                          const Task& task);

/// The rows that I hold or gave, without the roots, which need no receipt.
[[nodiscard]] std::vector<RowIndex> rowsToReport(const SpaceView& view);

} // namespace stile
