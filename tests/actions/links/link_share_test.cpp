#include "actions/keys/forget.h"
#include "actions/keys/replace_key.h"
#include "actions/links/link_extend.h"
#include "actions/members/end_access.h"
#include "actions/members/move_space.h"
#include "actions/people/contacts.h"
#include "audit/findings.h"
#include "family_link.h"
#include "support/disk.h"

using namespace stile;
using namespace stile::test;

using LinkOwner = FamilyLink;

TEST_F(LinkOwner, seesWhoCameAndNeverLessThanTheyHold) {
    const LinkHandout link = share();
    EXPECT_TRUE(says(link.sentence.plain(), "edit recipes in their own section"));
    must(join(ben, link.address));
    must(tendLink(anna.session, link.key, {}));
    must(tendLink(anna.session, link.key, {}));

    const SharedView view = anna.view(space);
    ASSERT_EQ(view->rows().size(), 3);
    EXPECT_EQ(view->chainText(2), "Anna (you) → Link “Cousins” → Calls themself “Ben”");
    EXPECT_GE(endOf(anna, ben.key).micros, endOf(ben, ben.key).micros);
    EXPECT_TRUE(contacts(view->names()).empty());
    EXPECT_FALSE(endsSoon(*view, 2));
    EXPECT_FALSE(endingFor(*view, ben.key).runsOut);
}

TEST_F(LinkOwner, removesOnePersonAndIsToldWhatRemains) {
    const LinkHandout link = share({.seats = 3});
    must(join(ben, link.address));
    must(join(cleo, link.address));
    const QString ending = must(removeMember(anna.session, link.key, ben.key, {}));
    EXPECT_TRUE(says(ending, anna.view(space)->calendar().endText(endOf(anna, ben.key))));
    EXPECT_TRUE(says(ending, "dating an item back"));
    EXPECT_TRUE(says(ending, "The link itself still works"));
    EXPECT_GE(endOf(anna, ben.key).micros, endOf(ben, ben.key).micros);

    EXPECT_TRUE(fails(tendLink(ben.session, link.key, {}), Cause::LeaseClosed, "closed by the owner"));
    EXPECT_FALSE(needsUpkeep(*must(ben.session.overview())->sharing.find(link.key)));
    EXPECT_TRUE(fails(join(ben, link.address), Cause::RemovedFromLink));
    EXPECT_TRUE(tendLink(cleo.session, link.key, {}));
    // A restored gate may have let him back, so asking again checks the gate and gives the same answer.
    EXPECT_EQ(must(removeMember(anna.session, link.key, ben.key, {})), ending);
    EXPECT_TRUE(fails(removeMember(anna.session, link.key, SecretKey::generate().userKey(), {}), Cause::NotAMember));
}

TEST_F(LinkOwner, closesToNewcomersAndLaterToAll) {
    const LinkHandout link = share();
    must(join(ben, link.address));
    must(closeLink(anna.session, link.key, false, {}));
    EXPECT_EQ(must(visit(cleo, link.address)).headline, "Closed by the owner");
    EXPECT_TRUE(fails(showLink(anna.session, link.key, {}), Cause::ClosedByMe));
    EXPECT_TRUE(tendLink(ben.session, link.key, {}));
    EXPECT_TRUE(says(must(closeLink(anna.session, link.key, true, {})), "Takes effect by"));
    EXPECT_TRUE(fails(tendLink(ben.session, link.key, {}), Cause::LeaseClosed));
    EXPECT_FALSE(needsUpkeep(*must(anna.session.overview())->sharing.find(link.key)));
}

TEST_F(LinkOwner, isNotToldThatALinkIsClosedUnlessTheGateSaidSo) {
    const LinkHandout link = share();
    gate.stop();
    EXPECT_TRUE(fails(closeLink(anna.session, link.key, true, {}), Cause::GateUnreachable));
    EXPECT_EQ(must(showLink(anna.session, link.key, {})).address, link.address);
    EXPECT_ANY_THROW(share());
    EXPECT_EQ(anna.view(space)->rows().size(), 2);
}

TEST_F(LinkOwner, extendsWithoutChangingTheAddressOrHelpingTheRemoved) {
    const Calendar calendar = anna.view(space)->calendar();
    const Timestamp first = calendar.endOf(calendar.today().addDays(1));
    const Timestamp later = calendar.endOf(calendar.today().addDays(3));
    const LinkHandout link = share({.seats = 3}, first);
    must(join(ben, link.address));
    must(join(cleo, link.address));
    must(removeMember(anna.session, link.key, cleo.key, {}));
    const SharedView view = anna.view(space);
    must(extendLink(anna.session, *view, link.key, must(planExtension(*view, link.key, later)), {}));

    EXPECT_EQ(must(showLink(anna.session, link.key, {})).address, link.address);
    must(tendLink(ben.session, link.key, {}));
    EXPECT_EQ(endOf(ben, ben.key).micros, later.micros);
    EXPECT_EQ(ben.view(space)->rows().size(), 3);
    EXPECT_EQ(endOf(anna, ben.key).micros, later.micros);
    EXPECT_EQ(endOf(anna, cleo.key).micros, first.micros);
    User dora("Dora");
    EXPECT_EQ(must(visit(dora, link.address)).envelope->note, "Welcome");
    EXPECT_TRUE(fails(planExtension(*anna.view(space), link.key, first), Cause::NothingToRenew));
}

