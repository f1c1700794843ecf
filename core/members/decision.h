#pragma once

// One thing that I decided about a line of spaces. Decisions are only ever added. docs/members.md has the layout.

#include "members/terms.h"

namespace stile {

/// The hash of a decision's bytes. A membership is known by the decision that began it.
using DecisionId = willow::Fixed<struct DecisionTag, 32>;

/// The numbers are stored and sent. After each stands what it uses.
enum class DecisionKind : std::uint8_t {
    Invited = 0,         // key, terms; other, if that is who let them in
    Changed = 1,         // membership, key, terms; other, likewise
    Renewed = 2,         // the same
    NotRenewed = 3,      // key; membership, for one alone
    LeftBehind = 4,      // the same
    KeyReplaced = 5,     // key, by other
    KeyAdded = 6,        // key, a ticket, and other: one more ticket for its person, or their own key
    MadeOwner = 7,       // key
    RemovedFromLink = 8, // key, from the link other
    ChoseSpace = 9,      // space, over the space other
};

struct Decision {
    DecisionKind kind = DecisionKind::Invited;
    UserKey key;
    std::optional<UserKey> other;
    std::optional<DecisionId> membership;
    Terms terms;

    /// Where it was made.
    NamespaceId space;
    /// Unix seconds, for people to read. It never decides anything.
    std::int64_t at = 0;
    /// The latest decisions of the line that this one knew of. It outranks them and all that they knew of.
    std::vector<DecisionId> after;

    [[nodiscard]] bool gives() const { return kind <= DecisionKind::Renewed; }
    [[nodiscard]] bool stops() const { return kind == DecisionKind::NotRenewed || kind == DecisionKind::LeftBehind; }

    bool operator==(const Decision&) const = default;
};

[[nodiscard]] Bytes encode(const Decision& decision);
/// Takes only what `encode` writes, so that one decision has one id.
[[nodiscard]] Outcome<Decision> decodeDecision(ByteView bytes);
[[nodiscard]] DecisionId idOf(ByteView encoded);

} // namespace stile
