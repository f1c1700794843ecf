#include "audit/members.h"
#include "actions/box/end_now.h"
#include "actions/giving/post.h"
#include "actions/members/end_access.h"
#include "actions/members/renew.h"
#include "actions/people/contacts.h"
#include "cli/command.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

QJsonObject memberItem(const SpaceView& view, const UserKey& person) {
    QJsonArray keys;
    for (const UserKey& key : view.persons().keysOf(person)) {
        keys << hexText(key.bytes);
    }
    QJsonArray memberships;
    for (const Membership& membership : view.roster().membershipsOf(person)) {
        const auto& [rights, until, days] = membership.terms;
        memberships << QJsonObject{
            {"number", memberships.size() + 1},
            {"summary", sentenceFor(view, membership).plain()},
            {"end", until ? QString::number(until->micros) : QJsonValue()},
            {"term_days", until ? qint64{days} : QJsonValue()},
            {"let_in_by", membership.sponsor ? hexText(membership.sponsor->bytes) : QJsonValue()},
            {"renewed", membership.standing == Standing::Kept}};
    }
    const bool saved = view.names().isSaved(person);
    return {{"name", saved ? view.names().find(person)->name : safeLine(memberName(view, person), maxNoteLength)},
            {"keys", keys},
            {"state", keywordFor(stateOf(view, person))},
            {"owner", view.isOwner(person)},
            {"summary", holdingsText(view, person).plain()},
            {"remarks", QJsonArray::fromStringList(remarksOn(view, person))},
            {"memberships", memberships}};
}

Exit listMembers(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    QJsonArray all;
    for (const UserKey& person : membersOf(*view)) {
        const QJsonObject item = memberItem(*view, person);
        all << item;
        const QString words = (QStringList{item["summary"].toString()} + remarksOn(*view, person)).join(' ').trimmed();
        call.say(QString("%1  |  %2  |  %3").arg(memberName(*view, person), stateText(stateOf(*view, person)), words));
        const QJsonArray memberships = item["memberships"].toArray();
        for (const auto& each : memberships.size() > 1 ? memberships : QJsonArray()) {
            const QString summary = each[u"summary"].toString();
            call.say(QString("    %1. %2")
                         .arg(each[u"number"].toInt())
                         .arg(each[u"renewed"].toBool() ? summary : Tr::tr("%1 (not to be renewed)").arg(summary)));
        }
    }
    call.say(knownHereNotice());
    call.set("members", all);
    return Status::Done;
}

/// The one that `--membership` numbers, or else all that the person has now.
Outcome<std::vector<Membership>> chosenMemberships(const Call& call, const SpaceView& view, const UserKey& person) {
    if (!call.has("membership")) {
        return membershipsMeant(view, person);
    }
    const std::vector<Membership>& all = view.roster().membershipsOf(person);
    const qint64 number = call.value("membership").toLongLong();
    if (number < 1 || number > std::ssize(all)) {
        return wrongCall(Tr::tr("They have no membership of that number. See stile-cli members."));
    }
    return std::vector{all[number - 1]};
}

Exit giveAll(Call& call, const SpaceView& view, const std::vector<Invitee>& invitees, EventKind as) {
    const bool ticket = std::ranges::any_of(invitees, [](const Invitee& invitee) { return !invitee.key; });
    STILE_TRY(const ParcelFormat format, call.checkOutput(ticket, invitees.size() > 1));
    STILE_TRY(const auto parcels, invite(call.session(), view, invitees, {}, call.task(), as));
    // The post box takes renewals to whoever uses it, so nothing need be written for them.
    const auto isPosted = [&](const Parcel& parcel) {
        return !parcel.isSecret() && postBoxReaches(view, *addresseeOf(parcel));
    };
    if (const auto posted = std::ranges::count_if(parcels, isPosted); posted > 0) {
        Call::warn(Tr::tr("%Ln member(s) (gets|get) this through the post box at your next sync. You need not send "
                          "them what follows.",
                          nullptr, posted));
    }
    return deliverGrants(call, parcels, format, view.calendar());
}

Outcome<RenewalRound> roundOf(Call& call, const SpaceView& view) {
    if (call.arguments().size() == 1) {
        return call.has("membership") ? wrongCall(Tr::tr("--membership needs a name."))
                                      : Outcome<RenewalRound>(renewalRound(
                                            view, call.has("preview") ? Reasons::All : Reasons::Surprising));
    }
    STILE_TRY(const UserKey person, findMember(view, call.arguments()[1]));
    STILE_CHECK(canRenew(view, person));
    STILE_TRY(const std::vector<Membership> memberships, chosenMemberships(call, view, person));
    RenewalRound round;
    for (const Membership& membership : memberships) {
        round.due.push_back({membership});
    }
    return round;
}

