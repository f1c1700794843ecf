#include "actions/members/take_records.h"

#include "actions/giving/post.h"
#include "actions/spaces/spaces.h"
#include "audit/members.h"
#include "keys/box.h"
#include "keys/statement.h"
#include "members/space_records.h"

namespace stile {
namespace {

void noteLine(Database& database, const Overview& known, const Envelope& envelope, const SpaceRecords& records) {
    Space space{records.space, {}, envelope.clock};
    for (const SpaceRecords::Move& move : records.moves) {
        // Each must lead to the one before, or a sender could speak about spaces that are none of theirs.
        if (move.space != space.id || !Statement::spaceReplaced(move.old, move.space).holds(move.signer, move.proof)) {
            throw StorageFailure(Cause::ForgedSuccession);
        }
        space.replaces = {move.old, move.signer, move.proof};
        noteSpace(database, space);
        if (known.find(move.old) == nullptr) {
            break;
        }
        space = {move.old};
        // An earlier space that is known here keeps the history that it has.
        if (!known.find(move.old)->isVouchedForBy(move.signer) || known.find(move.old)->replaces) {
            break;
        }
    }
    noteSpace(database, {records.space, freeSpaceName(loadOverview(database), envelope.spaceName, records.space),
                         envelope.clock});
}

bool ownsSpace(Database& database, const Overview& known, const NamespaceId& space, const UserKey& sender) {
    return !isOpen(space) && std::ranges::any_of(loadForest(database, space).steps, [&](const Step& step) {
        return step.parent == noStep && currentKeyOf(known.names, step.receiver) == sender;
    });
}

} // namespace

Outcome<TakenRecords> takeRecords(Session& session, const Envelope& envelope, const Person& sender, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    if (!known->names.isMe(envelope.box->recipient)) {
        return Cause::RecordsForAnother;
    }
    STILE_TRY(const SecretKey me, session.secret(envelope.box->recipient, task));
    STILE_TRY(const Secret content, unsealWith(me, envelope.box->sealed));
    const std::size_t keySize = std::min(SecretKey::seedSize, content.view().size());
    STILE_TRY(const SpaceRecords records, decodeRecords(content.view().subspan(keySize)));
    STILE_TRY(const std::vector<Capability> chains, verifyAll(records.chains));
    const SecretKey key = *SecretKey::fromSeed(content.view().first(keySize));
    const bool hasKey = !isOpen(records.space) && key.namespaceId() == records.space;
    if (!envelope.capabilities.empty() && (!hasKey || envelope.capabilities.front().namespaceId != records.space)) {
        return Cause::Damaged;
    }
    std::optional<KeyRecord> kept;
    if (hasKey && !envelope.capabilities.empty() && known->find(key.userKey()) == nullptr) {
        STILE_TRY(kept, session.keep(key, KeyRole::Space, task));
    }
    STILE_TRY(const SharedView before,
              session.view(known->find(records.space) != nullptr || records.moves.empty() ? records.space
                                                                                          : records.moves.front().old));

    const auto stored = session.commit(
        {EventKind::RecordsTaken, records.space, sender.key}, [&](Database& database, StepWriter& steps) {
            notePerson(database, sender);
            for (Person person : records.people) {
                if (const Person* here = known->names.find(person.key)) {
                    person = {person.key, person.name, person.claimed, here->kind};
                } else if (person.replacedBy && known->names.isMine(*person.replacedBy)) {
                    person.replacedBy.reset();
                }
                notePerson(database, person);
            }
            noteLine(database, *known, envelope, records);
            steps.add(chains, Origin::Received);
            const Overview now = loadOverview(database);
            const std::vector<NamespaceId> heads = now.headsOf(records.space);
            const auto isTheirs = [&](const NamespaceId& head) {
                return (hasKey && head == records.space) || ownsSpace(database, now, head, sender.key);
            };
            const bool replaced = known->names.find(sender.key) != nullptr && known->names.find(sender.key)->replacedBy;
            if (replaced ||
                (!known->names.isMine(sender.key) && (heads.empty() || !std::ranges::all_of(heads, isTheirs)))) {
                throw StorageFailure(Cause::RecordsFromOutside);
            }
            for (const Decision& decision : records.decisions) {
                fileDecision(database, records.space, decision);
            }
            notePostBox(database, envelope);
            for (const meadowcap::StopNotice& notice : envelope.notices) {
                saveNotice(database, notice);
            }
            if (kept) {
                saveKey(database, *kept);
            }
        });
    if (!stored) {
        std::ignore = kept ? session.discard(*kept, task) : Outcome<>();
        return stored.error();
    }
    STILE_TRY(const SharedView after, session.view(knownOrNothing(session)->newestOf(records.space)));
    const QString message =
        kept ? Tr::tr("You are an owner of “%1” now. Make a new backup, so that it has the space's key.")
             : Tr::tr("Your records of “%1” include theirs now.");
    return TakenRecords{after->space().id,
                        (QStringList{message.arg(after->title())} + changesBetween(*before, *after)).join(' ')};
}

QStringList changesBetween(const SpaceView& before, const SpaceView& after) {
    std::map<Standing, QStringList> changed;
    QStringList disputed;
    for (const UserKey& person : after.roster().people()) {
        const Standing standing = after.roster().standingOf(person);
        // Their keys may have been known as different people.
        const auto stoodOtherwise = [&](const UserKey& key) {
            const Standing was = before.roster().standingOf(key);
            return was != standing && (key == person || was != Standing::Kept || !before.rowsOf(key).empty());
        };
        if (std::ranges::any_of(after.persons().keysOf(person), stoodOtherwise)) {
            changed[standing] << memberName(after, person);
        }
        if (std::ranges::any_of(after.roster().membershipsOf(person), &Membership::disputed) ||
            after.persons().disputed(person)) {
            disputed << memberName(after, person);
        }
    }
    QStringList sentences;
    for (const auto& [standing, names] : changed) {
        sentences << lookUp(standing, {{Standing::Kept, Tr::tr("Members again: %1.")},
                                       {Standing::NotRenewed, Tr::tr("Not to be renewed: %1.")},
                                       {Standing::LeftBehind, Tr::tr("Left behind: %1.")}})
                         .arg(listText(names));
    }
    if (!disputed.isEmpty()) {
        sentences << Tr::tr("Decisions about %1 differ. Until you decide again, only what both allow is renewed.")
                         .arg(listText(disputed));
    }
    if (after.overview().headsOf(after.space().id).size() > 1) {
        sentences << describe({Cause::Forked, {after.space().name}});
    }
    return sentences;
}

} // namespace stile
