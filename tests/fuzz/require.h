#pragma once

#include <cstdio>
#include <cstdlib>

namespace stile::test {

/// Ends the run, so that libFuzzer saves the input.
inline void require(bool holds, const char* promise) {
    if (!holds) {
        std::fprintf(stderr, "Broken promise: %s\n", promise);
        std::abort();
    }
}

} // namespace stile::test
