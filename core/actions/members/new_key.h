#pragma once

// Someone else's new key takes the place of their old one.

#include "actions/session.h"

namespace stile {

/// `fresh` has the new key, and the name that they give themself. The caller has had its check code compared. Returns
/// what to tell the user.
[[nodiscard]] Outcome<QString> takeNewKey(Session& session, Person old, const Person& fresh);

/// The same for a lost key, where nothing but the comparing of check codes links the two.
[[nodiscard]] Outcome<QString> replaceLostKey(Session& session, const UserKey& person, const Person& card,
                                              bool compared);

} // namespace stile
