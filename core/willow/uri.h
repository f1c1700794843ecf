#pragma once

// `willow://` addresses, which name an entry or an area.

#include "willow/area.h"

namespace stile::willow {

struct Uri {
    NamespaceId namespaceId;
    /// An entry's address has a subspace and a path, and covers all times.
    Area area;
    bool isArea = false;
};

/// Resolves dot segments. Hints, payload ranges and the fragment are passed over. Fails with `MalformedUri`,
/// `BadEscape` or `PathTooLong`.
[[nodiscard]] Result<Uri> parseUri(std::string_view text);

} // namespace stile::willow
