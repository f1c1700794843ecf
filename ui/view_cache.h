#pragma once

#include "actions/session.h"

#include <mutex>

namespace stile::ui {

/// The view that was asked for last, while the home stays the same and for a few seconds only, since a view also holds
/// the present. It lets a large space load while the window is still being built. Any thread may use it.
class ViewCache {
public:
    [[nodiscard]] Outcome<SharedView> view(Session& session, const NamespaceId& space);
    /// For a space that is not about to be shown: it takes no other's place, and holds nobody up.
    Outcome<SharedView> peek(Session& session, const NamespaceId& space);

private:
    [[nodiscard]] bool holds(const Session& session, const NamespaceId& space, std::int64_t revision) const;

    std::mutex mutex_;
    SharedView last_;
};

} // namespace stile::ui
