#pragma once

#include "words/task.h"

#include <atomic>
#include <thread>

namespace stile {

/// Counts work that several threads do, and reports it from the one that made the meter.
class Meter {
public:
    Meter(const Task& task, QString doing, std::uint64_t total)
        : task_(task), doing_(std::move(doing)), total_(total) {}

    /// Returns whether to go on.
    bool add(std::uint64_t amount) {
        const std::uint64_t done = done_ += amount;
        if (total_ > 0 && std::this_thread::get_id() == owner_) {
            task_.report(doing_, std::min(1.0, static_cast<double>(done) / static_cast<double>(total_)));
        }
        return !task_.cancelled();
    }

private:
    const Task& task_;
    QString doing_;
    std::uint64_t total_;
    std::atomic<std::uint64_t> done_ = 0;
    std::thread::id owner_ = std::this_thread::get_id();
};

} // namespace stile
