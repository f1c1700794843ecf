#include "gate/rate_limit.h"

namespace stile::gate {

bool RateLimit::admits(const std::string& client, Time now) {
    constexpr std::chrono::seconds burst{4};
    if (perSecond_ == 0) {
        return true;
    }
    if (now - swept_ > burst) {
        std::erase_if(restored_, [&](const auto& entry) { return entry.second <= now; });
        swept_ = now;
    }
    Time& restored = restored_[client];
    const Time after = std::max(restored, now) + std::chrono::nanoseconds(std::chrono::seconds(1)) / perSecond_;
    if (after - now > burst) {
        return false;
    }
    restored = after;
    return true;
}

} // namespace stile::gate
