#include "actions/keys/replace_key.h"

#include "actions/giving/pass_on.h"
#include "actions/giving/request.h"
#include "actions/links/link_secrets.h"
#include "actions/people/identity.h"
#include "audit/link_words.h"
#include "keys/statement.h"

namespace stile {
namespace {

/// The least wish that takes in all the grants.
Wish wishFor(const SpaceView& view, const std::vector<Grant>& grants) {
    Wish wish{view.space().id, false, false, grants.front().area.path};
    for (const Grant& grant : grants) {
        (grant.mode == Mode::Read ? wish.view : wish.edit) = true;
        while (!wish.folder.isPrefixOf(grant.area.path)) {
            wish.folder = wish.folder.prefix(wish.folder.size() - 1);
        }
        if (grant.area.times.end) {
            wish.until = std::max(wish.until, view.calendar().lastDay(*grant.area.times.end));
        }
    }
    return wish;
}

struct Handover {
    std::vector<Capability> capabilities;
    std::vector<std::pair<QString, Wish>> wishes;
    std::vector<NamespaceId> owned;
};

Outcome<> handOver(Session& session, const SpaceView& view, const SecretKey& old, const UserKey& fresh,
                   Handover& handover) {
    const std::vector<StepIndex>& held = view.stepsOf(old.userKey());
    STILE_TRY(const auto passed, passOnWhole(session, view, held, old, fresh));
    std::ranges::copy(passed, std::back_inserter(handover.capabilities));
    std::vector<Grant> given;
    for (const StepIndex index : held) {
        const Step& step = view.steps()[index];
        if (step.parent == noStep && isOpen(view.space().id)) {
            handover.capabilities.push_back(*Capability::communal(step.grant.mode, view.space().id, fresh));
        } else if (view.period(view.rowOf(index)) != Period::Past && !renewsItself(view, view.rowOf(index))) {
            given.push_back(step.grant);
        }
    }
    if (!given.empty() && !view.space().replacedBy) {
        if (view.ownedByMe()) {
            handover.owned.push_back(view.space().id);
        } else {
            handover.wishes.emplace_back(view.space().name, wishFor(view, given));
        }
    }
    return {};
}

Outcome<Parcel> keyNotice(Session& session, const SecretKey& old, const SecretKey& fresh) {
    const Sentence sentence(
        Tr::tr(
            "This tells your contacts about your new key. They accept it after you have read them its check code: %1.")
            .arg(Sentence::strong(checkCode(fresh.userKey()))));
    const Envelope::NewKey claim{fresh.userKey(),
                                 Statement::keyReplaced(old.userKey(), fresh.userKey()).signedBy(fresh)};
    return sealAs(
        session, old,
        {.envelope = {.kind = EnvelopeKind::KeyNotice, .newKey = claim},
         .title = Tr::tr("Notice of my new key"),
         .sentence = sentence,
         .publicSentence = Tr::tr("The sender has a new key. Compare its check code with them before you accept it.")});
}

} // namespace

Outcome<ReplacedKey> replaceKey(Session& session, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_TRY(const UserKey me, currentIdentity(*known));
    STILE_TRY(const SecretKey old, session.secret(me, task));
    const SecretKey fresh = SecretKey::generate();
    Handover handover;
    for (const Space& space : known->spaces) {
        STILE_TRY(const SharedView view, session.view(space.id));
        STILE_CHECK(handOver(session, *view, old, fresh.userKey(), handover));
    }
    STILE_TRY(const KeyRecord record, session.keep(fresh, KeyRole::Person, task));
    Person person = *known->names.find(me);
    STILE_CHECK(session.commit({EventKind::KeyReplaced, {}, record.key}, [&](Database& database, StepWriter& steps) {
        saveKey(database, record);
        savePerson(database, {record.key, person.name, person.claimed, PersonKind::Me, true});
        person.replacedBy = record.key;
        savePerson(database, person);
        setCurrentIdentity(database, record.key);
        resealSharing(database, old, fresh);
        for (const Capability& capability : handover.capabilities) {
            steps.add(capability, Origin::MadeHere);
        }
    }));
    STILE_TRY(const Parcel notice, keyNotice(session, old, fresh));
    ReplacedKey replaced{record.key, {notice}, handover.owned};
    for (const auto& [name, wish] : handover.wishes) {
        STILE_TRY(Parcel request, makeRequest(session, name, wish,
                                              Tr::tr("I have a new key. Please give me my access afresh."), fresh));
        replaced.parcels.push_back(std::move(request));
    }
    return replaced;
}

Outcome<Parcel> keyNoticeAgain(Session& session, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    for (const UserKey& old : known->identities()) {
        if (known->names.find(old)->replacedBy == known->me) {
            STILE_TRY(const SecretKey oldKey, session.secret(old, task));
            STILE_TRY(const SecretKey fresh, session.secret(*known->me, task));
            return keyNotice(session, oldKey, fresh);
        }
    }
    return Cause::NothingToSend;
}

QString replaceKeyCaveats() {
    return Tr::tr("The old key cannot be switched off: whoever has it can use and pass on all that it holds, until "
                  "that ends. In a space that you own it holds everything, for good, and only moving to a new space "
                  "shuts it out. The new key has a new section; what you wrote stays in the old one.");
}

} // namespace stile
