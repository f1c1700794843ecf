#include "both_stores.h"

using namespace stile;
using namespace stile::test;
using links::Audience;
using links::Mode;
using std::chrono::days;

namespace {

struct Grants : testing::Test {
    GateProcess gate;
    links::GateClient client = gate.client();
    Sharer anna;
    SecretKey ben = SecretKey::generate();
    SecretKey cleo = SecretKey::generate();
};

} // namespace

TEST_F(Grants, leaseOrdinaryCapabilitiesFromTheLinksStartForAWeek) {
    const auto link = gate.store(anna.terms);
    const auto before = links::presentMoment();
    const auto lease = granted(client.lease(link, ben)).capabilities;
    ASSERT_EQ(lease.size(), 2);
    for (const auto& chain : lease) {
        ASSERT_TRUE(verify(chain));
        const willow::Area area = chain.grantedArea();
        EXPECT_TRUE(chain.receiver() == ben.userKey());
        EXPECT_TRUE(area.subspace == (chain.mode == Mode::Write ? std::optional(ben.userKey()) : std::nullopt));
        EXPECT_EQ(toText(area.path), toText(*willow::parsePath("/recipes")));
        EXPECT_EQ(area.times.start.micros, stamp(anna.start).micros);
        EXPECT_GE(area.times.end->micros, stamp(before + days(7)).micros);
        EXPECT_LE(area.times.end->micros, stamp(links::presentMoment() + days(7)).micros);
    }
}

TEST_F(Grants, neverLeasePastTheLinksEndUntilItIsExtended) {
    const auto soon = links::presentMoment() + days(2);
    anna.terms.offer.backing = anna.backing(soon);
    const auto link = gate.store(anna.terms);
    const auto first = granted(client.lease(link, ben));
    EXPECT_TRUE(first.capabilities[0].grantedArea().times.end == stamp(soon));
    granted(client.extend(link, anna.admin, anna.backing(soon + days(1))));
    for (const auto& [where, who] : {std::pair(first.link, ben), std::pair(link, cleo)}) {
        EXPECT_TRUE(granted(client.lease(where, who)).capabilities[0].grantedArea().times.end == stamp(soon + days(1)));
    }
    EXPECT_EQ(reasonOf(client.extend(link, anna.admin, anna.backing(anna.end, "/"))), Reason::Malformed);
    EXPECT_EQ(reasonOf(client.extend(link, anna.admin, Sharer().terms.offer.backing)), Reason::Malformed);
}

TEST_F(Grants, takeNoSeatOutsideTheirDates) {
    anna.terms.offer.backing = anna.backing(anna.start + days(1));
    const auto past = gate.store(anna.terms);
    EXPECT_EQ(reasonOf(client.lease(past, ben)), Reason::Ended);
    EXPECT_EQ(granted(client.preview(past)).seatsLeft, 3);
    anna.start += days(60);
    anna.terms.offer.backing = anna.backing(anna.end);
    EXPECT_EQ(reasonOf(client.lease(gate.store(anna.terms), ben)), Reason::NotYet);
}

TEST_F(Grants, giveLessWhenAskedButNeverMore) {
    const auto link = gate.store(anna.terms);
    const willow::Area soups{.path = *willow::parsePath("/recipes/soups")};
    const auto less = granted(client.lease(link, ben, "", {{Mode::Read, soups}})).capabilities;
    ASSERT_EQ(less.size(), 1);
    EXPECT_TRUE(less[0].mode == Mode::Read && less[0].grantedArea().path == soups.path &&
                less[0].grantedArea().times.end);
    EXPECT_EQ(reasonOf(client.lease(link, cleo, "", {{Mode::Read, {}}})), Reason::TooWide);
    EXPECT_EQ(reasonOf(client.lease(link, cleo, "", {{Mode::Write, soups}})), Reason::TooWide);
    EXPECT_EQ(granted(client.preview(link)).seatsLeft, 2);
}

TEST_F(Grants, areRefusedUnlessTheirCapabilitiesAreValidAndTheirs) {
    links::Terms forged = anna.terms;
    forged.offer.backing.capabilities[1].delegations[0].signature.bytes[0] ^= 1;
    EXPECT_PRED2(mentions, gate.post(edn::write(ednOf(forged))).body, "capability 2 is not valid at step 1");
    anna.terms.seed = links::randomToken<links::Seed>();
    EXPECT_PRED2(mentions, gate.post(edn::write(ednOf(anna.terms))).body, "not made out to the link's key");
}

