#pragma once

// Signing a change to a Ceramic document, as an app does.

#include "cacao/commit.h"
#include "exchange/app_document.h"
#include "exchange/source.h"

namespace stile {

/// `change` holds DAG-JSON. Without `appSecret`, `permission` must be a saved session, which has it.
[[nodiscard]] Outcome<cacao::Commit> signChange(const Source& change, const AppDocument& permission,
                                                const std::optional<SecretKey>& appSecret, const QDateTime& now);

} // namespace stile
