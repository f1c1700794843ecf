#include "members/persons.h"

namespace stile {

Persons::Persons(const Directory& names, const DecisionLog& log, const TicketUses& uses) {
    for (const auto& [key, person] : names.people()) {
        if (person.replacedBy) {
            replacements_[key] = {*person.replacedBy};
        }
    }
    std::map<UserKey, DecisionLog::Entries> decided;
    std::set<UserKey> renewedTickets;
    for (const DecisionLog::Entry& entry : log.all()) {
        // Another owner's decisions cannot say what my own keys are.
        if (names.isMe(entry.key)) {
            continue;
        }
        if (entry.kind == DecisionKind::KeyReplaced) {
            decided[entry.key].push_back(&entry);
        } else if (entry.kind == DecisionKind::KeyAdded) {
            renewedTickets.insert(entry.key);
            unite(entry.key, *entry.other);
        }
    }
    for (const auto& [old, entries] : decided) {
        replacements_[old].clear();
        for (const DecisionLog::Entry* entry : log.standing(entries)) {
            replacements_[old].insert(*entry->other);
        }
    }
    for (const auto& [old, fresh] : replacements_) {
        std::ranges::for_each(fresh, std::bind_front(&Persons::unite, this, old));
    }
    choosePresentKeys(names, renewedTickets);

    std::map<UserKey, std::set<UserKey>> users;
    for (const auto& [ticket, keys] : uses) {
        for (const UserKey& key : keys) {
            if (names.isTicket(present(ticket)) && names.isPerson(key) && !names.isApp(key)) {
                users[present(ticket)].insert(present(key));
            }
        }
    }
    for (const auto& [ticket, people] : users) {
        if (people.size() > 1) {
            shared_.insert(ticket);
        } else {
            unconfirmed_.insert(ticket);
            unite(ticket, *people.begin());
        }
    }
    choosePresentKeys(names, renewedTickets);
}

void Persons::unite(const UserKey& a, const UserKey& b) {
    const UserKey into = present(a);
    const UserKey from = present(b);
    if (into == from) {
        return;
    }
    std::vector<UserKey> all = keysOf(into);
    std::ranges::copy(keysOf(from), std::back_inserter(all));
    keys_.erase(from);
    for (const UserKey& key : all) {
        present_[key] = into;
    }
    keys_[into] = std::move(all);
}

void Persons::choosePresentKeys(const Directory& names, const std::set<UserKey>& renewedTickets) {
    disputed_.clear();
    for (auto& [stale, keys] : std::exchange(keys_, {})) {
        const auto rank = [&](const UserKey& key) {
            return std::tuple(names.isTicket(key), replacements_.contains(key) || renewedTickets.contains(key), key);
        };
        std::ranges::sort(keys, {}, rank);
        const auto inUse = std::ranges::count_if(
            keys, [&](const UserKey& key) { return !names.isTicket(key) && !replacements_.contains(key); });
        if (inUse != 1 && !names.isTicket(keys.front())) {
            disputed_.insert(keys.front());
        }
        for (const UserKey& key : keys) {
            present_[key] = keys.front();
        }
        keys_[keys.front()] = keys;
    }
}

UserKey Persons::present(const UserKey& key) const {
    const auto found = present_.find(key);
    return found == present_.end() ? key : found->second;
}

std::vector<UserKey> Persons::keysOf(const UserKey& key) const {
    const auto found = keys_.find(present(key));
    return found == keys_.end() ? std::vector{key} : found->second;
}

std::vector<UserKey> Persons::unconfirmedTickets(const UserKey& key) const {
    std::vector<UserKey> tickets = keysOf(key);
    std::erase_if(tickets, [this](const UserKey& each) { return !unconfirmed_.contains(each); });
    return tickets;
}

Directory Persons::within(const Directory& names) const {
    Kinship kinship{present_};
    for (const auto& [person, keys] : keys_) {
        const auto ticket =
            std::ranges::find_if(keys, [&](const UserKey& key) { return names.isTicket(key) && names.isSaved(key); });
        if (ticket != keys.end() && names.isPerson(person) && !names.isSaved(person)) {
            kinship.ticket[person] = *ticket;
        }
    }
    return names.with(std::make_shared<const Kinship>(std::move(kinship)));
}

} // namespace stile
