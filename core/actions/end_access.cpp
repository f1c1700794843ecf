#include "actions/end_access.h"

#include "actions/link_members.h"

namespace stile {

QString afterEndText(bool views, bool edits) {
    QStringList sentences;
    if (views) {
        sentences << Tr::tr("Afterwards they can still view items dated before then.");
    }
    if (edits) {
        sentences << Tr::tr("They can also still write by dating an item back, and so erase older items. To "
                            "protect those, save them again in your app after that day.");
    }
    return sentences.join(' ');
}

bool cameByMyTicket(const SpaceView& view, RowIndex row) {
    const RowIndex giver = view.rows()[row].parent;
    return giver != noRow && view.names().isTicket(view.who(giver)) && view.givenByMe(giver);
}

Ending endingFor(const SpaceView& view, const UserKey& person) {
    std::optional<Timestamp> last = Timestamp{};
    bool edits = false;
    bool views = false;
    bool fromOthers = false;
    bool byTicket = false;
    for (const LinkIndex index : view.linksOf(person)) {
        const Grant& grant = view.links()[index].grant;
        last = last && grant.area.times.end ? std::max(last, grant.area.times.end) : std::nullopt;
        (grant.mode == Mode::Write ? edits : views) = true;
        if (const RowIndex row = view.rowOf(index); view.links()[index].parent != noLink && !view.givenByMe(row)) {
            (cameByMyTicket(view, row) ? byTicket : fromOthers) = true;
        }
    }
    QStringList sentences;
    const bool byLink = !linksServing(view, person).empty();
    if (byLink) {
        sentences << Tr::tr("This is not enough: a link renews their access until you remove them from it.");
    } else if (!last) {
        sentences << Tr::tr("This changes nothing: some of their access has no end date, so it never runs out.");
    } else {
        sentences << (*last <= view.calendar().present()
                          ? Tr::tr("It has run out already: it covers items dated until %1, and nothing later.")
                          : Tr::tr("Takes effect after %1. Until then nothing changes."))
                         .arg(view.calendar().endText(*last));
        sentences << afterEndText(views, edits);
    }
    if (byTicket) {
        sentences << Tr::tr("They came by your ticket, which runs out at its own end date.");
    }
    if (fromOthers && !byLink) {
        sentences << Tr::tr("Some of their access came from someone else, who can give it again.");
    }
    Ending ending{last && !byLink, sentences.join(' '), view.ownedByMe() && !view.space().replacedBy};
    if (ending.canMove && view.names().isLink(person)) {
        ending.ifMoved =
            Tr::tr("Takes effect once the others use the new space. This also shuts out whoever runs the gate. The "
                   "link keeps its access to the old space.");
    } else if (ending.canMove) {
        ending.ifMoved = Tr::tr("Takes effect once the others use the new space. Everyone else gets a new invitation "
                                "from you. This person keeps their access to the old space, and whatever they have "
                                "seen. Data does not move by itself: your apps must save and sign it again there.");
    } else if (isOpen(view.space().id)) {
        ending.ifMoved = describe(Cause::OpenToAll);
    } else {
        ending.ifMoved =
            view.space().replacedBy ? Tr::tr("This space has been replaced already.") : describe(Cause::NotTheOwner);
    }
    return ending;
}

Outcome<> stopRenewing(Session& session, const NamespaceId& space, const UserKey& person) {
    return session.commit({EventKind::RenewalStopped, space, person},
                          [&](Database& database, LinkWriter&) { setNotRenewed(database, space, person, true); });
}

} // namespace stile
