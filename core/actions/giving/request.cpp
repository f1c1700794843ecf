#include "actions/giving/request.h"

#include "actions/people/identity.h"
#include "actions/spaces/spaces.h"

namespace stile {
namespace {

QString wishedPlace(const Wish& wish, const QString& space) {
    const Path& path = wish.folder;
    if (path.empty()) {
        return space.isEmpty() ? Tr::tr("everything in your space") : Tr::tr("everything in “%1”").arg(space);
    }
    const QString folder = Sentence::strong(folderName(path, spellingOf(wish.space.value_or(NamespaceId()))));
    return space.isEmpty() ? Tr::tr("%1 in your space").arg(folder) : Tr::tr("%1 in “%2”").arg(folder, space);
}

} // namespace

Sentence describeWish(const QString& who, const QString& spaceName, const Wish& wish) {
    QString pattern = Tr::tr("%1 asks to view %2.");
    if (wish.edit) {
        pattern = wish.view ? Tr::tr("%1 asks to view and edit %2.") : Tr::tr("%1 asks to edit %2.");
    }
    const QString asked = pattern.arg(who, wishedPlace(wish, isolated(spaceName)));
    return wish.until.isValid()
               ? asked + ' ' + Tr::tr("They would like it until %1.").arg(Sentence::strong(dayText(wish.until)))
               : asked;
}

Outcome<Parcel> makeRequest(Session& session, const QString& spaceName, const Wish& wish, const QString& why,
                            const Task& task) {
    STILE_TRY(const SecretKey key, currentSecret(session, task));
    return makeRequest(session, spaceName, wish, why, key);
}

Outcome<Parcel> makeRequest(Session& session, const QString& spaceName, const Wish& wish, const QString& why,
                            const SecretKey& key) {
    STILE_TRY(const SharedOverview known, session.overview());
    const QString name = isolated(known->names.find(key.userKey())->name);
    const Sentence sentence = describeWish(name, safeLine(spaceName), wish);
    return sealAs(
        session, key,
        {.envelope = {.kind = EnvelopeKind::Request, .note = why, .spaceName = safeLine(spaceName), .wish = wish},
         .title = spaceName.isEmpty() ? Tr::tr("Request from %1").arg(name)
                                      : Tr::tr("Request from %1 for %2").arg(name, isolated(safeLine(spaceName))),
         .sentence = sentence,
         .publicSentence = sentence});
}

std::optional<NamespaceId> spaceAskedFor(const Overview& overview, const Envelope& request) {
    const auto space = findSpace(overview, request.wish->space ? idText(*request.wish->space) : request.spaceName);
    return space ? std::optional(overview.newestOf(space->id)) : std::nullopt;
}

Role roleFor(const Wish& wish, const NamespaceId& space) {
    if (!wish.edit) {
        return Role::Viewer;
    }
    if (isOpen(space)) {
        return Role::Editor;
    }
    return wish.view ? Role::Contributor : Role::DropOff;
}

} // namespace stile
