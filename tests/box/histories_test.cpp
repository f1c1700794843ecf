// Random histories with a box that cannot be relied on. STILE_BOX_HISTORIES says how many, STILE_BOX_SEED the first.

#include "actions/files/listing.h"
#include "actions/keys/replace_key.h"
#include "choir.h"
#include "opened.h"

namespace {

using namespace stile;
using namespace stile::test;

class BoxHistory : Choir {
public:
    explicit BoxHistory(std::uint64_t seed) : dice_(seed) {
        useBox(anna, box);
        homes_ = {&anna, &addSecondOwner("Olga"), &join("Ben", anna, Role::Editor), &join("Cleo", anna, Role::Editor)};
        useBox(*homes_[Olga], box);
        if (dice_.oneIn(2)) {
            homes_.push_back(&join("Dora", anna, Role::Contributor, "scores"));
        }
        settle(homes_);
        backups_.resize(homes_.size());
    }

    void step() {
        const std::size_t who = dice_.upTo(homes_.size() - 1);
        const std::uint64_t roll = dice_.upTo(99);
        if (roll < 35) {
            change(who);
        } else if (roll < 60) {
            visit(who);
        } else if (roll < 78) {
            spoilTheBox();
        } else if (roll < 83) {
            letMonthsPass();
        } else if (roll < 88) {
            endBen(dice_.upTo(Olga));
        } else if (roll < 91) {
            replaceCleosKey();
        } else if (roll < 94) {
            moveOn();
        } else {
            backUpOrRestore(who);
        }
    }

    void check() {
        std::vector<Singer*> honest = homes_;
        honest.erase(honest.begin() + Ben, honest.begin() + Ben + (ended_ ? 1 : 0));
        for (int day = 0; day < 2; ++day) {
            settle(homes_);
            passDays(1);
        }
        settle(homes_);
        const QStringList atRest = namesIn(box);
        passDays(1);
        settle(homes_);
        for (const QString& name : namesIn(box)) {
            EXPECT_TRUE(atRest.contains(name)) << "a further round wrote something";
        }

        for (Singer* each : honest) {
            const QString part = each->name == "Dora" ? "scores/" : "";
            EXPECT_EQ(contentsAt(*each, part), contentsAt(*homes_[Anna], part)) << each->name.toStdString();
            EXPECT_EQ(spaceOf(*each), spaceOf(*homes_[Anna]));
        }
        const QString all = contentsAt(*homes_[Anna], {});
        for (const auto& [content, writer] : neverChanged_) {
            EXPECT_TRUE(all.contains(content) || (writer == Ben && ended_)) << "lost " << content.toStdString();
        }
        EXPECT_FALSE(all.contains("too late")) << all.toStdString();
        if (ended_) {
            removeAllIn(box);
            settle(honest);
            EXPECT_TRUE(OpenedBox(box, {homes_[Ben]->secret()}).paths.empty());
        }
    }

    QStringList story;

private:
    enum Place : std::uint8_t { Anna, Olga, Ben, Cleo };

    /// By the shared paths, since a copy's name is local. Nothing else may be on the disk.
    QString contentsAt(Singer& who, const QString& part) {
        FileTree tree = who.tree();
        QStringList all;
        const FileListing listing = must(listFiles(who.session, spaceOf(who), {}));
        for (const ListedFile& file : listing.files) {
            if (file.name.startsWith(part)) {
                all << QString::fromStdString(toText(file.path)) + '=' + QString::fromUtf8(tree[file.name]);
            }
            tree.erase(file.name);
        }
        for (const auto& [name, content] : tree) {
            all << "unlisted " + name;
        }
        all.sort();
        return all.join('\n');
    }

    void tell(std::size_t who, const QString& what) { story << homes_[who]->name + ' ' + what; }

    void visit(std::size_t who) {
        tell(who, "syncs");
        sync(*homes_[who]);
    }

    void change(std::size_t who) {
        Singer& writer = *homes_[who];
        const QString content = QString(who == Ben && ended_ ? "too late <%1>" : "<%1>").arg(story.size());
        const QString folder = writer.name == "Dora" || dice_.oneIn(2) ? "scores/" : "accounts/";
        const bool ownFile = writer.name == "Dora" || dice_.oneIn(3);
        const QString file =
            folder + (ownFile ? "own " + QString::number(story.size()) : QString::number(dice_.upTo(1)));
        if (!ownFile && dice_.oneIn(4)) {
            tell(who, "deletes " + file);
            writer.remove(file);
        } else {
            tell(who, "writes " + content + " to " + file);
            writer.write(file, content.toUtf8());
        }
        if (ownFile) {
            neverChanged_[content] = who;
        }
        if (!dice_.oneIn(4)) {
            visit(who);
        }
    }

