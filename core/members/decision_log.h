#pragma once

// The decisions of one line, and which of them knew of which. The same decisions give the same log in whatever order
// they arrived.

#include "members/decision.h"

#include <memory>

namespace stile {

class DecisionLog {
public:
    struct Entry : Decision {
        DecisionId id;
    };
    /// Pointers into one log, in its order.
    using Entries = std::vector<const Entry*>;

    DecisionLog() = default;
    explicit DecisionLog(std::vector<Entry> entries);

    /// Each comes after all that it knew of.
    [[nodiscard]] const std::vector<Entry>& all() const { return entries_; }
    /// Those that no other knew of: what the next decision comes `after`.
    [[nodiscard]] const std::vector<DecisionId>& latest() const { return latest_; }

    [[nodiscard]] bool knew(const Entry& later, const Entry& earlier) const;
    /// Those of `some` that no other of them outranks.
    [[nodiscard]] Entries standing(Entries some) const;

private:
    /// The log is cut into strands, in each of which every decision knew of the one before. Mostly there is one.
    struct Place {
        std::size_t strand = 0;
        /// For each other strand, one more than the index of the last decision that this one knew of.
        std::shared_ptr<const std::vector<std::size_t>> seen;
    };

    void place(const std::vector<std::size_t>& parents, std::vector<std::size_t>& tips);

    std::vector<Entry> entries_;
    std::vector<Place> places_;
    std::vector<DecisionId> latest_;
};

} // namespace stile
