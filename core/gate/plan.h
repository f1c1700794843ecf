#pragma once

// A plan is a step (a map), a vector of plans (in order, stopping at a failure) or a set of plans (concurrently).

#include "gate/records.h"
#include "links/terms.h"

#include <set>

namespace stile::gate {

inline constexpr int maxPlanDepth = 8;
inline constexpr int maxSteps = 64;
/// For all delays that follow one another.
inline constexpr std::chrono::milliseconds maxDelay = std::chrono::seconds(10);
inline constexpr int maxHttpSteps = 4;

/// What `:http` steps may call, each as "host:port".
using AllowedHosts = std::set<std::string, std::less<>>;

struct Plan {
    enum class Form : std::uint8_t { Succeed, Delay, Http, Grant, Ordered, Concurrent };

    Form form = Form::Succeed;
    /// A step as it was written, and its place among the plan's steps.
    edn::Value step;
    int number = 0;
    std::vector<Plan> parts;

    /// Whether running it waits for time to pass or for another host, and for how much time.
    bool waits = false;
    std::chrono::milliseconds delay{};
    /// Of the one grant step in it, if there is one.
    std::shared_ptr<const links::Terms> terms;
};

/// Checks a plan's form and limits.
[[nodiscard]] Answer<Plan> readPlan(const edn::Value& source);

/// What is checked once, before a plan is stored: the hosts that it calls and its grant's signatures.
[[nodiscard]] Answer<> checkNewPlan(const Plan& plan, const AllowedHosts& allowed);

[[nodiscard]] bool mayCall(const Plan& httpStep, const AllowedHosts& allowed);

} // namespace stile::gate
