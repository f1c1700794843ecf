#include "actions/members/move_space.h"

#include "actions/giving/post.h"
#include "actions/members/end_access.h"
#include "actions/members/owners.h"
#include "actions/members/renew.h"
#include "actions/spaces/spaces.h"
#include "home/apps.h"
#include "keys/statement.h"

#include <ranges>

namespace stile {
namespace {

/// What a plan comes to in the new space.
struct Carried {
    std::vector<Invitee> invitees;
    std::vector<UserKey> owners;
    /// The memberships that stay behind, of people who come along or are not marked as a whole.
    std::vector<Decision> dropped;
    std::set<UserKey> leftBehind;
};

/// The decisions that bring one membership along.
void decideOn(const SpaceView& view, const MoveChoice& choice, std::vector<Decision>& decisions,
              std::vector<Decision>& stops) {
    Membership membership = choice.membership;
    const bool againstDoubt = choice.doubt != MoveChoice::Doubt::None;
    if (againstDoubt) {
        membership.sponsor.reset();
    }
    if (!membership.recorded() || againstDoubt || view.names().isApp(choice.who)) {
        decisions.push_back(membership.as(DecisionKind::Changed));
        // Coming along undoes no stop.
        if (choice.doubt != MoveChoice::Doubt::Lapsed && view.roster().standingOf(choice.who) == Standing::NotRenewed) {
            stops.push_back({DecisionKind::NotRenewed, choice.who});
        } else if (choice.doubt != MoveChoice::Doubt::Lapsed && membership.standing == Standing::NotRenewed) {
            stops.push_back({DecisionKind::NotRenewed, membership.key, {}, membership.id});
        }
    }
}

Carried carry(const SpaceView& view, const MovePlan& plan, const NamespaceId& space) {
    using enum MoveChoice::Doubt;
    Carried carried{.leftBehind = plan.removed};
    std::unordered_map<UserKey, std::size_t> places;
    std::vector<std::vector<Grant>> grants;
    for (const MoveChoice& choice : plan.choices | std::views::filter(&MoveChoice::keep)) {
        if (choice.owner) {
            carried.owners.push_back(choice.who);
            continue;
        }
        const auto [place, added] = places.try_emplace(choice.who, grants.size());
        if (added) {
            carried.invitees.push_back(inviteeFor(view, choice.who));
            grants.emplace_back();
        }
        Invitee& invitee = carried.invitees[place->second];
        const Membership given{.key = choice.membership.key, .terms = choice.membership.terms};
        std::ranges::copy(due(view.persons(), given, invitee.key.value_or(newTicket), {space}),
                          std::back_inserter(grants[place->second]));
        decideOn(view, choice, invitee.decisions, carried.dropped);
    }
    for (std::size_t i = 0; i < grants.size(); ++i) {
        for (const Grant& grant : merged(std::move(grants[i]))) {
            carried.invitees[i].pieces.push_back({static_cast<StepIndex>(grant.mode), grant});
        }
    }
    for (const MoveChoice& choice : plan.choices) {
        const Membership& membership = choice.membership;
        const auto sponsor = places.find(view.persons().present(membership.sponsor.value_or(newTicket)));
        const bool comes = places.contains(choice.who) || std::ranges::count(carried.owners, choice.who) > 0;
        if (choice.keep && choice.doubt == None && sponsor != places.end()) {
            std::ranges::copy(view.persons().keysOf(choice.who),
                              std::back_inserter(carried.invitees[sponsor->second].movedAlong));
        } else if (!choice.keep && !comes &&
                   (choice.doubt == None || choice.doubt == ThroughRemoved || choice.doubt == NotByMe ||
                    choice.doubt == Ended)) {
            carried.leftBehind.insert(choice.who);
        } else if (!choice.keep && membership.recorded() && choice.doubt != Lapsed) {
            carried.dropped.push_back({DecisionKind::LeftBehind, membership.key, {}, membership.id});
        }
    }
    return carried;
}

/// Whose word the members take that the space has moved. With several owners, each knows only some of them.
Outcome<SecretKey> voucherFor(Session& session, const SpaceView& view, const Task& task) {
    const Space& old = view.space();
    const KeyRecord* own = view.overview().find(UserKey{old.id.bytes});
    const bool hasKey = own != nullptr && own->store != KeyStore::PutAway;
    const bool alone = view.childrenOf(noRow).size() == 1 && view.names().isMe(*old.owner);
    return session.secret(alone || !hasKey ? *old.owner : own->key, task);
}

} // namespace

Outcome<Moved> moveSpace(Session& session, const SpaceView& view, const MovePlan& plan, const Task& task) {
    STILE_CHECK(canMove(view));
    const Space& old = view.space();
    STILE_TRY(const SecretKey voucher, voucherFor(session, view, task));
    STILE_TRY(const SecretKey owner, session.secret(currentKeyOf(view.names(), *view.me()), task));
    const SecretKey key = SecretKey::generate(NamespaceKind::Owned);
    const NamespaceId id = key.namespaceId();
    STILE_TRY(Founding founding, ownership({id, old.name, old.clock()}, key, owner.userKey()));
    founding.space.replaces = {old.id, voucher.userKey(), Statement::spaceReplaced(old.id, id).signedBy(voucher)};

    const Carried carried = carry(view, plan, id);
    Giver giver{owner};
    for (const Capability& root : founding.roots) {
        giver.held.emplace(static_cast<StepIndex>(root.mode()), root);
    }
    STILE_TRY(Issue issue, Issue::sign(session, view, founding.space, giver, carried.invitees, {}, task));
    for (const UserKey& other : carried.owners) {
        STILE_TRY(const Founding theirs, ownership(founding.space, key, other));
        std::ranges::copy(theirs.roots, std::back_inserter(founding.roots));
    }
    STILE_TRY(founding.key, session.keep(key, KeyRole::Space, task));

    STILE_CHECK(
        session.commit({EventKind::SpaceMoved, id, owner.userKey()}, [&](Database& database, StepWriter& steps) {
            // Another Stile may have moved or forgotten it since the view was made.
            const SharedOverview now = session.overviewIn(database);
            if (now->find(old.id) == nullptr) {
                throw StorageFailure({Cause::UnknownSpace, {view.title()}});
            }
            if (now->find(old.id)->replacedBy) {
                throw StorageFailure(Cause::AlreadyMoved);
            }
            founding.save(database, steps);
            noteMove(database, old.id, id);
            DecisionWriter decisions = view.decisionWriter(database, id);
            issue.store(database, decisions, EventKind::Granted, view.calendar().now);
            for (const Decision& decision : carried.dropped) {
                decisions.add(decision);
            }
            for (const UserKey& person : carried.leftBehind) {
                recordStop(decisions, view, DecisionKind::LeftBehind, person);
            }
            for (const Invitee& invitee : carried.invitees) {
                if (invitee.key && view.names().isApp(*invitee.key)) {
                    carryAppPermission(database, old.id, id, *invitee.key);
                }
            }
        }));

    Moved moved{id, std::move(issue.parcels)};
    for (const UserKey& other : carried.owners) {
        if (auto records = recordsFor(session, id, other, task)) {
            moved.parcels.push_back(std::move(*records));
        } else {
            moved.remarks << Tr::tr("Send %1 the records of the new space. %2")
                                 .arg(view.names().mention(other), describe(records.error()));
        }
    }
    moved.remarks << postParcels(session, id, moved.parcels);
    moved.remarks.removeAll(QString());
    if (std::ranges::any_of(carried.invitees,
                            [&](const Invitee& each) { return each.key && view.names().isApp(*each.key); })) {
        moved.remarks << Tr::tr("Your apps came along. Hand them their new access under Apps.");
    }
    return moved;
}

QString chosenText() {
    return Tr::tr(
        "This space goes on, and the other is retired. Look through the members: whoever was left behind in the "
        "other move may have access here, and whoever was invited there has none yet.");
}

Outcome<> chooseSpace(Session& session, const NamespaceId& space) {
    STILE_TRY(const SharedView view, session.view(space));
    std::vector<NamespaceId> others = view->overview().headsOf(space);
    if (std::erase(others, space) == 0 || others.empty()) {
        return Cause::NotForked;
    }
    return session.decide(*view, {EventKind::SpaceChosen, space},
                          [&](Database&, StepWriter&, DecisionWriter& decisions) {
                              for (const NamespaceId& other : others) {
                                  decisions.add({DecisionKind::ChoseSpace, {}, UserKey{other.bytes}});
                              }
                          });
}

} // namespace stile
