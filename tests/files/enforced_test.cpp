// Nobody is sent what they may not view, and nothing is written that its writer may not write.

#include "box/post.h"
#include "choir.h"
#include "support/drops.h"

using namespace stile;
using namespace stile::test;

namespace {

struct Enforced : Choir {
    /// The raw bytes, and all that the reader's key opens. It fails if anything in the packs stays closed.
    static QByteArray allThatOpens(Member& reader, const QByteArray& file) {
        const Task task;
        OpenedBundle opened = must(OpenedBundle::open(Source::memory("bundle", file), task));
        must(opened.unseal({must(reader.session.secret(reader.key, task))}, task));
        Bytes all;
        writeMessage(all, opened.message.value());
        PackReader packs(*opened.storage, task);
        std::map<std::uint64_t, std::uint64_t> parts;
        const auto open = [&](const SealedContent& content) {
            Bytes plain = must(packs.read(content)).value();
            willow::append(all, plain);
            parts[content.at.offset] = sealedSize(content.size);
            return plain;
        };
        for (const BoxItem& item : opened.message->items) {
            const auto content = batchIn(item);
            const VersionBatch batch = content ? must(decodeBatch(open(*content))) : VersionBatch();
            for (std::size_t i = 0; i < batch.payloads.size(); ++i) {
                if (const Version& each = batch.claimed.versions[i].version; batch.payloads[i]) {
                    open({*batch.payloads[i], each.size, each.digest});
                }
            }
        }
        std::uint64_t closed = 0;
        for (const auto& [name, size] : must(opened.storage->list(task))) {
            closed += name.ends_with("-p") ? 0 : size;
        }
        for (const auto& [offset, size] : parts) {
            closed -= size;
        }
        EXPECT_EQ(closed, 0);
        return file + byteArray(all);
    }

    static QByteArray digestBytes(const std::string& content) { return byteArray(digestOfText(content).bytes); }

    void expectRefused(const Forged& forged, willow::Fault fault) {
        const Tree before = anna.tree();
        const QByteArray file = forgedBundle(ben, anna, {forged});
        const SyncReport report = take(anna, file);
        ASSERT_EQ(report.refused.count, 1);
        EXPECT_EQ(report.refused.first.at(0).second.fault.value().fault, fault)
            << report.refusals().at(0).toStdString();
        EXPECT_TRUE(says(report.refusals(), "was refused"));
        EXPECT_EQ(anna.tree(), before);
    }
};

} // namespace

TEST_F(Enforced, aBundleHoldsNotEvenANameFromOutsideItsReadersFolder) {
    anna.put({{"scores/anthem", "open words"},
              {"accounts/salaries", "closed words"},
              {"scores-old/draft", "near words"},
              {"topmost", "top words"},
              {"scores/moved", "moving words"}});
    join(cleo, Role::Editor, "accounts");
    cleo.put("accounts/ledger", "Cleo's words");
    hand(cleo, anna);
    anna.rename("scores/moved", "accounts/hidden-now");
    anna.erase("topmost");
    anna.give(space, ben.key, Role::Editor, "scores");
    const QByteArray file = bundle(anna, ben.key);
    const QByteArray all = allThatOpens(ben, file);
    for (const char* open : {"anthem", "open words"}) {
        EXPECT_TRUE(all.contains(open)) << open;
        EXPECT_FALSE(file.contains(open)) << open;
    }
    for (const char* closed : {"accounts", "salaries", "ledger", "scores-old", "topmost", "hidden-now", "closed words",
                               "near words", "top words", "moving words", "Cleo's words"}) {
        EXPECT_FALSE(all.contains(closed)) << closed;
    }
    EXPECT_FALSE(all.contains(digestBytes("closed words")));
    for (const ListedFile& each : must(fileHistory(anna.session, space, path("accounts"), {}))) {
        EXPECT_FALSE(all.contains(byteArray(each.key.bytes)));
    }
    EXPECT_TRUE(fails(tryToTake(cleo, file), Cause::BundleForAnother));
}

