#pragma once

// What deserves an owner's attention.

#include "audit/space_view.h"

namespace stile {

/// The most serious first.
enum class FindingKind : std::uint8_t {
    ForeignFirstKey,
    BackAgain,
    DatedFarAhead,
    EditingWithNoEnd,
    HoldsEverything,
    NeverGiven,
    EndedStillHolds,
    Disputed,
    TicketShared,
    EndingSoon,
    UnknownPerson,
    TicketInDate,
    Needless,
};

enum class Severity : std::uint8_t { High, Medium, Low };

/// The step that the window offers.
enum class Remedy : std::uint8_t { EndAccess, Renew, AskToRenew, NamePerson, ShowRow };

struct Finding {
    FindingKind kind;
    RowIndex row;
    /// The row that makes this one needless, or the number of people who used a ticket.
    std::uint32_t detail = 0;
};

struct FindingText {
    /// The same for all findings of a kind, for scripts.
    QString keyword;
    Severity severity;
    QString title;
    QString reason;
    QString action;
    Remedy remedy;
};

/// Ranked.
[[nodiscard]] std::vector<Finding> findingsOf(const SpaceView& view);
[[nodiscard]] FindingText explain(const SpaceView& view, const Finding& finding);
[[nodiscard]] QString severityText(Severity severity);

/// Whether the row is in the last fifth of its life: at least its last day, at most its last 30.
[[nodiscard]] bool endsSoon(const SpaceView& view, RowIndex row);

} // namespace stile
