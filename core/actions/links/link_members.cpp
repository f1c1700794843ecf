#include "actions/links/link_members.h"

#include "actions/giving/wrap.h"
#include "actions/links/gate_calls.h"
#include "actions/links/link_secrets.h"
#include "actions/members/end_access.h"
#include "audit/link_words.h"

namespace stile {
namespace {

using std::chrono::sys_seconds;

/// For a lease that was under way while its holder was being removed, at a gate whose clock is a little ahead.
constexpr std::chrono::seconds removalMargin{60};

/// The lease that the gate would have made at `moment`, or just before the link's end if that came first.
links::Chains latestLease(const links::Terms& terms, const SecretKey& linkKey, const UserKey& member,
                          sys_seconds moment) {
    const std::optional<Timestamp> end = endOf(terms.offer.backing);
    if (const auto last = end ? toUnixTime(*end, terms.offer.clock) : std::nullopt) {
        moment = std::min(moment, std::chrono::ceil<std::chrono::seconds>(*last) - std::chrono::seconds(1));
    }
    auto lease = makeLease(terms.offer, linkKey, member, moment);
    return lease ? std::move(*lease) : links::Chains();
}

/// Writes a gate's list into the home, within one transaction.
class RosterWriter {
public:
    RosterWriter(Database& database, const SharedLink& link, const links::Terms& terms, QDateTime now)
        : database_(database), link_(link), terms_(terms), key_(terms.key()), now_(std::move(now)),
          events_(leaseEvents(database, link.space, link.key)) {
        for (const LinkMember& member : link.members) {
            known_.emplace(std::pair(member.seat, member.key), member.removed.has_value());
        }
    }

    void write(const links::Roster& roster) {
        for (const LinkMember& old : link_.members) {
            if (old.seat < std::ssize(roster.members) && roster.members[old.seat].key != old.key) {
                add({old.seat, old.key, roster.now}, {}, roster.now);
            }
        }
        for (const links::Member& member : roster.members) {
            add({member.seat, member.key, member.removed}, member.name, roster.now);
        }
    }

private:
    void add(const LinkMember& member, const std::string& name, sys_seconds gateTime) {
        const auto before = known_.find({member.seat, member.key});
        if (before != known_.end() && before->second && member.removed) {
            return;
        }
        if (before == known_.end()) {
            notePerson(database_, {.key = member.key, .claimed = safeLine(QString::fromStdString(name))});
        }
        if (before == known_.end() || !events_.contains(member.key)) {
            events_[member.key] =
                recordEvent(database_, {EventKind::CameThroughLink, link_.space, member.key, {}, now_});
        }
        noteMember(database_, link_.key, member);
        StepWriter steps(database_, events_[member.key]);
        const sys_seconds last = member.removed ? *member.removed + removalMargin : gateTime;
        if (const auto lease = verifyAll(latestLease(terms_, key_, member.key, last))) {
            steps.add(*lease, Origin::Received);
        }
    }

    Database& database_;
    const SharedLink& link_;
    const links::Terms& terms_;
    SecretKey key_;
    QDateTime now_;
    std::map<UserKey, std::int64_t> events_;
    /// Whether each was known to be removed.
    std::map<std::pair<std::int64_t, UserKey>, bool> known_;
};

/// Speaks to a link's gate as its admin.
struct LinkAdmin {
    LinkAdmin(Session& of, OpenedLink link, const Task& task)
        : session(of), opened(std::move(link)), client(clientFor(of, opened.secrets.address.gate, task)) {}

    template <class Method, class... Arguments>
    auto ask(Method method, const Arguments&... arguments) {
        const links::LinkAddress& address = opened.secrets.address;
        auto answer = answerOf(address.gate, (client.*method)(address.id, *opened.secrets.admin, arguments...));
        // To its admin, even a closed link answers.
        return !answer && answer.error().cause == Cause::LinkClosed
                   ? decltype(answer)(Problem(Cause::GateLostLink, {opened.link.gate}))
                   : answer;
    }

    /// The link may have been extended from another computer, or before the backup that this home came from.
    Outcome<> takeLaterEnd(const Task& task) {
        links::Terms& terms = *opened.secrets.terms;
        const auto shown = client.preview(opened.secrets.address.id);
        if (!shown || outlasts(endOf(terms.offer.backing), endOf(shown->offer.backing)) ||
            !checkBacking(shown->offer.backing, terms)) {
            return {};
        }
        terms.offer.backing = shown->offer.backing;
        STILE_TRY(const auto chains, verifyAll(terms.offer.backing.capabilities));
        STILE_TRY(const SecretKey holder, session.secret(opened.link.secrets.holder, task));
        STILE_TRY(const SharedView view, session.view(opened.link.space));
        std::vector<Grant> grants;
        std::ranges::transform(terms.offer.backing.capabilities, std::back_inserter(grants), grantOf);
        opened.link.secrets = sealSecrets(holder, opened.secrets);
        const Event event{EventKind::Renewed, opened.link.space, opened.link.key,
                          view->wording().access(opened.link.key, grants).plain()};
        return session.decide(*view, event, [&](Database& database, StepWriter& steps, DecisionWriter& decisions) {
            saveSharedLink(database, opened.link);
            steps.add(chains, Origin::Received);
            recordGiving(decisions, *view, opened.link.key, grants);
        });
    }

