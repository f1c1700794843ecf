#pragma once

// Which keys are one person: their present key, those that it replaced, and the tickets that were made for them.

#include "members/decision_log.h"
#include "words/directory.h"

#include <set>
#include <unordered_map>

namespace stile {

/// For each ticket, the keys that it is known to have been passed to.
using TicketUses = std::map<UserKey, std::set<UserKey>>;

class Persons {
public:
    Persons() = default;
    /// A ticket that one key came through is that person's. One that several came through stays apart from them all.
    Persons(const Directory& names, const DecisionLog& log, const TicketUses& uses);

    /// The key that stands for the person: their own, or their last ticket until that is known.
    [[nodiscard]] UserKey present(const UserKey& key) const;
    [[nodiscard]] bool same(const UserKey& a, const UserKey& b) const { return present(a) == present(b); }
    /// `present` first.
    [[nodiscard]] std::vector<UserKey> keysOf(const UserKey& key) const;
    /// Whether decisions that did not know of each other name two keys as the present one.
    [[nodiscard]] bool disputed(const UserKey& key) const { return disputed_.contains(present(key)); }
    /// Whether the person is a ticket that more than one key came through.
    [[nodiscard]] bool isSharedTicket(const UserKey& key) const { return shared_.contains(present(key)); }
    /// The tickets that are the person's only because nobody else is known to have come through them.
    [[nodiscard]] std::vector<UserKey> unconfirmedTickets(const UserKey& key) const;

    /// `names`, with each person's keys known as one.
    [[nodiscard]] Directory within(const Directory& names) const;

private:
    void unite(const UserKey& a, const UserKey& b);
    void choosePresentKeys(const Directory& names, const std::set<UserKey>& renewedTickets);

    /// People with one key are left out of both.
    std::unordered_map<UserKey, UserKey> present_;
    std::unordered_map<UserKey, std::vector<UserKey>> keys_;
    std::map<UserKey, std::set<UserKey>> replacements_;
    std::set<UserKey> disputed_;
    std::set<UserKey> shared_;
    std::set<UserKey> unconfirmed_;
};

} // namespace stile
