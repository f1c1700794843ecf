#include "actions/members/new_key.h"

#include "actions/people/contacts.h"

namespace stile {

Outcome<QString> takeNewKey(Session& session, Person old, const Person& fresh) {
    STILE_TRY(const SharedOverview known, session.overview());
    std::vector<SharedView> lines;
    for (const Space& space : known->spaces) {
        STILE_TRY(const SharedView view, space.replacedBy ? SharedView() : session.view(space.id));
        if (view && (!view->rowsOf(old.key).empty() ||
                     std::ranges::count(view->roster().people(), view->persons().present(old.key)) > 0)) {
            lines.push_back(view);
        }
    }
    const std::optional<UserKey> rival = std::exchange(old.replacedBy, fresh.key);
    STILE_CHECK(session.commit({EventKind::KeyReplaced, {}, fresh.key}, [&](Database& database, StepWriter&) {
        // A key from an earlier notice loses the name: the check code has just shown which is right.
        if (rival && rival != old.replacedBy && !known->names.isMe(*rival)) {
            savePerson(database, {*rival});
        }
        savePerson(database, old);
        notePerson(database, {fresh.key, old.name, fresh.claimed,
                              old.kind == PersonKind::MyComputer ? old.kind : PersonKind::Other, true});
        for (const SharedView& view : lines) {
            DecisionWriter decisions = view->decisionWriter(database);
            decisions.add({DecisionKind::KeyReplaced, old.key, fresh.key});
            for (const UserKey& key :
                 view->persons().disputed(old.key) ? view->persons().keysOf(old.key) : std::vector<UserKey>()) {
                if (key != fresh.key && key != old.key && view->names().isPerson(key)) {
                    decisions.add({DecisionKind::KeyReplaced, key, fresh.key});
                }
            }
        }
    }));
    return Tr::tr(
               "%1 has a new key. Invitations go to it from now on, and renewing gives it what they have; the old key "
               "keeps its access until that ends.")
        .arg(old.name.isEmpty() ? known->names.subject(old.key) : isolated(old.name));
}

Outcome<QString> replaceLostKey(Session& session, const UserKey& person, const Person& card, bool compared) {
    STILE_TRY(const SharedOverview known, session.overview());
    const Directory& names = known->names;
    const UserKey old = currentKeyOf(names, person);
    STILE_CHECK(checkSomeoneElses(names, old));
    STILE_CHECK(checkSomeoneElses(names, card.key));
    if (!names.isPerson(old) || names.isApp(old)) {
        return Problem(Cause::NotAPerson, {names.mention(old)});
    }
    const Person before = names.find(old) != nullptr ? *names.find(old) : Person{old};
    // Their new card may have been saved already, under the same name.
    if (const Person* other = names.find(card.key);
        card.key == old ||
        (other != nullptr && (other->replacedBy || !names.isPerson(card.key) || names.isApp(card.key) ||
                              (!other->name.isEmpty() && other->name != before.name)))) {
        return Problem(Cause::KeyOfAnother, {names.mention(card.key)});
    }
    if (!compared) {
        return Problem(Cause::NotCompared, {names.mention(old)});
    }
    return takeNewKey(session, before, card);
}

} // namespace stile