    /// Does again what a gate that was restored from an older copy has forgotten. Returns whether there was any.
    Outcome<bool> insist(const links::Roster& roster) {
        STILE_TRY(const SharedView view, session.view(opened.link.space));
        bool changed = opened.link.state == LinkState::Closed && !roster.closed;
        STILE_CHECK(changed ? ask(&links::GateClient::close) : Outcome<>());
        for (const links::Member& member : roster.members) {
            const LinkMember* known = opened.link.find(member.key);
            const UserKey present = view->persons().present(member.key);
            if (member.removed) {
                continue;
            }
            if (view->roster().removedFrom(opened.link.key, member.key)) {
                STILE_CHECK(ask(&links::GateClient::remove, member.seat));
                changed = true;
            } else if (known != nullptr && known->removed && known->seat == member.seat && present != member.key) {
                STILE_CHECK(ask(&links::GateClient::move, member.seat, present));
                changed = true;
            }
        }
        return changed;
    }

    /// Records that these are not to be served.
    Outcome<> ban(const std::vector<UserKey>& keys) {
        STILE_TRY(const SharedView view, session.view(opened.link.space));
        return session.home().write([&](Database& database) {
            DecisionWriter decisions = view->decisionWriter(database);
            for (const UserKey& key : keys) {
                decisions.add({DecisionKind::RemovedFromLink, key, opened.link.key});
            }
        });
    }

    Outcome<> check(const std::optional<Event>& event = {}) {
        STILE_TRY(links::Roster roster, ask(&links::GateClient::list));
        STILE_TRY(const bool changed, insist(roster));
        if (changed) {
            STILE_TRY(roster, ask(&links::GateClient::list));
            // They were served until now, whatever is on record.
            STILE_CHECK(session.home().write([&](Database& database) { forgetRemovals(database, opened.link.key); }));
        }
        const Calendar calendar = session.calendar();
        return session.home().write([&](Database& database) -> Outcome<> {
            const Overview known = loadOverview(database);
            const SharedLink* link = known.sharing.find(opened.link.key);
            if (link == nullptr) {
                return Cause::NotMyLink;
            }
            RosterWriter(database, *link, *opened.secrets.terms, calendar.now).write(roster);
            dropSupersededLeases(database, link->space, link->key, known.names);
            noteLinkState(database, link->key, roster.closed ? LinkState::Closed : LinkState::Open, momentOf(calendar));
            if (event) {
                recordEvent(database, {event->kind, link->space, event->person, {}, calendar.now});
            }
            return {};
        });
    }

    Outcome<QString> ending(const std::optional<UserKey>& person) {
        STILE_TRY(const SharedView view, session.view(opened.link.space));
        const SharedLink* link = view->overview().sharing.find(opened.link.key);
        return link == nullptr ? Cause::NotMyLink : Outcome<QString>(linkEndingText(*view, *link, person));
    }

