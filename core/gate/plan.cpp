#include "gate/plan.h"

#include "links/http.h"

namespace stile::gate {
namespace {

constexpr auto stepTypes = std::to_array<links::Named<Plan::Form>>({{Plan::Form::Succeed, "succeed"},
                                                                    {Plan::Form::Delay, "delay"},
                                                                    {Plan::Form::Http, "http"},
                                                                    {Plan::Form::Grant, "grant"}});
constexpr std::array<std::string_view, 6> httpMethods{"GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"};
constexpr std::size_t longestUrl = 2000;

Refusal badPlan(std::string why) {
    return {Reason::Malformed, std::move(why)};
}

Refusal inStep(int number, const Refusal& refusal) {
    return badPlan("step " + std::to_string(number) + ": " + refusal.detail);
}

Answer<Plan> readStep(const edn::Value& source) {
    links::Fields fields(source);
    Plan plan{fields.choice("type", stepTypes)};
    if (plan.form == Plan::Form::Grant) {
        STILE_TRY(links::Terms terms, links::readTerms(source));
        plan.terms = std::make_shared<const links::Terms>(std::move(terms));
        return plan;
    }
    plan.step = source;
    plan.waits = plan.form != Plan::Form::Succeed;
    if (plan.form == Plan::Form::Succeed) {
        if (fields.has("name")) {
            (void)fields.text("name");
        }
        fields.refuseOthers({"type", "name"});
    } else if (plan.form == Plan::Form::Delay) {
        plan.delay = std::chrono::milliseconds(fields.integer("amount", 0, maxDelay.count()));
        fields.refuseOthers({"type", "amount"});
    } else {
        (void)fields.choice("method", httpMethods);
        if (!links::destinationOf(fields.text("url", longestUrl))) {
            fields.fail("url", "must be an http or https address, without a user name");
        }
        if (fields.has("body")) {
            (void)fields.text("body");
        }
        fields.refuseOthers({"type", "method", "url", "body"});
    }
    return fields.finish(std::move(plan));
}

struct PlanReader {
    int steps = 0;
    int httpSteps = 0;

    Answer<Plan> read(const edn::Value& source, int depth) {
        if (source.kind == edn::Kind::Map) {
            return step(source);
        }
        if (source.kind != edn::Kind::Vector && source.kind != edn::Kind::Set) {
            return badPlan("a plan is a step (a map), a vector of plans or a set of plans");
        }
        if (depth == maxPlanDepth) {
            return badPlan("vectors and sets are nested more than " + std::to_string(maxPlanDepth) + " deep");
        }
        if (source.items.empty()) {
            return badPlan("a vector or a set of plans is empty");
        }
        Plan plan{source.kind == edn::Kind::Vector ? Plan::Form::Ordered : Plan::Form::Concurrent};
        for (const edn::Value& item : source.items) {
            STILE_TRY(Plan part, read(item, depth + 1));
            if (plan.terms && part.terms) {
                return badPlan("a plan has at most one grant step");
            }
            plan.terms = plan.terms ? plan.terms : part.terms;
            plan.waits = plan.waits || part.waits;
            plan.delay = plan.form == Plan::Form::Ordered ? plan.delay + part.delay : std::max(plan.delay, part.delay);
            plan.parts.push_back(std::move(part));
        }
        if (plan.delay > maxDelay) {
            return badPlan("the delays add up to more than " + std::to_string(maxDelay.count()) + " milliseconds");
        }
        return plan;
    }

    Answer<Plan> step(const edn::Value& source) {
        if (++steps > maxSteps) {
            return badPlan("a plan has at most " + std::to_string(maxSteps) + " steps");
        }
        auto plan = readStep(source);
        if (!plan) {
            return inStep(steps, plan.error());
        }
        if (plan->form == Plan::Form::Http && ++httpSteps > maxHttpSteps) {
            return badPlan("a plan has at most " + std::to_string(maxHttpSteps) + " :http steps");
        }
        plan->number = steps;
        return plan;
    }
};

} // namespace

Answer<Plan> readPlan(const edn::Value& source) {
    return PlanReader().read(source, 0);
}

bool mayCall(const Plan& httpStep, const AllowedHosts& allowed) {
    return allowed.contains(links::destinationOf(httpStep.step.find("url")->text).value_or(""));
}

Answer<> checkNewPlan(const Plan& plan, const AllowedHosts& allowed) {
    if (plan.form == Plan::Form::Http && !mayCall(plan, allowed)) {
        return inStep(plan.number, badPlan("the operator has not allowed this host and port (--allow-host)"));
    }
    if (plan.form == Plan::Form::Grant) {
        if (plan.terms->offer.backing.capabilities.front().receiver() != plan.terms->key().userKey()) {
            return inStep(plan.number, badPlan("capability 1 is not made out to the link's key"));
        }
        const auto sound = checkBacking(plan.terms->offer.backing, *plan.terms);
        return sound ? sound : inStep(plan.number, sound.error());
    }
    for (const Plan& part : plan.parts) {
        STILE_CHECK(checkNewPlan(part, allowed));
    }
    return {};
}

} // namespace stile::gate
