#pragma once

// WebDAV, as in RFC 4918. Files are written once and read whole, so it needs neither locks nor ranges.

#include "box/address.h"

namespace stile {

[[nodiscard]] std::unique_ptr<BoxStorage> webDavStorage(const BoxAddress& address);

/// The files in the answer to a PROPFIND. Nothing if it is not a whole `multistatus`.
[[nodiscard]] std::optional<BoxListing> readMultistatus(const QByteArray& xml);

} // namespace stile
