#include "support/dice.h"
#include "words/safe_text.h"

#include <QTextDocument>
#include <gtest/gtest.h>

namespace stile::test {
namespace {

TEST(SafeLine, dropsWhatWouldSteerOrHide) {
    const std::vector<std::pair<const char*, const char*>> table{
        {"\x1b[2J\x1b]0;x\aBen", "[2J]0;xBen"},
        {"\u009b31mBen\x7f\b", "31mBen"},
        {"Ben\u202egnp.exe\u202c", "Bengnp.exe"},
        {"\u2067Ben\u2069\u200f\u061c", "Ben"},
        {" Ben\r\nGenuine\u2028and\tfor\u0085you ", "Ben Genuine and for you"},
        {"B\u200be\u200dn\u00ad\ufeff\U000e0041\u3164", "Ben"},
        {"Ben\ufdd0\ufdd1\ufffc", "Ben"},
        {"Ben\u2800\u2800\u2800(owner)", "Ben (owner)"},
        {"\x02Owner\x03", "Owner"},
        {"x\u0300\u0300\u200b\u0300\u0300\u0300", "x\u0300\u0300\u0300"},
        {"Jose\u0301", "José"},
    };
    for (const auto& [given, shown] : table) {
        EXPECT_EQ(safeLine(given).toStdString(), shown);
    }
}

TEST(SafeLine, keepsRealNames) {
    for (const char* name :
         {"Zoë O'Neil", "李明", "علی\u200cرضا", "👩\u200d🍳 Köchin", "❤\ufe0f", "Nguyễn", "श्रीदेवी"}) {
        EXPECT_EQ(safeLine(name).toStdString(), name);
    }
}

TEST(SafeLine, cutsBetweenCharacters) {
    for (const char* start : {"", "x"}) {
        const QString line = safeLine(start + QString("🍲").repeated(500));
        EXPECT_TRUE(line.size() <= maxNameLength && line.isValidUtf16() && line.endsWith(u'…'));
    }
}

TEST(Name, needsOneToEightyVisibleCharacters) {
    EXPECT_TRUE(checkedName(QString(80, 'x')));
    for (const QString& name : {QString(), QString("\u200b \u2800\u3164"), QString(81, 'x')}) {
        EXPECT_FALSE(checkedName(name));
    }
}

TEST(Name, fromRightToLeftIsKeptFromItsNeighbours) {
    EXPECT_EQ(isolated("Ben").toStdString(), "Ben");
    EXPECT_EQ(isolated("דנה").toStdString(), "\u2068דנה\u2069");
}

TEST(Name, sharesItsSkeletonWithLookAlikesOnly) {
    const std::vector<std::pair<const char*, const char*>> alike{
        {"Ben", "ben"},   {"Ben", "Вen"},     {"Ben", "Bеn"},   {"Ben", "Ｂｅｎ"}, {"Ben", "𝐁𝐞𝐧"},  {"Ben", "B en."},
        {"Bill", "BiII"}, {"Emma", "Ernrna"}, {"Olga", "0lga"}, {"Zoe", "Zoë"},    {"Anna", "Αnna"}};
    for (const auto& [one, other] : alike) {
        EXPECT_EQ(skeletonOf(one).toStdString(), skeletonOf(other).toStdString()) << other;
    }
    for (const char* other : {"Bea", "Benn", "Ken", "李明"}) {
        EXPECT_NE(skeletonOf("Ben").toStdString(), skeletonOf(other).toStdString());
    }
}

TEST(Sentence, showsMarkupAsText) {
    const QString name = "<img src=x><a href='y'>&amp;</a><!--";
    const Sentence sentence("From " + Sentence::strong(safeLine(name)) + ".");
    QTextDocument document;
    document.setHtml(sentence.html());
    EXPECT_EQ(document.toPlainText().toStdString(), ("From " + name + ".").toStdString());
    EXPECT_EQ(sentence.plain().toStdString(), document.toPlainText().toStdString());
}

TEST(Folder, showsLettersAndEscapesTheRest) {
    for (const char* text : {"recipes/süße Suppen", "a%2Fb/100%25", "%20a %20b%20", "a%E2%80%AEb%1B", "%FF%00",
                             "%EF%BB%BFa", "a/%CC%B8b", "a//b"}) {
        EXPECT_EQ(folderText(path(text)).toStdString(), text);
    }
}

TEST(Folder, isReadBackAsTheSamePath) {
    const std::vector<std::string> pieces{"a",      "/",      "%",      "%41", " ",    ".",    "é",  "\u0301",
                                          "\u202e", "\ufeff", "\ufffd", "🍲",  "\xff", "\xc3", "\n", {'\0'}};
    Dice dice(1);
    for (int round = 0; round < 20'000; ++round) {
        Path folder;
        for (auto components = dice.upTo(4); components > 0; --components) {
            std::string component;
            for (auto length = dice.upTo(4); length > 0; --length) {
                component +=
                    dice.oneIn(9) ? std::string(willow::textOf(dice.bytes(2))) : pieces[dice.upTo(pieces.size() - 1)];
            }
            folder = *folder.appended(component);
        }
        const auto again = willow::parsePath(folderText(folder).toStdString());
        ASSERT_TRUE(again && *again == folder) << toText(folder);
    }
}

} // namespace
} // namespace stile::test
