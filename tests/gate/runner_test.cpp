#include "gate/runner.h"
#include "gate_kit/expect.h"
#include "gate_kit/mock_host.h"
#include "gate_kit/sharer.h"

#include <future>

using namespace stile;
using namespace stile::test;

TEST(Runner, blamesNoHostForACallThatShutdownCutShort) {
    std::promise<void> ended;
    MockHost host([held = ended.get_future().share()](const gate::Request&) {
        held.wait();
        return gate::Response{};
    });
    gate::Runner runner({host.name()});
    const gate::Plan plan = granted(gate::readPlan(edn::map(
        {{"type", edn::keyword("http")}, {"method", edn::keyword("POST")}, {"url", edn::string(host.origin())}})));
    auto running = std::async(std::launch::async, [&] { return runner.run(plan); });
    EXPECT_NO_THROW(awaitThat("the host is called", [&] { return !host.seen().empty(); }));
    runner.stop();
    EXPECT_EQ(reasonOf(running.get()), Reason::Unavailable);
    ended.set_value();
}
