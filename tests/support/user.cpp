#include "support/user.h"

#include "actions/keys/backup.h"
#include "actions/keys/restore.h"
#include "actions/people/identity.h"
#include "support/dice.h"

namespace stile::test {

User::User(const QString& name, const std::optional<Calendar>& calendar) : session(folder.filePath("home")) {
    if (calendar) {
        session.setCalendar(*calendar);
    }
    session.vault().offer(Passphrase(passphrase));
    // Without a name the home stays empty, as on a new computer that is to be restored.
    key = name.isEmpty() ? UserKey() : must(createIdentity(session, name, {}, {}));
}

NamespaceId User::create(const QString& spaceName, NamespaceKind kind) {
    return must(createSpace(session, {spaceName, kind}, {}));
}

Parcel User::give(const NamespaceId& space, const std::optional<UserKey>& to, const Offer& offer, const QString& note) {
    const SharedView known = view(space);
    return must(invite(session, *known, {{to, must(plan(*known, offer, to))}}, note, {})).front();
}

Parcel User::give(const NamespaceId& space, const std::optional<UserKey>& to, Role role, std::string_view where) {
    return give(space, to, must(offerFor(role, space, {.folder = path(where)})));
}

std::vector<Review> User::open(const QByteArray& content) {
    stile::Reader reader;
    reader.add(Source::memory("test", content), {});
    std::vector<Review> reviews;
    for (const Found& found : reader.finish()) {
        reviews.push_back(review(session, found, {}));
    }
    return reviews;
}

void User::backUpInto(Session& other) {
    const QString file = folder.filePath("backup");
    const Passphrase phrase = Passphrase("twelve words");
    must(backUp(session, file, phrase, {}));
    must(restore(other, must(openBackup(must(Source::file(file)), phrase, {})), {}));
}

} // namespace stile::test
