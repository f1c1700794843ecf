#pragma once

#include <chrono>
#include <string>
#include <unordered_map>

namespace stile::gate {

/// Lets each client make `perSecond` requests a second, and four seconds' worth at once. For one thread.
class RateLimit {
public:
    using Time = std::chrono::steady_clock::time_point;

    /// 0 is no limit.
    explicit RateLimit(int perSecond) : perSecond_(perSecond) {}

    [[nodiscard]] bool admits(const std::string& client, Time now);

private:
    int perSecond_;
    /// When each client will have its whole allowance back. One who has is forgotten.
    std::unordered_map<std::string, Time> restored_;
    Time swept_;
};

} // namespace stile::gate
