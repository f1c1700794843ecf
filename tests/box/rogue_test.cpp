// Ben ignores the rules.

#include "opened.h"
#include "rogue.h"

namespace {

using namespace stile;
using namespace stile::test;
using meadowcap::StopNotice;

struct RogueBen : BoxedChoir {
    RogueBen() {
        cleo.write("scores/tenor", "hers");
        rest();
    }

    void rest() { settle({&anna, &cleo, &dora}); }
    Timestamp inDays(int days) const { return calendar.at(calendar.now.addDays(days)); }

    void expectEveryFolder(const QString& files) {
        rest();
        for (Singer* each : {&anna, &cleo, &dora}) {
            EXPECT_EQ(each->shown(), files) << each->name.toStdString();
        }
    }

    /// Everyone writes something, and of all that they then seal he can open his notice alone.
    void expectHimShutOut() {
        rest();
        removeAllIn(box);
        for (Singer* each : {&anna, &cleo, &dora}) {
            each->write("after/" + each->name, "secret");
        }
        rest();
        EXPECT_EQ(OpenedBox(box, rogue.allKeys()).kinds, std::set{BoxItem::Kind::Notice});
        EXPECT_TRUE(OpenedBox(box, {dora.secret()}).contents.contains("secret"));
    }

    static BoxItem noticeBy(const SecretKey& signer, const meadowcap::StopTerms& terms) {
        return {BoxItem::Kind::Notice, StopNotice::sign(terms, signer)->bytes()};
    }

