#include "gate_kit/expect.h"
#include "gate_kit/mock_host.h"
#include "gate_kit/sharer.h"
#include "gate_kit/wire.h"

#include <atomic>
#include <regex>

using namespace stile;
using namespace stile::test;

namespace {

const std::string greeting = R"({:name "héllo" :type :succeed})";

std::string callTo(const MockHost& host, const std::string& path) {
    return R"({:type :http :method :POST :body "joined" :url ")" + host.origin() + path + "\"}";
}

std::string repeated(const std::string& text, int times) {
    std::string all;
    for (int time = 0; time < times; ++time) {
        all += text;
    }
    return all;
}

} // namespace

TEST(Plans, areStoredUsedAndRevokedByTheirUrlAlone) {
    const GateProcess gate;
    Wire wire(gate.port());
    wire.send("POST /v0/capabilities HTTP/1.1\r\nAuthorization: Bearer " +
              fileContent(gate.data() + "/operator-token").substr(0, 43) +
              "\r\nContent-Length: " + std::to_string(greeting.size()) + "\r\n\r\n" + greeting);
    const std::string created = wire.response();
    std::smatch found;
    ASSERT_TRUE(
        std::regex_search(created, found, std::regex(R"(Location: (http://[^/]+(/v0/capabilities/[\w-]{43}))\r)")));
    EXPECT_TRUE(created.starts_with("HTTP/1.1 201"));
    EXPECT_PRED2(mentions, created, "{:cap \"" + found.str(1) + "\"}");

    EXPECT_EQ(gate.send("GET", found[2]).body, greeting + '\n');
    EXPECT_EQ(gate.send("DELETE", found[2]).status, 204);
    const auto revoked = gate.send("GET", found[2]);
    EXPECT_EQ(revoked.status, 404);
    EXPECT_EQ(revoked.body, gate.send("GET", pathOf(links::randomToken<links::LinkId>())).body);
    EXPECT_EQ(gate.send("DELETE", found[2]).status, 404);
}

TEST(Plans, needTheOperatorsToken) {
    const GateProcess gate;
    for (const std::string& header : Words{"", "Bearer", "Bearer " + std::string(43, 'A')}) {
        EXPECT_EQ(gate.send("POST", "/v0/capabilities", header, greeting).status, 401);
    }
    EXPECT_EQ(reasonOf(gate.client().greet({})), Reason::NoToken);
    EXPECT_TRUE(gate.client().greet(gate.line().token));
}

TEST(Plans, giveResultsInTheirOwnShape) {
    const GateProcess gate;
    const std::string plan = "[" + greeting + " #{{:amount 1 :type :delay} [" + greeting + "]}]";
    EXPECT_TRUE(granted(edn::read(gate.send("GET", gate.store(plan)).body)) == granted(edn::read(plan)));
}

TEST(Plans, areRefusedWithTheirCause) {
    const GateProcess gate;
    const std::pair<std::string, std::string> cases[] = {
        {"{:type", "line 1, column 1"},
        {"42", "a plan is a step"},
        {"[]", "empty"},
        {"{:type :launch}", ":type must be one of"},
        {"[{:type :succeed} {:type :succeed :nmae \"x\"}]", "step 2: :nmae has no meaning"},
        {"{:type :delay :amount -1}", "from 0 to 10000"},
        {"{:type :delay :amount 10001}", "from 0 to 10000"},
        {"[{:type :delay :amount 6000} #{{:type :delay :amount 4001}}]", "add up to more than 10000"},
        {"[" + repeated(greeting, 65) + "]", "at most 64 steps"},
        {repeated("[", 9) + greeting + repeated("]", 9), "more than 8 deep"},
        {"{:type :http :method :GET :url \"no address\"}", "http or https"},
    };
    for (const auto& [plan, cause] : cases) {
        const auto answer = gate.post(plan);
        EXPECT_EQ(answer.status, 400) << plan;
        EXPECT_PRED2(mentions, answer.body, cause);
    }
    EXPECT_EQ(gate.post(repeated("[", 8) + repeated(greeting, 64) + repeated("]", 8)).status, 201);
    EXPECT_EQ(gate.post("#{{:type :delay :amount 9999} {:type :delay :amount 10000}}").status, 201);
}

TEST(HttpSteps, callOnlyWhatTheOperatorAllowed) {
    MockHost allowed([](const gate::Request&) { return gate::Response{200, "the host's own secret"}; });
    MockHost other([](const gate::Request&) { return gate::Response{}; });
    EXPECT_EQ(GateProcess().post(callTo(allowed, "/")).status, 400);
    const GateProcess gate({"--allow-host", allowed.name()});
    EXPECT_PRED2(mentions, gate.post(callTo(other, "/")).body, "not allowed");
    EXPECT_EQ(gate.post(callTo(allowed, '@' + other.name())).status, 400);
    EXPECT_PRED2(mentions, gate.post("[" + repeated(callTo(allowed, "/"), 5) + "]").body, "at most 4");

    EXPECT_EQ(gate.send("GET", gate.store(callTo(allowed, "/hook"))).body, "{:status 200 :step 1 :type :http}\n");
    ASSERT_EQ(allowed.seen().size(), 1);
    EXPECT_EQ(allowed.seen()[0].method + allowed.seen()[0].path + allowed.seen()[0].body, "POST/hookjoined");
    EXPECT_TRUE(other.seen().empty());
}

TEST(HttpSteps, followNoRedirectAndStopAVectorWhenTheyFail) {
    MockHost host([](const gate::Request&) { return gate::Response{307, "", {{"Location", "/elsewhere"}}}; });
    const GateProcess gate({"--allow-host", host.name()});
    const auto answer = gate.send("GET", gate.store("[" + greeting + callTo(host, "/a") + callTo(host, "/b") + "]"));
    const edn::Value results = granted(edn::read(answer.body));
    ASSERT_EQ(results.items.size(), 2);
    EXPECT_NE(results.items[1].find("failed"), nullptr);
    EXPECT_EQ(host.seen().size(), 1);
}

TEST(HttpSteps, inASetRunAtTheSameTime) {
    std::atomic<int> arrived = 0;
    std::atomic<bool> over = false;
    MockHost host([&](const gate::Request&) {
        ++arrived;
        awaitThat("all three have called", [&] { return arrived == 3 || over; });
        return gate::Response{};
    });
    const GateProcess gate({"--allow-host", host.name()});
    const auto answer =
        gate.send("GET", gate.store("#{" + callTo(host, "/a") + callTo(host, "/b") + callTo(host, "/c") + "}"));
    over = true;
    EXPECT_EQ(granted(edn::read(answer.body)).items.size(), 3);
    EXPECT_FALSE(mentions(answer.body, ":failed")) << answer.body;
}

TEST(HttpSteps, announceAJoinButNotAPreviewARefusalOrARenewal) {
    MockHost host([](const gate::Request&) { return gate::Response{}; });
    const GateProcess gate({"--allow-host", host.name()});
    const Sharer anna(links::Audience::Transferable, 1);
    auto client = gate.client();
    const auto link =
        granted(client.create(gate.line().token, edn::vector({ednOf(anna.terms), *edn::read(callTo(host, "/"))})));
    EXPECT_EQ(granted(client.preview(link)).seatsLeft, 1);
    EXPECT_TRUE(host.seen().empty());
    const SecretKey ben = SecretKey::generate();
    EXPECT_TRUE(client.lease(granted(client.lease(link, ben)).link, ben));
    EXPECT_EQ(reasonOf(client.lease(link, SecretKey::generate())), Reason::NoSeats);
    EXPECT_EQ(host.seen().size(), 1);
}
