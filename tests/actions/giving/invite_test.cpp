#include "actions/files/entries.h"
#include "actions/giving/request.h"
#include "circle.h"

using namespace stile;
using namespace stile::test;

namespace {

using Planning = Circle;
using Inviting = Circle;
using Tickets = Circle;

} // namespace

TEST_F(Planning, givesEachRoleItsSectionsForThreeMonths) {
    for (const auto& [role, what] :
         {std::pair(Role::Viewer, "view recipes in all sections"),
          {Role::Contributor, "view recipes in all sections and edit recipes in their own section"},
          {Role::Editor, "view and edit recipes in all sections"},
          {Role::DropOff, "edit recipes in their own section"}}) {
        EXPECT_EQ(anna.give(family, ben.key, role, "recipes").sentence.plain(),
                  QString("Ben can %1, for items dated until 1 April 2027.").arg(what));
    }
}

TEST_F(Planning, joinsSeveralHoldingsThatNoneCoversAlone) {
    ben.take(anna.give(family, ben.key, viewing("/", 3)));
    ben.take(anna.give(family, ben.key, viewing("recipes", 6, 3)));
    const Parcel parcel = ben.give(family, cleo.key, viewing("recipes/soups", 5, 2));
    EXPECT_EQ(parcel.envelope.capabilities.size(), 2U);
    cleo.take(parcel);
    EXPECT_EQ(holdings(cleo, family, cleo.key),
              "You can view recipes/soups in all sections, for items dated from 1 February 2027 until 31 May 2027.");
}

TEST_F(Planning, passesOnEveryHoldingWhereNothingIsRestricted) {
    ben.take(anna.give(family, ben.key, viewing("a", 3)));
    ben.take(anna.give(family, ben.key, viewing("b", 6)));
    cleo.take(ben.give(family, cleo.key, Offer{.view = Scope{}}));
    EXPECT_EQ(holdings(cleo, family, cleo.key), holdings(ben, family, ben.key));
}

TEST_F(Planning, takesTheShortestChain) {
    cleo.take(anna.give(family, cleo.key, viewing("/", 9)));
    ben.take(cleo.give(family, ben.key, viewing("/", 9)));
    ben.take(anna.give(family, ben.key, viewing("/", 6)));
    const UserKey dora = Dice(1).key().userKey();
    EXPECT_EQ(ben.give(family, dora, viewing("a", 6)).envelope.capabilities.at(0).delegations.size(), 2U);
    const Parcel longer = ben.give(family, dora, viewing("a", 7));
    ASSERT_EQ(longer.envelope.capabilities.size(), 1U);
    EXPECT_EQ(longer.envelope.capabilities[0].delegations.size(), 3U);
}

TEST_F(Planning, namesThePartThatILack) {
    ben.take(anna.give(family, ben.key, viewing("recipes", 2)));
    ben.take(anna.give(family, ben.key, viewing("recipes", 6, 4)));
    const auto planned = [&](const Offer& offer) { return plan(*ben.view(family), offer, cleo.key); };
    EXPECT_TRUE(fails(planned(viewing("accounts", 1)), Cause::LacksAccess, "cannot view accounts in all sections."));
    EXPECT_TRUE(fails(planned(viewing("recipes", 5, 1)), Cause::LacksAccess, "from 1 March 2027 until 31 March 2027"));
    EXPECT_TRUE(fails(planned(viewing("recipes", 7, 4)), Cause::LacksAccess, "from 1 July 2027 until 31 July 2027"));
    EXPECT_TRUE(fails(planned(must(offerFor(Role::Editor, family, {.folder = path("recipes")}))), Cause::LacksAccess,
                      "cannot edit recipes"));
}

TEST_F(Planning, endsNoLaterThanMyOwnAccessUnlessTold) {
    ben.take(anna.give(family, ben.key, viewing("/", 1)));
    EXPECT_TRUE(says(ben.give(family, cleo.key, Role::Viewer).sentence.plain(), "until 31 January 2027"));
    goTo({2027, 2, 1});
    EXPECT_TRUE(fails(plan(*ben.view(family), must(offerFor(Role::Viewer, family, {})), cleo.key), Cause::LacksAccess));
}

