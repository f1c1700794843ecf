#include "actions/members/new_key.h"
#include "actions/people/contacts.h"
#include "audit/queries.h"
#include "cli/command.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Exit add(Call& call) {
    STILE_TRY(Person person, call.card(call.arguments()[1]));
    STILE_TRY(const SharedOverview known, call.session().overview());
    person.name = call.arguments()[0];
    person.checked =
        call.has("compared") || (known->names.isSaved(person.key) && known->names.find(person.key)->checked);
    STILE_TRY(const QString renamed, addPerson(call.session(), person));
    Call::warn(renamed);
    Call::warn(lookAlikeWarning(known->names, safeLine(person.name), person.key));
    call.set("key", hexText(person.key.bytes));
    call.set("check_code", checkCode(person.key));
    call.say(Tr::tr("Saved %1. Check code: %2").arg(safeLine(person.name), checkCode(person.key)));
    return Status::Done;
}

Exit replaceTheirKey(Call& call) {
    STILE_TRY(const UserKey old, call.person(call.arguments()[0]));
    STILE_TRY(const Person card, call.card(call.arguments()[1]));
    Call::warn(Tr::tr("Check code: %1").arg(checkCode(card.key)));
    STILE_TRY(const QString done, replaceLostKey(call.session(), old, card, call.has("compared")));
    call.set("key", hexText(card.key.bytes));
    call.set("check_code", checkCode(card.key));
    call.say(done);
    return Status::Done;
}

Exit listPeople(Call& call) {
    STILE_TRY(const SharedOverview known, call.session().overview());
    QJsonArray all;
    for (const UserKey& key : contacts(known->names)) {
        const Person& person = *known->names.find(key);
        all << QJsonObject{{"name", person.name},
                           {"key", hexText(key.bytes)},
                           {"domain", domainOf(key)},
                           {"check_code", checkCode(key)},
                           {"compared", person.checked}};
        call.say(QString("%1  %2  %3").arg(hexText(key.bytes), checkCode(key), known->names.label(key)));
    }
    if (all.isEmpty() && !call.json()) {
        Call::warn(Tr::tr("Nobody is saved yet. Ask for their contact card, then use people add."));
    }
    call.set("people", all);
    return Status::Done;
}

Exit show(Call& call) {
    STILE_TRY(const UserKey key, call.person(call.arguments()[0]));
    STILE_TRY(const auto holdings, holdingsOf(call.session(), key));
    QJsonArray all;
    for (const Holdings& held : holdings) {
        all << QJsonObject{{"space", idText(held.space)}, {"summary", held.sentence.plain()}};
        call.say(Tr::tr("%1: %2").arg(held.title, held.sentence.plain()));
    }
    call.say(knownHereNotice());
    call.set("key", hexText(key.bytes));
    call.set("spaces", all);
    return Status::Done;
}

} // namespace

Commands peopleCommands() {
    return {
        {"people add",
         "NAME KEY-OR-FILE",
         Tr::tr("Save or rename someone, from their contact card, key or sneakerweb domain."),
         {{"compared", Tr::tr("You have compared check codes with them.")}},
         {"people add Ben ben.stile", "people add Ben photo-of-card.jpg"},
         add,
         noSecret},
        {"people replace-key",
         "WHO CARD",
         Tr::tr("Let a new contact card take the place of someone's lost key."),
         {{"compared", Tr::tr("You have compared check codes with them.")}},
         {"people replace-key Ben new-card.stile --compared"},
         replaceTheirKey,
         noSecret},
        {"people list", "", Tr::tr("List your people."), {}, {"people list --json"}, listPeople, noSecret},
        {"people show",
         "WHO",
         Tr::tr("Say all that someone is known to hold, in every space."),
         {},
         {"people show Ben"},
         show,
         noSecret},
    };
}

} // namespace stile::cli
