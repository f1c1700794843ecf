#include "actions/keys/forget.h"

#include "actions/files/stores.h"
#include "actions/links/link_upkeep.h"
#include "actions/people/contacts.h"
#include "home/forgotten.h"

namespace stile {
namespace {

QString quoted(const QString& label) {
    return Tr::tr("“%1”").arg(label);
}

/// Someone else's earlier keys bear the same name, and go with it. Each key of mine is a choice of its own.
HiddenThings extentOf(const Overview& known, const Forgettable& what) {
    if (const auto* space = std::get_if<NamespaceId>(&what)) {
        return {.spaces = {*space}};
    }
    HiddenThings extent{.people = {std::get<UserKey>(what)}};
    for (const auto& [key, person] : known.names.people()) {
        if (person.replacedBy && person.kind != PersonKind::Me && !person.name.isEmpty() &&
            currentKeyOf(known.names, key) == std::get<UserKey>(what)) {
            extent.people.insert(key);
        }
    }
    return extent;
}

Outcome<> checkKnown(const Overview& known, const Forgettable& what) {
    if (const auto* space = std::get_if<NamespaceId>(&what)) {
        return known.find(*space) != nullptr ? Outcome<>() : Problem(Cause::UnknownSpace, {idText(*space)});
    }
    const auto& key = std::get<UserKey>(what);
    return known.names.isSaved(key) ? Outcome<>() : Problem(Cause::UnknownPerson, {hexText(key.bytes)});
}

Outcome<Forgetting> planForSpace(Session& session, const NamespaceId& space) {
    STILE_TRY(const SharedView view, session.view(space));
    std::set<UserKey> others;
    for (RowIndex row = 0; row < view->rows().size(); ++row) {
        if (!view->names().isMe(view->who(row)) && view->period(row) != Period::Past) {
            others.insert(view->who(row));
        }
    }
    Forgetting plan{view->title(), {Tr::tr("This ends nobody's access, and deletes none of the space's data.")}};
    if (!others.empty()) {
        plan.consequences << Tr::tr("You will no longer see what %n (person or ticket holds|people or tickets hold) "
                                    "there, or be reminded to renew it.",
                                    nullptr, std::ssize(others));
    }
    if (!view->space().replacedBy && !folderOf(session, space).isEmpty()) {
        plan.consequences << Tr::tr("Its folder stays as it is, and is no longer kept up to date. The earlier versions "
                                    "of its files are deleted.");
    }
    if (view->ownedByMe()) {
        plan.consequences << Tr::tr("You own it. Only a backup would let you invite to it or move it again.");
    } else if (isOpen(space)) {
        plan.consequences << Tr::tr("You can join it again with its id. Whatever others gave you there goes.");
    } else if (view->me()) {
        plan.consequences << Tr::tr("Your own access goes from this computer. Opening the invitation brings it back.");
    }
    return plan;
}

Outcome<Forgetting> planForKey(Session& session, const Overview& known, const UserKey& key) {
    STILE_TRY(const std::vector<Holdings> holdings, holdingsOf(session, key));
    QStringList owned;
    QStringList held;
    for (const Holdings& some : holdings) {
        const Space* space = known.find(some.space);
        (space != nullptr && space->owner == key && known.names.isMe(key) ? owned : held) << quoted(some.title);
    }
    Forgetting plan{known.names.label(key)};
    if (!known.names.isMe(key)) {
        plan.consequences << Tr::tr("This ends no access: only the name goes. Earlier lines in Activity keep it.");
        if (!held.isEmpty()) {
            plan.consequences << Tr::tr("They keep what they hold in %1, and will be shown there without a name.")
                                     .arg(listText(held));
        }
        return plan;
    }
    plan.consequences << Tr::tr("This ends no access: what you gave with this key stays valid.");
    if (!owned.isEmpty()) {
        plan.consequences << Tr::tr("This key owns %1. Without it you cannot act as the owner there, or move to a new "
                                    "space.")
                                 .arg(listText(owned));
    }
    if (!held.isEmpty()) {
        plan.consequences << Tr::tr("You can no longer use or pass on what this key holds in %1.").arg(listText(held));
    }
    if (known.identities().size() == 1) {
        plan.consequences << Tr::tr("It is your only key. Stile will ask for your name and make a new one.");
    }
    return plan;
}

QString keyDeletedText(bool ofSpace, bool backedUp) {
    if (ofSpace) {
        return backedUp ? Tr::tr("The space's own key is deleted from this computer. Keep the backup that has it.")
                        : Tr::tr("The space's own key is deleted, and it is in no backup: nobody can bring it back.");
    }
    return backedUp ? Tr::tr("The key is deleted from this computer. Keep the backup that has it.")
                    : Tr::tr("The key is deleted, and it is in no backup: nobody can bring it back.");
}

} // namespace

Outcome<Forgetting> planForget(Session& session, const Forgettable& what) {
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_CHECK(checkKnown(*known, what));
    const auto* space = std::get_if<NamespaceId>(&what);
    STILE_TRY(Forgetting plan,
              space != nullptr ? planForSpace(session, *space) : planForKey(session, *known, std::get<UserKey>(what)));
    for (const auto& [key, link] : known->sharing.links) {
        if (needsUpkeep(link) && (what == Forgettable(link.space) || what == Forgettable(link.secrets.holder))) {
            plan.consequences
                << (link.mine()
                        ? Tr::tr("%1 goes on letting people in, and you could no longer close it. Close it first.")
                        : Tr::tr("Your access through %1 is no longer renewed."))
                       .arg(known->names.label(key));
        }
    }
    for (const KeyRecord& record : keysOf(*known, extentOf(*known, what))) {
        plan.losesKey = !record.backedUp;
        if (record.store != KeyStore::PutAway) {
            plan.consequences << keyDeletedText(space != nullptr, record.backedUp);
        }
    }
    return plan;
}

Outcome<> forget(Session& session, const Forgettable& what) {
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_CHECK(checkKnown(*known, what));
    STILE_TRY(const QString mark, session.home().mark());
    const HiddenThings extent = extentOf(*known, what);
    return session.home().write([&](Database& database) {
        for (const UserKey& key : extent.people) {
            hide(database, Hidden::Person, key.bytes, mark);
        }
        for (const NamespaceId& space : extent.spaces) {
            hide(database, Hidden::Space, space.bytes, mark);
        }
    });
}

Outcome<> undoForget(Session& session, const Forgettable& what) {
    return session.home().write([&](Database& database) -> Outcome<> {
        const Overview whole = loadWholeOverview(database);
        STILE_CHECK(checkKnown(whole, what));
        const HiddenThings extent = extentOf(whole, what);
        for (const UserKey& key : extent.people) {
            unhide(database, Hidden::Person, key.bytes);
        }
        for (const NamespaceId& space : extent.spaces) {
            unhide(database, Hidden::Space, space.bytes);
        }
        return {};
    });
}

Outcome<> finishForgetting(Session& session, const Task& task) {
    const std::optional<QString> mark = session.home().markInUse();
    if (!mark) {
        return {};
    }
    using Keys = std::vector<KeyRecord>;
    STILE_TRY(const Keys expected, session.home().read([&](Database& database) -> Outcome<Keys> {
        return keysOf(loadWholeOverview(database), loadHidden(database, mark));
    }));
    // What has a key that cannot be deleted now stays whole, or the key would linger with nothing to name it.
    Outcome<> outcome;
    std::vector<UserKey> locked;
    for (const KeyRecord& record : expected) {
        if (!outcome) {
            locked.push_back(record.key);
        } else if (const auto there = session.secret(record.key, task); !there && there.error().keyIsLockedAway()) {
            outcome = there.error();
            locked.push_back(record.key);
        }
    }
    STILE_TRY(const Keys gone, session.home().write([&](Database& database) -> Outcome<Keys> {
        HiddenThings hidden = loadHidden(database, mark);
        for (const UserKey& key : locked) {
            hidden.people.erase(key);
            hidden.spaces.erase(NamespaceId{key.bytes});
        }
        Keys keys = keysOf(loadWholeOverview(database), hidden);
        for (const NamespaceId& space : hidden.spaces) {
            removeStore(session.home(), loadWholeOverview(database), space);
        }
        erase(database, hidden);
        for (const UserKey& key : hidden.people) {
            recordEvent(database, {.kind = EventKind::PersonForgotten, .person = key, .at = session.calendar().now});
        }
        return keys;
    }));
    for (const KeyRecord& record : gone) {
        if (!session.discard(record, task)) {
            outcome = Problem(Cause::CopyRemains, {storeText(record)});
        }
    }
    return outcome;
}

} // namespace stile