TEST_F(Planning, givesOnlyMySectionOrWhatIWasGivenInAnOpenSpace) {
    const NamespaceId club = anna.create("Club", NamespaceKind::Communal);
    EXPECT_TRUE(fails(offerFor(Role::DropOff, club, {}), Cause::NoSectionToGive));
    EXPECT_TRUE(
        says(anna.give(club, ben.key, Role::Contributor).sentence.plain(), "Ben can view everything in your section,"));
    EXPECT_TRUE(fails(plan(*anna.view(club), {.view = Scope{Sections::All}}, ben.key), Cause::LacksAccess));
    ben.take(anna.give(club, ben.key, Role::Editor));
    const auto annas = ben.give(club, cleo.key, {.edit = Scope{Sections::One, anna.key}}).envelope.capabilities.at(0);
    EXPECT_EQ(annas.firstUser, anna.key);
    const auto own = ben.give(club, cleo.key, {.edit = Scope{Sections::One, ben.key}}).envelope.capabilities.at(0);
    EXPECT_EQ(own.firstUser, ben.key);
    EXPECT_TRUE(fails(plan(*ben.view(club), {.edit = Scope{Sections::One, cleo.key}}, anna.key), Cause::LacksAccess));
}

TEST_F(Inviting, fitsAFirstHandInvitationWithAShortNoteIn750Bytes) {
    const Offer offer = must(offerFor(Role::Contributor, family, {.folder = path("recipes/soups")}));
    EXPECT_LE(anna.give(family, ben.key, offer, "Welcome! Add your favourites before Sunday.").bytes.size(), 750U);
}

TEST_F(Inviting, recordsAllOfTheGrantsOrReturnsNone) {
    const SharedView view = anna.view(family);
    const auto pieces = must(plan(*view, viewing("a", 3), ben.key));
    std::stop_source stop;
    stop.request_stop();
    EXPECT_TRUE(fails(invite(anna.session, *view, {{ben.key, pieces}}, {}, {stop.get_token()}), Cause::Cancelled));
    EXPECT_TRUE(fails(invite(anna.session, *view, {{ben.key, pieces}, {cleo.key}}, {}, {}), Cause::NothingToSend));
    EXPECT_EQ(anna.view(family)->rows().size(), 1U);
    EXPECT_EQ(must(invite(anna.session, *view, {{ben.key, pieces}, {cleo.key, pieces}}, {}, {})).size(), 2U);
    EXPECT_EQ(must(Session(anna.session.home().folder()).view(family))->rows().size(), 3U);
}

TEST_F(Inviting, sendsNoNameThatIGaveSomeone) {
    must(namePerson(ben.session, {anna.key, "Bossy"}));
    must(namePerson(ben.session, {cleo.key, "Chatty"}));
    ben.take(anna.give(family, ben.key, Offer{.view = Scope{Sections::One, anna.key}}));
    const Parcel parcel = ben.give(family, cleo.key, Offer{.view = Scope{}});
    for (const char* name : {"Bossy", "Chatty"}) {
        EXPECT_FALSE(byteArray(parcel.bytes).contains(name) || parcel.publicSentence.plain().contains(name));
    }
}

TEST_F(Inviting, sendsTheSameChainsAgain) {
    const Parcel first = anna.give(family, ben.key, Role::Contributor);
    const SharedView view = anna.view(family);
    EXPECT_EQ(must(sendAgain(anna.session, *view, lastRowOf(*view, ben.key), {})).envelope.capabilities,
              first.envelope.capabilities);
}

