#include "actions/links/link_upkeep.h"

#include "actions/apps/app_access.h"
#include "actions/links/gate_calls.h"
#include "actions/links/link_members.h"
#include "actions/links/link_secrets.h"

namespace stile {
namespace {

constexpr std::chrono::seconds betweenLooks = std::chrono::minutes(10);

/// My keys from the newest back to the one that the gate knew last, as far as their secrets are here.
std::vector<UserKey> keysToTry(const Overview& known, const UserKey& member) {
    std::vector<UserKey> keys;
    std::optional<UserKey> key = member;
    for (std::size_t hops = 0; key && known.names.find(*key) != nullptr && hops < known.names.people().size(); ++hops) {
        if (known.names.isMe(*key)) {
            keys.insert(keys.begin(), *key);
        }
        key = known.names.find(*key)->replacedBy;
    }
    return keys;
}

struct Fetched {
    UserKey member;
    std::vector<Capability> chains;
};

/// Until the owner approves a new key, the old one fetches the lease and passes it on.
Outcome<Fetched> fetchLease(Session& session, const OpenedLink& opened, const std::vector<UserKey>& keys,
                            const Task& task) {
    const links::LinkAddress& address = opened.secrets.address;
    links::GateClient client = clientFor(session, address.gate, task);
    for (const UserKey& key : keys) {
        STILE_TRY(const SecretKey secret, session.secret(key, task));
        auto lease = answerOf(address.gate, client.lease(address.id, secret));
        if (!lease && lease.error().cause == Cause::LinkForOthers) {
            continue;
        }
        STILE_TRY(auto chains, lease ? checkLease(lease->capabilities, opened.link, key) : lease.error());
        for (Capability& chain : chains) {
            STILE_TRY(chain, key == keys.front() ? chain : chain.delegate(secret, chain.grantedArea(), keys.front()));
        }
        return Fetched{key, std::move(chains)};
    }
    return Cause::SeatMoved;
}

Outcome<QString> renewLease(Session& session, const UserKey& key, const Task& task) {
    STILE_TRY(const OpenedLink opened, openLink(session, key, task));
    STILE_TRY(const SharedView view, session.view(opened.link.space));
    const std::vector<UserKey> keys = keysToTry(view->overview(), opened.link.member.value_or(UserKey()));
    const auto fetched = fetchLease(session, opened, keys, task);
    const Calendar& calendar = view->calendar();
    if (!fetched && fetched.error().cause != Cause::LinkClosed) {
        return fetched.error();
    }
    STILE_CHECK(session.home().write([&](Database& database) -> Outcome<> {
        const Overview known = loadOverview(database);
        if (known.sharing.find(key) == nullptr) {
            return Cause::NotMyLink;
        }
        SharedLink link = *known.sharing.find(key);
        link.state = fetched ? LinkState::Joined : LinkState::Left;
        if (fetched) {
            link.member = fetched->member;
            link.checked = momentOf(calendar);
            const auto events = leaseEvents(database, link.space, key);
            StepWriter steps(database, events.contains(key) ? events.at(key)
                                                            : recordEvent(database, {EventKind::Renewed, link.space}));
            steps.add(fetched->chains, Origin::Received);
            dropSupersededLeases(database, link.space, key, known.names);
        }
        saveSharedLink(database, link);
        return {};
    }));
    if (!fetched) {
        return Cause::LeaseClosed;
    }
    std::vector<Grant> grants;
    std::ranges::transform(chainsOf(fetched->chains), std::back_inserter(grants), grantOf);
    const QString renewed =
        withAppsRenewed(Tr::tr("Renewed. %1").arg(view->wording().access(keys.front(), grants).plain()), session,
                        {opened.link.space}, task);
    if (view->overview().hasApps) {
        // Only now is nothing hanging from the lease before.
        STILE_CHECK(session.home().write(
            [&](Database& database) { dropSupersededLeases(database, opened.link.space, key, view->names()); }));
    }
    return fetched->member == keys.front()
               ? renewed
               : renewed + ' ' +
                     Tr::tr("The gate still knows you by your old key: send the owner your notice of the new one.");
}

} // namespace

bool needsUpkeep(const SharedLink& link) {
    return link.state == LinkState::Open || link.state == LinkState::Joined || link.activeMembers() > 0;
}

bool upkeepIsDue(const Overview& known, const SharedLink& link, const Calendar& calendar) {
    // A clock that was set back must not put it off.
    const std::chrono::seconds age = std::chrono::abs(momentOf(calendar) - link.checked);
    return needsUpkeep(link) &&
           (link.mine() ? age >= betweenLooks || !pendingTakeovers(known.names, link).empty() : age >= link.margin());
}

Outcome<QString> tendLink(Session& session, const UserKey& link, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    const SharedLink* record = known->sharing.find(link);
    if (record == nullptr || record->state == LinkState::Joining) {
        return Cause::NotMyLink;
    }
    if (!record->mine()) {
        return renewLease(session, link, task);
    }
    STILE_CHECK(checkLink(session, link, task));
    STILE_TRY(const std::size_t moved, carryOutTakeovers(session, link, task));
    return moved == 0 ? Tr::tr("The list of who joined is up to date.")
                      : Tr::tr("%n new key(s) took over from the old.", nullptr, static_cast<qint64>(moved));
}

} // namespace stile
