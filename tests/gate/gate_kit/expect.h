#pragma once

// For GoogleTest programs that speak the link protocol.

#include "gate_kit/gate_process.h"

#include <gtest/gtest.h>

namespace stile::test {

using links::Reason;
using willow::SecretKey;
namespace edn = links::edn;

inline bool mentions(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

} // namespace stile::test