TEST_F(Inviting, answersARequestWithTheLeastRole) {
    const Wish wish{.edit = true, .folder = path("recipes"), .until = {2027, 3, 31}};
    const Review asked = anna.open(must(makeRequest(ben.session, "family", wish, "For the cookbook", Task{})));
    EXPECT_EQ(asked.sentence.plain(),
              "Ben asks to view and edit recipes in “Family”. They would like it until 31 March 2027.");
    EXPECT_EQ(asked.space, family);
    EXPECT_EQ(asked.envelope->note, "For the cookbook");
    EXPECT_EQ(roleFor(*asked.envelope->wish, family), Role::Contributor);
    must(accept(anna.session, asked, {}, {}));
    EXPECT_EQ(holdings(anna, family, ben.key), "");
}

TEST_F(Inviting, completesTheOwnersTreeWithAReceipt) {
    ben.take(anna.give(family, ben.key, Role::Editor));
    ben.give(family, cleo.key, Role::Viewer, "a");
    const Parcel parcel = receipt(ben, family);
    EXPECT_EQ(anna.open(parcel).verdict, Verdict::Genuine);
    anna.take(parcel);
    const SharedView view = anna.view(family);
    EXPECT_EQ(view->chainText(lastRowOf(*view, cleo.key)), "Anna (you) → Ben → Cleo");
    EXPECT_TRUE(says(anna.take(parcel).message, "already"));
}

TEST_F(Tickets, workForEveryHolderAndAreNeverSpent) {
    const Parcel ticket = anna.give(family, {}, Role::Viewer);
    for (User* holder : {&ben, &cleo}) {
        EXPECT_TRUE(says(holder->open(ticket).warnings, "any number of times"));
        EXPECT_EQ(holder->take(ticket).chains.at(0).receiver(), holder->key);
        EXPECT_EQ(known(*holder)->keys.size(), 1U);
        anna.take(receipt(*holder, family));
    }
    const SharedView view = anna.view(family);
    const RowIndex row = lastRowOf(*view, ticket.envelope.capabilities[0].receiver());
    EXPECT_EQ(view->childrenOf(row).size(), 2U);
    EXPECT_TRUE(says(view->sentence(row).plain(), "Whoever holds the ticket can view"));
    EXPECT_TRUE(fails(sendAgain(anna.session, *view, row, {}), Cause::NothingToSend));
}

TEST_F(Tickets, giveAContributorTheSectionOfTheirOwnKey) {
    const Parcel ticket = anna.give(family, {}, Role::Contributor, "recipes");
    EXPECT_TRUE(says(ticket.sentence.plain(), "edit recipes in their own section"));
    const UserKey section = ticket.envelope.capabilities.at(0).receiver();
    const Area area = ben.take(ticket).chains.at(1).grantedArea();
    EXPECT_TRUE(area.includes(section, path("recipes/soup"), calendar.present()));
    EXPECT_FALSE(area.includes(anna.key, path("recipes/soup"), calendar.present()));
    EXPECT_TRUE(says(holdings(ben, family, ben.key), "edit recipes in your own section"));
    const Spot spot{{}, path("recipes/soup"), calendar.present()};
    EXPECT_EQ(must(signEntry(ben.session, *ben.view(family), spot, {}, {})).entry.subspace, section);
}

TEST_F(Tickets, openOnlyWithTheirPasswordAndKeepTheirLabelAtHome) {
    const SharedView view = anna.view(family);
    const Parcel ticket =
        must(invite(anna.session, *view, {{{}, must(plan(*view, viewing("a", 3), {})), "Neighbours", "caf\u00e9"}}, {},
                    {}))
            .at(0);
    EXPECT_EQ(known(anna)->names.label(ticket.envelope.capabilities[0].receiver()), "Ticket “Neighbours”");
    EXPECT_FALSE(byteArray(ticket.bytes).contains("Neighbours"));
    const Review review = ben.open(ticket);
    EXPECT_TRUE(fails(accept(ben.session, review, {}, {}), Cause::NeedsPassword));
    EXPECT_TRUE(fails(accept(ben.session, review, {.ticketPassword = "cafe"}, {}), Cause::WrongPassword));
    EXPECT_TRUE(known(ben)->spaces.empty());
    EXPECT_EQ(ben.take(ticket, {.ticketPassword = "cafe\u0301"}).space, family);
}
