#include "both_stores.h"
#include "gate_kit/cluster.h"

#include <future>
#include <mutex>

using namespace stile;
using namespace stile::test;

namespace {

const std::string smallPlan = "{:type :succeed}";

/// The status, once it is neither 503 nor silence.
int settledStatus(const GateProcess& gate, const std::string& method, const std::string& path) {
    int status = 0;
    awaitThat("the gate answers for certain", [&] {
        status = gate.send(method, path).status;
        return status != 0 && status != 503;
    });
    return status;
}

std::string storeSurely(const GateProcess& gate) {
    return pathOf(granted(insisting([&] { return gate.client().create(gate.line().token, *edn::read(smallPlan)); })));
}

/// Clients that create and revoke through either gate, and note only what was acknowledged.
struct Traffic {
    void run(const GateProcess& one, const GateProcess& other) {
        for (bool revoke = false; !over; revoke = !revoke) {
            const auto id = one.client().create(one.line().token, *edn::read(smallPlan));
            if (!id) {
                awaitThat("a gate is up", [&] { return over || one.send("GET", "/health").status == 200; });
                continue;
            }
            const std::string path = pathOf(*id);
            EXPECT_NE(other.send("GET", path).status, 404);
            if (!revoke || other.send("DELETE", path).status == 204) {
                EXPECT_TRUE(!revoke || one.send("GET", path).status != 200);
                const std::scoped_lock lock(mutex);
                (revoke ? revoked : kept).push_back(path);
                ++acknowledged;
            }
        }
    }

    void awaitMore() {
        const int goal = acknowledged + 60;
        awaitThat("the load goes on", [&] { return acknowledged >= goal; });
    }

    std::atomic<bool> over = false;
    std::atomic<int> acknowledged = 0;
    std::mutex mutex;
    Words kept;
    Words revoked;
};

} // namespace

TEST(Etcd, letsTwoGatesShareSeatsAndNoncesAndSeesNothingInTheClear) {
    const Cluster cluster(3);
    const GateProcess one(cluster.gateOptions(0));
    const GateProcess other(cluster.gateOptions(1));
    waitUntilHealthy(one);
    waitUntilHealthy(other);
    expectOneOfFiftyWins(one, other);

    const auto link = granted(insisting([&] { return one.client().create(one.line().token, ednOf(Sharer().terms)); }));
    std::string header;
    awaitThat("a lease is made", [&] {
        header = authorize(links::SignedCall{}, link, "", SecretKey::generate());
        return one.send("GET", pathOf(link), header).status == 200;
    });
    links::Fetched again;
    awaitThat("the other gate answers",
              [&] { return (again = other.send("GET", pathOf(link), header)).status != 503; });
    EXPECT_PRED2(mentions, again.body, ":replayed");

    const Words secrets = secretsOfABusyDay(one);
    const std::string stored = contentsBelow(cluster.file("n0")) + fileContent(cluster.file("n0.log")) + one.log();
    EXPECT_TRUE(mentions(stored, "stile-gate/1/"));
    for (const std::string& secret : secrets) {
        EXPECT_EQ(memmem(stored.data(), stored.size(), secret.data(), secret.size()), nullptr) << secret;
    }
}

TEST(Etcd, losesNothingAcknowledgedWhenTheLeaderAndAGateAreKilledUnderLoad) {
    Cluster cluster(3);
    const std::size_t leader = cluster.leader();
    GateProcess one(cluster.gateOptions(leader));
    const GateProcess other(cluster.gateOptions(leader + 1));
    waitUntilHealthy(one);
    waitUntilHealthy(other);

    Traffic traffic;
    auto load = std::async(std::launch::async, [&] {
        inParallel(8, [&](int client) { traffic.run(client % 2 == 0 ? one : other, client % 4 < 2 ? one : other); });
    });
    EXPECT_NO_THROW({
        traffic.awaitMore();
        cluster.kill(cluster.leader());
        traffic.awaitMore();
        one.stop(SIGKILL);
        traffic.awaitMore();
    });
    traffic.over = true;
    load.get();

    one.start();
    ASSERT_FALSE(traffic.kept.empty() || traffic.revoked.empty());
    for (const GateProcess* gate : {&std::as_const(one), &other}) {
        for (const std::string& path : traffic.kept) {
            EXPECT_EQ(settledStatus(*gate, "GET", path), 200);
        }
        for (const std::string& path : traffic.revoked) {
            EXPECT_EQ(settledStatus(*gate, "GET", path), 404);
        }
    }
}

TEST(Etcd, withoutAQuorumAnswers503AndNeverAStaleYes) {
    Cluster cluster(3);
    const GateProcess gate(cluster.gateOptions(0));
    waitUntilHealthy(gate);
    const std::string kept = storeSurely(gate);
    const std::string revoked = storeSurely(gate);
    EXPECT_EQ(settledStatus(gate, "GET", revoked), 200);

    // Node 0 misses the revocation, and is then the only one left.
    cluster.kill(0);
    settledStatus(gate, "DELETE", revoked);
    cluster.kill(1);
    cluster.kill(2);
    cluster.start(0);
    awaitThat("node 0 listens",
              [&] { return mentions(fileContent(cluster.file("n0.log")), "starting a new election"); });
    const std::pair<std::string, std::string> requests[] = {
        {"GET", kept}, {"GET", revoked}, {"DELETE", kept}, {"GET", "/health"}, {"POST", ""}};
    inParallel(5, [&](int which) {
        const auto& [method, path] = requests[which];
        EXPECT_EQ((path.empty() ? gate.post(smallPlan) : gate.send(method, path)).status, 503) << method;
    });

    cluster.start(1);
    EXPECT_EQ(settledStatus(gate, "GET", kept), 200);
    EXPECT_EQ(settledStatus(gate, "GET", revoked), 404);
}

TEST(Etcd, isReachedOverTlsOnlyWithAClientCertificateAndTheSharedKey) {
    const Cluster cluster(1, true);
    Words anonymous = cluster.gateOptions();
    anonymous.insert(anonymous.end(), {"--etcd-ca", cluster.file("authority.pem")});
    Words known = anonymous;
    known.insert(known.end(), {"--etcd-cert", cluster.file("client.pem"), "--etcd-key", cluster.file("client.key")});
    const GateProcess gate(known);
    waitUntilHealthy(gate);
    const std::string path = storeSurely(gate);
    EXPECT_EQ(settledStatus(gate, "GET", path), 200);
    EXPECT_EQ(GateProcess(anonymous).send("GET", path).status, 503);

    const GateProcess stranger;
    known.insert(known.end(), {"--master-key", stranger.data() + "/master-key"});
    try {
        EXPECT_EQ(GateProcess(known).send("GET", path).status, 503);
    } catch (const std::runtime_error& refusal) {
        EXPECT_PRED2(mentions, refusal.what(), "another master key");
    }
}
