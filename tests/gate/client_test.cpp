#include "checks.h"
#include "gate_kit/mock_host.h"

using namespace stile;
using namespace stile::test;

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
