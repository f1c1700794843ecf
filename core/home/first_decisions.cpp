#include "home/first_decisions.h"

#include "home/apps.h"
#include "home/decisions.h"
#include "home/steps.h"
#include "members/roster.h"

namespace stile {
namespace {

struct PastEvent {
    std::int64_t row = 0;
    std::int64_t at = 0;
    EventKind kind = EventKind::Granted;
    std::optional<NamespaceId> space;
    std::optional<UserKey> person;
};

class Replay {
public:
    explicit Replay(Database& database) : database_(database), known_(loadWholeOverview(database)) {
        for (const Space& space : known_.spaces) {
            const std::vector<Step>& steps = (forests_[space.id] = loadForest(database, space.id)).steps;
            for (const Step& step : steps) {
                if (step.parent != noStep && isMyGift(step, steps[step.parent].receiver)) {
                    gifts_[step.event][{space.id, step.receiver}].push_back(step.grant);
                }
            }
        }
    }

    void run() {
        for (Query row = database_.query("SELECT id, at, kind, namespace, person FROM activity ORDER BY id");
             row.step();) {
            take({row.number(0), row.number(1), static_cast<EventKind>(row.number(2)), row.maybe<NamespaceId>(3),
                  row.maybe<UserKey>(4)});
            happened_.insert(row.number(1));
        }
        finishMove();
        for (const AppPermission& permission : loadAppPermissions(database_)) {
            for (Terms& terms : termsOf(permission.allowed)) {
                add(permission.space, 0, {.key = permission.app, .terms = std::move(terms)});
            }
        }
        for (Query row = database_.query("SELECT namespace, person FROM not_renewed"); row.step();) {
            const auto space = row.fixed<NamespaceId>(0);
            if (!known_.spaceOrNew(space).replacedBy &&
                !lineOf(space).stopped.contains(personOf(row.fixed<UserKey>(1)))) {
                add(space, 0, {DecisionKind::NotRenewed, row.fixed<UserKey>(1)});
            }
        }
    }

private:
    struct Line {
        std::vector<DecisionId> after;
        std::map<UserKey, std::vector<Membership>> held;
        std::set<UserKey> stopped;
    };

    /// A move, and the invitations that came with it.
    struct Move {
        PastEvent event;
        /// Who held something in the old space, and until when, with the person who gave it if that was not me.
        std::map<std::pair<UserKey, std::optional<Timestamp>>, std::optional<UserKey>> before;
        std::set<UserKey> dropped;
    };

    [[nodiscard]] bool isMyGift(const Step& step, const UserKey& giver) const {
        const Directory& names = known_.names;
        // What a replaced key gave, unless it did so here, may be a thief's doing.
        return names.isMe(giver) && !names.isMe(step.receiver) && !names.isApp(step.receiver) &&
               (step.origin == Origin::MadeHere || !names.find(giver)->replacedBy);
    }

    [[nodiscard]] UserKey personOf(const UserKey& key) const { return currentKeyOf(known_.names, key); }
    Line& lineOf(const NamespaceId& space) { return lines_[*known_.lines.spacesOf(space).begin()]; }

    DecisionId add(const NamespaceId& space, std::int64_t at, const Decision& decision) {
        Line& line = lineOf(space);
        line.after = {DecisionWriter(database_, space, line.after, QDateTime::fromMSecsSinceEpoch(at)).add(decision)};
        if (decision.gives()) {
            line.stopped.erase(personOf(decision.key));
        } else if (decision.stops()) {
            line.stopped.insert(personOf(decision.key));
        }
        return line.after.front();
    }

