#include "gate_kit/expect.h"
#include "gate_kit/mock_host.h"
#include "gate_kit/sharer.h"

using namespace stile;
using namespace stile::test;

TEST(Tls, withoutAPublicCertificateIsPinnedInEveryLink) {
    GateProcess gate({"--self-signed"});
    const links::Gate pinned = gate.line().gate;
    const auto link = granted(links::findLinks(gate.post(edn::write(ednOf(Sharer().terms))).body).at(0));
    ASSERT_TRUE(pinned.pin && link.gate == pinned);
    gate.stop();
    gate.start();
    EXPECT_TRUE(links::GateClient(pinned).preview(link.id));
    for (const auto& pin : {std::optional<links::Pin>(), std::optional(links::randomToken<links::Pin>())}) {
        EXPECT_EQ(reasonOf(links::GateClient({pinned.origin, pin}).lease(link.id, SecretKey::generate())),
                  Reason::WrongCertificate);
    }
    EXPECT_EQ(granted(gate.client().preview(link.id)).seatsLeft, 3);
}

TEST(Client, takesNoOtherServerForAGate) {
    for (const int status : {200, 302, 404}) {
        MockHost host([&](const gate::Request&) { return gate::Response{status, "<html>Not found</html>"}; });
        EXPECT_EQ(reasonOf(links::GateClient({host.origin()}).preview({})), Reason::NotAGate);
    }
    MockHost plain([](const gate::Request&) { return gate::Response{}; });
    EXPECT_EQ(reasonOf(links::GateClient({plain.origin(), links::Pin()}).preview({})), Reason::Unencrypted);
    EXPECT_TRUE(plain.seen().empty());
}

TEST(Client, takesOnlyAGatesAnswerForAChangeMade) {
    const Sharer anna;
    const auto link = links::randomToken<links::LinkId>();
    const auto expectFrom = [&](const gate::Response& response, std::optional<Reason> expected) {
        const MockHost host([&](const gate::Request&) { return response; });
        links::GateClient client({host.origin()});
        EXPECT_EQ(reasonOf(client.close(link, anna.admin)), expected);
        EXPECT_EQ(reasonOf(client.remove(link, anna.admin, 0)), expected);
        EXPECT_EQ(reasonOf(client.move(link, anna.admin, 0, anna.owner.userKey())), expected);
        EXPECT_EQ(reasonOf(client.extend(link, anna.admin, anna.terms.offer.backing)), expected);
        EXPECT_EQ(reasonOf(client.replaceAdmin(link, {}, anna.owner.userKey())), expected);
    };
    expectFrom({200, "OK\n"}, Reason::NotAGate);
    expectFrom({200, "{}"}, Reason::NotAGate);
    expectFrom({204}, std::nullopt);
}
