#include "actions/people/contacts.h"

#include "audit/queries.h"
#include "exchange/envelope.h"
#include "exchange/reader.h"
#include "words/text_encoding.h"
#include "words/typed.h"

namespace stile {
namespace {

/// A secret looks just like a public key, and sneakerweb prints the two side by side.
Outcome<UserKey> unlessSecret(const Directory& names, const UserKey& key) {
    const bool secret = names.find(key) == nullptr && names.find(SecretKey::fromSeed(key.bytes)->userKey()) != nullptr;
    return secret ? Outcome<UserKey>(Cause::IsASecret) : key;
}

} // namespace

Outcome<> namePerson(Session& session, const Person& person) {
    STILE_TRY(const QString name, checkedName(person.name));
    return session.commit({EventKind::PersonSaved, {}, person.key}, [&](Database& database, StepWriter&) {
        notePerson(database, {person.key, name, person.claimed, person.kind});
        Person saved = *loadOverview(database).names.find(person.key);
        saved.name = name;
        saved.checked = person.checked || saved.kind == PersonKind::Me;
        savePerson(database, saved);
    });
}

Outcome<> checkSomeoneElses(const Directory& names, const UserKey& key) {
    if (names.isMe(key)) {
        return Problem(Cause::MyOwnKey, {names.find(key)->name});
    }
    STILE_CHECK(unlessSecret(names, key));
    return {};
}

Outcome<QString> addPerson(Session& session, const Person& person) {
    STILE_TRY(const SharedOverview known, session.overview());
    if (!known->names.isMe(person.key) || safeLine(person.name) != known->names.find(person.key)->name) {
        STILE_CHECK(checkSomeoneElses(known->names, person.key));
    }
    STILE_CHECK(namePerson(session, person));
    return renameNotice(known->names, person.key, person.name);
}

QString renameNotice(const QString& before, const QString& after) {
    return before.isEmpty() || before == safeLine(after)
               ? QString()
               : Tr::tr("“%1” is now called “%2”.").arg(isolated(before), isolated(safeLine(after)));
}

QString renameNotice(const Directory& names, const UserKey& key, const QString& after) {
    return names.isSaved(key) ? renameNotice(names.find(key)->name, after) : QString();
}

Outcome<Person> readCard(const Source& source, const Task& task) {
    if (const auto key = typedKey(decodedText(source.peek(4 * longestKeyText + 8)))) {
        return Person{*key};
    }
    Reader reader;
    reader.add(source, task);
    std::vector<Person> people;
    Problem whyNot(Cause::NotACard, {Tr::tr("This is other Willow data.")});
    for (const Found& found : reader.finish()) {
        if (const auto* problem = std::get_if<Problem>(&found.what)) {
            whyNot = *problem;
        } else if (const auto* inText = std::get_if<TextContent>(&found.what)) {
            STILE_TRY(const OpenedEnvelope opened,
                      inText->form == Form::Envelope ? openEnvelope(inText->bytes) : Cause::IsARecoverySheet);
            const Envelope& envelope = opened.content;
            if (!opened.forged && (envelope.kind == EnvelopeKind::Card || envelope.kind == EnvelopeKind::Request)) {
                people.push_back({.key = envelope.sender, .claimed = envelope.senderName});
            }
            whyNot = opened.forged.value_or(Problem(Cause::NotACard, {whatItIs(envelope.kind)}));
        }
    }
    if (people.size() > 1) {
        return Cause::SeveralCards;
    }
    return people.empty() ? Outcome<Person>(whyNot) : people.front();
}

Outcome<UserKey> findPerson(const Overview& overview, const QString& text) {
    if (const auto key = typedKey(text)) {
        return unlessSecret(overview.names, *key);
    }
    const QString name = safeLine(text, maxNameLength + 1);
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        std::vector<UserKey> matches;
        for (const auto& [key, person] : overview.names.people()) {
            if (!name.isEmpty() && !person.replacedBy && person.name.compare(name, sensitivity) == 0) {
                matches.push_back(key);
            }
        }
        // A ticket is often labelled with the name of the person it is meant for.
        if (!std::ranges::all_of(matches, [&](const UserKey& key) { return !overview.names.isPerson(key); })) {
            std::erase_if(matches, [&](const UserKey& key) { return !overview.names.isPerson(key); });
        }
        if (!matches.empty()) {
            return matches.size() == 1 ? Outcome<UserKey>(matches.front()) : Problem(Cause::Ambiguous, {text});
        }
    }
    return name == "me" && overview.me ? Outcome<UserKey>(*overview.me) : Problem(Cause::UnknownPerson, {text});
}

QString lookAlikeWarning(const Directory& names, const QString& name, const UserKey& key) {
    const QList<UserKey> others = names.lookAlikes(name, key);
    if (others.isEmpty()) {
        return {};
    }
    return Tr::tr("You know someone as “%1”, and this is a different key. Compare check codes before you trust it.")
        .arg(isolated(names.find(others.front())->name));
}

std::vector<UserKey> contacts(const Directory& names) {
    std::vector<UserKey> keys;
    for (const auto& [key, person] : names.people()) {
        if (!names.isMe(key) && names.isPerson(key) && !names.isApp(key) && !person.name.isEmpty() &&
            !person.replacedBy) {
            keys.push_back(key);
        }
    }
    std::ranges::sort(keys, [&](const UserKey& a, const UserKey& b) {
        return names.find(a)->name.localeAwareCompare(names.find(b)->name) < 0;
    });
    return keys;
}

Outcome<std::vector<Holdings>> holdingsOf(Session& session, const UserKey& person) {
    STILE_TRY(const SharedOverview known, session.overview());
    std::vector<Holdings> all;
    for (const Space& space : known->spaces) {
        STILE_TRY(const SharedView view, session.view(space.id));
        if (!view->stepsOf(person).empty()) {
            all.push_back({space.id, view->title(), view->wording().access(person, accessOf(*view, person))});
        }
    }
    return all;
}

} // namespace stile