TEST_F(Enforced, aBundleHoldsNothingFromAnotherSectionOrDay) {
    join(cleo, Role::Contributor);
    anna.put("too-early", "early words");
    sync(anna);
    passDays(2);
    anna.give(space, ben.key,
              {.view = Scope{Sections::One, anna.key},
               .from = calendar.startOf(calendar.today()),
               .until = Until::Time,
               .end = calendar.endOf(calendar.today())});
    anna.put("in-time", "timely words");
    cleo.put("her-section", "Cleo's words");
    hand(cleo, anna);
    passDays(2);
    anna.put({{"too-late", "late words"}, {"in-time", "later words"}});
    const QByteArray all = allThatOpens(ben, bundle(anna, ben.key));
    EXPECT_TRUE(all.contains("in-time"));
    for (const char* closed :
         {"too-early", "early words", "too-late", "late words", "later words", "her-section", "Cleo's words"}) {
        EXPECT_FALSE(all.contains(closed)) << closed;
    }
}

TEST_F(Enforced, anEntryAboveThatErasesWhatTheyHoldComesWithoutItsPayload) {
    anna.put("music/scores/a", "1");
    join(ben, Role::Viewer, "music/scores");
    join(cleo, Role::Editor);
    const Forged above = version(cleo, path("music"), "words above", [](Version& made) { made.note.reset(); });
    take(anna, forgedBundle(cleo, anna, {above}));
    const QByteArray file = bundle(anna, ben.key);
    EXPECT_FALSE(allThatOpens(ben, file).contains("words above"));
    take(ben, file);
    EXPECT_EQ(ben.tree(), Tree());
    EXPECT_TRUE(must(listFiles(ben.session, space, {})).files.empty());
}

TEST_F(Enforced, aDropOffIsSentNoFile) {
    anna.put("inbox/theirs", "closed words");
    anna.give(space, ben.key, Role::DropOff, "inbox");
    const QByteArray file = bundle(anna, ben.key);
    EXPECT_FALSE(allThatOpens(ben, file).contains("theirs"));
    take(ben, file);
    ben.put("inbox/mine", "handed in");
    hand(ben, anna);
    EXPECT_EQ(anna.tree().at("inbox/mine"), "handed in");
}

TEST_F(Enforced, forgeriesAreReportedAndNeverWritten) {
    using enum willow::Fault;
    anna.put({{"scores/a", "1"}, {"accounts/b", "2"}});
    join(ben, Role::Editor, "scores");
    join(cleo, Role::Editor);
    const Forged good = version(ben, path("scores/new"), "words");
    const auto altered = [&](const std::function<void(Forged&)>& alter) {
        Forged forged = good;
        alter(forged);
        return forged;
    };
    expectRefused(version(ben, path("accounts/b"), "words"), OutsideArea);
    expectRefused(
        version(ben, path("scores/new"), "words", [](Version& made) { made.time.micros += 9999 * microsPerDay; }),
        OutsideArea);
    expectRefused(altered([](Forged& it) { it.claim.version.path = path("scores/a"); }), BadEntrySignature);
    expectRefused(altered([](Forged& it) { it.claim.version.note->replaces.emplace_back(); }), BadEntrySignature);
    expectRefused(altered([](Forged& it) { it.claim.signatures.note = it.claim.signatures.entry; }), BadEntrySignature);
    expectRefused(altered([&](Forged& it) { it.chain = version(cleo, {}, "").chain; }), BadEntrySignature);
    expectRefused(altered([](Forged& it) {
                      UncheckedCapability wider = it.chain.chain;
                      wider.delegations.back().area.path = {};
                      it.chain = WriteChain(wider);
                  }),
                  BadSignature);
    expectRefused(altered([&](Forged& it) {
                      const SharedView view = ben.view(space);
                      for (const StepIndex index : view->mySteps()) {
                          if (const Step& step = view->steps()[index]; step.grant.mode == Mode::Read) {
                              it.chain = WriteChain(must(ben.session.capability(step)).chain());
                          }
                      }
                  }),
                  WrongMode);
    expectRefused(altered([&](Forged& it) {
                      const NamespaceId own = ben.create("His own");
                      it.chain = must(folderContext(ben.session, ben.view(own), {})).author.chains().at(0);
                  }),
                  OtherNamespace);
    expectRefused(altered([](Forged& it) { it.payload = "wordz"; }), WrongPayload);
    EXPECT_EQ(take(anna, forgedBundle(ben, anna, {good})).refused.count, 0);
    EXPECT_EQ(anna.tree().at("scores/new"), "words");
}

