// What travels through the box with nobody sending anything.

#include "actions/giving/post.h"
#include "actions/giving/request.h"
#include "actions/keys/replace_key.h"
#include "audit/members.h"
#include "choir.h"
#include "servers.h"

namespace {

using namespace stile;
using namespace stile::test;

using Travelling = BoxedChoir;

TEST_F(Travelling, aTicketsHolderGetsTheFilesAtOnceAndCarlaAppearsUnderHim) {
    const Parcel ticket = anna.give(space, {}, Role::Editor, "scores");
    sync(anna);
    Singer& ben = add("Ben");
    enter(ben, ticket);
    sync(ben);
    EXPECT_EQ(ben.shown(), "scores/alto=one");
    sync(anna);
    EXPECT_EQ(stateOf(*viewAt(anna), ben.key), MemberState::Joined);

    Singer& carla = join("Carla", ben, Role::Viewer, "scores");
    settle({&ben, &carla, &anna});
    const SharedView view = viewAt(anna);
    const RowIndex row = view->rowsOf(carla.key).at(0);
    EXPECT_EQ(view->who(view->rows()[row].parent), ben.key);
    EXPECT_TRUE(says(view->label(row), "Carla"));
    EXPECT_TRUE(anna.letters().empty());
}

TEST_F(Travelling, anInvitedRowTurnsToJoined) {
    Singer& ben = join("Ben", anna, Role::Viewer);
    sync(anna);
    EXPECT_EQ(stateOf(*viewAt(anna), ben.key), MemberState::Invited);
    settle({&ben, &anna});
    EXPECT_EQ(stateOf(*viewAt(anna), ben.key), MemberState::Joined);
}

TEST_F(Travelling, theInviterServesANewcomerWhileTheOwnerIsAway) {
    Singer& ben = join("Ben", anna, Role::Viewer);
    settle({&anna, &ben});
    Singer& carla = join("Carla", ben, Role::Viewer, "scores");
    sync(ben);
    sync(carla);
    EXPECT_EQ(carla.shown(), "scores/alto=one");
}

TEST_F(Travelling, writersLearnOfReadersAndServeThemWithoutTheOwner) {
    Singer& ben = join("Ben", anna, Role::Editor, "scores");
    Singer& cleo = join("Cleo", anna, Role::Viewer);
    settle({&anna, &ben, &cleo});
    ben.write("scores/bass", "low");
    sync(ben);
    sync(cleo);
    EXPECT_EQ(cleo.shown(), "accounts/dues=ten scores/alto=one scores/bass=low");
}

TEST_F(Travelling, aRenewalArrivesAndBringsWhatWasWrittenMeanwhile) {
    Singer& ben = join("Ben", anna, Role::Editor, "scores");
    settle({&anna, &ben});
    passDays(100);
    anna.write("scores/alto", "two");
    ben.write("scores/bass", "low");
    settle({&anna, &ben});
    EXPECT_EQ(ben.shown(), "scores/alto=one scores/bass=low");
    EXPECT_EQ(sync(ben).notShared(), 1);

    renew(anna, ben.key);
    settle({&anna, &ben});
    EXPECT_EQ(ben.shown(), "scores/alto=two scores/bass=low");
    EXPECT_EQ(anna.tree().at("scores/bass"), "low");
    EXPECT_TRUE(ben.letters().empty());
}

TEST_F(Travelling, aRequestWaitsAndTheNewRoleArrives) {
    Singer& ben = join("Ben", anna, Role::Viewer, "scores");
    settle({&anna, &ben});
    const Parcel request = must(makeRequest(ben.session, "Choir", {.space = space, .edit = true}, "Please", Task()));
    EXPECT_TRUE(says(postParcels(ben.session, space, {request}), "post box"));
    sync(ben);
    removeAllIn(box);
    settle({&ben, &anna});
    ASSERT_EQ(anna.letters().size(), 1U);
    EXPECT_TRUE(review(anna.session, anna.letters()[0].found, {}).is(EnvelopeKind::Request));
    must(dismissLetter(anna.session, anna.letters()[0].id));

    const SharedView view = viewAt(anna);
    const Offer editing = must(offerFor(Role::Editor, space, {.folder = path("/")}));
    must(invite(anna.session, *view, {must(planChange(*view, membershipsMeant(*view, ben.key).at(0), editing)).invitee},
                {}, {}));
    settle({&anna, &ben});
    ben.write("accounts/dues", "paid");
    settle({&ben, &anna});
    EXPECT_EQ(anna.shown(), "accounts/dues=paid scores/alto=one");
    EXPECT_TRUE(anna.letters().empty());
}

TEST_F(Travelling, aKeyNoticeWaitsForItsCheckCodeWhileFilesGoOn) {
    Singer& ben = join("Ben", anna, Role::Editor);
    settle({&anna, &ben});
    const UserKey fresh = must(replaceKey(ben.session, {})).key;
    ben.write("scores/bass", "low");
    settle({&ben, &anna});
    EXPECT_EQ(anna.tree().at("scores/bass"), "low");
    ASSERT_EQ(anna.letters().size(), 1U);
    EXPECT_EQ(viewAt(anna)->persons().present(ben.key), ben.key);

    anna.acceptLetter({.checkCodeCompared = true});
    EXPECT_EQ(viewAt(anna)->persons().present(ben.key), fresh);
    anna.write("scores/alto", "two");
    settle({&anna, &ben});
    EXPECT_EQ(ben.shown(), anna.shown());
}

TEST_F(Travelling, membersFollowMovesEvenIfTheyMissedOne) {
    Singer& ben = join("Ben", anna, Role::Editor);
    Singer& cleo = join("Cleo", anna, Role::Editor);
    Singer& dora = join("Dora", anna, Role::Editor);
    settle({&anna, &ben, &cleo, &dora});
    move(anna, {dora.key});
    sync(anna);
    EXPECT_TRUE(says(sync(ben).news, "has moved"));
    cleo.write("scores/bass", "low");
    const NamespaceId third = move(anna).space;
    anna.write("scores/alto", "two");
    settle({&anna, &ben, &cleo, &dora});
    for (Singer* each : {&anna, &ben, &cleo}) {
        EXPECT_EQ(spaceOf(*each), third);
        EXPECT_EQ(each->shown(), "accounts/dues=ten scores/alto=two scores/bass=low");
        EXPECT_TRUE(each->letters().empty());
    }
    EXPECT_EQ(dora.shown(), "accounts/dues=ten scores/alto=one");

    // Dora's Stile knows nothing, and goes on filling the box. Anna's does not fight it.
    QStringList before;
    for (int day = 0; day < 3; ++day) {
        before = namesIn(box);
        passDays(1);
        settle({&anna, &dora});
    }
    EXPECT_EQ(namesIn(box), before);
}

TEST_F(Travelling, backupsFromBeforeAMoveFollowIt) {
    Singer& ben = join("Ben", anna, Role::Editor);
    Singer& cleo = join("Cleo", anna, Role::Editor);
    settle({&anna, &ben, &cleo});
    Singer& oldAnna = backUp(anna);
    Singer& oldCleo = backUp(cleo);
    const NamespaceId next = move(anna, {ben.key}).space;
    settle({&anna, &cleo});
    removeAllIn(box);
    settle({&anna, &cleo});

    startUsing(oldAnna);
    startUsing(oldCleo);
    oldAnna.write("scores/tenor", "high");
    settle({&oldAnna, &oldCleo, &ben});
    EXPECT_EQ(spaceOf(oldAnna), next);
    EXPECT_EQ(oldCleo.shown(), "accounts/dues=ten scores/alto=one scores/tenor=high");
    EXPECT_EQ(ben.shown(), "accounts/dues=ten scores/alto=one");
}

TEST_F(Travelling, aSecondOwnerGetsTheRecordsAndFollowsAMove) {
    Singer& olga = addSecondOwner("Olga");
    useBox(olga, box);
    Singer& ben = join("Ben", anna, Role::Editor);
    settle({&anna, &olga, &ben});
    EXPECT_EQ(olga.shown(), anna.shown());
    EXPECT_TRUE(canRenew(*viewAt(olga), ben.key));
    EXPECT_EQ(viewAt(olga)->roster().log().latest(), viewAt(anna)->roster().log().latest());

    const NamespaceId next = move(olga).space;
    olga.write("scores/alto", "two");
    settle({&olga, &anna, &ben});
    for (Singer* each : {&anna, &olga, &ben}) {
        EXPECT_EQ(spaceOf(*each), next);
        EXPECT_EQ(each->shown(), "accounts/dues=ten scores/alto=two");
        EXPECT_TRUE(each->letters().empty());
    }
}

TEST_F(Travelling, aSecondOwnerAndTheMembersFindTheBoxAndFollowItOnOneHost) {
    const DavServer server(DavServer::Kind::Apache);
    box = server.folder();
    useBox(anna, server.address());
    Singer& olga = addSecondOwner("Olga");
    Singer& ben = join("Ben", anna, Role::Viewer);
    settle({&anna, &olga, &ben});

    useBox(olga, server.address() + "next");
    box += "/next";
    olga.write("scores/alto", "two");
    settle({&olga, &anna, &ben});
    EXPECT_EQ(anna.shown(), "accounts/dues=ten scores/alto=two");
    EXPECT_EQ(ben.shown(), anna.shown());
    EXPECT_TRUE(ben.letters().empty());
}

TEST_F(Travelling, aDropOffMemberHandsInAndSeesNothingElse) {
    Singer& ben = join("Ben", anna, Role::DropOff);
    Singer& cleo = join("Cleo", anna, Role::DropOff);
    Singer& dora = join("Dora", anna, Role::Viewer);
    ben.write("form", "Ben's");
    cleo.write("photo", "Cleo's");
    settle({&anna, &ben, &cleo, &dora});
    EXPECT_EQ(anna.shown(), "accounts/dues=ten form=Ben's photo=Cleo's scores/alto=one");
    EXPECT_EQ(dora.shown(), anna.shown());
    EXPECT_EQ(ben.shown(), "form=Ben's");
}

} // namespace
