#include "members/decision_log.h"

#include <set>
#include <unordered_map>

namespace stile {

DecisionLog::DecisionLog(std::vector<Entry> entries) {
    std::unordered_map<DecisionId, std::size_t> indices;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        indices.emplace(entries[i].id, i);
    }
    std::vector<std::vector<std::size_t>> followers(entries.size());
    std::vector<std::size_t> waitingFor(entries.size());
    // Of those that may come next, the hash picks one, so that every computer picks the same.
    std::set<std::pair<DecisionId, std::size_t>> ready;
    for (const auto& [id, i] : indices) {
        for (const DecisionId& earlier : entries[i].after) {
            // One that is missing went with a space that was forgotten.
            if (const auto known = indices.find(earlier); known != indices.end()) {
                followers[known->second].push_back(i);
                ++waitingFor[i];
            }
        }
        if (waitingFor[i] == 0) {
            ready.emplace(id, i);
        }
    }
    std::vector<std::vector<std::size_t>> parents(entries.size());
    std::vector<std::size_t> tips;
    entries_.reserve(indices.size());
    while (!ready.empty()) {
        const auto [id, i] = ready.extract(ready.begin()).value();
        for (const std::size_t follower : followers[i]) {
            parents[follower].push_back(entries_.size());
            if (--waitingFor[follower] == 0) {
                ready.emplace(entries[follower].id, follower);
            }
        }
        if (followers[i].empty()) {
            latest_.push_back(id);
        }
        place(parents[i], tips);
        entries_.push_back(std::move(entries[i]));
    }
}

void DecisionLog::place(const std::vector<std::size_t>& parents, std::vector<std::size_t>& tips) {
    const auto continued =
        std::ranges::find_if(parents, [&](std::size_t parent) { return tips[places_[parent].strand] == parent; });
    Place next{continued == parents.end() ? tips.size() : places_[*continued].strand};
    if (parents.size() == 1 && continued != parents.end()) {
        next.seen = places_[*continued].seen;
    } else {
        std::vector<std::size_t> seen(parents.empty() ? 0 : tips.size());
        for (const std::size_t parent : parents) {
            const auto& [strand, theirs] = places_[parent];
            std::ranges::transform(*theirs, seen, seen.begin(), std::ranges::max);
            seen[strand] = std::max(seen[strand], parent + 1);
        }
        next.seen = std::make_shared<const std::vector<std::size_t>>(std::move(seen));
    }
    tips.resize(std::max(tips.size(), next.strand + 1));
    tips[next.strand] = places_.size();
    places_.push_back(std::move(next));
}

bool DecisionLog::knew(const Entry& later, const Entry& earlier) const {
    const auto index = static_cast<std::size_t>(&earlier - entries_.data());
    const auto& [strand, seen] = places_[&later - entries_.data()];
    const std::size_t other = places_[index].strand;
    return strand == other ? &earlier < &later : other < seen->size() && index < (*seen)[other];
}

DecisionLog::Entries DecisionLog::standing(Entries some) const {
    std::ranges::sort(some, std::greater());
    Entries kept;
    for (const Entry* entry : some) {
        // Whatever outranks it is kept already, or was outranked by one that is.
        if (std::ranges::none_of(kept, [&](const Entry* later) { return later == entry || knew(*later, *entry); })) {
            kept.push_back(entry);
        }
    }
    std::ranges::reverse(kept);
    return kept;
}

} // namespace stile