    void spoilTheBox() {
        const QStringList names = namesIn(box);
        const std::uint64_t how = dice_.upTo(6);
        story << "the box " + QStringList{"loses",      "repeats",    "truncates", "corrupts",
                                          "is emptied", "rolls back", "is copied"}[static_cast<qsizetype>(how)];
        // Names are random, so choosing among them must not move the dice.
        Dice among(dice_.upTo(1'000'000));
        for (const QString& name : how < 4 ? names : QStringList()) {
            const QString file = box + '/' + name;
            QByteArray content = contentOf(file);
            if (content.isEmpty() || !among.oneIn(3)) {
                continue;
            }
            const auto place = static_cast<qsizetype>(among.upTo(content.size() - 1) / (among.oneIn(2) ? 20 : 1));
            if (how == 0) {
                QFile::remove(file);
            } else if (how == 1) {
                putFile(box + '/' + name.first(10) + noise(among.upTo(1'000'000), 10).toHex() + name.sliced(30),
                        content);
            } else {
                content[place] = static_cast<char>(content.at(place) ^ (1 << among.upTo(7)));
                putFile(file, how == 2 ? content.first(place) : content);
            }
        }
        if (how == 4 || how == 5) {
            removeAllIn(box);
        }
        for (const auto& [name, content] : how == 5 ? snapshot_ : FileTree()) {
            putFile(box + '/' + name, content);
        }
        snapshot_ = how == 6 ? treeOf(box) : snapshot_;
    }

    /// The others may hear of their renewal only after their access has run out.
    void letMonthsPass() {
        tell(Anna, "renews everyone, and 70 days pass");
        Singer& owner = *homes_[Anna];
        settle({&owner, homes_[Olga]});
        for (std::size_t who = ended_ ? Cleo : Ben; who < homes_.size(); ++who) {
            const SharedView view = viewAt(owner);
            const Membership membership = membershipsMeant(*view, view->persons().present(homes_[who]->key)).at(0);
            const Timestamp until = calendar.endOf(calendar.today().addDays(100));
            must(invite(owner.session, *view, {must(planRenewal(*view, {membership}, until)).invitee}, {}, {}));
        }
        passDays(70);
    }

    /// The other owner may do the same without knowing.
    void endBen(std::size_t owner) {
        sync(*homes_[owner]);
        if (canStop(*viewAt(*homes_[owner]), homes_[Ben]->key)) {
            tell(owner, "ends Ben");
            end(*homes_[owner], homes_[Ben]->key);
            ended_ = true;
            if (dice_.oneIn(2)) {
                story << "the box is emptied";
                removeAllIn(box);
                endBen(owner == Anna ? Olga : Anna);
            }
        }
    }

    void replaceCleosKey() {
        tell(Cleo, "replaces her key");
        Singer& owner = *homes_[Anna];
        settle({&owner, homes_[Olga], homes_[Cleo]});
        homes_[Cleo]->key = must(replaceKey(homes_[Cleo]->session, {})).key;
        settle({homes_[Cleo], &owner});
        while (!owner.letters().empty()) {
            owner.acceptLetter({.checkCodeCompared = true});
        }
        // A backup from before has no key that she could go on with.
        backups_[Cleo] = nullptr;
    }

    /// Owners agree on a move, since a notice that its maker has not heard of does not follow it.
    void moveOn() {
        tell(Anna, "moves the space");
        settle({homes_[Anna], homes_[Olga]});
        move(*homes_[Anna]);
        settle({homes_[Anna], homes_[Olga]});
        // Her backup lacks the new space's key, which only another owner's records would bring back.
        backups_[Anna] = nullptr;
    }

    void backUpOrRestore(std::size_t who) {
        if (backups_[who] == nullptr) {
            tell(who, "makes a backup");
            backups_[who] = &backUp(*homes_[who]);
        } else if (who != Ben) {
            // What reached nobody goes with the computer.
            tell(who, "goes back to the backup");
            settle({homes_[who], homes_[who == Anna ? Olga : Anna]});
            homes_[who] = std::exchange(backups_[who], nullptr);
            startUsing(*homes_[who]);
        }
    }

    Dice dice_;
    std::vector<Singer*> homes_;
    std::vector<Singer*> backups_;
    FileTree snapshot_;
    std::map<QString, std::size_t> neverChanged_;
    bool ended_ = false;
};

TEST(BoxHistories, leaveHonestMembersWithTheSameFolders) {
    const int first = qEnvironmentVariableIntValue("STILE_BOX_SEED");
    const int count = qEnvironmentVariableIntValue("STILE_BOX_HISTORIES");
    for (int seed = first; seed < first + (count > 0 ? count : 3) && !HasFailure(); ++seed) {
        BoxHistory history(seed);
        try {
            for (int step = 0; step < 40; ++step) {
                history.step();
            }
            history.check();
        } catch (const std::exception& failure) {
            ADD_FAILURE() << failure.what();
        }
        EXPECT_FALSE(HasFailure()) << "seed " << seed << ": " << history.story.join("; ").toStdString();
    }
}

} // namespace
