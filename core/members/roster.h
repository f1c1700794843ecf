#pragma once

// Where the decisions of a line leave everyone. It looks at no chain and no clock.

#include "members/persons.h"

namespace stile {

enum class Standing : std::uint8_t { Kept, NotRenewed, LeftBehind };

/// A person in a line, with one role. A person can have several.
struct Membership {
    DecisionId id;
    /// Any of the person's keys.
    UserKey key;
    /// Who let them in, and so renews them. Empty for me, and for my fellow owners.
    std::optional<UserKey> sponsor;
    Terms terms;
    Standing standing = Standing::Kept;
    /// Whether decisions that did not know of each other differ. It then has what all of them give.
    bool disputed = false;
    /// Where it was last given.
    NamespaceId space;

    /// False for one that is only read from a chain, or about to be given.
    [[nodiscard]] bool recorded() const { return id != DecisionId(); }
    /// The decision that makes it what it is now.
    [[nodiscard]] Decision as(DecisionKind kind) const {
        return recorded() ? Decision{kind, key, sponsor, id, terms}
                          : Decision{DecisionKind::Invited, key, sponsor, {}, terms};
    }
};

class Roster {
public:
    Roster() = default;
    Roster(DecisionLog log, const Directory& names, const TicketUses& uses);
    // Its tables point into its log.
    Roster(const Roster&) = delete;
    Roster& operator=(const Roster&) = delete;

    [[nodiscard]] const DecisionLog& log() const { return log_; }
    [[nodiscard]] const Persons& persons() const { return persons_; }

    /// The present key of everyone whom a decision is about, in the order in which they first were.
    [[nodiscard]] const std::vector<UserKey>& people() const { return people_; }
    /// Oldest first.
    [[nodiscard]] const std::vector<Membership>& membershipsOf(const UserKey& key) const {
        return recordOf(key).memberships;
    }
    /// The membership under which the key was ever given this, if any decision covers it.
    [[nodiscard]] const Membership* behind(const UserKey& key, const Grant& grant) const;

    /// Of the person as a whole: a stop stands until they are given something by a decision that knew of it.
    [[nodiscard]] Standing standingOf(const UserKey& key) const { return recordOf(key).standing; }
    /// The decision that left them behind, if it stands.
    [[nodiscard]] const Decision* leftBehind(const UserKey& key) const { return recordOf(key).leftBehind; }
    /// Whether they were ever made an owner. Only a move undoes that.
    [[nodiscard]] bool madeOwner(const UserKey& key) const;
    [[nodiscard]] bool removedFrom(const UserKey& link, const UserKey& key) const;

    /// The decision that gives these terms. The same rights for longer carry on the membership that has them.
    [[nodiscard]] Decision giving(const UserKey& key, Terms terms) const;

    /// Whether `outer` gives all of `inner`, whatever their ends.
    [[nodiscard]] bool includes(const Right& outer, const Right& inner) const;
    [[nodiscard]] bool includes(const std::vector<Right>& outer, const std::vector<Right>& inner) const;

private:
    struct Record {
        DecisionLog::Entries decisions;
        std::vector<Membership> memberships;
        Standing standing = Standing::Kept;
        const Decision* leftBehind = nullptr;
    };

    [[nodiscard]] const Record& recordOf(const UserKey& key) const;
    void settle(Record& record) const;
    [[nodiscard]] Membership settled(const DecisionLog::Entry& invitation, const DecisionLog::Entries& decisions) const;
    [[nodiscard]] Terms common(const Terms& a, const Terms& b) const;

    DecisionLog log_;
    Persons persons_;
    std::vector<UserKey> people_;
    std::unordered_map<UserKey, Record> records_;
};

} // namespace stile