Exit renew(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    STILE_CHECK(checkCurrent(*view));
    STILE_TRY(RenewalRound round, roundOf(call, *view));
    STILE_TRY(const auto until,
              call.end(view->calendar(), Tr::tr("A renewal has an end. For access without one, use invite.")));
    const bool bare = call.has("format") && call.value("format") != "stile";
    QJsonArray preview;
    const auto tell = [&](const UserKey& person, bool renewed, const QString& words) {
        preview << QJsonObject{{"key", hexText(person.bytes)}, {"renewed", renewed}, {"summary", words}};
        const QString line = renewed ? Tr::tr("To renew: %1").arg(words)
                                     : Tr::tr("Not renewed: %1: %2").arg(memberName(*view, person), words);
        call.has("preview") ? call.say(line) : Call::warn(renewed ? QString() : line);
    };
    std::vector<Invitee> invitees;
    for (const Renewable& each : round.due) {
        const UserKey person = view->persons().present(each.membership.key);
        const auto renewal =
            bare && view->names().isTicket(person) ? Cause::TicketNeedsEnvelope : planRenewal(*view, each, until);
        if (!renewal) {
            round.leftOut.emplace_back(person, describe(renewal.error()));
            continue;
        }
        tell(person, true, call.has("preview") ? stile::preview(*view, renewal->invitee).plain() : QString());
        Call::warn(renewal->remark.isEmpty() ? QString()
                                             : Tr::tr("%1: %2").arg(memberName(*view, person), renewal->remark));
        invitees.push_back(renewal->invitee);
    }
    for (const auto& [person, reason] : round.leftOut) {
        tell(person, false, reason);
    }
    call.set("items", QJsonArray());
    if (call.has("preview")) {
        call.set("preview", preview);
        Call::warn(Tr::tr("This was a preview. Nothing was changed."));
        return Status::Done;
    }
    if (round.due.empty() && call.arguments().size() == 1) {
        Call::warn(Tr::tr("Nothing that you gave ends soon. Name someone to renew them anyway."));
        return Status::Done;
    }
    return invitees.empty() ? Cause::NothingToRenew : giveAll(call, *view, invitees, EventKind::Renewed);
}

Exit changeRole(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const UserKey person, findMember(*view, call.arguments()[1]));
    STILE_TRY(const std::vector<Membership> memberships, chosenMemberships(call, *view, person));
    if (memberships.size() != 1) {
        return memberships.empty()
                   ? Cause::HoldsNothing
                   : wrongCall(Tr::tr("They have several memberships. Give the number of one with --membership; "
                                      "stile-cli members lists them."));
    }
    STILE_TRY(const Offer offer, offerOf(call, *view));
    STILE_TRY(const Renewal change, planChange(*view, memberships.front(), offer));
    Call::warn(change.remark);
    return giveAll(call, *view, {change.invitee}, EventKind::RoleChanged);
}

Exit endNow(Call& call, const SpaceView& view, const UserKey& person, const std::optional<DecisionId>& membership) {
    STILE_CHECK(call.readPassphrase());
    STILE_CHECK(call.checkWritable());
    EndChoices choices{membership};
    for (const QString& name : call.values("keep")) {
        STILE_TRY(const UserKey kept, findMember(view, name));
        choices.keep.insert(kept);
    }
    if (call.has("undo-since")) {
        STILE_TRY(choices.undoSince, call.past("undo-since", view.calendar(), {}));
    }
    STILE_TRY(const StopPlan plan, planStop(call.session(), view, person, membership));
    STILE_TRY(const EndedNow ended, endAccessNow(call.session(), view.space().id, person, choices, call.task()));
    call.say((ended.sentences + QStringList{plan.effect}).join(' '));
    call.set("notice", hexText(ended.stop.notice.id().bytes));
    call.set("posted", ended.posted);
    for (const Parcel& parcel : ended.stop.parcels) {
        if (parcel.isSecret()) {
            Call::warn(Tr::tr("%1 is new, and has to be handed over:").arg(parcel.title) + '\n' + parcel.text());
        } else if (!ended.posted) {
            Call::warn(Tr::tr("%1 goes with the next files that you send them. stile-cli resend writes it alone.")
                           .arg(parcel.title));
        }
    }
    STILE_CHECK(call.outPath().isEmpty() ? Outcome<>() : saveNoticeFile(ended.stop.notice, call.outPath()));
    Call::wrote(call.outPath());
    return Status::Done;
}