    Singer& ben = join("Ben", anna, Role::Editor);
    Singer& cleo = join("Cleo", anna, Role::Editor);
    Singer& dora = join("Dora", anna, Role::Editor);
    Rogue rogue{*this, ben};
    QString start = "accounts/dues=ten scores/alto=one scores/tenor=hers";
};

TEST_F(RogueBen, gainsNothingByDatingBackOrAhead) {
    rogue.write(ben.key, "seen", "stays", inDays(0));
    rogue.write(anna.key, "scores/alto", "planted", inDays(20), std::nullopt);
    rogue.write(anna.key, "accounts", "", inDays(20), std::nullopt);
    expectEveryFolder(start + " seen=stays");
    const Timestamp before = inDays(0);
    end(anna, ben.key);
    rogue.write(ben.key, "dated back", "no", before);
    rogue.write(cleo.key, "/", "", before, std::nullopt);
    rogue.write(ben.key, "dated ahead", "no", inDays(10));
    expectEveryFolder(start + " seen=stays");
    passDays(25);
    expectEveryFolder(start + " seen=stays");
    expectHimShutOut();
}

TEST_F(RogueBen, cannotRewriteTheNoteOfAnEntryThatStays) {
    const Timestamp time = inDays(0);
    const Version first = rogue.write(ben.key, "song", "first", {time.micros - 1});
    rogue.write(ben.key, "song", "second", time, VersionNote{false, {first.id}});
    rogue.write(anna.key, "scores", "", time);
    rest();
    const QString before = anna.shown();
    ASSERT_TRUE(says(before, "scores/alto=one"));
    end(anna, ben.key);
    rogue.write(ben.key, "song", "second", time, VersionNote{false, {}});
    rogue.write(anna.key, "scores", "", time, VersionNote{true});
    rogue.write(anna.key, "scores", "", time, std::nullopt);
    expectEveryFolder(before);
}

TEST_F(RogueBen, getsNowhereWithFreshKeys) {
    rogue.passOnToAFreshKey();
    rest();
    EXPECT_TRUE(OpenedBox(box, {rogue.key}).contents.contains("ten"));
    end(anna, ben.key);
    rogue.write(ben.key, "known key", "no", inDays(0));
    rogue.passOnToAFreshKey();
    rogue.write(ben.key, "fresh key", "no", inDays(0));
    expectEveryFolder(start);
    expectHimShutOut();
}

TEST_F(RogueBen, sendsThroughAMemberWithoutTheNoticeOnlyUntilItComes) {
    end(anna, ben.key);
    removeAllIn(box);
    rogue.passOnToAFreshKey();
    rogue.write(anna.key, "scores/alto", "spoilt", inDays(0), std::nullopt);
    rogue.write(cleo.key, "scores/tenor", "", inDays(0), std::nullopt);
    rogue.write(ben.key, "smuggled", "no", inDays(0));
    settle({&cleo, &dora});
    EXPECT_EQ(dora.shown(), "accounts/dues=ten scores/alto=spoilt smuggled=no");
    sync(anna);
    EXPECT_EQ(anna.shown(), start);
    expectEveryFolder(start);
    expectHimShutOut();
}

TEST_F(RogueBen, forgesAndReplaysNoticesInVain) {
    end(anna, dora.key);
    const StopNotice lifted = must(anna.session.overview())->postal->notices.all().begin()->second;
    invitation(anna, dora, Role::Editor);
    rest();
    const StopNotice real = end(anna, ben.key).stop.notice;

    Bytes altered = real.bytes();
    std::ranges::copy(cleo.key.bytes, std::ranges::search(altered, ben.key.bytes).begin());
    const std::vector<BoxItem> items{{BoxItem::Kind::Notice, altered},
                                     {BoxItem::Kind::Notice, lifted.bytes()},
                                     noticeBy(rogue.key, {.space = space, .keys = {anna.key, cleo.key, dora.key}}),
                                     noticeBy(rogue.key, {.space = space,
                                                          .keys = {ben.key},
                                                          .steps = {fingerprints(rogue.reading->chain()).back(),
                                                                    fingerprints(rogue.writing->chain()).back()},
                                                          .lifts = {real.id()}})};
    rogue.post(items);
    rogue.post(items, {}, anna.key);
    rogue.write(ben.key, "back", "no", inDays(0));
    expectEveryFolder(start);
    for (Singer* each : {&anna, &cleo, &dora}) {
        EXPECT_TRUE(viewAt(*each)->hasEnded(ben.key));
        EXPECT_FALSE(viewAt(*each)->hasEnded(cleo.key) || viewAt(*each)->hasEnded(dora.key));
    }
    expectHimShutOut();
}

TEST_F(RogueBen, cannotEndOthersWithTheKeyOfATicketThatTheyShare) {
    const Parcel ticket = anna.give(space, {}, Role::Editor);
    Singer& emil = add("Emil");
    enter(emil, ticket);
    emil.write("verse", "his");
    settle({&emil, &anna, &cleo});
    rogue.audience.insert(emil.key);
    rogue.post({noticeBy(*SecretKey::fromSeed(ticket.envelope.ticketKey), {.space = space, .keys = {emil.key}})});
    expectEveryFolder(start + " verse=his");
    sync(emil);
    EXPECT_FALSE(viewAt(emil)->hasEnded(emil.key));
}

TEST_F(RogueBen, getsNoLetterTakenThatAnOwnerDidNotWrite) {
    // As Anna's, as his own, and making her an owner of a space of his.
    must(namePerson(ben.session, {anna.key, "Anna"}));
    const NamespaceId his = ben.create("Trap");
    Envelope moving = ben.give(his, cleo.key, Role::Editor).envelope;
    moving.replaces = {space, ben.key, rogue.key.sign(space.bytes)};
    Envelope rerouting = ben.give(space, cleo.key, Role::Viewer).envelope;
    rerouting.postBox = {calendar.now.addDays(1).toMSecsSinceEpoch(), {}, {}};
    std::vector<BoxItem> letters{
        {BoxItem::Kind::Letter, must(addOwner(ben.session, *ben.view(his), anna.key, true, {})).bytes}};
    for (const Envelope& envelope : {moving, rerouting}) {
        Bytes bytes = must(seal(envelope, rogue.key));
        letters.push_back({BoxItem::Kind::Letter, bytes});
        std::ranges::copy(anna.key.bytes, std::ranges::search(bytes, ben.key.bytes).begin());
        letters.push_back({BoxItem::Kind::Letter, bytes});
    }
    rogue.post(letters);
    expectEveryFolder(start);
    for (Singer* each : {&anna, &cleo}) {
        EXPECT_EQ(must(each->session.overview())->spaces.size(), 1U);
    }

    end(anna, ben.key);
    rest();
    const std::size_t waiting = cleo.letters().size();
    rogue.post({{BoxItem::Kind::Letter, ben.give(space, cleo.key, Role::DropOff).bytes}});
    rest();
    EXPECT_EQ(cleo.letters().size(), waiting);
    expectHimShutOut();
}

TEST_F(RogueBen, isNotBelievedThatSomethingWasOffered) {
    anna.write("scores/new", "news");
    sync(anna);
    const StopNotice notice = end(anna, ben.key).stop.notice;
    const std::vector<BoxItem> all = OpenedBox(box, {ben.secret()}).items;
    for (const QString& name : namesIn(box).filter("-p")) {
        QFile::remove(box + '/' + name);
    }
    rogue.post(all, cleo.key);
    rogue.post({{BoxItem::Kind::Notice, notice.bytes()}}, cleo.key);
    sync(cleo);
    EXPECT_FALSE(viewAt(cleo)->hasEnded(ben.key));
    sync(anna);
    sync(cleo);
    EXPECT_TRUE(viewAt(cleo)->hasEnded(ben.key));
    expectEveryFolder("accounts/dues=ten scores/alto=one scores/new=news scores/tenor=hers");
}

TEST_F(RogueBen, losesNothingByEmptyingTheBoxAndCannotKeepItBusy) {
    const std::string song(50'000, 'a');
    rogue.write(ben.key, "song", song, inDays(0));
    sync(anna);
    end(anna, ben.key);
    for (int visit = 0; visit < 2; ++visit) {
        passDays(1);
        rest();
    }
    const QStringList before = namesIn(box);
    passDays(1);
    rest();
    EXPECT_EQ(namesIn(box), before);

    for (Singer* each : {&cleo, &dora, &anna}) {
        each->write("new/" + each->name, "x");
        sync(*each);
        removeAllIn(box);
    }
    rest();
    EXPECT_EQ(dora.tree().size(), 7U);
    EXPECT_TRUE(dora.tree() == anna.tree() && dora.tree() == cleo.tree());
    expectHimShutOut();
}

} // namespace
