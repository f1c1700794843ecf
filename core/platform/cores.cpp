#include "platform/cores.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace stile {

void onAllCores(std::size_t count, const std::function<void(std::size_t)>& work, std::size_t fewest) {
    std::atomic<std::size_t> next = 0;
    const auto run = [&] {
        for (std::size_t i = next++; i < count; i = next++) {
            work(i);
        }
    };
    // Futures, so that running out of memory on another thread reaches the caller.
    std::vector<std::future<void>> helpers;
    while (helpers.size() + 1 < std::min<std::size_t>(std::thread::hardware_concurrency(), count / fewest)) {
        helpers.push_back(std::async(std::launch::async, run));
    }
    run();
    for (std::future<void>& helper : helpers) {
        helper.get();
    }
}

} // namespace stile