TEST_F(Grants, thatAreAssignedServeOnlyTheListedKeys) {
    anna.terms.offer.audience = Audience::Assigned;
    anna.terms.assignees = {ben.userKey()};
    const auto link = gate.store(anna.terms);
    EXPECT_EQ(reasonOf(client.lease(link, cleo)), Reason::NotAssigned);
    EXPECT_EQ(reasonOf(client.lease(granted(client.lease(link, ben)).link, cleo)), Reason::NotAssigned);
    EXPECT_FALSE(mentions(gate.send("GET", pathOf(link)).body, ben.userKey().hex()));
}

TEST_F(Grants, thatArePublicServeEveryoneAndListThemAllInOrder) {
    anna.terms.offer.audience = Audience::Public;
    const auto link = gate.store(anna.terms);
    for (int guest = 0; guest < 103; ++guest) {
        granted(client.lease(link, SecretKey::generate(), "guest " + std::to_string(guest)));
    }
    const auto members = granted(client.list(link, anna.admin)).members;
    ASSERT_EQ(members.size(), 103);
    EXPECT_EQ(members.back().name, "guest 102");
}

TEST_F(Grants, letExactlyOneOfFiftyHaveTheLastSeat) {
    expectOneOfFiftyWins(gate, gate);
}

TEST_F(Grants, giveOneKeyOneSeatHoweverOftenItAsks) {
    const auto link = gate.store(anna.terms);
    std::vector<links::LinkId> own(20);
    inParallel(20, [&](int which) { own[which] = granted(gate.client().lease(link, ben)).link; });
    EXPECT_EQ(std::ranges::count(own, own[0]), 20);
    EXPECT_EQ(granted(client.preview(link)).seatsLeft, 2);
}

TEST_F(Grants, showAPreviewWithoutTakingASeatOrGivingTheKeyAway) {
    const auto link = gate.store(anna.terms);
    const auto shown = gate.send("GET", pathOf(link));
    EXPECT_EQ(shown.status, 200);
    EXPECT_FALSE(mentions(shown.body, links::toBase64(anna.terms.seed.bytes)));
    EXPECT_EQ(gate.send("HEAD", pathOf(link)).status, 405);
    EXPECT_EQ(granted(client.preview(link)).seatsLeft, 3);
}

TEST_F(Grants, removeOnePersonAndLeaveTheOthers) {
    const auto link = gate.store(anna.terms);
    const auto bens = granted(client.lease(link, ben)).link;
    const auto cleos = granted(client.lease(link, cleo)).link;
    granted(client.remove(link, anna.admin, 0));
    EXPECT_EQ(reasonOf(client.lease(bens, ben)), Reason::NotFound);
    EXPECT_EQ(reasonOf(client.lease(link, ben)), Reason::Removed);
    EXPECT_TRUE(client.lease(cleos, cleo));
    const auto members = granted(client.list(link, anna.admin)).members;
    EXPECT_TRUE(members.at(0).removed && !members.at(1).removed);
}

TEST_F(Grants, closeToNewcomersFirstAndToMembersOnRequest) {
    const auto link = gate.store(anna.terms);
    const auto bens = granted(client.lease(link, ben)).link;
    granted(client.close(link, anna.admin));
    EXPECT_EQ(gate.send("GET", pathOf(link)).body, gate.send("GET", pathOf({})).body);
    EXPECT_EQ(reasonOf(client.lease(link, cleo)), Reason::NotFound);
    EXPECT_EQ(reasonOf(client.lease(link, anna.admin)), Reason::NotFound);
    EXPECT_EQ(reasonOf(client.list(link, cleo)), Reason::NotFound);
    EXPECT_TRUE(client.lease(bens, ben));
    granted(client.remove(link, anna.admin, std::nullopt));
    EXPECT_EQ(reasonOf(client.lease(bens, ben)), Reason::NotFound);
    const auto roster = granted(client.list(link, anna.admin));
    EXPECT_TRUE(roster.closed && roster.members.at(0).removed);
}

TEST_F(Grants, moveAMemberToANewKeyAndShutTheOldOneOut) {
    const auto link = gate.store(anna.terms);
    const auto own = granted(client.lease(link, ben)).link;
    granted(client.move(link, anna.admin, 0, cleo.userKey()));
    EXPECT_EQ(reasonOf(client.lease(own, ben)), Reason::NotAssigned);
    EXPECT_EQ(reasonOf(client.lease(link, ben)), Reason::Removed);
    EXPECT_TRUE(granted(client.lease(own, cleo)).capabilities[1].grantedArea().subspace == cleo.userKey());
    EXPECT_TRUE(granted(client.lease(link, cleo)).link == own);
    EXPECT_EQ(granted(client.preview(link)).seatsLeft, 2);
}

