#include "actions/giving/wrap.h"

namespace stile {

Outcome<std::vector<Capability>> delegateAll(Session& session, const SpaceView& view, const std::vector<Piece>& pieces,
                                             Giver& giver, const UserKey& to) {
    std::vector<Capability> chains;
    for (const Piece& piece : pieces) {
        if (piece.from == noStep) {
            giver.held.insert_or_assign(noStep,
                                        *Capability::communal(piece.grant.mode, view.space().id, giver.key.userKey()));
        } else if (!giver.held.contains(piece.from)) {
            STILE_TRY(Capability mine, session.capability(view.steps()[piece.from]));
            giver.held.emplace(piece.from, std::move(mine));
        }
        STILE_TRY(Capability theirs, giver.held.at(piece.from).delegate(giver.key, piece.grant.area, to));
        chains.push_back(std::move(theirs));
    }
    return chains.empty() ? Outcome<std::vector<Capability>>(Cause::NothingToSend) : std::move(chains);
}

void recordGiving(DecisionWriter& decisions, const SpaceView& view, const UserKey& to,
                  const std::vector<Grant>& grants) {
    for (Terms& terms : termsIn(view, grants)) {
        decisions.add(view.roster().giving(to, std::move(terms)));
    }
}

Parcel wrap(EnvelopeKind kind, const Space& space, const Wording& wording, std::vector<Capability> checked) {
    std::vector<UncheckedCapability> chains = chainsOf(checked);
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
            const Person* person = wording.names.find(key);
            if (person == nullptr || theirNames.find(person->key) != nullptr) {
                continue;
            }
            const bool ticket = person->kind == PersonKind::Ticket;
            const QString name = person->kind == PersonKind::Me ? person->name : person->claimed;
            theirNames.add({.key = person->key, .name = name, .kind = ticket ? PersonKind::Ticket : PersonKind::Other});
            const bool implied =
                kind != EnvelopeKind::Receipt && (person->key == chain.receiver() || person->key == giverOf(chain));
            if (!implied && (!wording.names.isPerson(person->key) || !name.isEmpty())) {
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
        parcel.title = kind == EnvelopeKind::Ticket ? wording.names.label(receiver)
                                                    : Tr::tr("Invitation for %1").arg(wording.names.label(receiver));
        parcel.sentence = wording.access(receiver, grants[receiver]);
        // On paper the reader is the one invited.
        Directory forReader = Directory().spelling(wording.names.spelling());
        forReader.add({.key = receiver,
                       .name = kind == EnvelopeKind::Ticket ? "" : "-",
                       .kind = kind == EnvelopeKind::Ticket ? PersonKind::Ticket : PersonKind::Me});
        for (const auto& [key, person] : theirNames.people()) {
            forReader.add(person);
        }
        parcel.publicSentence =
            Wording{forReader.withKinshipOf(wording.names), wording.calendar}.access(receiver, grants[receiver]);
    }
    parcel.envelope.capabilities = std::move(chains);
    parcel.checked = std::move(checked);
    return parcel;
}

void record(Database& database, const Parcel& parcel, EventKind as, const QDateTime& now) {
    const UncheckedCapability& chain = parcel.envelope.capabilities.front();
    StepWriter steps(database,
                     recordEvent(database, {as, chain.namespaceId, chain.receiver(), parcel.sentence.plain(), now}));
    steps.add(parcel.checked, Origin::MadeHere);
}

Outcome<std::vector<Capability>> capabilitiesOf(Session& session, const SpaceView& view,
                                                const std::vector<RowIndex>& rows) {
    std::vector<Capability> chains;
    for (const RowIndex row : rows) {
        for (const StepIndex step : view.rows()[row].steps) {
            STILE_TRY(const Capability capability, session.capability(view.steps()[step]));
            chains.push_back(capability);
        }
    }
    return chains.empty() ? Outcome<std::vector<Capability>>(Cause::NothingToSend) : chains;
}

} // namespace stile