TEST_F(LinkOwner, letsAReplacedKeyTakeOverOnlyAfterApprovingIt) {
    const LinkHandout link = share();
    must(join(ben, link.address));
    const ReplacedKey replaced = must(replaceKey(ben.session, {}));
    must(tendLink(anna.session, link.key, {}));
    EXPECT_TRUE(says(must(tendLink(ben.session, link.key, {})), "still knows you by your old key"));
    EXPECT_EQ(endOf(ben, replaced.key).micros, endOf(ben, ben.key).micros);

    anna.take(replaced.parcels.front(), {.checkCodeCompared = true});
    const SharedOverview known = must(anna.session.overview());
    EXPECT_TRUE(upkeepIsDue(*known, *known->sharing.find(link.key), Calendar()));
    EXPECT_TRUE(says(must(tendLink(anna.session, link.key, {})), "1 new key took over"));
    EXPECT_FALSE(must(tendLink(ben.session, link.key, {})).contains("old key"));

    const SharedView view = anna.view(space);
    const SharedLink& record = *view->overview().sharing.find(link.key);
    EXPECT_TRUE(record.serves(replaced.key) && !record.serves(ben.key) && record.seatsTaken() == 1);
    const links::LinkId shared = granted(links::findLinks(link.address.toStdString()).at(0)).id;
    EXPECT_EQ(reasonOf(gate.client().lease(shared, must(ben.session.secret(ben.key, {})))), links::Reason::Removed);
}

TEST_F(LinkOwner, keepsNoSecretInTheClearAndGetsThemAllBackFromABackup) {
    const LinkHandout link = share();
    must(join(ben, link.address));
    const links::LinkId id = granted(links::findLinks(link.address.toStdString()).at(0)).id;
    const std::string stored = contentOfAll(anna.folder.path()).toStdString();
    for (const auto& secret : {id.bytes, gate.line().token.bytes}) {
        EXPECT_EQ(stored.find(links::toBase64(secret)), std::string::npos);
        EXPECT_EQ(stored.find(willow::textOf(secret)), std::string::npos);
    }

    anna.backUpInto(cleo.session);
    EXPECT_TRUE(must(connectedGate(cleo.session, {})).token == gate.line().token);
    must(closeLink(cleo.session, link.key, true, {}));
    EXPECT_TRUE(fails(tendLink(ben.session, link.key, {}), Cause::LeaseClosed));
}

TEST_F(LinkOwner, keepsControlAfterReplacingAndForgettingTheirOwnKey) {
    const LinkHandout link = share();
    EXPECT_TRUE(says(must(planForget(anna.session, anna.key)).consequences, "could no longer close it"));
    EXPECT_TRUE(says(must(planForget(anna.session, space)).consequences, "could no longer close it"));
    must(replaceKey(anna.session, {}));
    must(forget(anna.session, anna.key));
    must(finishForgetting(anna.session, {}));
    EXPECT_TRUE(closeLink(anna.session, link.key, true, {}));
    must(forget(anna.session, space));
    must(finishForgetting(anna.session, {}));
    EXPECT_TRUE(must(wholeOverview(anna.session.home())).sharing.links.empty());
}

TEST_F(LinkOwner, movesToANewSpaceWithoutTheGate) {
    const LinkHandout link = share();
    must(join(ben, link.address));
    must(checkLink(anna.session, link.key, {}));
    const std::vector<MoveChoice> choices = must(planMove(*anna.view(space), {})).choices;
    ASSERT_EQ(choices.size(), 1);
    EXPECT_TRUE(choices[0].doubt == MoveChoice::Doubt::ThroughLink && !choices[0].keep);
}

TEST_F(LinkOwner, isToldWhyALineConnectsNothing) {
    const auto connect = [&](const std::string& line) {
        return connectGate(ben.session, QString::fromStdString(line), {});
    };
    const std::string line = gate.line().text();
    EXPECT_TRUE(fails(connect("hello"), Cause::NotAGateLine));
    EXPECT_TRUE(fails(connect(line.substr(0, line.size() - 1)), Cause::GateLineCut));
    EXPECT_TRUE(fails(connect(links::GateLine{gate.line().gate}.text()), Cause::WrongGateToken));
    EXPECT_TRUE(fails(connect(links::GateLine{{gate.line().gate.origin, links::Pin()}}.text()), Cause::GateImpostor));
    EXPECT_TRUE(fails(connectedGate(ben.session, {}), Cause::NoGate));
    EXPECT_EQ(ben.open(QByteArray::fromStdString(line)).at(0).problem->cause, Cause::IsAGateLine);
}
