#include "gate/runner.h"

#include "links/http.h"

#include <condition_variable>
#include <future>

namespace stile::gate {
namespace {

Refusal shuttingDown() {
    return {Reason::Unavailable, "the gate is shutting down"};
}

} // namespace

Answer<edn::Value> Runner::run(const Plan& plan, const GrantStep& grant) {
    const auto leave = [](std::atomic<int>* count) { --*count; };
    const std::unique_ptr<std::atomic<int>, decltype(leave)> counted(plan.waits ? &waiting_ : nullptr, leave);
    if (counted && ++waiting_ > maxWaitingPlans) {
        return Refusal{Reason::TooFast, "too many plans are waiting; try again shortly"};
    }
    STILE_TRY(Ran ran, part(plan, grant));
    return std::move(ran.result);
}

Answer<Runner::Ran> Runner::part(const Plan& plan, const GrantStep& grant) const {
    switch (plan.form) {
    case Plan::Form::Succeed: return Ran{plan.step};
    case Plan::Form::Delay: return wait(plan);
    case Plan::Form::Http: return call(plan);
    case Plan::Form::Ordered:
    case Plan::Form::Concurrent: return several(plan, grant);
    case Plan::Form::Grant: break;
    }
    STILE_TRY(edn::Value lease, grant());
    return Ran{std::move(lease)};
}

Answer<Runner::Ran> Runner::several(const Plan& plan, const GrantStep& grant) const {
    const bool ordered = plan.form == Plan::Form::Ordered;
    std::vector<std::future<Answer<Ran>>> running;
    running.reserve(plan.parts.size());
    for (const Plan& each : plan.parts) {
        // What is deferred runs when it is asked for, which after a failure it never is.
        running.push_back(std::async(!ordered && each.waits ? std::launch::async : std::launch::deferred,
                                     [&] { return part(each, grant); }));
    }
    std::vector<edn::Value> results;
    bool failed = false;
    for (auto next = running.begin(); next != running.end() && !(ordered && failed); ++next) {
        STILE_TRY(Ran ran, next->get());
        failed = failed || ran.failed;
        results.push_back(std::move(ran.result));
    }
    return Ran{ordered ? edn::vector(std::move(results)) : edn::set(std::move(results)), failed};
}

Answer<Runner::Ran> Runner::wait(const Plan& step) const {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, stop_.get_token(), step.delay, [] { return false; });
    if (stop_.stop_requested()) {
        return shuttingDown();
    }
    return Ran{step.step};
}

Answer<Runner::Ran> Runner::call(const Plan& step) const {
    // The address and the answer are the plan's secrets: its user learns only how it went.
    edn::Value result = edn::map({{"type", edn::keyword("http")}, {"step", edn::integer(step.number)}});
    const edn::Value* body = step.step.find("body");
    const links::Fetch fetch{.method = step.step.find("method")->text,
                             .url = step.step.find("url")->text,
                             .headers = {"Content-Type: text/plain; charset=utf-8"},
                             .body = body != nullptr ? body->text : "",
                             .patience = std::chrono::seconds(5),
                             .longestAnswer = 0,
                             .stop = stop_.get_token()};
    const auto fetched = mayCall(step, allowed_) ? links::HttpClient().send(fetch)
                                                 : Refusal{Reason::Unreachable, "the host is no longer allowed"};
    if (fetched) {
        result.put("status", edn::integer(fetched->status));
    } else if (fetched.error().reason == Reason::Cancelled) {
        return shuttingDown();
    }
    const bool failed = !fetched || fetched->status / 100 != 2;
    if (failed) {
        result.put("failed", edn::string(fetched ? "the host did not answer with success" : fetched.error().detail));
    }
    return Ran{std::move(result), failed};
}

} // namespace stile::gate