TEST_F(Enforced, aFalseSizeNeitherLandsNorHoldsUpTheTrueFile) {
    join(ben, Role::Editor);
    const Forged lie = version(ben, path("a lie"), "words", [](Version& made) { made.size = 3; });
    take(anna, forgedBundle(ben, anna, {lie}));
    anna.put("true", "words");
    join(cleo, Role::Viewer);
    EXPECT_EQ(anna.tree(), (Tree{{"true", "words"}}));
    EXPECT_EQ(cleo.tree(), anna.tree());
    EXPECT_TRUE(exportDrop(anna.session, space, anna.folder.filePath("drop"), {}));
}

TEST_F(Enforced, aDropsForgeriesAreReportedAndNeverWritten) {
    join(ben, Role::Editor);
    DropBuilder drop;
    for (const std::string name : {"forged", "good", "wrong"}) {
        const Forged each = version(ben, path(name), name + " words");
        const Signature signature = name == "forged" ? Signature() : each.claim.signatures.entry;
        drop.add({each.claim.version.entryIn(space), each.chain.chain, signature},
                 willow::bytesOf(name == "wrong" ? "other words" : *each.payload));
    }
    EXPECT_EQ(must(takeDroppedFiles(anna.session, space, Source::memory("drop", drop.finished()), {})).refused.count,
              2);
    EXPECT_EQ(anna.tree(), (Tree{{"good", "good words"}}));
}

TEST_F(Enforced, everyCutOfABundleIsCalledCut) {
    anna.put("a", "old");
    join(ben, Role::Editor);
    anna.put("a", "new");
    const QByteArray file = bundle(anna, ben.key);
    for (qsizetype size = 0; size < file.size(); ++size) {
        ASSERT_TRUE(fails(tryToTake(ben, file.first(size)), Cause::BundleCut)) << size;
    }
    EXPECT_EQ(ben.open(file.chopped(1)).at(0).problem.value().cause, Cause::BundleCut);
    EXPECT_EQ(sync(ben).received, 0);
    EXPECT_EQ(ben.tree(), (Tree{{"a", "old"}}));
}

TEST_F(Enforced, aFlippedBitIsReportedAndLosesNothing) {
    anna.put("a", "old");
    join(ben, Role::Editor);
    anna.put("a", std::string(500, 'n'));
    const QByteArray file = bundle(anna, ben.key);
    const qsizetype postsName = file.indexOf("-p" + QByteArray(2, 0)) - 30;
    Dice dice(15);
    for (int flip = 0; flip < 150; ++flip) {
        // The container's own bytes are few, and so get more than their share.
        const auto at = static_cast<qsizetype>(dice.upTo(flip < 40 ? 50 : static_cast<std::uint64_t>(file.size()) - 1));
        QByteArray broken = file;
        broken[at] = static_cast<char>(broken[at] ^ (1 << dice.upTo(7)));
        if (at >= postsName && at < postsName + 30) {
            // That name is random, and any other does as well.
            continue;
        }
        const auto taken = tryToTake(ben, broken);
        EXPECT_TRUE(taken ? taken->files.value().refused.count == 1 : taken.error().unreadable()) << at;
        ASSERT_EQ(ben.tree(), (Tree{{"a", "old"}})) << at;
    }
    take(ben, file);
    EXPECT_EQ(ben.tree(), anna.tree());
}
