#include "actions/people/contacts.h"

#include "audit/members.h"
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

bool isSameText(const QString& printed, const QString& typed) {
    constexpr qsizetype longest = 4 * maxNameLength;
    const auto plain = [](const QString& text) {
        return safeLine(text, longest).replace(u'“', u'"').replace(u'”', u'"');
    };
    return plain(printed).compare(plain(typed), Qt::CaseInsensitive) == 0;
}

bool isPrintedAs(const Directory& names, const UserKey& key, const QString& text) {
    return isSameText(names.label(key), text) || isSameText(names.mention(key), text);
}

/// Keeps only those that are wanted, if any is.
void prefer(std::vector<UserKey>& keys, const std::function<bool(const UserKey&)>& wanted) {
    if (std::ranges::any_of(keys, wanted)) {
        std::erase_if(keys, std::not_fn(wanted));
    }
}

std::vector<UserKey> savedAs(const Directory& names, const QString& text) {
    const QString name = safeLine(text, maxNameLength + 1);
    std::vector<UserKey> matches;
    std::ranges::copy_if(names.savedLike(name), std::back_inserter(matches), [&](const UserKey& key) {
        return !names.find(key)->replacedBy && names.find(key)->name.compare(name, Qt::CaseInsensitive) == 0;
    });
    prefer(matches, [&](const UserKey& key) { return names.find(key)->name == name; });
    return matches;
}

Outcome<UserKey> theOne(const Overview& overview, const std::vector<UserKey>& matches, const QString& text) {
    if (matches.empty()) {
        return safeLine(text) == "me" && overview.me ? Outcome<UserKey>(*overview.me)
                                                     : Problem(Cause::UnknownPerson, {text});
    }
    return std::ranges::count(matches, matches.front()) == std::ssize(matches) ? Outcome<UserKey>(matches.front())
                                                                               : Problem(Cause::Ambiguous, {text});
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
    std::vector<UserKey> matches = savedAs(overview.names, text);
    if (matches.empty()) {
        for (const auto& [key, person] : overview.names.people()) {
            if (isPrintedAs(overview.names, key, text)) {
                matches.push_back(key);
            }
        }
    }
    // A ticket is often labelled with the name of the person it is meant for.
    prefer(matches, std::bind_front(&Directory::isPerson, &overview.names));
    return theOne(overview, matches, text);
}

Outcome<UserKey> findMember(const SpaceView& view, const QString& text, Among among) {
    if (const auto key = typedKey(text)) {
        return unlessSecret(view.names(), *key);
    }
    std::vector<UserKey> matches = savedAs(view.names(), text);
    const bool saved = !matches.empty();
    for (RowIndex row = 0; !saved && row < view.rows().size(); ++row) {
        if (isPrintedAs(view.names(), view.who(row), text) || isSameText(view.label(row), text)) {
            matches.push_back(view.who(row));
        }
    }
    if (matches.empty()) {
        STILE_TRY(const UserKey key, findPerson(view.overview(), text));
        matches = {key};
    }
    std::ranges::transform(matches, matches.begin(), std::bind_front(&Persons::present, &view.persons()));
    const auto isPerson = std::bind_front(&Directory::isPerson, &view.names());
    if (among == Among::Anyone) {
        prefer(matches, isPerson);
    } else {
        prefer(matches, [&](const UserKey& key) {
            return !view.rowsOf(key).empty() || !view.roster().membershipsOf(key).empty();
        });
        prefer(matches, isPerson);
    }
    return theOne(view.overview(), matches, text);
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
        // Each key of mine is an identity of its own.
        const bool mine = known->names.isMe(person);
        if (mine ? !view->stepsOf(person).empty() : !view->rowsOf(person).empty()) {
            const Sentence held =
                mine ? view->wording().access(person, accessOf(*view, person)) : holdingsText(*view, person);
            all.push_back({space.id, view->title(),
                           (QStringList{held.marked()} + (mine ? QStringList() : remarksOn(*view, person))).join(' ')});
        }
    }
    return all;
}

} // namespace stile
