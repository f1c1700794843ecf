// Against npm's edn-data, and in Chromium. The scripts are in tests/interop/node.

#include "gate_kit/expect.h"
#include "gate_kit/sharer.h"

#include <fstream>
#include <sstream>

using namespace stile;
using namespace stile::test;

namespace {

std::string runNode(const std::string& script, Words arguments) {
    arguments.insert(arguments.begin(), {"node", STILE_SOURCE_DIR "/tests/interop/node/" + script});
    const Finished finished = runToEnd(arguments);
    EXPECT_EQ(finished.status, 0) << finished.output;
    return finished.output;
}

} // namespace

TEST(Node, ednDataReadsBackWhatStileMakesOfItsValues) {
    const ScratchFolder folder;
    runNode("edn.js", {"make", folder / "theirs"});
    std::istringstream theirs(fileContent(folder / "theirs"));
    std::ofstream ours(folder / "ours");
    for (std::string line; std::getline(theirs, line);) {
        const auto value = edn::read(line);
        ASSERT_TRUE(value) << line << ": " << value.error().detail;
        ours << edn::write(*value) << '\n';
    }
    ours.close();
    EXPECT_EQ(runNode("edn.js", {"check", folder / "ours"}), "2000 values agree\n");
}

TEST(Node, ednDataCanWritePlansAndReadAnswers) {
    const GateProcess gate;
    EXPECT_EQ(runNode("plans.js", {gate.line().gate.origin, gate.data() + "/operator-token"}), "done\n");
}

TEST(Node, chromiumShowsTheLandingPageAndTakesNoSeat) {
    const GateProcess gate;
    const Sharer anna(links::Audience::Transferable, 1);
    const links::LinkAddress address{gate.line().gate, gate.store(anna.terms)};
    const std::string handedOver = runNode("landing.js", {address.text()});
    EXPECT_TRUE(handedOver.starts_with("stile:")) << handedOver;
    EXPECT_TRUE(granted(links::findLinks(handedOver).at(0)) == address);
    EXPECT_TRUE(granted(gate.client().list(address.id, anna.admin)).members.empty());
    EXPECT_TRUE(gate.client().lease(address.id, SecretKey::generate()));
}
