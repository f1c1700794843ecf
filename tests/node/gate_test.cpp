// The gate against npm's edn-data, and in Chromium.

#include "gate_kit/expect.h"
#include "gate_kit/sharer.h"
#include "node.h"
#include "support/disk.h"

#include <QTemporaryDir>
#include <sstream>

using namespace stile;
using namespace stile::test;

TEST(EdnData, readsBackWhatStileMakesOfItsValues) {
    const QTemporaryDir folder;
    runNode("edn.js", {"make", folder.filePath("theirs")});
    std::istringstream theirs(contentOf(folder.filePath("theirs")).toStdString());
    std::string ours;
    for (std::string line; std::getline(theirs, line);) {
        const auto value = edn::read(line);
        ASSERT_TRUE(value) << line << ": " << value.error().detail;
        ours += edn::write(*value) + '\n';
    }
    putFile(folder.filePath("ours"), QByteArray::fromStdString(ours));
    EXPECT_EQ(runNode("edn.js", {"check", folder.filePath("ours")}).toStdString(), "2000 values agree\n");
}

TEST(EdnData, canWritePlansAndReadAnswers) {
    const GateProcess gate;
    const QStringList arguments{QString::fromStdString(gate.line().gate.origin),
                                QString::fromStdString(gate.data() + "/operator-token")};
    EXPECT_EQ(runNode("plans.js", arguments).toStdString(), "done\n");
}

TEST(Chromium, showsTheLandingPageAndTakesNoSeat) {
    const GateProcess gate;
    const Sharer anna(links::Audience::Transferable, 1);
    const links::LinkAddress address{gate.line().gate, gate.store(anna.terms)};
    const std::string handedOver = runNode("landing.js", {QString::fromStdString(address.text())}).toStdString();
    EXPECT_TRUE(handedOver.starts_with("stile:")) << handedOver;
    EXPECT_TRUE(granted(links::findLinks(handedOver).at(0)) == address);
    EXPECT_TRUE(granted(gate.client().list(address.id, anna.admin)).members.empty());
    EXPECT_TRUE(gate.client().lease(address.id, SecretKey::generate()));
}
