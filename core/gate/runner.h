#pragma once

#include "gate/plan.h"

#include <functional>
#include <stop_token>

namespace stile::gate {

/// Plans that wait hold a worker each, so only this many run at once and the others stay free.
inline constexpr int maxWaitingPlans = 48;

/// Carries plans out. Any thread may call.
class Runner {
public:
    explicit Runner(AllowedHosts allowed) : allowed_(std::move(allowed)) {}

    using GrantStep = std::function<Answer<edn::Value>()>;

    /// The results, in the shape of the plan. A call that fails is a result; a grant that is refused refuses all.
    [[nodiscard]] Answer<edn::Value> run(const Plan& plan, const GrantStep& grant = {});

    /// Ends all waiting, now and later.
    void stop() { stop_.request_stop(); }

    [[nodiscard]] const AllowedHosts& allowedHosts() const { return allowed_; }

private:
    struct Ran {
        edn::Value result;
        bool failed = false;
    };

    [[nodiscard]] Answer<Ran> part(const Plan& plan, const GrantStep& grant) const;
    [[nodiscard]] Answer<Ran> several(const Plan& plan, const GrantStep& grant) const;
    [[nodiscard]] Answer<Ran> wait(const Plan& step) const;
    [[nodiscard]] Answer<Ran> call(const Plan& step) const;

    AllowedHosts allowed_;
    std::stop_source stop_;
    std::atomic<int> waiting_ = 0;
};

} // namespace stile::gate
