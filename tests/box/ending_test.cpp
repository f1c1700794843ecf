// Ending access now, among people who all follow the rules.

#include "../actions/family_link.h"
#include "actions/apps/app_access.h"
#include "actions/files/send.h"
#include "actions/files/undo.h"
#include "actions/keys/other_computer.h"
#include "actions/keys/replace_key.h"
#include "audit/findings.h"
#include "audit/members.h"
#include "choir.h"
#include "opened.h"

namespace {

using namespace stile;
using namespace stile::test;

struct EndingNow : BoxedChoir {
    EndingNow() { settle({&anna, &ben, &cleo}); }

    bool hasEnded(Singer& at, const UserKey& person) const { return viewAt(at)->hasEnded(person); }

    Singer& ben = join("Ben", anna, Role::Editor);
    Singer& cleo = join("Cleo", anna, Role::Editor);
    QString start = "accounts/dues=ten scores/alto=one";
};

TEST_F(EndingNow, stopsBothWaysAndLeavesThemTheirFiles) {
    ben.write("scores/bass", "seen");
    sync(ben);
    EXPECT_TRUE(end(anna, ben.key).posted);
    ben.write("scores/late", "late");
    anna.write("scores/alto", "two");
    sync(anna);
    EXPECT_TRUE(says(sync(cleo).news, "was ended for"));
    EXPECT_TRUE(says(sync(ben).news, describe({Cause::AccessEnded, {viewAt(ben)->title()}})));
    settle({&anna, &ben, &cleo});
    EXPECT_EQ(anna.shown(), "accounts/dues=ten scores/alto=two scores/bass=seen");
    EXPECT_EQ(cleo.shown(), anna.shown());
    EXPECT_EQ(ben.shown(), start + " scores/bass=seen scores/late=late");
    EXPECT_EQ(stateOf(*viewAt(anna), ben.key), MemberState::Ended);
    EXPECT_TRUE(fails(canStop(*viewAt(anna), ben.key), Cause::AlreadyEnded));
}

TEST_F(EndingNow, keepsWhomItIsToldToAndUndoesTheirChanges) {
    Singer& dora = join("Dora", ben, Role::Editor);
    Singer& emil = join("Emil", ben, Role::Viewer);
    dora.write("scores/tenor", "high");
    settle({&ben, &dora, &emil, &anna});
    ben.write("scores/alto", "spoilt");
    ben.remove("accounts/dues");
    sync(ben);
    EXPECT_EQ(must(prepareEnd(anna.session, space, ben.key, {}, {})).through.size(), 2U);
    const EndedNow ended = end(anna, ben.key, {.keep = {dora.key}, .undoSince = historyStart(calendar)});
    EXPECT_TRUE(says(ended.sentences, "Emil"));

    removeAllIn(box);
    dora.write("scores/unaware", "too");
    settle({&dora, &anna, &cleo, &emil});
    EXPECT_EQ(anna.shown(), start + " scores/tenor=high scores/unaware=too");
    EXPECT_EQ(dora.shown(), anna.shown());
    EXPECT_EQ(cleo.shown(), anna.shown());
    EXPECT_TRUE(hasEnded(emil, emil.key));
    EXPECT_FALSE(hasEnded(dora, dora.key));
}

TEST_F(EndingNow, endsOneRoleAlone) {
    Singer& dora = join("Dora", anna, Role::Editor, "accounts");
    const DecisionId treasurer = membershipsMeant(*viewAt(anna), dora.key).at(0).id;
    dora.take(invitation(anna, dora, Role::Editor, "scores"));
    settle({&anna, &dora});
    end(anna, dora.key, {.membership = treasurer});
    anna.write("accounts/new", "secret");
    dora.write("accounts/late", "no");
    dora.write("scores/alto", "two");
    settle({&anna, &dora});
    EXPECT_EQ(anna.shown(), "accounts/dues=ten accounts/new=secret scores/alto=two");
    EXPECT_FALSE(dora.tree().contains("accounts/new"));
    EXPECT_FALSE(hasEnded(anna, dora.key));
}

TEST_F(EndingNow, letsALeaderEndTheirOwnMemberAndNobodyElse) {
    Singer& dora = join("Dora", ben, Role::Editor);
    settle({&ben, &dora, &anna, &cleo});
    EXPECT_TRUE(fails(canStop(*viewAt(ben), cleo.key), Cause::NotAboveThem));
    EXPECT_TRUE(fails(canStop(*viewAt(ben), anna.key), Cause::CannotEndAnOwner));
    end(ben, dora.key);
    dora.write("late", "late");
    settle({&anna, &cleo, &dora});
    EXPECT_TRUE(hasEnded(cleo, dora.key));
    EXPECT_EQ(cleo.shown(), start);

    dora.take(invitation(anna, dora, Role::Viewer));
    anna.write("scores/alto", "two");
    settle({&anna, &dora});
    EXPECT_EQ(dora.tree().at("scores/alto"), "two");
}

TEST_F(EndingNow, letsAnyOwnerEndAnyoneButAnOwner) {
    Singer& olga = addSecondOwner("Olga");
    useBox(olga, box);
    settle({&anna, &olga});
    EXPECT_TRUE(fails(canStop(*viewAt(anna), olga.key), Cause::CannotEndAnOwner));
    end(olga, ben.key);
    settle({&anna, &cleo});
    EXPECT_TRUE(hasEnded(cleo, ben.key));
}

TEST_F(EndingNow, worksWithAnOwnersNewKeyWhileTheirOtherComputerSaysWhyNot) {
    Singer& laptop = add("Anna");
    enter(laptop, must(addMyComputer(anna.session, {laptop.key, "Laptop"}, {})).at(0));
    settle({&anna, &laptop});
    EXPECT_EQ(laptop.shown(), start);
    EXPECT_TRUE(fails(endAccessNow(laptop.session, space, ben.key, {}, {}), Cause::NotAboveThem));

    must(replaceKey(anna.session, {}));
    end(anna, ben.key);
    anna.write("scores/alto", "two");
    settle({&anna, &cleo, &laptop, &ben});
    EXPECT_TRUE(hasEnded(cleo, ben.key));
    EXPECT_TRUE(hasEnded(ben, ben.key));
    EXPECT_EQ(cleo.shown(), "accounts/dues=ten scores/alto=two");
    EXPECT_EQ(ben.shown(), start);
}

TEST_F(EndingNow, stopsTheirAppsAndTheirNewKey) {
    const AppRequest request = blankRequest();
    must(connectApp(ben.session, *viewAt(ben), {"Tuner", request.areas, calendar.endOf({2027, 2, 1})}, {}));
    const UserKey fresh = must(replaceKey(ben.session, {})).key;
    sync(ben);
    end(anna, ben.key);
    sync(ben);
    for (Singer* each : {&anna, &ben}) {
        const SharedView view = viewAt(*each);
        for (const Step& step : view->steps()) {
            EXPECT_EQ(step.stopped, step.receiver != anna.key && step.receiver != cleo.key);
        }
        EXPECT_TRUE(view->hasEnded(fresh));
    }
    const SharedView his = viewAt(ben);
    EXPECT_TRUE(std::ranges::any_of(his->steps(), [&](const Step& step) { return his->names().isApp(step.receiver); }));
}

TEST_F(EndingNow, isLiftedForNewStepsOnlyAndCanBeDoneAgain) {
    Singer& dora = join("Dora", ben, Role::Viewer);
    settle({&ben, &dora, &anna});
    // On the same day and with the same role, so that the terms are identical.
    for (const char* round : {"two", "three"}) {
        end(anna, ben.key);
        EXPECT_TRUE(hasEnded(anna, ben.key));
        removeAllIn(box);
        ben.write(QString("unaware ") + round, "late");
        settle({&ben, &anna, &cleo});
        EXPECT_TRUE(hasEnded(ben, ben.key));

        invitation(anna, ben, Role::Editor);
        anna.write("scores/alto", round);
        settle({&anna, &ben, &cleo, &dora});
        EXPECT_EQ(cleo.shown(), QString("accounts/dues=ten scores/alto=") + round);
        EXPECT_EQ(ben.tree().at("scores/alto"), round);
        EXPECT_EQ(dora.shown(), start);
    }
    ben.write("scores/alto", "his");
    settle({&ben, &cleo});
    EXPECT_EQ(cleo.shown(), "accounts/dues=ten scores/alto=his");
}

TEST_F(EndingNow, worksASecondTimeWhenNothingWasWrittenBetween) {
    end(anna, ben.key);
    invitation(anna, ben, Role::Editor);
    settle({&anna, &ben, &cleo});
    EXPECT_FALSE(hasEnded(cleo, ben.key));
    end(anna, ben.key);
    sync(cleo);
    EXPECT_TRUE(hasEnded(cleo, ben.key));
}

TEST_F(EndingNow, reachesThoseWhoMoveBeforeHearingOfIt) {
    end(anna, ben.key);
    const NamespaceId next = move(anna).space;
    removeAllIn(box);
    ben.write("late", "late");
    sync(ben);
    sync(cleo);
    EXPECT_TRUE(cleo.tree().contains("late"));
    settle({&anna, &cleo, &ben});
    EXPECT_EQ(spaceOf(cleo), next);
    EXPECT_EQ(cleo.shown(), start);
    EXPECT_TRUE(viewAt(anna)->rowsOf(ben.key).empty());
}

TEST_F(EndingNow, outlastsAnOldBackup) {
    Singer& restored = backUp(anna);
    end(anna, ben.key);
    sync(cleo);
    removeAllIn(box);
    sync(cleo);
    startUsing(restored);
    restored.write("secret", "after");
    settle({&restored, &cleo, &ben});
    EXPECT_EQ(cleo.shown(), start + " secret=after");
    EXPECT_EQ(OpenedBox(box, {ben.secret()}).kinds, std::set{BoxItem::Kind::Notice});
}

TEST_F(EndingNow, tellsAnEndedPersonOfNoLaterNotice) {
    end(anna, ben.key);
    end(anna, cleo.key, {.membership = membershipsMeant(*viewAt(anna), cleo.key).at(0).id});
    removeAllIn(box);
    sync(anna);
    EXPECT_EQ(OpenedBox(box, {ben.secret()}).items.size(), 1U);
}

TEST_F(EndingNow, travelsAsAFileAndInBundles) {
    Singer& dora = join("Dora", anna, Role::Editor);
    settle({&anna, &ben, &cleo, &dora});
    const QString notice = drive.filePath("notice");
    must(saveNoticeFile(end(anna, ben.key).stop.notice, notice));
    removeAllIn(box);
    ben.write("late", "late");
    settle({&ben, &cleo, &dora});
    must(sendFiles(anna.session, space, dora.key, drive.filePath("bundle"), {}));
    for (const auto& [who, file] : {std::pair(&cleo, notice), {&dora, drive.filePath("bundle")}}) {
        const Review seen = who->open(contentOf(file)).at(0);
        EXPECT_TRUE(who->tree().contains("late"));
        must(accept(who->session, seen, {}, {}));
        EXPECT_TRUE(hasEnded(*who, ben.key));
        EXPECT_EQ(who->shown(), start);
    }
}

struct BoxTickets : BoxedChoir {
    Parcel ticket(bool forOne) {
        const SharedView view = viewAt(anna);
        const auto pieces = must(plan(*view, must(offerFor(Role::Editor, space, {.folder = path("/")})), {}));
        return must(invite(anna.session, *view, {{.pieces = pieces, .ticketLabel = "Ben", .forOne = forOne}}, {}, {}))
            .at(0);
    }

