#include "audit/link_words.h"

namespace stile {
namespace {

QString checkedText(const SpaceView& view, const SharedLink& link) {
    return momentText(QDateTime::fromSecsSinceEpoch(link.checked.time_since_epoch().count(), view.calendar().zone));
}

LinkStanding standingOfMyLink(const SpaceView& view, RowIndex row, const SharedLink& link) {
    const QString trust = gateTrustNotice(link.gate, link.ownView || link.ownEdit);
    if (link.state == LinkState::Closed) {
        const QString inside =
            link.activeMembers() == 0
                ? Tr::tr("Nobody gets access through it any more.")
                : Tr::tr("Nobody new can join. %n (person is|people are) still in.", nullptr, link.activeMembers());
        return {false, Tr::tr("Closed"), inside + ' ' + trust};
    }
    const bool past = view.period(row) == Period::Past;
    const QString used = link.seats == 0
                             ? Tr::tr("Open to anyone, %L1 joined").arg(link.seatsTaken())
                             : Tr::tr("Open, %L1 of %Ln seat(s) taken", nullptr, link.seats).arg(link.seatsTaken());
    return {!past, past ? Tr::tr("Ended") : used,
            trust + ' ' + Tr::tr("Last checked %1.").arg(checkedText(view, link))};
}

LinkStanding standingOfMember(const SpaceView& view, RowIndex row, const SharedLink& link) {
    const UserKey& who = view.who(row);
    if (link.serves(who)) {
        return {true, Tr::tr("Renews through the link"),
                Tr::tr("They get %1 at a time, until you remove them or the link ends. The date shown is the latest "
                       "that they could have when Stile last checked, %2.")
                    .arg(leaseText(link.lease), checkedText(view, link))};
    }
    if (link.find(who) == nullptr) {
        return {false, Tr::tr("Not on the gate's list"),
                Tr::tr("The gate gave this, but did not list them when Stile last checked, %1. If checking again does "
                       "not change that, distrust the gate.")
                    .arg(checkedText(view, link))};
    }
    const Person* person = view.names().find(who);
    return {false, person != nullptr && person->replacedBy ? Tr::tr("Old key") : Tr::tr("Removed"),
            Tr::tr("The gate gives them nothing more. The date shown is the latest that they can have.")};
}

} // namespace

const SharedLink* sharedLinkOf(const SpaceView& view, RowIndex row) {
    const Sharing& sharing = view.overview().sharing;
    if (sharing.links.empty()) {
        return nullptr;
    }
    const SharedLink* itself = sharing.find(view.who(row));
    // What I passed from an old key of mine to the new one follows the old key's lease.
    RowIndex giver = view.rows()[row].parent;
    while (giver != noRow && view.names().isMe(view.who(row)) && view.names().isMe(view.who(giver))) {
        giver = view.rows()[giver].parent;
    }
    return itself != nullptr || giver == noRow ? itself : sharing.find(view.who(giver));
}

std::vector<const SharedLink*> linksServing(const SpaceView& view, const UserKey& person) {
    std::vector<const SharedLink*> serving;
    for (const auto& [key, link] : view.overview().sharing.links) {
        if (link.space == view.space().id &&
            std::ranges::any_of(view.persons().keysOf(person), std::bind_front(&SharedLink::serves, &link))) {
            serving.push_back(&link);
        }
    }
    return serving;
}

bool renewsItself(const SpaceView& view, RowIndex row) {
    const SharedLink* link = sharedLinkOf(view, row);
    if (link == nullptr || link->key == view.who(row)) {
        return false;
    }
    if (link->mine()) {
        return link->serves(view.who(row));
    }
    return link->state == LinkState::Joined && view.names().isMe(view.who(row));
}

std::optional<LinkStanding> linkStandingOf(const SpaceView& view, RowIndex row) {
    const SharedLink* link = sharedLinkOf(view, row);
    if (link == nullptr) {
        return std::nullopt;
    }
    if (link->mine()) {
        return link->key == view.who(row) ? standingOfMyLink(view, row, *link) : standingOfMember(view, row, *link);
    }
    if (link->key != view.who(row) && !view.names().isMe(view.who(row))) {
        return std::nullopt;
    }
    if (link->state != LinkState::Joined) {
        return {{false, Tr::tr("Closed by the owner"), Tr::tr("You keep what you have, and get nothing later.")}};
    }
    return {{true, link->key == view.who(row) ? Tr::tr("You joined this link") : Tr::tr("Renews by itself"),
             Tr::tr("The gate %1 gives you %2 at a time, and Stile fetches more while it runs. Last renewed %3.")
                 .arg(safeLine(link->gate), leaseText(link->lease), checkedText(view, *link))}};
}

QString leaseText(std::chrono::seconds lease) {
    using namespace std::chrono;
    if (lease % days(1) == seconds(0)) {
        return Tr::tr("%n day(s)", nullptr, lease / days(1));
    }
    return lease % hours(1) == seconds(0) ? Tr::tr("%n hour(s)", nullptr, lease / hours(1))
                                          : Tr::tr("%n minute(s)", nullptr, ceil<minutes>(lease).count());
}

QString gateTrustNotice(const QString& gate, bool ownSections) {
    return (ownSections
                ? Tr::tr("Whoever runs the gate %1 can use all of the link's access until its end date, in every "
                         "section, even after you close it.")
                : Tr::tr("Whoever runs the gate %1 can use all of the link's access until its end date, even "
                         "after you close it."))
        .arg(safeLine(gate));
}

} // namespace stile
