#pragma once

#include <memory>
#include <mutex>
#include <vector>

namespace stile::gate {

/// Connections that are costly to make, each for one thread at a time.
template <class T>
class Pool {
public:
    /// Runs `work(T&)` on an idle one, or on a new one made from `arguments`. One that throws is not kept.
    template <class Work, class... Arguments>
    auto use(const Work& work, const Arguments&... arguments) {
        std::unique_lock lock(mutex_);
        std::unique_ptr<T> one;
        if (!idle_.empty()) {
            one = std::move(idle_.back());
            idle_.pop_back();
        }
        lock.unlock();
        if (!one) {
            one = std::make_unique<T>(arguments...);
        }
        auto result = work(*one);
        lock.lock();
        idle_.push_back(std::move(one));
        return result;
    }

private:
    std::mutex mutex_;
    std::vector<std::unique_ptr<T>> idle_;
};

} // namespace stile::gate