    void take(const PastEvent& event) {
        // The invitations of a move were dated before the move itself.
        if (move_ &&
            (event.kind != EventKind::Granted || event.space != move_->event.space || event.at > move_->event.at)) {
            finishMove();
        }
        for (const auto& [whose, grants] : gifts_[event.row]) {
            for (Terms& terms : termsOf(grants)) {
                give(event, whose.first, whose.second, std::move(terms));
            }
        }
        if (!event.space || !event.person || known_.find(*event.space) == nullptr) {
            return;
        }
        if (event.kind == EventKind::RenewalStopped) {
            add(*event.space, event.at, {DecisionKind::NotRenewed, *event.person});
        } else if (event.kind == EventKind::SpaceMoved) {
            startMove(event);
        }
        for (const auto& [key, link] : known_.sharing.links) {
            const bool closed = event.kind == EventKind::LinkClosed && key == event.person;
            for (const LinkMember& member : link.members) {
                const bool named = event.kind == EventKind::RemovedFromLink && member.key == event.person;
                if (link.space == event.space && member.removed &&
                    (named || (closed && !link.serves(personOf(member.key))))) {
                    add(link.space, event.at, {DecisionKind::RemovedFromLink, member.key, key});
                }
            }
        }
    }

    void give(const PastEvent& event, const NamespaceId& space, const UserKey& key, Terms terms) {
        const auto alike = [&](const Right& a, const Right& b) {
            return std::tie(a.mode, a.folder, a.from) == std::tie(b.mode, b.folder, b.from) &&
                   (a.whose && b.whose ? personOf(*a.whose) == personOf(*b.whose) : a.whose == b.whose);
        };
        std::vector<Membership>& held = lineOf(space).held[personOf(key)];
        const auto same = std::ranges::find_if(held, [&](const Membership& known) {
            return outlasts(terms.until, known.terms.until) &&
                   std::ranges::equal(known.terms.rights, terms.rights, alike);
        });
        Membership membership{same == held.end() ? DecisionId() : same->id, key};
        terms.days = termDays(terms, known_.spaceOrNew(space).clock(), event.at, happened_);
        if (move_) {
            move_->dropped.erase(personOf(key));
            if (same != held.end() && same->terms.until == terms.until) {
                return;
            }
            membership.sponsor = move_->before[{personOf(key), terms.until}];
        } else if (event.kind == EventKind::Renewed && same != held.end()) {
            terms.days = same->terms.days;
        }
        membership.terms = std::move(terms);
        const DecisionId id = add(space, event.at, membership.as(DecisionKind::Renewed));
        membership.id = membership.recorded() ? membership.id : id;
        (same == held.end() ? held.emplace_back() : *same) = membership;
    }

    void startMove(const PastEvent& event) {
        const auto& claim = known_.find(*event.space)->replaces;
        move_ = {event};
        if (!claim) {
            return;
        }
        const Directory& names = known_.names;
        const Timestamp then =
            Calendar{known_.find(*event.space)->clock()}.at(QDateTime::fromMSecsSinceEpoch(event.at));
        const std::vector<Step>& steps = forests_[claim->old].steps;
        for (const Step& step : steps) {
            if (step.parent == noStep || step.event > event.row || !outlasts(step.grant.area.times.end, then)) {
                continue;
            }
            const UserKey person = personOf(step.receiver);
            const UserKey giver = personOf(steps[step.parent].receiver);
            // Tickets and links were left out unless ticked, so nothing was meant by that.
            if (names.isPerson(person) && names.isPerson(giver) && !names.isMe(person) && giver != person) {
                move_->dropped.insert(person);
                const auto sponsor = names.isMe(giver) ? std::nullopt : std::optional(giver);
                auto& known = move_->before.try_emplace({person, step.grant.area.times.end}, sponsor).first->second;
                known = std::min(known, sponsor);
            }
        }
    }

    void finishMove() {
        if (const auto move = std::exchange(move_, std::nullopt)) {
            for (const UserKey& person : move->dropped) {
                add(*move->event.space, move->event.at, {DecisionKind::LeftBehind, person});
            }
        }
    }

    Database& database_;
    Overview known_;
    std::map<NamespaceId, Forest> forests_;
    /// By the row of the event that brought them.
    std::map<std::int64_t, std::map<std::pair<NamespaceId, UserKey>, std::vector<Grant>>> gifts_;
    std::map<NamespaceId, Line> lines_;
    std::set<std::int64_t> happened_;
    std::optional<Move> move_;
};

} // namespace

void recordFirstDecisions(Database& database) {
    Replay(database).run();
}

} // namespace stile
