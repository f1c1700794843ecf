#include "actions/members/owners.h"

#include "actions/giving/post.h"
#include "actions/giving/wrap.h"
#include "actions/members/end_access.h"
#include "actions/people/identity.h"
#include "actions/spaces/spaces.h"
#include "keys/box.h"
#include "members/space_records.h"

namespace stile {
namespace {

Outcome<SpaceRecords> recordsOf(Session& session, const SpaceView& view) {
    SpaceRecords records{view.space().id};
    const Overview& known = view.overview();
    for (const Space* space = &view.space();
         space != nullptr && space->replaces && records.moves.size() < known.spaces.size();
         space = known.find(space->replaces->old)) {
        records.moves.push_back({space->id, space->replaces->old, space->replaces->signer, space->replaces->proof});
    }
    std::set<UserKey> keys;
    const auto mention = [&](const UserKey& key) {
        std::ranges::copy(view.persons().keysOf(key), std::inserter(keys, keys.end()));
    };
    std::ranges::for_each(view.roster().people(), mention);
    std::ranges::copy(view.roster().log().all(), std::back_inserter(records.decisions));
    STILE_CHECK(session.home().read([&](Database& database) {
        for (const Step& step : view.steps()) {
            mention(step.receiver);
            records.chains.push_back(loadChain(database, step.id));
        }
    }));
    for (const UserKey& key : keys) {
        if (const Person* person = view.names().find(key)) {
            records.people.push_back(*person);
        }
    }
    return records;
}

} // namespace

QString ownerCaveats() {
    return Tr::tr(
        "An owner can do all that you can, for good: view and edit everything, invite anyone, and even move the "
        "space without you. They get the space's key and the members' records, with the names that you gave "
        "people. Only a move undoes it. To hand the space over, make them an owner and let them move it.");
}

Outcome<> canAddOwner(const SpaceView& view, const UserKey& person) {
    STILE_CHECK(view.space().replacedBy ? checkCurrent(view) : canMove(view));
    const Directory& names = view.names();
    if (names.isMe(person)) {
        return Cause::InvitingMyself;
    }
    const bool present = names.isPerson(person) && !names.isApp(person) && view.persons().present(person) == person;
    return present ? Outcome<>() : Problem(Cause::NotAPerson, {names.mention(person)});
}

Outcome<Parcel> addOwner(Session& session, const SpaceView& view, const UserKey& person, bool compared,
                         const Task& task) {
    STILE_CHECK(canAddOwner(view, person));
    if (const Person* saved = view.names().find(person); !compared && (saved == nullptr || !saved->checked)) {
        return Problem(Cause::NotCompared, {view.names().mention(person)});
    }
    const NamespaceId& space = view.space().id;
    STILE_CHECK(sealTo(person, person.bytes) ? Outcome<>()
                                             : Problem(Cause::NotAPerson, {view.names().mention(person)}));
    STILE_TRY(const SecretKey key, session.secret(UserKey{space.bytes}, task));
    STILE_TRY(const Founding theirs, ownership(view.space(), key, person));
    STILE_CHECK(session.decide(view, {EventKind::OwnerAdded, space, person},
                               [&](Database& database, StepWriter& steps, DecisionWriter& decisions) {
                                   notePerson(database, {.key = person, .checked = true});
                                   steps.add(theirs.roots, Origin::MadeHere);
                                   // For the new owner, I am a second owner too.
                                   decisions.add({DecisionKind::MadeOwner, *view.me()});
                                   decisions.add({DecisionKind::MadeOwner, person});
                               }));
    return recordsFor(session, space, person, task);
}

std::vector<UserKey> fellowsIn(const SpaceView& view) {
    std::set<UserKey> fellows;
    for (RowIndex row = 0; row < view.rows().size(); ++row) {
        const UserKey person = view.persons().present(view.who(row));
        const bool owner = view.rows()[row].parent == noRow && view.ownedByMe() && view.roster().madeOwner(person);
        if (!view.names().isMe(person) && (owner || view.names().isMine(person))) {
            fellows.insert(person);
        }
    }
    return {fellows.begin(), fellows.end()};
}

Outcome<Parcel> recordsFor(Session& session, const NamespaceId& space, const UserKey& fellow, const Task& task) {
    STILE_TRY(const SharedView view, session.view(space));
    STILE_CHECK(canGive(*view));
    if (std::ranges::count(fellowsIn(*view), fellow) == 0) {
        return Cause::NoFellowOwner;
    }
    const std::vector<RowIndex>& roots = view->childrenOf(noRow);
    const auto root = std::ranges::find(roots, fellow, std::bind_front(&SpaceView::who, view.get()));
    const bool owner = root != roots.end() && view->ownedByMe();
    STILE_TRY(const SpaceRecords records, recordsOf(session, *view));
    const Bytes encoded = encode(records);
    Secret content(SecretKey::seedSize + encoded.size());
    std::fill_n(content.data(), SecretKey::seedSize, 0);
    std::ranges::copy(encoded, content.data() + SecretKey::seedSize);

    Parcel parcel{.envelope = {.kind = EnvelopeKind::Records,
                               .spaceName = view->space().name,
                               .clock = view->space().statedClock}};
    if (owner) {
        STILE_TRY(const SecretKey key, session.secret(UserKey{space.bytes}, task));
        std::ranges::copy(key.seed(), content.data());
        STILE_TRY(parcel.checked, capabilitiesOf(session, *view, {*root}));
        parcel.envelope.capabilities = chainsOf(parcel.checked);
        STILE_TRY(const PostBoxTeller postBox, PostBoxTeller::of(session, *view, task));
        postBox.tell(parcel.envelope);
        for (const auto& [id, notice] : view->overview().postal->notices.all()) {
            parcel.envelope.notices.insert(parcel.envelope.notices.end(), notice.terms().space == space ? 1 : 0,
                                           notice);
        }
    }
    STILE_TRY(Bytes sealed, sealTo(fellow, content.view()));
    parcel.envelope.box = {fellow, std::move(sealed)};
    parcel.title = Tr::tr("Records of %1 for %2").arg(view->title(), view->names().label(fellow));
    parcel.sentence = (owner ? Tr::tr("%1 is an owner, and gets the space's key and the members' records.")
                             : Tr::tr("%1 gets the members' records."))
                          .arg(view->names().subject(fellow));
    parcel.publicSentence = whatItIs(EnvelopeKind::Records);
    STILE_TRY(const SecretKey me, session.secret(*view->me(), task));
    return sealAs(session, me, std::move(parcel));
}

} // namespace stile
