#include "actions/people/identity.h"

#include "words/text_encoding.h"
#include "words/typed.h"

namespace stile {

Outcome<UserKey> createIdentity(Session& session, const QString& name, const std::optional<SecretKey>& existing,
                                const Task& task) {
    STILE_TRY(const QString clean, checkedName(name));
    STILE_TRY(const SharedOverview known, session.overview());
    const SecretKey key = existing ? *existing : SecretKey::generate();
    if (const Person* before = known->names.find(key.userKey());
        known->names.isMe(key.userKey()) && before->name != clean) {
        return Problem(Cause::MyOwnKey, {before->name});
    }
    if (known->names.find(*UserKey::from(key.seed())) != nullptr) {
        return Cause::NotASecret;
    }
    for (const UserKey& other : known->identities()) {
        if (other != key.userKey() && known->names.find(other)->name.compare(clean, Qt::CaseInsensitive) == 0) {
            return Problem(Cause::NameTaken, {clean});
        }
    }
    STILE_TRY(const KeyRecord record, session.keep(key, KeyRole::Person, task));
    STILE_CHECK(session.commit({EventKind::IdentityCreated, {}, record.key}, [&](Database& database, StepWriter&) {
        saveKey(database, record);
        savePerson(database, {record.key, clean, clean, PersonKind::Me, true});
        setCurrentIdentity(database, record.key);
    }));
    return record.key;
}

Outcome<> useIdentity(Session& session, const UserKey& key) {
    return session.home().write([&](Database& database) -> Outcome<> {
        if (!loadOverview(database).names.isMe(key)) {
            return Cause::NoIdentity;
        }
        setCurrentIdentity(database, key);
        return {};
    });
}

Outcome<UserKey> currentIdentity(const Overview& overview) {
    return overview.me ? Outcome<UserKey>(*overview.me) : Cause::NoIdentity;
}

Outcome<SecretKey> currentSecret(Session& session, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_TRY(const UserKey me, currentIdentity(*known));
    return session.secret(me, task);
}

Outcome<Parcel> sealAs(Session& session, const SecretKey& sender, Parcel parcel) {
    STILE_TRY(const SharedOverview known, session.overview());
    return sealAs(*known, session.calendar().now, sender, std::move(parcel));
}

Outcome<Parcel> sealAs(const Overview& known, const QDateTime& now, const SecretKey& sender, Parcel parcel) {
    if (parcel.envelope.note.size() > maxNoteLength) {
        return Cause::NoteTooLong;
    }
    parcel.envelope.sender = sender.userKey();
    parcel.envelope.senderName = known.names.find(sender.userKey())->name;
    parcel.envelope.note = safeLine(parcel.envelope.note, maxNoteLength);
    parcel.envelope.sentAt = now;
    STILE_TRY(parcel.bytes, seal(parcel.envelope, sender));
    return parcel;
}

Outcome<Parcel> myCard(Session& session, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_TRY(const UserKey me, currentIdentity(*known));
    STILE_TRY(const SecretKey key, session.secret(me, task));
    const QString name = isolated(known->names.find(me)->name);
    const Sentence sentence(
        Tr::tr("With this card, others can invite %1. It gives no access, holds no secret and is not a backup.")
            .arg(Sentence::strong(name)));
    return sealAs(session, key,
                  {.envelope = {EnvelopeKind::Card},
                   .title = Tr::tr("Contact card of %1").arg(name),
                   .sentence = sentence,
                   .publicSentence = sentence});
}

Outcome<SecretKey> readKeyFile(const Source& source) {
    STILE_TRY(QByteArray file, source.read((4 * longestKeyText) + 8));
    auto key = typedSecretKey(decodedText(file));
    wipe(file);
    return key;
}

} // namespace stile
