#pragma once

// For GoogleTest programs.

#include <cstdlib>
#include <fstream>
#include <functional>
#include <gtest/gtest.h>
#include <sys/resource.h>
#include <unistd.h>

namespace stile::test {

/// Runs `work` in a new process that can take only so much more than it starts with, and expects it to return true.
inline void expectUnderMemoryCap(rlim_t mebibytes, const std::function<bool()>& work) {
    const auto holdsWhenCapped = [&] {
        rlim_t pages = 0;
        std::ifstream("/proc/self/statm") >> pages;
        const rlim_t cap = (pages * getpagesize()) + (mebibytes << 20);
        const rlimit limit{cap, cap};
        return setrlimit(RLIMIT_AS, &limit) == 0 && work();
    };
    // The child starts afresh, since a fork would lack Qt's threads.
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    EXPECT_EXIT(std::_Exit(holdsWhenCapped() ? 0 : 1), testing::ExitedWithCode(0), "");
}

} // namespace stile::test
