#include "gate/rate_limit.h"
#include "gate/runner.h"
#include "gate/server.h"
#include "gate_kit/expect.h"
#include "gate_kit/wire.h"

#include <list>

using namespace stile;
using namespace stile::test;

namespace {

std::string statusAfter(const GateProcess& gate, const std::string& bytes) {
    Wire wire(gate.port());
    wire.send(bytes);
    return wire.response().substr(0, 12);
}

} // namespace

// None of these requests is ever finished, and the gate would wait ten minutes for the rest: an answer shows that
// the refusal came at once.
TEST(Limits, onBodyAndHeadersAreRefusedBeforeTheRestArrives) {
    const GateProcess gate({"--client-timeout", "600"});
    const std::string post = "POST /v0/capabilities HTTP/1.1\r\n";
    EXPECT_EQ(statusAfter(gate, post + "Content-Length: 262145\r\n\r\n"), "HTTP/1.1 413");
    EXPECT_EQ(statusAfter(gate, post + "Transfer-Encoding: chunked\r\n\r\n40001\r\n"), "HTTP/1.1 413");
    EXPECT_EQ(statusAfter(gate, post + "Transfer-Encoding: chunked\r\n\r\n1;" + std::string(70'000, 'a')),
              "HTTP/1.1 431");
    EXPECT_EQ(statusAfter(gate, post + "X: " + std::string(17'000, 'a')), "HTTP/1.1 431");
    EXPECT_EQ(statusAfter(gate, "GET /" + std::string(17'000, 'a')), "HTTP/1.1 431");
    EXPECT_EQ(statusAfter(gate, "\x16\x03\x01 no HTTP\r\n\r\n"), "HTTP/1.1 400");
    EXPECT_EQ(statusAfter(gate, post + "Expect: 100-continue\r\nContent-Length: 5\r\n\r\n"), "HTTP/1.1 100");

    std::string largest = "{:type :succeed}";
    largest.resize(gate::maxBody, ' ');
    EXPECT_EQ(gate.post(largest).status, 201);
    EXPECT_EQ(gate.post(largest + ' ').status, 413);
}

TEST(Limits, cutOffAClientThatDripsOrSaysNothing) {
    const GateProcess gate({"--client-timeout", "1"});
    Wire silent(gate.port());
    for (const char* opening :
         {"GET /health HTTP/1.1\r\nX: ", "POST /health HTTP/1.1\r\nContent-Length: 99999\r\n\r\n"}) {
        Wire dripping(gate.port());
        dripping.send(opening);
        awaitThat("the gate loses patience", [&] { return dripping.hasInput() || !dripping.send("a"); });
        EXPECT_EQ(dripping.response().substr(0, 12), "HTTP/1.1 408");
        awaitThat("the gate hangs up", [&] { return !dripping.send("a"); });
    }
    EXPECT_EQ(silent.response(), "");
}

TEST(Limits, letSlowClientsHoldNoWorkerAndOnlySoManyConnections) {
    const GateProcess gate({"--client-timeout", "600"});
    std::list<Wire> slow;
    while (slow.size() < gate::maxConnectionsPerClient) {
        slow.emplace_back(gate.port()).send("GET /health HTTP/1.1\r\n");
    }
    EXPECT_EQ(Wire(gate.port()).response(), "");
    slow.back().send("\r\n");
    EXPECT_EQ(slow.back().response().substr(0, 12), "HTTP/1.1 200");
}

TEST(Limits, keepWorkersFreeOfPlansThatWait) {
    GateProcess gate;
    const std::string request = "GET " + gate.store("{:type :delay :amount 10000}") + " HTTP/1.1\r\n\r\n";
    std::list<Wire> waiting;
    while (std::ssize(waiting) <= gate::maxWaitingPlans) {
        waiting.emplace_back(gate.port()).send(request);
    }
    awaitThat("one is answered", [&] { return std::ranges::any_of(waiting, &Wire::hasInput); });
    const auto first = std::ranges::find_if(waiting, &Wire::hasInput);
    EXPECT_EQ(first->response().substr(0, 12), "HTTP/1.1 429");
    waiting.erase(first);
    EXPECT_EQ(gate.send("GET", "/health").status, 200);

    // A shutdown answers those that still wait.
    EXPECT_EQ(gate.stop(), 0);
    for (Wire& wire : waiting) {
        EXPECT_EQ(wire.response().substr(0, 12), "HTTP/1.1 503");
    }
}

TEST(Limits, onRateCountEachClientByItself) {
    const GateProcess gate({"--rate", "1", "--behind-proxy"});
    const auto askAs = [&](const std::string& client) {
        return statusAfter(gate, "GET /health HTTP/1.1\r\nX-Forwarded-For: claimed, " + client + "\r\n\r\n");
    };
    awaitThat("the client is too fast", [&] { return askAs("127.0.0.2") == "HTTP/1.1 429"; });
    EXPECT_EQ(askAs("127.0.0.3"), "HTTP/1.1 200");
}

TEST(Limits, onRateAllowABurstAndThenTheSteadyRate) {
    gate::RateLimit limit(10);
    const auto admitted = [&](int second) {
        int count = 0;
        while (limit.admits("client", gate::RateLimit::Time(std::chrono::seconds(second)))) {
            ++count;
        }
        return count;
    };
    EXPECT_EQ(admitted(100), 40);
    EXPECT_EQ(admitted(101), 10);
    EXPECT_EQ(admitted(200), 40);
}
