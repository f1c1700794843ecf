#include "actions/keys/other_computer.h"
#include "actions/keys/replace_key.h"
#include "actions/people/contacts.h"
#include "actions/people/identity.h"
#include "cli/command.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Exit newIdentity(Call& call) {
    STILE_TRY(const auto seed, call.seed());
    STILE_TRY(const SharedOverview before, call.session().overview());
    STILE_TRY(const UserKey key, createIdentity(call.session(), call.arguments()[0], seed, call.task()));
    Call::warn(renameNotice(before->names, key, call.arguments()[0]));
    call.set("domain", domainOf(key));
    call.set("key", hexText(key.bytes));
    call.set("check_code", checkCode(key));
    call.say(Tr::tr("Your key: %1\nCheck code: %2").arg(hexText(key.bytes), checkCode(key)));
    return Status::Done;
}

Exit listIdentities(Call& call) {
    STILE_TRY(const SharedOverview known, call.session().overview());
    QJsonArray all;
    for (const UserKey& key : known->identities()) {
        all << QJsonObject{{"name", known->names.find(key)->name},
                           {"key", hexText(key.bytes)},
                           {"domain", domainOf(key)},
                           {"check_code", checkCode(key)},
                           {"current", key == known->me}};
        call.say(QString("%1 %2  %3  %4")
                     .arg(key == known->me ? "*" : " ", hexText(key.bytes), checkCode(key), known->names.label(key)));
    }
    if (all.isEmpty() && !call.json()) {
        Call::warn(describe(Cause::NoIdentity));
    }
    call.set("identities", all);
    return Status::Done;
}

Exit renameMe(Call& call) {
    STILE_TRY(const SharedOverview known, call.session().overview());
    STILE_TRY(const UserKey me, currentIdentity(*known));
    STILE_CHECK(namePerson(call.session(), {me, call.arguments()[0]}));
    Call::warn(renameNotice(known->names, me, call.arguments()[0]));
    call.set("key", hexText(me.bytes));
    return Status::Done;
}

Exit use(Call& call) {
    STILE_TRY(const UserKey key, call.person(call.arguments()[0]));
    STILE_TRY(const SharedOverview known, call.session().overview());
    if (!known->names.isMe(key)) {
        return wrongCall(Tr::tr("That is not one of your identities. stile-cli me list shows them."));
    }
    STILE_CHECK(useIdentity(call.session(), key));
    call.say(Tr::tr("From now on you act as %1.").arg(isolated(known->names.find(key)->name)));
    call.set("key", hexText(key.bytes));
    return Status::Done;
}

template <Outcome<Parcel> (*Make)(Session&, const Task&)>
Exit send(Call& call) {
    STILE_TRY(const ParcelFormat format, call.checkOutput());
    STILE_TRY(const Parcel parcel, Make(call.session(), call.task()));
    call.set("key", hexText(parcel.envelope.sender.bytes));
    return call.deliver({parcel}, format);
}

Exit replace(Call& call) {
    STILE_TRY(const ParcelFormat format, call.checkOutput(false, true));
    STILE_TRY(const ReplacedKey replaced, replaceKey(call.session(), call.task()));
    Call::warn(replaceKeyCaveats());
    for (const NamespaceId& space : replaced.ownedSpaces) {
        Call::warn(
            Tr::tr("To shut the old key out of a space that you own: stile-cli space move %1").arg(idText(space)));
    }
    call.set("key", hexText(replaced.key.bytes));
    return call.deliver(replaced.parcels, format);
}

Exit addComputer(Call& call) {
    STILE_TRY(const ParcelFormat format, call.checkOutput(false, true));
    STILE_TRY(Person computer, call.card(call.arguments()[1]));
    computer.name = call.arguments()[0];
    computer.checked = call.has("compared");
    call.set("key", hexText(computer.key.bytes));
    call.set("check_code", checkCode(computer.key));
    STILE_TRY(const SharedOverview known, call.session().overview());
    if (!computer.checked && !known->names.isMine(computer.key)) {
        Call::warn(otherComputerCaveats());
        Call::warn(Tr::tr("Nothing was changed. If stile-cli me list shows %1 there, add --compared.")
                       .arg(checkCode(computer.key)));
        return Status::No;
    }
    STILE_TRY(const auto parcels, addMyComputer(call.session(), computer, call.task()));
    Call::warn(renameNotice(known->names, computer.key, computer.name));
    Call::warn(parcels.empty() ? Tr::tr("It is saved as your computer. You hold nothing that it lacks.")
                               : Tr::tr("It is saved as your computer. Import these there:"));
    return deliverGrants(call, parcels, format, call.session().calendar());
}

} // namespace

Commands meCommands() {
    return {
        {"me new",
         "NAME",
         Tr::tr("Make an identity and use it from now on."),
         {seedOption()},
         {"me new Anna", "me new Anna --seed-file key.hex"},
         newIdentity},
        {"me card",
         "",
         Tr::tr("Write your contact card. It holds no secret."),
         {outOption()},
         {"me card --out anna.stile", "me card --out anna.png"},
         send<myCard>},
        {"me list", "", Tr::tr("List your identities."), {}, {"me list"}, listIdentities, noSecret},
        {"me rename",
         "NAME",
         Tr::tr("Change the name of the identity in use."),
         {},
         {"me rename 'Anna Berg'"},
         renameMe,
         noSecret},
        {"me use",
         "WHO",
         Tr::tr("Switch to another of your identities."),
         {},
         {"me use 'Anna at work'"},
         use,
         noSecret},
        {"me add-computer",
         "NAME KEY-OR-FILE",
         Tr::tr("Pass all that you hold to your other computer. It needs that computer's contact card, and copies no "
                "secret."),
         {{"compared", Tr::tr("You have compared its check code.")}, outOption()},
         {"me add-computer Laptop laptop.stile --compared --out to-send/"},
         addComputer},
        {"me replace-key",
         "",
         Tr::tr(
             "Pass all that you hold to a new key. Writes a notice for your contacts, and requests for fresh access."),
         {outOption()},
         {"me replace-key --out to-send/"},
         replace},
        {"me notice",
         "",
         Tr::tr("Write the notice of your new key again."),
         {outOption()},
         {"me notice --out notice.stile"},
         send<keyNoticeAgain>},
    };
}

} // namespace stile::cli
