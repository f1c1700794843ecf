#include "actions/members/end_access.h"

#include "audit/link_words.h"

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

Outcome<> canEnd(const SpaceView& view, const UserKey& person) {
    if (view.names().isMe(person)) {
        return Cause::InvitingMyself;
    }
    return view.stepsOf(person).empty() ? Cause::HoldsNothing : Outcome<>();
}

Outcome<> canMove(const SpaceView& view) {
    if (!view.ownedByMe()) {
        return isOpen(view.space().id) ? Cause::OpenToAll : Cause::NotTheOwner;
    }
    return view.space().replacedBy ? Cause::AlreadyMoved : Outcome<>();
}

Ending endingFor(const SpaceView& view, const UserKey& person) {
    std::optional<Timestamp> last = Timestamp{};
    bool edits = false;
    bool views = false;
    bool fromOthers = false;
    bool byTicket = false;
    for (const StepIndex index : view.stepsOf(person)) {
        const Grant& grant = view.steps()[index].grant;
        last = last && grant.area.times.end ? std::max(last, grant.area.times.end) : std::nullopt;
        (grant.mode == Mode::Write ? edits : views) = true;
        if (const RowIndex row = view.rowOf(index); view.steps()[index].parent != noStep && !view.givenByMe(row)) {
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
    Ending ending{last && !byLink, sentences.join(' '), static_cast<bool>(canMove(view))};
    if (ending.canMove && view.names().isLink(person)) {
        ending.ifMoved =
            Tr::tr("Takes effect once the others use the new space. This also shuts out whoever runs the gate. The "
                   "link keeps its access to the old space.");
    } else if (ending.canMove) {
        ending.ifMoved = Tr::tr("Takes effect once the others use the new space. Everyone else gets a new invitation "
                                "from you. This person keeps their access to the old space, and whatever they have "
                                "seen. Data does not move by itself: your apps must save and sign it again there.");
    } else {
        ending.ifMoved = describe(canMove(view).error());
    }
    return ending;
}

Outcome<> stopRenewing(Session& session, const NamespaceId& space, const UserKey& person) {
    return session.commit({EventKind::RenewalStopped, space, person},
                          [&](Database& database, StepWriter&) { setNotRenewed(database, space, person, true); });
}

} // namespace stile
