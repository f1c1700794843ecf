#include "actions/members/end_access.h"
#include "actions/members/move_space.h"
#include "actions/members/renew.h"
#include "audit/queries.h"
#include "cli/command.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Outcome<std::set<UserKey>> peopleIn(Call& call, const QString& option) {
    std::set<UserKey> keys;
    for (const QString& name : call.values(option)) {
        STILE_TRY(const UserKey key, call.person(name));
        keys.insert(key);
    }
    return keys;
}

/// Of the rows that I gave the person, the one that ends last for each set of places.
std::vector<RowIndex> latestRowsOf(const SpaceView& view, const UserKey& person) {
    std::map<std::vector<Grant>, RowIndex> latest;
    for (RowIndex row = 0; row < view.rows().size(); ++row) {
        if (currentKeyOf(view.names(), view.who(row)) == person && view.givenByMe(row) && view.times(row).end) {
            std::vector<Grant> places = grantsFor(view, row, person);
            for (Grant& grant : places) {
                grant.area.times.end.reset();
            }
            RowIndex& known = latest.try_emplace(places, row).first->second;
            known = view.times(row).end > view.times(known).end ? row : known;
        }
    }
    std::vector<RowIndex> rows;
    std::ranges::transform(latest, std::back_inserter(rows), [](const auto& entry) { return entry.second; });
    return rows;
}

Exit renew(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    std::vector<RowIndex> rows;
    if (call.arguments().size() > 1) {
        STILE_TRY(const UserKey person, call.person(call.arguments()[1]));
        rows = latestRowsOf(*view, person);
    } else {
        rows = rowsToRenew(*view);
        if (rows.empty()) {
            Call::warn(Tr::tr("Nothing that you gave ends soon. Name someone to renew them anyway."));
            call.set("items", QJsonArray());
            return Status::Done;
        }
    }
    STILE_TRY(const auto until,
              call.end(view->calendar(), Tr::tr("A renewal has an end. For access without one, use invite.")));
    std::vector<Invitee> invitees;
    for (const RowIndex row : rows) {
        const auto renewal = planRenewal(*view, row, until);
        const QString remark = renewal ? renewal->leftBehind : describe(renewal.error());
        Call::warn(remark.isEmpty() ? remark : Tr::tr("%1: %2").arg(view->label(row), remark));
        if (renewal) {
            invitees.push_back(renewal->invitee);
        }
    }
    if (invitees.empty()) {
        return Cause::NothingToRenew;
    }
    STILE_TRY(const ParcelFormat format, call.checkOutput(false, invitees.size() > 1));
    STILE_TRY(const auto parcels, invite(call.session(), *view, invitees, {}, call.task(), EventKind::Renewed));
    return deliverGrants(call, parcels, format, view->calendar());
}

Exit end(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const UserKey person, call.person(call.arguments()[1]));
    STILE_CHECK(canEnd(*view, person));
    const Ending ending = endingFor(*view, person);
    if (call.has("stop-renewing")) {
        STILE_CHECK(stopRenewing(call.session(), view->space().id, person));
        call.say(Tr::tr("Stile will not offer to renew them. %1").arg(ending.ifNotRenewed));
    } else {
        call.say(Tr::tr("Access cannot be taken back. Nothing was changed; these are the choices.\n\n"
                        "Stop renewing (add --stop-renewing): %1\n\nMove to a new space (space move --without): %2")
                     .arg(ending.ifNotRenewed, ending.ifMoved));
    }
    call.set("runs_out", ending.runsOut);
    call.set("can_move", ending.canMove);
    call.set("if_not_renewed", ending.ifNotRenewed);
    call.set("if_moved", ending.ifMoved);
    return Status::Done;
}

Exit moveToNewSpace(Call& call) {
    STILE_TRY(const ParcelFormat format, call.checkOutput(false, true));
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const auto removed, peopleIn(call, "without"));
    STILE_TRY(const auto ticked, peopleIn(call, "keep"));
    STILE_TRY(auto choices, planMove(*view, removed));
    QJsonArray preview;
    for (const UserKey& key : removed) {
        if (view->names().isMe(key) && currentKeyOf(view->names(), key) == key) {
            return Cause::InvitingMyself;
        }
        const QString sentence = view->wording().access(key, accessOf(*view, key)).plain();
        preview << QJsonObject{{"key", hexText(key.bytes)}, {"kept", false}, {"summary", sentence}};
        Call::warn(Tr::tr("Left behind: %1").arg(sentence.isEmpty() ? view->names().label(key) : sentence));
    }
    for (MoveChoice& choice : choices) {
        choice.keep = choice.keep || ticked.contains(view->who(choice.row));
        const QString sentence = view->sentence(choice.row).plain();
        preview << QJsonObject{
            {"key", hexText(view->who(choice.row).bytes)}, {"kept", choice.keep}, {"summary", sentence}};
        Call::warn(choice.keep ? Tr::tr("Kept: %1").arg(sentence)
                               : Tr::tr("Left out (%1): %2").arg(doubtText(choice.doubt), sentence));
    }
    call.set("preview", preview);
    if (call.has("preview")) {
        Call::warn(Tr::tr("This was a preview. Nothing was changed."));
        return Status::Done;
    }
    STILE_TRY(const Moved moved, moveSpace(call.session(), *view, choices, call.task()));
    Call::warn(
        Tr::tr("The old space is retired. Data does not move by itself: it must be signed again for the new one."));
    call.set("id", idText(moved.space));
    return deliverGrants(call, moved.parcels, format, view->calendar());
}

} // namespace

Commands memberCommands() {
    return {
        {"renew",
         "SPACE [WHO]",
         Tr::tr("Renew what you gave someone, or all that ends soon."),
         {{"until", Tr::tr("Default: for as long again."), "T"}, outOption(), formatOption()},
         {"renew Family Ben --until 2027-12-31 --out ben.stile", "renew Family --out to-send/"},
         renew},
        {"end",
         "SPACE WHO",
         Tr::tr("Say what can be done to end someone's access, and when it takes effect."),
         {{"stop-renewing", Tr::tr("Let it run out.")}},
         {"end Family Ben", "end Family Ben --stop-renewing"},
         end,
         noSecret},
        {"space move",
         "SPACE",
         Tr::tr("Move everyone else to a new space and retire this one."),
         {{"without", Tr::tr("Who stays behind; may be repeated."), "WHO..."},
          {"keep", Tr::tr("Take along someone who came through them or by a ticket."), "WHO..."},
          {"preview", Tr::tr("Only show who would lose what.")},
          outOption(),
          formatOption()},
         {"space move Family --without Ben --preview", "space move Family --without Ben --keep Cleo --out to-send/"},
         moveToNewSpace},
    };
}

} // namespace stile::cli