    Singer& ben = add("Ben");
    Singer& cleo = add("Cleo");
};

TEST_F(BoxTickets, forOnePersonWorkOnceAndASecondKeyIsPutToTheMaker) {
    const Parcel once = ticket(true);
    enter(ben, once);
    sync(ben);
    EXPECT_TRUE(says(sync(anna).news, "works no more"));
    removeAllIn(box);
    enter(cleo, once);
    cleo.write("hers", "no");
    ben.write("his", "yes");
    sync(cleo);
    EXPECT_TRUE(says(sync(anna).news, "Cleo"));
    EXPECT_EQ(std::ranges::count(findingsOf(*viewAt(anna)), FindingKind::TicketShared, &Finding::kind), 1);
    settle({&anna, &ben, &cleo});
    EXPECT_EQ(ben.shown(), "accounts/dues=ten his=yes scores/alto=one");
    EXPECT_EQ(cleo.shown(), "hers=no");

    invitation(anna, cleo, Role::Editor);
    settle({&anna, &cleo, &ben});
    EXPECT_EQ(cleo.shown(), "accounts/dues=ten hers=no his=yes scores/alto=one");
    EXPECT_EQ(ben.shown(), cleo.shown());
}

TEST_F(BoxTickets, thatArePlainServeSeveralUntilOneOfThemIsEnded) {
    const Parcel plain = ticket(false);
    enter(ben, plain);
    settle({&ben, &anna});
    enter(cleo, plain);
    settle({&cleo, &anna, &ben});
    EXPECT_EQ(cleo.shown(), anna.shown());

    EXPECT_TRUE(says(end(anna, ben.key).sentences, "also closes"));
    Singer& benAgain = add("Benno");
    removeAllIn(box);
    enter(benAgain, plain);
    cleo.write("hers", "yes");
    settle({&anna, &cleo, &benAgain});
    EXPECT_EQ(anna.shown(), "accounts/dues=ten hers=yes scores/alto=one");
    EXPECT_EQ(benAgain.shown(), "");
}

using EndingInALink = FamilyLink;

TEST_F(EndingInALink, closesTheirSeatAndNoOther) {
    const LinkHandout link = share({.seats = 3});
    must(join(ben, link.address));
    must(join(cleo, link.address));
    must(tendLink(anna.session, link.key, {}));
    EXPECT_FALSE(must(endAccessNow(anna.session, space, ben.key, {}, {})).posted);
    EXPECT_TRUE(anna.view(space)->hasEnded(ben.key));
    EXPECT_TRUE(fails(tendLink(ben.session, link.key, {}), Cause::LeaseClosed));
    EXPECT_TRUE(tendLink(cleo.session, link.key, {}));
    EXPECT_FALSE(anna.view(space)->hasEnded(cleo.key));
}

} // namespace
