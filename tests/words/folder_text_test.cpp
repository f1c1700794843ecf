#include "support/dice.h"
#include "support/expect.h"
#include "support/user.h"
#include "words/folder_text.h"

using namespace stile;
using namespace stile::test;

namespace {

std::string storedAs(const QString& typed, Spelling spelling = Spelling::Plain) {
    return toText(must(readFolder(typed, spelling)).path.value());
}

QString remarkOn(const QString& typed, Spelling spelling = Spelling::Plain) {
    return must(readFolder(typed, spelling)).remark;
}

/// Of pieces that mean something to a reader of paths, or that do not show.
Path awkwardPath(Dice& dice, Spelling spelling) {
    static const std::vector<std::string> pieces{
        "a",       "9",      " ",      ".",      "*",      "\\", "/",  "%",    "%41",    "\"",     "“",      "”", "é",
        "e\u0301", "\u0301", "\u200b", "\u200d", "\u00a0", "\t", "\n", "\xff", "\u1100", "\u1161", "\u212b", "ب"};
    Path made;
    for (auto names = dice.upTo(2) + 1; names > 0; --names) {
        QByteArray name;
        for (auto count = dice.upTo(4); count > 0; --count) {
            name += QByteArray::fromStdString(pieces[dice.upTo(pieces.size() - 1)]);
        }
        made = *made.appended(
            (spelling == Spelling::Sneakerweb && !dice.oneIn(4) ? toSneakerwebName(name) : name).toStdString());
    }
    return made;
}

} // namespace

TEST(TypedFolders, areReadAsMeantAndSayHow) {
    for (const char* typed : {"Photos\\2027", "./Photos/2027", "Photos/2027/*", "Photos\\2027\\*.*", "Photos/2027/**",
                              ".\\Photos\\2027\\", "Photos / 2027", "Photos/./2027", "\"Photos/2027\"", "“Photos/2027”",
                              "Pho\u200btos/2027", "\u200ePhotos/2027"}) {
        EXPECT_EQ(storedAs(typed), "/Photos/2027") << typed;
        EXPECT_TRUE(says(remarkOn(typed), "read as the folder “Photos/2027”")) << typed;
    }
    EXPECT_EQ(storedAs("Ba\u0308ume"), "/B%C3%A4ume");
    EXPECT_TRUE(says(remarkOn("Ba\u0308ume"), "Bäume"));
}

TEST(TypedFolders, needNoRemarkWhenTakenToTheLetter) {
    for (const char* typed : {"Photos/2027", "/Photos/2027/", " Photos ", "Bäume", "100%", "my.photos", "/", "a%5Cb"}) {
        EXPECT_EQ(remarkOn(typed), "") << typed;
    }
}

TEST(TypedFolders, keepEscapesExact) {
    for (const char* typed : {"/Ba%CC%88ume", "/a%5Cb", "/%2A", "/%20a%20", "/a%E2%80%8B"}) {
        EXPECT_EQ(storedAs(typed), typed);
    }
    EXPECT_EQ(must(readFolder("%2E%2E")).path, path(".."));
}

TEST(TypedFolders, areWarnedAboutWhereTheMeaningIsInDoubt) {
    for (const char* typed :
         {"C:\\Users\\Anna\\Photos", "~/Photos", "/home/anna/Photos", "file:///Photos", "\\\\nas\\photos"}) {
        EXPECT_TRUE(says(remarkOn(typed), "place on a computer")) << typed;
    }
    EXPECT_TRUE(says(remarkOn("Photos/*.jpg"), "not by pattern"));
    EXPECT_TRUE(says(remarkOn("Photos//2027"), "empty name"));
}

TEST(TypedFolders, neverBecomeEverythingByAccident) {
    for (const char* typed : {".", "./", "*", "/*", "..", "Photos/..", "../Photos"}) {
        EXPECT_TRUE(fails(readFolder(typed), Cause::BadFolder)) << typed;
    }
    for (const char* typed : {"", " ", "\u200b", "\"\""}) {
        EXPECT_FALSE(must(readFolder(typed)).path) << typed;
    }
}

TEST(FolderTexts, tellTwoSpellingsOfALetterApart) {
    EXPECT_EQ(folderName(path("Bäume")), "Bäume");
    EXPECT_EQ(folderName(path("Ba\u0308ume")), "Ba%CC%88ume");
}

TEST(FolderTexts, inSneakerwebAreDecodedAndTypedAsOnTheDisk) {
    const Path stored = *Path().appended("caf%c3%a9%20menu%20%281%29.txt");
    EXPECT_EQ(folderName(stored, Spelling::Sneakerweb), "café menu (1).txt");
    EXPECT_EQ(must(readFolder("café menu (1).txt", Spelling::Sneakerweb)).path, stored);
    EXPECT_EQ(toSneakerwebName("a\tb"), "a%9b");
    EXPECT_EQ(storedAs("caf%C3%A9", Spelling::Sneakerweb), "/caf%C3%A9");
    EXPECT_TRUE(says(remarkOn("caf%C3%A9", Spelling::Sneakerweb), "does not write names like this"));
}

TEST(FolderTexts, areAlwaysReadBackAsTheSameFolder) {
    Dice dice(12);
    for (int round = 0; round < 20'000; ++round) {
        const Spelling spelling = dice.oneIn(2) ? Spelling::Plain : Spelling::Sneakerweb;
        const Path folder = awkwardPath(dice, spelling);
        const QString text = folderText(folder, spelling);
        ASSERT_EQ(storedAs(text, spelling), toText(folder)) << text.toStdString();
    }
}
