#include "actions/wrap.h"

namespace stile {

Outcome<std::vector<UncheckedCapability>> delegateAll(Session& session, const SpaceView& view,
                                                      const std::vector<Piece>& pieces, const SecretKey& giver,
                                                      const UserKey& to) {
    std::vector<UncheckedCapability> chains;
    for (const Piece& piece : pieces) {
        STILE_TRY(const Capability mine, piece.from == noLink
                                             ? *Capability::communal(piece.grant.mode, view.space().id, giver.userKey())
                                             : session.capability(view.links()[piece.from]));
        STILE_TRY(const Capability theirs, mine.delegate(giver, piece.grant.area, to));
        chains.push_back(theirs.chain());
    }
    return chains.empty() ? Outcome<std::vector<UncheckedCapability>>(Cause::NothingToSend) : chains;
}

Parcel wrap(EnvelopeKind kind, const Space& space, const Voice& voice, std::vector<UncheckedCapability> chains) {
    Parcel parcel{.envelope = {.kind = kind,
                               .spaceName = space.name,
                               .clock = space.clockOf(chains.front().grantedArea().subspace)}};
    if (space.replaces) {
        parcel.envelope.replaces = {space.replaces->old, space.replaces->signer, space.replaces->proof};
    }
    // Only the names that people chose for themselves travel. Those that I gave them are mine.
    Directory theirNames;
    std::map<UserKey, std::vector<Grant>> grants;
    for (const UncheckedCapability& chain : chains) {
        grants[chain.receiver()].push_back(grantOf(chain));
        for (const UserKey& key : receiversOf(chain)) {
            const Person* person = voice.names.find(key);
            if (person == nullptr || theirNames.find(person->key) != nullptr) {
                continue;
            }
            const bool ticket = person->kind == PersonKind::Ticket;
            const QString name = person->kind == PersonKind::Me ? person->name : person->claimed;
            theirNames.add({.key = person->key, .name = name, .kind = ticket ? PersonKind::Ticket : PersonKind::Other});
            const bool implied =
                kind != EnvelopeKind::Receipt && (person->key == chain.receiver() || person->key == giverOf(chain));
            if (!implied && (!voice.names.isPerson(person->key) || !name.isEmpty())) {
                parcel.envelope.others.push_back({.key = person->key, .claimed = name, .kind = person->kind});
            }
        }
    }
    const UserKey receiver = chains.front().receiver();

    if (kind == EnvelopeKind::Receipt) {
        parcel.title = space.name.isEmpty() ? Tr::tr("Receipt") : Tr::tr("Receipt for %1").arg(isolated(space.name));
        parcel.sentence = Tr::tr("A receipt says who holds some access, and who gave it. It gives nobody any access.");
        parcel.publicSentence = parcel.sentence;
    } else {
        parcel.title = kind == EnvelopeKind::Ticket ? voice.names.label(receiver)
                                                    : Tr::tr("Invitation for %1").arg(voice.names.label(receiver));
        parcel.sentence = voice.access(receiver, grants[receiver]);
        // On paper the reader is the one invited.
        Directory forReader = Directory().spelling(voice.names.spelling());
        forReader.add({.key = receiver,
                       .name = kind == EnvelopeKind::Ticket ? "" : "-",
                       .kind = kind == EnvelopeKind::Ticket ? PersonKind::Ticket : PersonKind::Me});
        for (const auto& [key, person] : theirNames.people()) {
            forReader.add(person);
        }
        parcel.publicSentence = Voice{forReader, voice.calendar}.access(receiver, grants[receiver]);
    }
    parcel.envelope.capabilities = std::move(chains);
    return parcel;
}

void record(Database& database, const Parcel& parcel, const Directory& names, const Event& event) {
    LinkWriter links(database, recordEvent(database, event));
    links.add(parcel.envelope.capabilities, Origin::MadeHere);
    if (parcel.isSecret()) {
        savePerson(database, *names.find(*event.person));
    }
}

Outcome<std::vector<UncheckedCapability>> chainsOf(Session& session, const SpaceView& view,
                                                   const std::vector<RowIndex>& rows) {
    std::vector<UncheckedCapability> chains;
    for (const RowIndex row : rows) {
        for (const LinkIndex link : view.rows()[row].links) {
            STILE_TRY(const Capability capability, session.capability(view.links()[link]));
            chains.push_back(capability.chain());
        }
    }
    return chains.empty() ? Outcome<std::vector<UncheckedCapability>>(Cause::NothingToSend) : chains;
}

} // namespace stile
