#pragma once

// Giving the same access again, for longer. Pass the invitees to `invite` to carry it out.

#include "actions/giving/invite.h"
#include "audit/findings.h"

namespace stile {

struct Renewal {
    RowIndex row = noRow;
    Invitee invitee;
    /// What they passed on hangs from the old chain, and still ends when it did.
    QString leftBehind;
};

/// Whether the row is mine to give for longer: a person's, an app's or a link's.
[[nodiscard]] Outcome<> canRenew(const SpaceView& view, RowIndex row);

/// Without `until`: for as long again, to the end of a day, as far as my own access reaches.
[[nodiscard]] Outcome<Renewal> planRenewal(const SpaceView& view, RowIndex row, std::optional<Timestamp> until = {});

/// As long again as the row, which has an end, as far as my own access to `grants` reaches.
[[nodiscard]] Timestamp usualEnd(const SpaceView& view, RowIndex row, const std::vector<Grant>& grants);

/// The rows that I gave which end soon, are not renewed yet, and are not meant to run out.
[[nodiscard]] std::vector<RowIndex> rowsToRenew(const SpaceView& view);
/// The same, for a caller that has the view's findings.
[[nodiscard]] std::vector<RowIndex> rowsToRenew(const SpaceView& view, const std::vector<Finding>& findings);

/// The row's grants for `to`: if that is a newer key of the holder, "their own section" is the new key's.
[[nodiscard]] std::vector<Grant> grantsFor(const SpaceView& view, RowIndex row, const UserKey& to);

} // namespace stile
