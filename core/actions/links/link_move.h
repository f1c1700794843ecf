#pragma once

// A move, with what it means for the links of the old space.

#include "actions/members/move_space.h"

namespace stile {

struct PreparedMove {
    SharedView view;
    MovePlan plan;
    /// What will happen to each link.
    QStringList remarks;
};

/// `planMove`, after asking each gate who has joined.
[[nodiscard]] Outcome<PreparedMove> prepareMove(Session& session, const NamespaceId& space,
                                                const std::set<UserKey>& removed, const Task& task);

/// `moveSpace`, then closes the old space's links and removes from them whoever was left behind. A gate that does not
/// answer undoes nothing, and adds a remark.
[[nodiscard]] Outcome<Moved> moveWithLinks(Session& session, const SpaceView& view, const MovePlan& plan,
                                           const Task& task);

} // namespace stile
