// What concerns a whole line of spaces: moving, owners and their records.

#include "actions/links/link_move.h"
#include "actions/members/owners.h"
#include "actions/people/contacts.h"
#include "audit/members.h"
#include "cli/command.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Outcome<std::set<UserKey>> peopleIn(const Call& call, const SpaceView& view, const QString& option) {
    std::set<UserKey> keys;
    for (const QString& name : call.values(option)) {
        STILE_TRY(const UserKey key, findMember(view, name));
        keys.insert(key);
    }
    return keys;
}

Outcome<> tick(const Call& call, const SpaceView& view, MovePlan& plan, ParcelFormat format) {
    STILE_TRY(const auto ticked, peopleIn(call, view, "keep"));
    for (const UserKey& key : ticked) {
        if (std::ranges::count(plan.choices, view.persons().present(key), &MoveChoice::who) == 0) {
            return wrongCall(Tr::tr("%1 cannot be kept: they are left behind, or hold nothing to take along.")
                                 .arg(memberName(view, key)));
        }
    }
    for (std::size_t i = 0; i < plan.choices.size(); ++i) {
        MoveChoice& choice = plan.choices[i];
        const auto isTicked = [&](const UserKey& key) { return view.names().same(key, choice.who); };
        if (!choice.keep && std::ranges::any_of(ticked, isTicked)) {
            plan.setKept(view, i, true);
        }
        const bool bare = format == ParcelFormat::Hex || format == ParcelFormat::Raw;
        if (bare && choice.keep && choice.owner) {
            return wrongCall(Tr::tr("Another owner gets their records in an envelope, so leave out --format."));
        }
        if (bare && choice.keep && view.names().isTicket(choice.who)) {
            choice.doubt = MoveChoice::Doubt::Ticket;
            plan.setKept(view, i, false);
        }
    }
    return {};
}

void showPlan(Call& call, const SpaceView& view, const MovePlan& plan) {
    QJsonArray preview;
    for (const UserKey& key : plan.removed) {
        const QString sentence = holdingsText(view, key).plain();
        preview << QJsonObject{{"key", hexText(key.bytes)}, {"kept", false}, {"summary", sentence}};
        Call::warn(Tr::tr("Left behind: %1").arg(sentence.isEmpty() ? memberName(view, key) : sentence));
    }
    for (const MoveChoice& choice : plan.choices) {
        const QString sentence = sentenceFor(view, choice).plain();
        preview << QJsonObject{{"key", hexText(choice.who.bytes)}, {"kept", choice.keep}, {"summary", sentence}};
        Call::warn(choice.keep ? Tr::tr("Kept: %1").arg(sentence)
                               : Tr::tr("Left out (%1): %2").arg(doubtText(choice.doubt), sentence));
    }
    Call::warn(plan.summary());
    call.set("preview", preview);
}

Exit moveToNewSpace(Call& call) {
    STILE_TRY(const ParcelFormat format, call.checkOutput(false, true));
    STILE_TRY(const SharedView before, call.view());
    STILE_TRY(const auto removed, peopleIn(call, *before, "without"));
    STILE_TRY(PreparedMove move, prepareMove(call.session(), before->space().id, removed, call.task()));
    STILE_CHECK(tick(call, *move.view, move.plan, format));
    showPlan(call, *move.view, move.plan);
    std::ranges::for_each(move.remarks, Call::warn);
    if (call.has("preview")) {
        Call::warn(Tr::tr("This was a preview. Nothing was changed."));
        return Status::Done;
    }
    STILE_TRY(const Moved moved, moveWithLinks(call.session(), *move.view, move.plan, call.task()));
    Call::warn(Tr::tr("The old space is retired. The files in its folder come along; data in other Willow apps must be "
                      "signed again."));
    std::ranges::for_each(moved.remarks, Call::warn);
    call.set("id", idText(moved.space));
    return deliverGrants(call, moved.parcels, format, before->calendar());
}

Exit addSecondOwner(Call& call) {
    STILE_TRY(const ParcelFormat format, call.checkOutput());
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const UserKey person, findMember(*view, call.arguments()[1], Among::Anyone));
    Call::warn(ownerCaveats());
    STILE_TRY(const Parcel parcel, addOwner(call.session(), *view, person, call.has("compared"), call.task()));
    call.set("key", hexText(person.bytes));
    remindToSync(*view);
    return call.deliver({parcel}, format);
}

Exit writeRecords(Call& call) {
    STILE_TRY(const ParcelFormat format, call.checkOutput());
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const UserKey fellow, findMember(*view, call.arguments()[1]));
    STILE_TRY(const Parcel parcel, recordsFor(call.session(), view->space().id, fellow, call.task()));
    return call.deliver({parcel}, format);
}

Exit chooseOne(Call& call) {
    STILE_TRY(const Space space, call.space(call.arguments()[0]));
    STILE_CHECK(chooseSpace(call.session(), space.id));
    call.set("id", idText(space.id));
    call.say(chosenText());
    return Status::Done;
}

} // namespace

Commands lineCommands() {
    return {
        {"space move",
         "SPACE",
         Tr::tr("Move everyone else to a new space and retire this one."),
         {{"without", Tr::tr("Who stays behind; may be repeated."), "WHO..."},
          {"keep", Tr::tr("Take along someone who would be left out; may be repeated."), "WHO..."},
          {"preview", Tr::tr("Only show who would lose what.")},
          outOption(),
          formatOption()},
         {"space move Family --without Ben --preview", "space move Family --without Ben --keep Cleo --out to-send/"},
         moveToNewSpace},
        {"space add-owner",
         "SPACE WHO",
         Tr::tr("Make someone a second owner. Only a move undoes it."),
         {{"compared", Tr::tr("You have compared check codes with them.")}, outOption()},
         {"space add-owner Family Ben --compared --out owner.stile"},
         addSecondOwner},
        {"space records",
         "SPACE WHO",
         Tr::tr("Send your decisions about members to another owner, or to your other computer."),
         {outOption()},
         {"space records Family Ben --out records.stile"},
         writeRecords},
        {"space choose",
         "SPACE",
         Tr::tr("Where a space was moved twice, say which of the new ones goes on."),
         {},
         {"space choose ID"},
         chooseOne,
         noSecret},
    };
}

} // namespace stile::cli
