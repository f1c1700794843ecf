// Seeded random histories on three homes. STILE_FILE_HISTORIES says how many, and STILE_FILE_SEED which comes first.

#include "choir.h"

#include <numeric>

using namespace stile;
using namespace stile::test;

namespace {

/// Anna owns, Ben edits on a disk that ignores case, and Cleo edits from another drive than her home's.
class FileHistory : Ensemble {
public:
    explicit FileHistory(std::uint64_t seed) : dice_(seed) {
        ben.drive.ignoresCase = true;
        cleo.drive.apart = true;
        anna.put({{"a", fresh()}, {"d/b.txt", fresh()}});
        join(ben, Role::Editor);
        join(cleo, Role::Editor);
    }

    void play(int steps) {
        for (int step = 0; step < steps && !testing::Test::HasFailure(); ++step) {
            Member& who = *everyone[dice_.upTo(2)];
            const std::uint64_t roll = dice_.upTo(99);
            if (roll < 55) {
                edit(who);
            } else if (roll < 96) {
                travel(who);
            } else {
                upset(who);
            }
        }
        for (Member* member : everyone) {
            watched(*member, [&] { sync(*member, MassDeletion::Share); });
        }
        // What someone lacks is known only from their next bundle, and what they share again has to travel too.
        for (int round = 0; round < 3; ++round) {
            for (Member* member : {&ben, &cleo}) {
                deliver(*member, anna);
                deliver(anna, *member);
            }
        }
        expectTheSame();
    }

    std::string story;

private:
    std::string fresh() { return "content " + std::to_string(++contents_); }
    void say(const Member& who, const std::string& what) { story += who.name.toStdString() + ' ' + what + '\n'; }

    std::string anyName() {
        static const std::array names{"a",       "A",       "b.txt", "B.txt", "d",  "D",
                                      "d/b.txt", "D/b.txt", "d/e",   "d/e/f", "a/c"};
        return names.at(dice_.upTo(names.size() - 1));
    }

    static bool isFree(const Member& who, const std::string& name) {
        for (std::size_t end = name.find('/'); end != std::string::npos; end = name.find('/', end + 1)) {
            if (fs::is_regular_file(who.at(name.substr(0, end)))) {
                return false;
            }
        }
        return !fs::exists(who.at(name));
    }

    /// What a person overwrites or deletes on their own computer, that computer no longer owes them.
    void edit(Member& who) {
        const Tree before = who.tree();
        const std::string name = anyName();
        const std::uint64_t roll = before.empty() ? 0 : dice_.upTo(9);
        const auto [file, content] = before.empty()
                                         ? Tree::value_type()
                                         : *std::next(before.begin(), static_cast<int>(dice_.upTo(before.size() - 1)));
        const bool isFile = !file.ends_with('/');
        if (roll < 3 && isFree(who, name)) {
            const std::array kinds{fresh(), fresh(), content, std::string()};
            const std::string added = dice_.oneIn(8) ? name + '/' : name;
            who.put(added, kinds.at(dice_.upTo(3)));
            say(who, "adds " + added);
        } else if (roll < 6 && isFile) {
            who.put(file, fresh());
            owed_[&who].erase(content);
            say(who, "changes " + file);
        } else if (roll == 6 && isFile && isFree(who, name)) {
            who.rename(file, name);
            say(who, "renames " + file + " to " + name);
        } else if (roll == 7 && isFile) {
            who.erase(file);
            who.put(file + "/c", fresh());
            owed_[&who].erase(content);
            say(who, "makes a folder of " + file);
        } else if (roll >= 8) {
            const std::string gone = dice_.oneIn(3) ? file.substr(0, file.find('/')) : file;
            who.erase(gone);
            for (const auto& [each, held] : before) {
                if (!fs::is_regular_file(who.root + '/' + each)) {
                    owed_[&who].erase(held);
                }
            }
            say(who, "deletes " + gone);
        }
    }

    /// Whatever Stile does, what was in the folder stays there or in history.
    void watched(Member& who, const std::function<void()>& work) {
        std::set<std::string>& owed = owed_[&who];
        for (const auto& [name, content] : who.tree()) {
            owed.insert(content);
        }
        owed.erase("");
        work();
        std::set<std::string> missing = owed;
        for (const auto& [name, content] : who.tree()) {
            missing.erase(content);
        }
        for (const fs::directory_entry& store : fs::directory_iterator(who.stores())) {
            for (const auto& [name, content] : treeAt(store.path() / "content")) {
                missing.erase(content);
            }
        }
        EXPECT_EQ(missing, std::set<std::string>()) << "lost by " << who.name.toStdString();
    }

    QByteArray write(Member& from, const Member& to) {
        QByteArray file;
        watched(from, [&] { file = bundle(from, to.key); });
        return file;
    }

    void read(Member& to, const QByteArray& file) {
        watched(to, [&] { EXPECT_EQ(take(to, file).refused.count, 0); });
    }

