#pragma once

#include "gate/store.h"

namespace stile::gate {

/// A new P-256 key and a certificate that it signs itself, both in one PEM text.
[[nodiscard]] Answer<std::string> makeCertificate();

/// The fingerprint that links must carry, or nothing if this system's authorities vouch for the certificate.
[[nodiscard]] Answer<std::optional<links::Pin>> pinFor(const std::filesystem::path& chainFile);

} // namespace stile::gate
