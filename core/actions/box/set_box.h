#pragma once

// Choosing a space's post box, or showing Stile where the one is that an owner chose.

#include "actions/session.h"
#include "exchange/parcel.h"

namespace stile {

struct BoxChosen {
    /// The folder, or the server's host.
    QString place;
    QString message;
    /// For the members who were invited before: where the box is. After a change, the old box brings these to them too.
    std::vector<Parcel> parcels;
};

/// Whether I may choose another place. Where the box is a shared folder, anyone may say where that is here.
[[nodiscard]] Outcome<> canChangeBox(const SpaceView& view);

/// `typed` is a folder, a WebDAV address or a Nextcloud share link. It is tried before it is kept.
[[nodiscard]] Outcome<BoxChosen> setBox(Session& session, const NamespaceId& space, const QString& typed,
                                        const QString& password, const Task& task);

/// For each member with a key of their own, or for one: where the box is.
[[nodiscard]] Outcome<std::vector<Parcel>> boxParcels(Session& session, const SpaceView& view,
                                                      const std::optional<UserKey>& person, const Task& task);

/// "The post box is at cloud.example." or that there is none, or that its folder has yet to be shown.
[[nodiscard]] QString boxText(const SpaceView& view);

} // namespace stile
