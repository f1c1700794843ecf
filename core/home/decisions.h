#pragma once

// What I decided about members, and the moves that join spaces into lines.

#include "home/records.h"
#include "members/persons.h"

namespace stile {

/// What a space's view needs from all the spaces of its line.
struct LineRecords {
    DecisionLog log;
    /// In the other spaces.
    TicketUses ticketUses;
    /// Who has sent me something.
    std::set<UserKey> heardFrom;
    /// Those of my members whom the owner took along into this space.
    std::set<UserKey> movedAlong;
};

[[nodiscard]] LineRecords loadLine(Database& database, const Overview& known, const NamespaceId& space);

/// Fills in `overview.lines`, and each space's `replacedBy`, which holds the stored move so far.
void resolveLines(Database& database, Overview& overview);
/// A space's first known successor stays. Others are known by their own `replaces`.
void noteMove(Database& database, const NamespaceId& from, const NamespaceId& to);

/// Takes the union.
void mergeDecisions(Database& into, Database& from);
/// Stores a decision that was made elsewhere in the line of `space`.
void fileDecision(Database& database, const NamespaceId& space, const Decision& decision);

/// Before a space is deleted: hands its decisions to its successor, and joins the line around it.
void leaveLine(Database& database, const Overview& known, const NamespaceId& space);

/// Adds decisions within one transaction, each after the one before.
class DecisionWriter {
public:
    /// `after` is the latest decisions that were known when the user decided.
    DecisionWriter(Database& database, const NamespaceId& space, std::vector<DecisionId> after, const QDateTime& now)
        : database_(database), space_(space), after_(std::move(after)), at_(now.toSecsSinceEpoch()) {}

    DecisionId add(Decision decision);

private:
    Database& database_;
    NamespaceId space_;
    std::vector<DecisionId> after_;
    std::int64_t at_;
};

} // namespace stile