    Session& session;
    OpenedLink opened;
    links::GateClient client;
};

struct LastLease {
    Timestamp end;
    bool views = false;
    bool edits = false;
};

/// For whoever is still served, as if they were removed now.
LastLease lastLeaseOf(const SpaceView& view, const SharedLink& link, const std::optional<UserKey>& person) {
    const bool served = person ? std::ranges::count(linksServing(view, *person), &link) > 0 : link.activeMembers() > 0;
    const Timestamp horizon = view.calendar().at(view.calendar().now.addSecs((link.lease + removalMargin).count()));
    LastLease last;
    for (const Step& step : view.steps()) {
        const bool lease = step.parent != noStep && view.steps()[step.parent].receiver == link.key &&
                           view.names().same(step.receiver, person.value_or(step.receiver));
        if (lease || (served && step.receiver == link.key)) {
            const Timestamp end = step.grant.area.times.end.value_or(horizon);
            last.end = std::max(last.end, lease ? end : std::min(end, horizon));
            (step.grant.mode == Mode::Write ? last.edits : last.views) = true;
        }
    }
    return last;
}

} // namespace

std::optional<Timestamp> endOf(const links::Backing& backing) {
    std::optional<Timestamp> end = Timestamp();
    for (const UncheckedCapability& chain : backing.capabilities) {
        end = outlasts(end, chain.grantedArea().times.end) ? end : chain.grantedArea().times.end;
    }
    return end;
}

Outcome<> checkLink(Session& session, const UserKey& link, const Task& task) {
    STILE_TRY(OpenedLink opened, openMyLink(session, link, task));
    LinkAdmin admin(session, std::move(opened), task);
    STILE_CHECK(admin.takeLaterEnd(task));
    return admin.check();
}

Outcome<QString> closeLink(Session& session, const UserKey& link, bool membersToo, const Task& task) {
    STILE_TRY(OpenedLink opened, openMyLink(session, link, task));
    LinkAdmin admin(session, std::move(opened), task);
    // A closed link no longer shows its terms.
    STILE_CHECK(admin.takeLaterEnd(task));
    // One that is closed already is not found.
    if (const auto closed = admin.ask(&links::GateClient::close);
        !closed && closed.error().cause != Cause::GateLostLink) {
        return closed.error();
    }
    if (membersToo) {
        STILE_CHECK(admin.ask(&links::GateClient::remove, std::nullopt));
        STILE_TRY(const links::Roster roster, admin.ask(&links::GateClient::list));
        std::vector<UserKey> keys;
        std::ranges::transform(roster.members, std::back_inserter(keys), &links::Member::key);
        STILE_CHECK(admin.ban(keys));
    }
    STILE_CHECK(admin.check(Event{.kind = EventKind::LinkClosed, .person = link}));
    return membersToo ? admin.ending({})
                      : Tr::tr("Nobody new can join. Whoever has joined stays in until you remove them.");
}

Outcome<QString> removeMember(Session& session, const UserKey& link, const UserKey& person, const Task& task) {
    STILE_CHECK(checkLink(session, link, task));
    STILE_TRY(OpenedLink opened, openMyLink(session, link, task));
    LinkAdmin admin(session, std::move(opened), task);
    STILE_TRY(const SharedView view, session.view(admin.opened.link.space));
    if (std::ranges::none_of(view->persons().keysOf(person),
                             std::bind_front(&SharedLink::serves, &admin.opened.link))) {
        return view->roster().removedFrom(link, person) ? admin.ending(person) : Cause::NotAMember;
    }
    // Checking carries it out.
    STILE_CHECK(admin.ban({person}));
    STILE_CHECK(admin.check(Event{.kind = EventKind::RemovedFromLink, .person = person}));
    return admin.ending(person);
}

QString linkEndingText(const SpaceView& view, const SharedLink& link, const std::optional<UserKey>& person) {
    const LastLease last = lastLeaseOf(view, link, person);
    if (!last.views && !last.edits) {
        return Tr::tr("Nobody is known to have joined. Nobody can from now on.");
    }
    QStringList sentences{Tr::tr("Takes effect by %1, when the last access that the gate gave them runs out.")
                              .arg(view.calendar().endText(last.end)),
                          afterEndText(last.views, last.edits)};
    if (person && link.state == LinkState::Open && (link.seats == 0 || link.seatsTaken() < link.seats)) {
        sentences << Tr::tr("The link itself still works, and may let them in again under a new key. To prevent that, "
                            "close it.");
    }
    return sentences.join(' ');
}

std::map<std::int64_t, UserKey> pendingTakeovers(const Directory& names, const SharedLink& link) {
    // From the key that joined, so that a notice which corrects a false one also takes the seat back.
    std::map<std::int64_t, UserKey> wanted;
    std::set<std::int64_t> active;
    for (const LinkMember& member : link.members) {
        wanted.try_emplace(member.seat, currentKeyOf(names, member.key));
        if (!member.removed) {
            active.insert(member.seat);
        }
    }
    for (const LinkMember& member : link.members) {
        if (const auto seat = wanted.find(member.seat);
            seat != wanted.end() && (seat->second == member.key || !active.contains(member.seat))) {
            wanted.erase(seat);
        }
    }
    return wanted;
}

Outcome<std::size_t> carryOutTakeovers(Session& session, const UserKey& link, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_TRY(OpenedLink opened, openMyLink(session, link, task));
    const auto pending = pendingTakeovers(known->names, opened.link);
    LinkAdmin admin(session, std::move(opened), task);
    for (const auto& [seat, key] : pending) {
        STILE_CHECK(admin.ask(&links::GateClient::move, seat, key));
    }
    STILE_CHECK(pending.empty() ? Outcome<>() : admin.check());
    return pending.size();
}

} // namespace stile