TEST_F(Grants, obeyOnlyTheirAdminWhomTheOperatorCanReplace) {
    const auto link = gate.store(anna.terms);
    granted(client.lease(link, ben));
    EXPECT_EQ(gate.send("DELETE", pathOf(link)).status, 401);
    EXPECT_EQ(reasonOf(client.close(link, ben)), Reason::NotAdmin);
    EXPECT_EQ(reasonOf(client.list(link, ben)), Reason::NotAdmin);
    EXPECT_EQ(reasonOf(client.remove(link, ben, 0)), Reason::NotAdmin);
    EXPECT_EQ(reasonOf(client.move(link, ben, 0, cleo.userKey())), Reason::NotAdmin);
    EXPECT_EQ(reasonOf(client.extend(link, ben, anna.backing(anna.end))), Reason::NotAdmin);
    EXPECT_EQ(reasonOf(client.replaceAdmin(link, {}, ben.userKey())), Reason::NoToken);
    granted(client.replaceAdmin(link, gate.line().token, cleo.userKey()));
    EXPECT_EQ(reasonOf(client.close(link, anna.admin)), Reason::NotAdmin);
    EXPECT_TRUE(client.close(link, cleo));
}

TEST_F(Grants, refuseAReplayedRequestEvenAfterACrash) {
    const auto link = gate.store(anna.terms);
    const std::string header = authorize(links::SignedCall{}, link, "", ben);
    std::atomic<int> served = 0;
    inParallel(10, [&](int) { served += gate.send("GET", pathOf(link), header).status == 200 ? 1 : 0; });
    EXPECT_EQ(served, 1);
    gate.stop(SIGKILL);
    gate.start();
    EXPECT_PRED2(mentions, gate.send("GET", pathOf(link), header).body, ":replayed");
}

TEST_F(Grants, refuseAStaleRequestButBearASlowClock) {
    const auto link = gate.store(anna.terms);
    const auto skewed = [&](int minutes) {
        return reasonOf(links::GateClient(gate.line().gate, {}, std::chrono::minutes(minutes)).lease(link, ben));
    };
    EXPECT_EQ(skewed(-7), Reason::Clock);
    EXPECT_EQ(skewed(7), Reason::Clock);
    EXPECT_EQ(skewed(-2), std::nullopt);
}

TEST_F(Grants, refuseAlteredAndWronglySignedRequests) {
    const auto link = gate.store(anna.terms);
    const auto altered = [](const std::string& header, std::string_view field, const edn::Value& value) {
        const std::size_t dot = header.find('.');
        edn::Value call = *edn::read(willow::textOf(*links::fromBase64(header.substr(6, dot - 6))));
        call.put(field, value);
        return "Stile " + links::toBase64(willow::bytesOf(edn::write(call))) + header.substr(dot);
    };
    const std::string joining = authorize(links::SignedCall{}, link, "", ben);
    const std::string listing = authorize({.action = links::Verb::List}, link, "", anna.admin);
    const std::string extending = authorize({.action = links::Verb::Extend}, link, "{}", anna.admin);
    for (const auto& answer : {
             gate.send("GET", pathOf(link), altered(joining, "key", links::ednOf(cleo.userKey()))),
             gate.send("GET", pathOf(link), altered(joining, "time", links::ednOf(links::presentMoment() + days(1)))),
             gate.send("GET", pathOf(link), altered(joining, "nonce", links::ednOf(links::Nonce().bytes))),
             gate.send("GET", pathOf(gate.store(anna.terms)), joining),
             gate.send("DELETE", pathOf(link), altered(listing, "action", edn::keyword("close"))),
             gate.send("POST", pathOf(link), extending, edn::write(ednOf(anna.backing(anna.end)))),
         }) {
        EXPECT_EQ(answer.status, 401);
        EXPECT_PRED2(mentions, answer.body, ":bad-signature");
    }
    EXPECT_EQ(gate.send("DELETE", pathOf(link), listing).status, 400);
    EXPECT_PRED2(mentions, gate.send("GET", pathOf(link), altered(joining, "version", edn::integer(2))).body, "newer");
    EXPECT_EQ(granted(client.preview(link)).seatsLeft, 3);
    EXPECT_EQ(gate.send("GET", pathOf(link), joining).status, 200);
}
