#pragma once

// Telling a giver or the owner what I hold and what I gave.

#include "actions/session.h"
#include "exchange/parcel.h"

namespace stile {

/// The chains of these rows, for their giver or the owner to complete their tree. It gives nobody anything.
[[nodiscard]] Outcome<Parcel> makeReceipt(Session& session, const SpaceView& view, const std::vector<RowIndex>& rows,
                                          const Task& task);

/// Whether the row is one that I hold or gave. A root needs no receipt.
[[nodiscard]] Outcome<> canReport(const SpaceView& view, RowIndex row);
[[nodiscard]] std::vector<RowIndex> rowsToReport(const SpaceView& view);

} // namespace stile
