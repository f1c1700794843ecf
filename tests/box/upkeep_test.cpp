// What lies in the box, what it shows, and how it mends itself.

#include "choir.h"
#include "opened.h"
#include "support/program.h"

namespace {

using namespace stile;
using namespace stile::test;

using BoxUpkeep = BoxedChoir;

TEST_F(BoxUpkeep, oneMoreReaderCostsKilobytesAndGetsNoKeyToWhatIsNotTheirs) {
    anna.write("scores/concert", noise(1, 500'000));
    sync(anna);
    anna.write("scores/alto", "two");
    sync(anna);
    const qint64 before = sizeOfAll(box);
    Singer& ben = join("Ben", anna, Role::Viewer, "scores");
    Singer& cleo = join("Cleo", anna, Role::Viewer);
    settle({&anna, &ben, &cleo});
    EXPECT_LT(sizeOfAll(box) - before, 20'000);

    const OpenedBox his(box, {ben.secret()});
    EXPECT_EQ(his.paths, (std::set<std::string>{"/scores/alto", "/scores/concert"}));
    EXPECT_TRUE(his.contents == (std::set<std::string>{"two", noise(1, 500'000).toStdString()}));
    for (const BoxItem& item : his.items) {
        EXPECT_FALSE(byteArray(item.bytes).contains("accounts"));
    }
    const OpenedBox hers(box, {cleo.secret()});
    EXPECT_TRUE(hers.contents.contains("ten"));
    EXPECT_FALSE(hers.contents.contains("one"));
}

TEST_F(BoxUpkeep, showsNothingInTheClear) {
    anna.write("scores/Requiem", "Lacrimosa dies illa");
    Singer& ben = join("Benedict", anna, Role::Editor);
    Singer& cleo = join("Cleopatra", ben, Role::Viewer);
    settle({&anna, &ben, &cleo});
    end(anna, cleo.key);
    const NamespaceId next = move(anna).space;
    settle({&anna, &ben});

    const QByteArray all = contentOfAll(box) + namesIn(box).join(' ').toUtf8();
    for (const char* word : {"Requiem", "Lacrimosa", "scores", "accounts", "Choir", "Benedict", "Cleopatra"}) {
        EXPECT_FALSE(all.contains(word)) << word;
    }
    for (const auto& key : {anna.key.bytes, ben.key.bytes, cleo.key.bytes, space.bytes, next.bytes,
                            willow::william3(willow::bytesOf("Lacrimosa dies illa")).bytes}) {
        EXPECT_FALSE(all.contains(byteArray(key).first(8)));
        EXPECT_FALSE(all.contains(byteArray(key).first(5).toHex()));
    }
    for (const QString& name : QDir(box).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)) {
        EXPECT_TRUE(isBoxName(name.toStdString())) << name.toStdString();
    }
}

TEST_F(BoxUpkeep, anyMemberFillsAnEmptiedBoxAgain) {
    Singer& ben = join("Ben", anna, Role::Editor);
    Singer& cleo = join("Cleo", anna, Role::Viewer);
    settle({&anna, &ben});
    removeAllIn(box);
    sync(cleo);
    sync(ben);
    sync(cleo);
    EXPECT_EQ(cleo.shown(), "accounts/dues=ten scores/alto=one");
    EXPECT_EQ(ben.shown(), cleo.shown());
}

TEST_F(BoxUpkeep, mendsAFileWhereverItIsSpoilt) {
    Singer& ben = join("Ben", anna, Role::Viewer);
    settle({&anna, &ben});
    // In a post these are its version, the number of its slots, a slot, and its message.
    for (const auto& [ending, place] :
         {std::pair("-p", 10), {"-p", 43}, {"-p", 60}, {"-p", 200}, {"-0", 0}, {"-0", 200}}) {
        const QStringList before = namesIn(box);
        anna.write("scores/alto", ending + QByteArray::number(place));
        sync(anna);
        for (const QString& name : namesIn(box)) {
            if (!before.contains(name) && name.endsWith(ending)) {
                QByteArray content = contentOf(box + '/' + name);
                content[place] = static_cast<char>(content.at(place) ^ 0x40);
                putFile(box + '/' + name, content);
            }
        }
        settle({&ben, &anna});
        EXPECT_EQ(ben.shown(), anna.shown());
    }
}

TEST_F(BoxUpkeep, freesSpaceAndLosesNothing) {
    Singer& ben = join("Ben", anna, Role::Editor);
    for (std::uint64_t day = 0; day < 45; ++day) {
        Singer& writer = day % 5 == 0 ? ben : anna;
        sync(writer);
        writer.write("diary", noise(day, 20'000));
        writer.write(QString("notes/%1").arg(day), QByteArray::number(quint64{day}));
        sync(writer);
        passDays(1);
    }
    settle({&anna, &ben});
    pass(7200);
    settle({&anna, &ben});
    EXPECT_LT(sizeOfAll(box), 150'000);
    EXPECT_LT(namesIn(box).size(), 70);

    Singer& cleo = join("Cleo", anna, Role::Viewer);
    sync(anna);
    sync(cleo);
    EXPECT_EQ(cleo.tree().size(), 48U);
    EXPECT_TRUE(cleo.tree() == anna.tree());
}

TEST_F(BoxUpkeep, leavesAloneAnotherSpaceInTheSameBox) {
    Choir other;
    other.box = box;
    other.useBox(other.anna, box);
    other.anna.write("theirs", "too");
    other.sync(other.anna);
    putFile(box + "/readme", "x");
    const QStringList theirs = namesIn(box);
    for (int month = 0; month < 3; ++month) {
        sync(anna);
        passDays(40);
    }
    for (const QString& name : theirs) {
        EXPECT_TRUE(namesIn(box).contains(name));
    }
}

TEST_F(BoxUpkeep, worksThroughCopiesThatComeLateAndInPart) {
    const QString his = drive.filePath("Ben's copy");
    putFile(drive.filePath("rclone.conf"), {});
    const auto copy = [&](const QString& from, const QString& to, const QString& only = "*") {
        printedBy("rclone",
                  {"copy", "--config", drive.filePath("rclone.conf"), "--update", "--include", only, from, to});
    };
    anna.write("concert", noise(1, 100'000));
    Singer& ben = add("Ben");
    ben.take(invitation(anna, ben, Role::Editor), {.folder = ben.files});
    EXPECT_EQ(trySync(ben).boxTrouble.value().cause, Cause::BoxNotFoundYet);
    useBox(ben, his);
    sync(anna);

    copy(box, his, "*-p");
    sync(ben);
    const QString pack = namesIn(box).filter("-0").at(0);
    putFile(his + '/' + pack, contentOf(box + '/' + pack).first(50'000));
    QFile part(his + '/' + pack);
    ASSERT_TRUE(part.open(QFile::Append) &&
                part.setFileTime(QDateTime::fromSecsSinceEpoch(1000), QFile::FileModificationTime));
    ben.write("scores/bass", "low");
    sync(ben);
    EXPECT_EQ(ben.shown(), "scores/bass=low");

    copy(his, box, "*-0");
    sync(anna);
    copy(box, his);
    sync(ben);
    copy(his, box);
    sync(anna);
    EXPECT_EQ(ben.tree().size(), 4U);
    EXPECT_TRUE(ben.tree() == anna.tree());
    EXPECT_LT(sizeOfAll(box), 130'000);
}

} // namespace
