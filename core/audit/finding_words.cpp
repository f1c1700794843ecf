#include "audit/findings.h"
#include "audit/memberships.h"

namespace stile {
namespace {

bool includesRow(const SpaceView& view, RowIndex outer, RowIndex inner) {
    const std::vector<Grant> wider = view.grants(outer);
    return std::ranges::all_of(view.grants(inner), [&](const Grant& grant) {
        return std::ranges::any_of(wider, [&](const Grant& other) { return other.includes(grant); });
    });
}

} // namespace

FindingText explain(const SpaceView& view, const Finding& finding) {
    const RowIndex row = finding.row;
    const QString who = view.label(row);
    const QString until = view.times(row).end ? view.calendar(row).endText(*view.times(row).end) : QString();
    const bool mine = !membershipAt(view, row).sponsor && !view.names().isMe(view.who(row));
    const Remedy ifNotMine = view.names().isMine(view.who(row)) ? Remedy::AskToRenew : Remedy::ShowRow;
    switch (finding.kind) {
    case FindingKind::ForeignFirstKey:
        return {
            "foreign-first-key",
            Severity::High,
            Tr::tr("%1: a first key that is not the owner's").arg(who),
            Tr::tr(
                "The space's own key gave them everything directly, for good. Whoever did that has the space's key."),
            Tr::tr("If the owner did not mean this, only moving to a new space helps."),
            Remedy::EndAccess};
    case FindingKind::BackAgain:
        return {"back-again",
                Severity::High,
                Tr::tr("%1: left behind, and back").arg(who),
                leftBehindText(view, view.who(row)) + ' ' +
                    Tr::tr("They have access again, by this chain: %1.").arg(view.chainText(row)),
                Tr::tr("Tell whoever let them in. If you want them back, invite them yourself."),
                Remedy::EndAccess};
    case FindingKind::NeverGiven:
        return {
            "never-given",
            Severity::Medium,
            Tr::tr("%1: access that you are not on record as giving").arg(who),
            Tr::tr("It is signed with your key. Either this computer has lost records, or someone else has that key."),
            Tr::tr("If you gave it, renew them by name. If not, replace your key and move to a new space."),
            Remedy::ShowRow};
    case FindingKind::EndedStillHolds:
        return {"ended-still-holds",
                Severity::Medium,
                Tr::tr("%1: not to be renewed, but has access from someone else").arg(who),
                Tr::tr("Your decision does not reach this chain: %1.").arg(view.chainText(row)),
                Tr::tr("Ask whoever gave it not to renew it."),
                Remedy::EndAccess};
    case FindingKind::Disputed:
        return {"disputed",
                Severity::Medium,
                Tr::tr("%1: two decisions that differ").arg(who),
                disputeText(),
                Tr::tr("Renew them, change their role, or end their access."),
                Remedy::ShowRow};
    case FindingKind::DatedFarAhead:
        return {"dated-far-ahead",
                Severity::High,
                Tr::tr("%1: an item dated far ahead").arg(who),
                Tr::tr("An item is dated %1. Nothing dated earlier can overwrite it.")
                    .arg(momentText(view.calendar(row).timeOf(view.usage(row).last))),
                Tr::tr("Ask them to check their clock. If it was on purpose, end their access."),
                Remedy::EndAccess};
    case FindingKind::EditingWithNoEnd:
        return {"editing-with-no-end",
                Severity::High,
                Tr::tr("%1: editing with no end").arg(who),
                noEndWarning(),
                Tr::tr("Consider ending this access, and set an end date next time."),
                Remedy::EndAccess};
    case FindingKind::HoldsEverything:
        return {"holds-everything",
                Severity::Medium,
                Tr::tr("%1: holds everything").arg(who),
                Tr::tr("%1 All of that can be passed on.").arg(view.sentence(row).plain()),
                Tr::tr("If that is more than they need, give less next time, or end it."),
                Remedy::EndAccess};
    case FindingKind::TicketShared:
        return {
            "ticket-shared",
            Severity::Medium,
            Tr::tr("%1: used by %n (person|people)", nullptr, finding.detail).arg(who),
            Tr::tr(
                "A ticket works for everyone who gets hold of it. If it was meant for one, it has been passed around."),
            Tr::tr("Check who came through it."),
            Remedy::ShowRow};
    case FindingKind::EndingSoon:
        return {"ending-soon",
                Severity::Medium,
                Tr::tr("%1: access about to end").arg(who),
                Tr::tr("It covers items dated until %1.").arg(until),
                mine ? Tr::tr("Renew it, or let it end.")
                     : Tr::tr("Only its giver, or someone above them, can renew it."),
                mine ? Remedy::Renew : ifNotMine};
    case FindingKind::UnknownPerson:
        return {"unknown-person",
                Severity::Low,
                Tr::tr("%1: not among your people").arg(who),
                Tr::tr("You have not saved this key under a name. Their chain: %1.").arg(view.chainText(row)),
                Tr::tr("Find out who it is, compare check codes, and give them a name."),
                Remedy::NamePerson};
    case FindingKind::TicketInDate:
        return {"ticket-in-date",
                Severity::Low,
                Tr::tr("%1: still in date").arg(view.names().label(view.who(row))),
                Tr::tr("Anyone who has a copy can use it, any number of times, whether or not it was used before."),
                Tr::tr("Destroy copies that you no longer need."),
                Remedy::ShowRow};
    case FindingKind::Needless: break;
    }
    return {"needless",
            Severity::Low,
            Tr::tr("%1: a grant that another makes needless").arg(who),
            (includesRow(view, finding.detail, row) ? Tr::tr("All of it is also given by this chain: %1.")
                                                    : Tr::tr("All of it is also given by other chains, such as %1."))
                .arg(view.chainText(finding.detail)),
            Tr::tr("There is no need to renew this one."),
            Remedy::ShowRow};
}

QString severityText(Severity severity) {
    using enum Severity;
    return lookUp(severity, {{High, Tr::tr("Serious")}, {Medium, Tr::tr("Check")}, {Low, Tr::tr("Note")}});
}

} // namespace stile
