#pragma once

// What the post box means for giving: invitations carry its address, and parcels can travel through it.

#include "actions/session.h"
#include "box/address.h"
#include "exchange/parcel.h"

namespace stile {

/// Needs my key if it is a server's.
[[nodiscard]] Outcome<BoxAddress> postBoxAddress(Session& session, const NamespaceId& space, const Task& task);

/// Puts the line's post box, if it has one, into envelopes that carry capabilities.
class PostBoxTeller {
public:
    [[nodiscard]] static Outcome<PostBoxTeller> of(Session& session, const SpaceView& view, const Task& task);
    void tell(Envelope& envelope) const;

private:
    std::optional<Envelope::PostBox> box_;
    QString address_;
};

/// Whether accepting the envelope would set or change the post box.
[[nodiscard]] bool bringsPostBox(const Overview& known, const Envelope& envelope);
/// After the envelope's space was stored. `ticket` opens the address if the envelope is a ticket, and `me` then keeps
/// it.
void notePostBox(Database& database, const Envelope& envelope, const std::optional<SecretKey>& ticket = {},
                 const UserKey& me = {});

/// Who a parcel can reach through a post box. Empty for a ticket or a card.
[[nodiscard]] std::optional<UserKey> addresseeOf(const Parcel& parcel);
[[nodiscard]] Letter letterTo(const NamespaceId& space, const UserKey& person, const Parcel& parcel,
                              const QString& topic = {});
/// Whether the person has used the line's post box or another way to answer, so that the box is likely to reach them.
[[nodiscard]] bool postBoxReaches(const SpaceView& view, const UserKey& person);
/// If the line has a post box, sends the parcels that can go as letters at the next sync. A request goes to whoever
/// gave me access. Returns a sentence that says so, or nothing.
QString postParcels(Session& session, const NamespaceId& space, const std::vector<Parcel>& parcels);

} // namespace stile
