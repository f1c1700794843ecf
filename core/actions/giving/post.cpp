#include "actions/giving/post.h"

#include "keys/box.h"
#include "keys/statement.h"

namespace stile {

Outcome<BoxAddress> postBoxAddress(Session& session, const NamespaceId& space, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    const PostBoxRecord* box = known->boxOf(space);
    if (box == nullptr) {
        return Problem(Cause::NoBox, {known->label(space)});
    }
    if (box->host.isEmpty()) {
        return box->folder.isEmpty() ? Outcome<BoxAddress>(Cause::BoxNotFoundYet) : BoxAddress{box->folder};
    }
    STILE_TRY(const SecretKey key, session.secret(box->holder, task));
    const auto opened = unsealWith(key, box->sealed);
    const BoxAddress address{opened ? QString::fromUtf8(byteArray(opened->view())) : QString()};
    // The user agreed to the host that the invitation named in the open, and to no other place.
    return !address.isFolder() && address.host() == box->host ? Outcome<BoxAddress>(address) : Cause::BadBoxAddress;
}

Outcome<PostBoxTeller> PostBoxTeller::of(Session& session, const SpaceView& view, const Task& task) {
    PostBoxTeller teller;
    if (const PostBoxRecord* box = view.overview().boxOf(view.space().id)) {
        const auto address = box->host.isEmpty() ? BoxAddress() : postBoxAddress(session, view.space().id, task);
        if (address) {
            teller.box_ = {box->since, box->host};
            teller.address_ = address->place;
        } else if (address.error().keyIsLockedAway()) {
            return address.error();
        }
    }
    return teller;
}

void PostBoxTeller::tell(Envelope& envelope) const {
    if (!box_ || envelope.capabilities.empty()) {
        return;
    }
    const auto sealed =
        address_.isEmpty() ? Bytes() : sealTo(envelope.capabilities.front().receiver(), viewOf(address_.toUtf8()));
    if (sealed) {
        envelope.postBox = {box_->since, box_->host, *sealed};
    }
}

bool bringsPostBox(const Overview& known, const Envelope& envelope) {
    if (!envelope.postBox) {
        return false;
    }
    const UncheckedCapability& chain = envelope.capabilities.front();
    const PostBoxRecord* present = known.boxOf(chain.namespaceId);
    if (present == nullptr && envelope.replaces) {
        present = known.boxOf(envelope.replaces->old);
    }
    // An owner who did not begin my chain shows a first capability of their own beside it.
    const bool fromOwner =
        std::ranges::count(envelope.capabilities, envelope.sender, &UncheckedCapability::firstUser) > 0;
    const bool forMe = envelope.kind == EnvelopeKind::Ticket || known.names.isMe(chain.receiver());
    return forMe && (present == nullptr || (fromOwner && envelope.postBox->since > present->since));
}

void notePostBox(Database& database, const Envelope& envelope, const std::optional<SecretKey>& ticket,
                 const UserKey& me) {
    if (!envelope.postBox || !bringsPostBox(loadOverview(database), envelope)) {
        return;
    }
    const UncheckedCapability& chain = envelope.capabilities.front();
    PostBoxRecord box{envelope.postBox->since, envelope.postBox->host, {}, chain.receiver(), envelope.postBox->sealed};
    if (const auto address = ticket ? unsealWith(*ticket, box.sealed) : Outcome<Secret>(Cause::Empty)) {
        box.holder = me;
        box.sealed = *sealTo(me, address->view());
    }
    savePostBox(database, chain.namespaceId, box);
}

std::optional<UserKey> addresseeOf(const Parcel& parcel) {
    const Envelope& envelope = parcel.envelope;
    if (envelope.box) {
        return envelope.box->recipient;
    }
    const bool personal =
        envelope.kind == EnvelopeKind::Invitation || (envelope.kind == EnvelopeKind::Receipt && envelope.postBox);
    return personal ? std::optional(envelope.capabilities.front().receiver()) : std::nullopt;
}

Letter letterTo(const NamespaceId& space, const UserKey& person, const Parcel& parcel, const QString& topic) {
    Bytes named = parcel.bytes;
    willow::append(named, person.bytes);
    return {{hashOf(named)}, space, person, Letter::State::Outgoing, topic, parcel.bytes};
}

bool postBoxReaches(const SpaceView& view, const UserKey& person) {
    return view.overview().boxOf(view.space().id) != nullptr && view.heardFrom(person);
}

QString postParcels(Session& session, const NamespaceId& space, const std::vector<Parcel>& parcels) {
    const auto view =
        knownOrNothing(session)->boxOf(space) != nullptr ? session.view(space) : Outcome<SharedView>(Cause::NoBox);
    if (!view) {
        return {};
    }
    std::vector<Letter> letters;
    for (const Parcel& parcel : parcels) {
        std::set<UserKey> people;
        if (const auto person = addresseeOf(parcel); person && !(*view)->names().isApp(*person)) {
            people.insert(*person);
        }
        for (const StepIndex mine :
             parcel.envelope.kind == EnvelopeKind::Request ? (*view)->mySteps() : std::vector<StepIndex>()) {
            StepIndex giver = (*view)->steps()[mine].parent;
            while (giver != noStep && (!(*view)->names().isPerson((*view)->steps()[giver].receiver) ||
                                       (*view)->names().isMe((*view)->steps()[giver].receiver))) {
                giver = (*view)->steps()[giver].parent;
            }
            if (giver != noStep) {
                people.insert((*view)->steps()[giver].receiver);
            }
        }
        for (const UserKey& person : people) {
            letters.push_back(letterTo(space, person, parcel));
        }
    }
    const bool saved = !letters.empty() && session.home().write([&](Database& database) {
        for (const Letter& letter : letters) {
            saveLetter(database, letter);
        }
    });
    return saved ? Tr::tr("Whoever uses the post box gets this through it, at the next sync.") : QString();
}

} // namespace stile
