#include "members/lines.h"

namespace stile {

void Lines::addMove(const NamespaceId& from, const NamespaceId& to) {
    successors_[from].insert(to);
    neighbours_[from].insert(to);
    neighbours_[to].insert(from);
}

void Lines::addChoices(const DecisionLog& log) {
    std::map<std::set<NamespaceId>, DecisionLog::Entries> byPair;
    for (const DecisionLog::Entry& entry : log.all()) {
        if (entry.kind == DecisionKind::ChoseSpace) {
            byPair[{entry.space, {entry.other->bytes}}].push_back(&entry);
        }
    }
    for (const auto& [pair, choices] : byPair) {
        const DecisionLog::Entries standing = log.standing(choices);
        const NamespaceId& chosen = standing.front()->space;
        const NamespaceId other{standing.front()->other->bytes};
        if (std::ranges::count(standing, chosen, &Decision::space) == std::ssize(standing) &&
            spacesOf(chosen).contains(other)) {
            addMove(other, chosen);
        }
    }
}

std::set<NamespaceId> Lines::spacesOf(const NamespaceId& space) const {
    std::set<NamespaceId> all{space};
    for (std::vector<NamespaceId> open{space}; !open.empty();) {
        const auto next = neighbours_.find(open.back());
        open.pop_back();
        if (next != neighbours_.end()) {
            std::ranges::copy_if(next->second, std::back_inserter(open),
                                 [&](const NamespaceId& id) { return all.insert(id).second; });
        }
    }
    return all;
}

std::optional<NamespaceId> Lines::successorOf(const NamespaceId& space) const {
    const auto found = successors_.find(space);
    return found == successors_.end() ? std::nullopt : std::optional(*found->second.begin());
}

std::vector<NamespaceId> Lines::newest(const NamespaceId& space) const {
    std::vector<NamespaceId> heads;
    std::ranges::copy_if(spacesOf(space), std::back_inserter(heads),
                         [this](const NamespaceId& id) { return !successors_.contains(id); });
    return heads;
}

} // namespace stile
