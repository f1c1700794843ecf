#pragma once

// A line is a space and those that it moved to.

#include "members/decision_log.h"

#include <map>
#include <set>

namespace stile {

class Lines {
public:
    /// In any order.
    void addMove(const NamespaceId& from, const NamespaceId& to);
    /// Retires the spaces that the user turned down where the line had forked. Two choices that did not know of each
    /// other, and differ, leave it forked.
    void addChoices(const DecisionLog& log);

    /// The space itself is among them.
    [[nodiscard]] std::set<NamespaceId> spacesOf(const NamespaceId& space) const;
    [[nodiscard]] std::optional<NamespaceId> successorOf(const NamespaceId& space) const;
    /// The spaces of its line that are not retired. More than one is a fork.
    [[nodiscard]] std::vector<NamespaceId> newest(const NamespaceId& space) const;

private:
    std::map<NamespaceId, std::set<NamespaceId>> successors_;
    std::map<NamespaceId, std::set<NamespaceId>> neighbours_;
};

} // namespace stile
