#pragma once

// Taking something out of this computer's records. It ends nobody's access.

#include "actions/session.h"

namespace stile {

/// A space with its own key, a person's name, or one of my identities with its key.
using Forgettable = std::variant<NamespaceId, UserKey>;

struct Forgetting {
    /// What it is called here.
    QString label;
    /// What depends on it, and what will and will not change.
    QStringList consequences;
    /// Whether a key goes that is in no backup.
    bool losesKey = false;
};

[[nodiscard]] Outcome<Forgetting> planForget(Session& session, const Forgettable& what);

/// Hides it at once. Nothing is deleted before `finishForgetting`; if the session ends without that, it comes back.
[[nodiscard]] Outcome<> forget(Session& session, const Forgettable& what);
[[nodiscard]] Outcome<> undoForget(Session& session, const Forgettable& what);

/// Deletes what this session hid, and its keys. The window calls it as it closes. Where a key's store is
/// locked, it says so and keeps that space or identity whole, so it can be called again.
[[nodiscard]] Outcome<> finishForgetting(Session& session, const Task& task);

} // namespace stile
