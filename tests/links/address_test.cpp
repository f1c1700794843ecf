#include "gate_kit/expect.h"

using namespace stile;
using namespace stile::test;

namespace {

links::LinkAddress sampleAddress(bool pinned) {
    const auto pin = pinned ? std::optional(links::randomToken<links::Pin>()) : std::nullopt;
    return {{"https://gate.invalid:8443", pin}, links::randomToken<links::LinkId>()};
}

} // namespace

TEST(Address, isFoundInWhateverSurroundsIt) {
    for (const bool pinned : {false, true}) {
        const links::LinkAddress address = sampleAddress(pinned);
        const std::string text = address.text();
        const std::string tracked = std::string(text).insert(text.find('#'), "?utm_source=chat");
        for (const std::string& around : {text, "See <" + text + ">.", text + ". Bye", text + "?fbclid=1", tracked,
                                          "stile:" + text, "[here](" + text + ")", "HTTPS://GATE" + text.substr(12)}) {
            const auto found = links::findLinks(around);
            ASSERT_EQ(found.size(), 1) << around;
            EXPECT_TRUE(granted(found[0]) == address) << around;
        }
    }
}

TEST(Address, reportsEveryCutAndNeverLosesItsPin) {
    for (const bool pinned : {false, true}) {
        const std::string text = sampleAddress(pinned).text();
        for (std::size_t length = text.find('#'); length < text.size(); ++length) {
            const auto reason = reasonOf(links::findLinks(text.substr(0, length)).at(0));
            // A pin can begin with what looks like a check.
            EXPECT_TRUE(reason == Reason::Cut || (reason && length == text.find('#') + 51)) << length;
        }
        std::string changed = text;
        changed[text.find('#') + 5] = changed[text.find('#') + 5] == 'A' ? 'B' : 'A';
        EXPECT_EQ(reasonOf(links::findLinks(changed).at(0)), Reason::Malformed);
    }
}

TEST(Address, takesNoHostThatCouldReadAsAnother) {
    for (const char* origin :
         {"https://a.invalid@b.invalid", "https://a.invalid/x", "ftp://a.invalid", "https://", "https://a.invalid:0",
          "https://a.invalid:70000", "https://a.invalid:", "https://é.invalid"}) {
        EXPECT_FALSE(links::parseOrigin(origin)) << origin;
    }
    EXPECT_TRUE(links::Gate{"http://[::1]:80"}.isLoopback());
    EXPECT_TRUE(links::Gate{"http://127.255.10.0:80"}.isLoopback());
    for (const char* name : {"127.0.0.1.invalid", "127.999.1.1", "127.0.0.256", "127..0.1", "127.0.0.09", "127.0.0."}) {
        EXPECT_FALSE(links::isLoopbackHost(name)) << name;
    }
}

TEST(Address, tellsALinkFromTheOperatorsLine) {
    const links::LinkAddress address = sampleAddress(true);
    const links::GateLine line{address.gate, links::randomToken<links::OperatorToken>()};
    EXPECT_TRUE(links::findLinks(line.text()).empty());
    EXPECT_FALSE(links::findGateLine(address.text()));
    EXPECT_TRUE(granted(*links::findGateLine("  " + line.text() + "\r\n")).token == line.token);
    EXPECT_EQ(reasonOf(*links::findGateLine(line.text().substr(0, 30))), Reason::Cut);
}
