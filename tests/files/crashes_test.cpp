// A drive fails, fills up or loses power at each of its calls in turn.

#include "actions/box/set_box.h"
#include "choir.h"

using namespace stile;
using namespace stile::test;

namespace {

struct Mishap {
    enum class Kind : std::uint8_t { FailsOnce, FillsUp, Stops };

    const char* name;
    Kind kind;
    Drive::Loss loss = Drive::Loss::Nothing;
    bool apart = false;
    bool byBox = false;
};

void copyTree(const fs::path& from, const fs::path& to) {
    fs::remove_all(to);
    fs::copy(from, to, fs::copy_options::recursive);
}

/// Anna's changes of every kind come to Ben, who has two of his own.
struct Mishaps : Choir, testing::WithParamInterface<Mishap> {
    Mishaps() {
        ben.drive.apart = GetParam().apart;
        anna.put({{"changed", "old"}, {"gone/deleted", "deleted"}, {"both", "first"}, {"his to delete", "x"}});
        if (GetParam().byBox) {
            must(setBox(anna.session, space, pathText(box.native()), {}, {}));
        }
        join(ben, Role::Editor);
        if (GetParam().byBox) {
            must(setBox(ben.session, space, pathText(box.native()), {}, {}));
            sync(anna);
            sync(ben);
        }
        anna.erase("gone");
        anna.put({{"changed", "new"}, {"both", "Anna's"}, {"new/twin", "new"}, {"empty", ""}});
        file = bundle(anna, ben.key);
        sync(anna);
        fs::create_directories(box);
        copyTree(box, spare / "box");
        copyTree(ben.root, spare / "folder");
        copyTree(ben.stores(), spare / "stores");
    }

    void reset() {
        copyTree(spare / "box", box);
        copyTree(spare / "folder", ben.root);
        copyTree(spare / "stores", ben.stores());
        ben.drive.loseUnflushed(Drive::Loss::Nothing);
        ben.put("both", "Ben's");
        ben.erase("his to delete");
    }

    bool work() {
        return GetParam().byBox ? static_cast<bool>(syncSpace(ben.session, space, {}, {}))
                                : static_cast<bool>(tryToTake(ben, file));
    }

    /// What SQLite has committed outlasts the moment, and nothing that it does afterwards.
    static void copyDatabase(const fs::path& from, const fs::path& to) {
        for (const std::string suffix : {"", "-wal"}) {
            const std::string name = storeFileName + suffix;
            fs::remove(to / name);
            if (fs::exists(from / name)) {
                fs::copy(from / name, to / name);
            }
        }
    }

    /// False once the work has fewer calls than that.
    bool strikeAt(int step) {
        const Mishap& mishap = GetParam();
        const fs::path store = fs::directory_iterator(ben.stores())->path();
        int calls = 0;
        folderStays = false;
        ben.drive.allows = [&](Drive::Call call, const std::string& where) {
            if (mishap.kind == Mishap::Kind::FailsOnce) {
                folderStays =
                    folderStays || (calls + 1 == step && call == Drive::Call::Change && where.ends_with("/gone"));
                return ++calls != step;
            }
            if (mishap.kind == Mishap::Kind::FillsUp) {
                return call != Drive::Call::Take || ++calls < step;
            }
            if (call != Drive::Call::Read && ++calls == step) {
                copyDatabase(store, spare);
            }
            return calls < step;
        };
        work();
        ben.drive.allows = {};
        if (mishap.kind == Mishap::Kind::Stops) {
            if (calls >= step) {
                copyDatabase(spare, store);
            }
            ben.drive.loseUnflushed(mishap.loss);
        }
        return calls >= step;
    }

    fs::path spare = diskPath(cleo.folder.path());
    fs::path box = diskPath(anna.folder.filePath("box"));
    QByteArray file;
    /// The drive refused to remove the emptied folder, which thereby becomes an empty folder of Ben's.
    bool folderStays = false;
};

using enum Mishap::Kind;

const std::array mishaps{Mishap{"oneCallFails", FailsOnce},
                         Mishap{"full", FillsUp},
                         Mishap{"killed", Stops},
                         Mishap{"powerCut", Stops, Drive::Loss::Everything},
                         Mishap{"powerCutKeepsOnlyNames", Stops, Drive::Loss::Content},
                         Mishap{"twoDrivesFull", FillsUp, Drive::Loss::Nothing, true},
                         Mishap{"twoDrivesPowerCut", Stops, Drive::Loss::Everything, true},
                         Mishap{"twoDrivesPowerCutKeepsOnlyNames", Stops, Drive::Loss::Content, true},
                         Mishap{"syncOneCallFails", FailsOnce, Drive::Loss::Nothing, false, true},
                         Mishap{"syncFull", FillsUp, Drive::Loss::Nothing, false, true},
                         Mishap{"syncPowerCut", Stops, Drive::Loss::Everything, false, true}};

using PowerCut = Choir;

} // namespace

TEST_P(Mishaps, atAnyCallLoseNothingAndShareNothingFalse) {
    const Tree all{
        {"both", "Ben's"}, {"both (Anna's version)", "Anna's"}, {"changed", "new"}, {"empty", ""}, {"new/twin", "new"}};
    int step = 0;
    for (bool struck = true; struck;) {
        SCOPED_TRACE(++step);
        reset();
        struck = strikeAt(step);
        sync(ben);
        ASSERT_TRUE(ben.tree().contains("changed") && ben.tree().contains("both"));
        ASSERT_TRUE(work());
        Tree tree = ben.tree();
        ASSERT_EQ(tree.erase("gone/"), folderStays ? 1 : 0);
        ASSERT_EQ(tree, all);
        std::multiset<std::string> his;
        std::set<willow::Digest> kept;
        for (const ListedFile& each : must(fileHistory(ben.session, space, {}, {}))) {
            if (each.writer == ben.key) {
                his.insert(toText(each.path));
            }
            kept.insert(each.here ? each.digest : willow::Digest());
        }
        ASSERT_EQ(his, (std::multiset{toText(path("both")), toText(path("his to delete"))}));
        for (const std::string content : {"old", "deleted"}) {
            ASSERT_TRUE(kept.contains(digestOfText(content))) << content;
            ASSERT_EQ(treeAt(fs::directory_iterator(ben.stores())->path() / "content").at(digestOfText(content).hex()),
                      content);
        }
    }
    EXPECT_GT(step, 10);
    RecordProperty("steps", step);
}

INSTANTIATE_TEST_SUITE_P(Each, Mishaps, testing::ValuesIn(mishaps), [](const auto& each) { return each.param.name; });

TEST_F(PowerCut, doesNotEmptyAFileThatWasJustSavedAndShared) {
    must(must(anna.drive.create(anna.at("a")))->append(willow::bytesOf("just saved")));
    EXPECT_EQ(sync(anna).shared, 1);
    anna.drive.loseUnflushed(Drive::Loss::Content);
    EXPECT_EQ(sync(anna).shared, 0);
    EXPECT_EQ(anna.tree(), (Tree{{"a", "just saved"}}));
}
