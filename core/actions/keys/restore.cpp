#include "actions/keys/restore.h"

#include "actions/members/take_records.h"
#include "actions/spaces/spaces.h"
#include "exchange/envelope.h"
#include "exchange/reader.h"
#include "home/merge.h"
#include "keys/sealed.h"
#include "words/text_encoding.h"

namespace stile {
namespace {

/// Makes sure that the key can be read here, and says where.
Outcome<KeyRecord> bringBack(Session& session, const SecretKey& key, KeyRole role, const Task& task) {
    STILE_TRY(const Overview known, wholeOverview(session.home()));
    if (const KeyRecord* record = known.find(key.userKey())) {
        const auto there = session.secret(record->key, task);
        if (there) {
            return *record;
        }
        // A key that is only locked away is not lost, and is not replaced.
        if (there.error().keyIsLockedAway()) {
            return there.error();
        }
    }
    auto kept = session.keep(key, role, task);
    if (!kept && kept.error().cause == Cause::VaultDamaged) {
        session.vault().setAside();
        kept = session.keep(key, role, task);
    }
    if (!kept && (kept.error().cause == Cause::KeychainGone || kept.error().cause == Cause::KeychainAbsent)) {
        return session.vault().hasPassphrase() ? session.keep(key, role, task, KeyStore::Vault) : Cause::KeychainAbsent;
    }
    return kept;
}

void saveKeys(Database& database, const std::vector<KeyRecord>& records) {
    for (const KeyRecord& record : records) {
        saveKey(database, record);
    }
    const Overview now = loadOverview(database);
    if (!records.empty() && std::ranges::count(now.keys, now.store, &KeyRecord::store) == 0) {
        setKeyStore(database, records.front().store);
    }
}

Outcome<UserKey> ownerFor(const SheetKey& space, const std::vector<UserKey>& identities) {
    const auto match = std::ranges::find_if(identities, [&](const UserKey& key) {
        return std::ranges::equal(space.ownerHint, ByteView(key.bytes).first(2));
    });
    if (match == identities.end()) {
        return Cause::SheetLacksOwner;
    }
    return *match;
}

} // namespace

Outcome<std::optional<std::vector<SheetKey>>> identifyForRestore(const Source& source, const Task& task) {
    const QByteArray head = source.device->peek(1 << 16);
    if (sealedKindOf(head) == SealedKind::Backup) {
        return std::optional<std::vector<SheetKey>>();
    }
    // A backup that was sent or saved as text is ruined, but must not be taken for something unimportant.
    const QByteArray bytes = narrowed(head);
    if (bytes.startsWith("Stile backup") && bytes.contains('\0')) {
        return Cause::BackupDamaged;
    }
    if (!bytes.contains('\0') && !bytes.startsWith("%PDF") && resemblesSheetLines(QString::fromUtf8(bytes))) {
        STILE_TRY(auto keys, readSheetLines(QString::fromUtf8(bytes)));
        return std::optional(std::move(keys));
    }
    Reader reader;
    reader.add(source, task);
    std::vector<SheetKey> keys;
    Problem whyNot(Cause::NotABackup, {Tr::tr("This is other Willow data.")});
    for (const Found& found : reader.finish()) {
        const auto* inText = std::get_if<TextContent>(&found.what);
        if (const auto* problem = std::get_if<Problem>(&found.what)) {
            const bool foreign = problem->cause == Cause::Foreign || problem->cause == Cause::ForeignOrCut;
            whyNot = foreign ? Problem(Cause::NotABackup, {Tr::tr("This is some other kind of file.")}) : *problem;
        } else if (inText != nullptr && inText->form == Form::RecoveryKeys) {
            STILE_TRY(const auto some, readSheetCode(inText->bytes));
            keys.insert(keys.end(), some.begin(), some.end());
        } else if (inText != nullptr) {
            STILE_TRY(const OpenedEnvelope opened, openEnvelope(inText->bytes));
            whyNot = {Cause::NotABackup, {whatItIs(opened.content.kind)}};
        }
    }
    if (keys.empty()) {
        return whyNot;
    }
    return std::optional(std::move(keys));
}

Outcome<QString> restore(Session& session, const OpenedBackup& backup, const Task& task) {
    Home saved(backup.folder->path());
    STILE_TRY(const Overview theirs, wholeOverview(saved));
    STILE_TRY(const Overview ours, wholeOverview(session.home()));
    std::vector<KeyRecord> records;
    for (const KeyRecord& record : theirs.keys) {
        if (const auto key = std::ranges::find(backup.keys, record.key, &SecretKey::userKey);
            key != backup.keys.end()) {
            STILE_TRY(KeyRecord kept, bringBack(session, *key, record.role, task));
            kept.backedUp = true;
            records.push_back(kept);
        } else if (ours.find(record.key) == nullptr) {
            records.push_back({record.key, record.role, KeyStore::PutAway, {}, true});
        }
    }
    std::vector<SharedView> before;
    for (const Space& space : knownOrNothing(session)->spaces) {
        if (const auto view = space.replacedBy ? Cause::AlreadyMoved : session.view(space.id)) {
            before.push_back(*view);
        }
    }
    STILE_TRY(const QDateTime made, saved.read(backupDate));
    STILE_CHECK(saved.read([&](Database& from) {
        return session.commit({EventKind::Restored}, [&](Database& into, StepWriter&) {
            saveKeys(into, records);
            mergeHome(into, from);
        });
    }));
    QStringList sentences{
        Tr::tr("Restored: your keys, spaces and people are back, as they were on %1. Nothing that was here "
               "was overwritten. The backup cannot know what you did after that day: whom you invited, "
               "whose access you ended, or whether you moved a space. Check that before you renew anyone.")
            .arg(dayText(made.toTimeZone(session.calendar().zone).date()))};
    for (const SharedView& view : before) {
        STILE_TRY(const SharedView after, session.view(knownOrNothing(session)->newestOf(view->space().id)));
        if (const QStringList changes = changesBetween(*view, *after); !changes.isEmpty()) {
            sentences << Tr::tr("%1: %2").arg(after->title(), changes.join(' '));
        }
    }
    return sentences.join(' ');
}

Outcome<QString> restore(Session& session, const std::vector<SheetKey>& sheet, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    std::vector<KeyRecord> records;
    std::vector<Person> identities;
    std::vector<UserKey> owners = known->identities();
    for (const SheetKey& entry : sheet) {
        if (entry.role == KeyRole::Person) {
            identities.push_back({entry.key.userKey(), entry.name.isEmpty() ? Tr::tr("Me") : entry.name, entry.name,
                                  PersonKind::Me, true});
            owners.push_back(entry.key.userKey());
        }
    }
    std::vector<Founding> spaces;
    for (const SheetKey& entry : sheet) {
        if (entry.role == KeyRole::Space) {
            // Signatures are deterministic, so the owner's first capabilities come out exactly as they were.
            STILE_TRY(const UserKey owner, ownerFor(entry, owners));
            STILE_TRY(Founding founding,
                      ownership({entry.key.namespaceId(), freeSpaceName(*known, entry.name, entry.key.namespaceId()),
                                 entry.clock},
                                entry.key, owner));
            spaces.push_back(std::move(founding));
        }
        STILE_TRY(const KeyRecord record, bringBack(session, entry.key, entry.role, task));
        records.push_back(record);
    }
    STILE_CHECK(session.commit({EventKind::Restored}, [&](Database& database, StepWriter& steps) {
        saveKeys(database, records);
        for (const Person& person : identities) {
            notePerson(database, person);
        }
        if (!known->me && !identities.empty()) {
            setCurrentIdentity(database, identities.front().key);
        }
        for (const Founding& founding : spaces) {
            noteSpace(database, founding.space);
            for (const Capability& root : founding.roots) {
                steps.add(root, Origin::MadeHere);
            }
        }
    }));
    return Tr::tr("Restored %n key(s). A sheet holds no records: ask people for receipts to see their access again, "
                  "and for what they gave you.",
                  nullptr, std::ssize(sheet));
}

} // namespace stile