Exit end(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const UserKey person, findMember(*view, call.arguments()[1]));
    STILE_CHECK(canEnd(*view, person));
    STILE_TRY(const std::vector<Membership> memberships, chosenMemberships(call, *view, person));
    const Ending ending = endingFor(*view, person);
    if (call.has("now")) {
        return endNow(call, *view, person,
                      call.has("membership") ? std::optional(memberships.front().id) : std::nullopt);
    }
    if (call.has("keep") || call.has("undo-since") || call.has("out")) {
        return wrongCall(Tr::tr("--keep, --undo-since and --out belong to --now."));
    }
    if (call.has("stop-renewing") && call.has("membership")) {
        STILE_CHECK(stopRenewing(call.session(), view->space().id, person, memberships.front().id));
        call.say(oneEndedText(*view, memberships.front()));
    } else if (call.has("stop-renewing")) {
        STILE_CHECK(stopRenewing(call.session(), view->space().id, person));
        call.say(Tr::tr("Stile will not offer to renew them. %1").arg(ending.ifNotRenewed));
    } else {
        const auto now = planStop(call.session(), *view, person);
        QStringList through;
        for (const UserKey& other : now ? now->through : std::vector<UserKey>()) {
            through << view->names().label(other);
        }
        Call::warn(through.isEmpty()
                       ? QString()
                       : Tr::tr("Ending it now also ends what they passed on, unless you add --keep for each: %1.")
                             .arg(listText(through)));
        call.say(Tr::tr("Nothing was changed; these are the choices.\n\nEnd it now (add --now): %1\n\n"
                        "Stop renewing (add --stop-renewing): %2\n\nMove to a new space (space move --without): %3")
                     .arg(now ? (QStringList{now->effect} + now->warnings).join(' ') : describe(now.error()),
                          ending.ifNotRenewed, ending.ifMoved));
    }
    call.set("runs_out", ending.runsOut);
    call.set("can_move", ending.canMove);
    call.set("if_not_renewed", ending.ifNotRenewed);
    call.set("if_moved", ending.ifMoved);
    return Status::Done;
}

} // namespace

Commands memberCommands() {
    const QCommandLineOption membership("membership", Tr::tr("Only this one, as members numbers them."), "N");
    QList<QCommandLineOption> offer = offerOptions();
    offer.removeIf([](const QCommandLineOption& option) { return option.names().contains("note"); });
    return {
        {"members",
         "SPACE",
         Tr::tr("List each person once, with how they stand and what they hold."),
         {},
         {"members Family"},
         listMembers,
         noSecret},
        {"renew",
         "SPACE [WHO]",
         Tr::tr("Renew what you gave someone, or all that ends soon."),
         {{"until", Tr::tr("Default: for as long again."), "T"},
          membership,
          {"preview", Tr::tr("Only say who would be renewed, and who not and why.")},
          outOption(),
          formatOption()},
         {"renew Family Ben --until 2027-12-31 --out ben.stile", "renew Family --preview",
          "renew Family --out to-send/"},
         renew},
        {"change",
         "SPACE WHO",
         Tr::tr("Give someone another role in place of the one they have. The end stays."),
         offer + QList<QCommandLineOption>{membership, outOption(), formatOption()},
         {"change Family Ben --role viewer --out ben.stile"},
         changeRole},
        {"end",
         "SPACE WHO",
         Tr::tr("End someone's access, or say what can be done and when it takes effect."),
         {{"now", Tr::tr("End it now, by a stop notice.")},
          {"keep", Tr::tr("Give someone whom they let in an invitation from you; may be repeated."), "WHO..."},
          {"undo-since", Tr::tr("Also undo their changes to files since a day, or a span back such as 7d."), "T"},
          {"out", Tr::tr("Also write the stop notice to a file."), "F"},
          {"stop-renewing", Tr::tr("Let it run out.")},
          membership},
         {"end Family Ben", "end Family Ben --stop-renewing", "end Family Ben --now --out notice.stile"},
         end,
         noSecret},
    };
}

} // namespace stile::cli
