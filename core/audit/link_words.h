#pragma once

// Invitation links and the people who came through them, in words.

#include "audit/space_view.h"

namespace stile {

/// The link that the row is, or that leased it, if this computer made or joined that link.
[[nodiscard]] const SharedLink* sharedLinkOf(const SpaceView& view, RowIndex row);

/// The links of mine in the space that still serve the person.
[[nodiscard]] std::vector<const SharedLink*> linksServing(const SpaceView& view, const UserKey& person);

/// Whether the row's holder gets a later lease without anybody doing anything.
[[nodiscard]] bool renewsItself(const SpaceView& view, RowIndex row);

struct LinkStanding {
    bool alive = true;
    /// A few words.
    QString state;
    QString explanation;
};

/// Empty for a row that has nothing to do with a link that is known here.
[[nodiscard]] std::optional<LinkStanding> linkStandingOf(const SpaceView& view, RowIndex row);

/// "7 days".
[[nodiscard]] QString leaseText(std::chrono::seconds lease);

/// "Whoever runs the gate … can use all that it gave the link".
[[nodiscard]] QString gateTrustNotice(const QString& gate, bool ownSections);

} // namespace stile
