#include "packing.h"
#include "reading.h"

namespace stile::test {
namespace {

TEST(Filters, hideNothingHoweverTheyAreNestedAndWrapped) {
    Dice dice(1);
    const std::vector<Disguise> all = filters();
    for (int round = 0; round < 400; ++round) {
        const Sent sent = round % 2 == 0 ? sentLink(dice) : sentEnvelope(dice);
        QByteArray text = sent.text;
        for (std::size_t depth = 0, last = all.size(); depth <= static_cast<std::size_t>(round % 5); ++depth) {
            // A filter leaves its own addresses alone.
            last = (last + 1 + dice.upTo(all.size() - 2)) % all.size();
            const bool again = text.contains("/v3/__") && last == all.size() - 1;
            text = again ? text : all.at(last).apply(text);
        }
        ASSERT_EQ(readFile("Join: " + text + " Thanks"), sent.words) << text.toStdString();
        const QByteArray quoted = wrapped(text, 40 + static_cast<qsizetype>(dice.upTo(40)), "> ", " \r\n");
        ASSERT_EQ(readFile(quoted), sent.words) << quoted.toStdString();
    }
}

TEST(Filters, leaveACutLinkIncomplete) {
    Dice dice(2);
    for (const Disguise& filter : filters()) {
        EXPECT_EQ(readFile(filter.apply(sentLink(dice).text.chopped(9))), Words{said(Cause::Incomplete)})
            << filter.name;
    }
}

TEST(Filters, mayLeaveTheFragmentOutside) {
    Dice dice(3);
    const Sent link = sentLink(dice);
    const QByteArrayList halves = link.text.split('#');
    EXPECT_EQ(readFile(filters().front().apply(halves[0]) + '#' + halves[1]), link.words);
}

TEST(Filters, neverLendOneGateTheSecretOfAnother) {
    Dice dice(4);
    const Sent link = sentLink(dice);
    EXPECT_EQ(readFile("https://other.example/v0/link?" + link.text.toPercentEncoding("#").prepend(' ')), link.words);
}

TEST(Filters, thatKeepTheTargetToThemselvesAreNamed) {
    const Words answer = readFile("Join: https://protect-eu.mimecast.com/s/AbCd?domain=gate.example");
    EXPECT_TRUE(answer.at(0).starts_with("A mail filter")) << answer.at(0);
}

TEST(Typesetting, hidesNoLink) {
    Dice dice(5);
    const auto replacing = [](const char* from, const char* to) {
        return [=](QByteArray text) { return text.replace(from, to); };
    };
    const std::vector<Disguise> changes{
        {"en dash", replacing("--", "–")},
        {"em dash in Windows-1252", replacing("--", "\x97")},
        {"entity", replacing("--", "&mdash;")},
        {"hyphens that do not break", replacing("-", "\u2011")},
        {"ligature", replacing("fi", "ﬁ")},
        {"Markdown", replacing("-", "\\-")},
        {"JSON", replacing("/", "\\/")},
        {"unclickable", replacing("https", "hxxps")},
        {"hyphenated", [](QByteArray text) { return text.insert(50, "-\n"); }},
        {"soft hyphens", [](const QByteArray& text) { return wrapped(text, 5, {}, "\u00ad"); }},
        {"initials", [](const QByteArray& text) { return "Hi\n" + wrapped(text, 30, " AB> "); }},
        {"spans", [](const QByteArray& text) { return wrapped(text, 9, "<span lang=\"en\">", "</span><wbr>"); }},
        {"angle brackets", [](const QByteArray& text) { return '<' + wrapped(text, 30).trimmed() + '>'; }},
    };
    for (int round = 0; round < 10; ++round) {
        const Sent link = sentLink(dice, "a--bfi");
        for (const Disguise& change : changes) {
            EXPECT_EQ(readFile(change.apply(link.text)), link.words) << change.name;
        }
    }
}

TEST(Documents, giveTheirInvitationsAndLinks) {
    Dice dice(6);
    for (const Disguise& document : documents()) {
        for (const Sent& sent : {sentLink(dice, "a-b"), sentEnvelope(dice)}) {
            EXPECT_EQ(readFile(document.apply(sent.text)), sent.words) << document.name;
            EXPECT_EQ(readFile(document.apply(sent.text.chopped(20))), Words{said(Cause::Incomplete)}) << document.name;
        }
        EXPECT_EQ(readFile(document.apply("Lo stile: classico")), Words{said(Cause::Foreign)}) << document.name;
    }
}

} // namespace
} // namespace stile::test