    void deliver(Member& from, Member& to) { read(to, write(from, to)); }

    void travel(Member& who) {
        Member& other = *everyone[dice_.upTo(2)];
        std::vector<QByteArray>& waiting = post_[&who];
        const std::uint64_t roll = dice_.upTo(9);
        if (roll < 2 && !waiting.empty()) {
            const std::uint64_t number = dice_.upTo(waiting.size() - 1);
            say(who, "opens bundle " + std::to_string(number));
            read(who, waiting[number]);
        } else if (roll == 2) {
            undo(who, other);
        } else if (&other == &who || !canSendFiles(*who.view(space), other.key)) {
            say(who, "syncs");
            watched(who, [&] { sync(who, MassDeletion::Share); });
        } else {
            post_[&other].push_back(write(who, other));
            say(who, "writes bundle " + std::to_string(post_[&other].size() - 1) + " for " + other.name.toStdString());
            if (roll > 4) {
                say(other, "opens it");
                read(other, post_[&other].back());
            }
        }
    }

    void undo(Member& who, const Member& other) {
        const std::string name = anyName();
        const bool person = dice_.oneIn(2);
        say(who, "undoes " + (person ? other.name.toStdString() : name));
        const Timestamp since = calendar.at(calendar.now.addSecs(-10));
        watched(who, [&] {
            const auto undone = person ? undoPerson(who.session, space, other.key, since, {})
                                       : undoFile(who.session, space, path(name), {});
            EXPECT_TRUE(undone || fails(undone, Cause::NothingToUndo) || fails(undone, Cause::Usage, "is a folder"))
                << describe(undone.error()).toStdString();
        });
    }

    void upset(Member& who) {
        if (&who == &anna) {
            say(who, "moves the space");
            moveWithout({});
            post_.clear();
            moved_ = true;
        } else if (dice_.oneIn(2)) {
            say(who, "replaces their key");
            replaceKeyOf(who);
            deliver(who, anna);
        } else {
            // A backup holds no files. What only this computer had is handed on first.
            say(who, "starts again without store and folder, as from a backup");
            watched(who, [&] { sync(who, MassDeletion::Share); });
            deliver(anna, who);
            deliver(who, anna);
            fs::remove_all(who.root);
            fs::remove_all(who.stores());
            owed_.erase(&who);
            must(addFolder(who.session, space, pathText(who.root), {}, {}));
        }
    }

    /// The names on a disk that ignores case may differ, but not what they stand for.
    std::multiset<std::string> filesOf(Member& who) {
        std::multiset<std::string> all;
        Tree tree = who.tree();
        std::erase_if(tree, [](const auto& item) { return item.first.ends_with('/'); });
        for (const ListedFile& file : must(listFiles(who.session, space, {})).files) {
            const auto there = tree.extract(diskPath(file.name));
            EXPECT_TRUE(there && digestOfText(there.mapped()) == file.digest) << file.name.toStdString();
            all.insert(toText(file.path) + ' ' + file.section.hex() + ' ' + (there ? there.mapped() : ""));
        }
        EXPECT_EQ(tree, Tree());
        return all;
    }

    void expectTheSame() {
        // Whoever first sees a version after a move knows only the owner's signature, and so may name its copy
        // otherwise.
        if (!moved_) {
            EXPECT_EQ(cleo.tree(), anna.tree());
        }
        EXPECT_EQ(filesOf(cleo), filesOf(anna));
        EXPECT_EQ(filesOf(ben), filesOf(anna));
        for (Member* member : everyone) {
            const SyncReport report = sync(*member);
            EXPECT_EQ(report.shared + report.received, 0);
            EXPECT_EQ(reasonsIn(report), Reasons());
            for (const std::string& content : owed_[member]) {
                EXPECT_TRUE(remembers(*member, content)) << content;
            }
        }
    }

    Dice dice_;
    int contents_ = 0;
    bool moved_ = false;
    std::map<const Member*, std::set<std::string>> owed_;
    std::map<const Member*, std::vector<QByteArray>> post_;
};

std::vector<int> fileSeeds() {
    const int count = qEnvironmentVariableIntValue("STILE_FILE_HISTORIES");
    std::vector<int> seeds(static_cast<std::size_t>(count > 0 ? count : 6));
    std::iota(seeds.begin(), seeds.end(), qEnvironmentVariableIntValue("STILE_FILE_SEED"));
    return seeds;
}

using RandomFiles = testing::TestWithParam<int>;

} // namespace

TEST_P(RandomFiles, endTheSameEverywhereAndLoseNothing) {
    FileHistory history(static_cast<std::uint64_t>(GetParam()));
    EXPECT_NO_THROW(history.play(60));
    EXPECT_FALSE(HasFailure()) << history.story;
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomFiles, testing::ValuesIn(fileSeeds()), testing::PrintToStringParamName());
