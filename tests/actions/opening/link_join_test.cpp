#include "actions/links/link_secrets.h"
#include "family_link.h"
#include "gate_kit/mock_host.h"
#include "gate_kit/sharer.h"
#include "picture/qr_code.h"

#include <QUrl>

using namespace stile;
using namespace stile::test;

using LinkGuest = FamilyLink;

namespace {

QString addressAt(const MockHost& host) {
    return QString::fromStdString(links::LinkAddress{{host.origin()}, links::randomToken<links::LinkId>()}.text());
}

} // namespace

TEST_F(LinkGuest, contactsNobodyByOpeningAndTakesASeatOnlyByAccepting) {
    MockHost watched([](const gate::Request&) { return gate::Response{}; });
    const Review asked = ben.open(addressAt(watched).toUtf8()).at(0);
    EXPECT_TRUE(says(asked.sentence.plain(), QString::fromStdString(watched.name())));
    EXPECT_TRUE(fails(accept(ben.session, asked, {}, {}), Cause::LinkNotVisited));
    EXPECT_TRUE(watched.seen().empty());

    const LinkHandout link = share({.seats = 1});
    const Review bens = must(visit(ben, link.address));
    const Review cleos = must(visit(cleo, link.address));
    EXPECT_TRUE(
        says(bens.sentence.plain(), "You can view recipes in all sections and edit recipes in your own section"));
    EXPECT_TRUE(says(bens.facts, "calls themself “Anna”"));
    EXPECT_TRUE(must(ben.session.overview())->spaces.empty());

    must(accept(cleo.session, cleos, {"Anna"}, {}));
    EXPECT_TRUE(says(cleo.view(space)->chainText(2), "Anna → Your link → Cleo (you)"));
    EXPECT_TRUE(fails(accept(ben.session, bens, {}, {}), Cause::NoSeatsLeft, "no seats left"));
    EXPECT_EQ(must(visit(ben, link.address)).headline, "No seats left");
    EXPECT_TRUE(join(cleo, link.address));
    EXPECT_EQ(must(visit(anna, link.address)).headline, "Your own link");
}

TEST_F(LinkGuest, findsALinkHoweverItWasSent) {
    const QString address = share().address;
    const QByteArray plain = address.toUtf8();
    for (const QByteArray& sent : {
             "Hi Ben,\n\nsee " + plain + ".\nAnna",
             "stile:" + plain,
             "<a href=\"" + plain + "\">" + plain.left(40) + "…</a>",
             "> " + plain.left(70) + "\r\n> " + plain.mid(70),
             plain.left(70) + "=\r\n" + plain.mid(70),
             plain.left(60) + "\u200b" + plain.mid(60),
             "https://redirect.invalid/?url=" + QUrl::toPercentEncoding(address) + "&x=1",
             "Content-Transfer-Encoding: base64\n\n" + plain.toBase64() + '\n',
             picture::QrCode::of(address)->toPng(),
         }) {
        const std::vector<Review> found = ben.open(sent);
        ASSERT_EQ(found.size(), 1) << sent.toStdString();
        ASSERT_EQ(found[0].verdict, Verdict::Link) << sent.toStdString();
        EXPECT_EQ(std::get<links::LinkAddress>(found[0].found.what).text(), plain.toStdString());
    }
    EXPECT_EQ(ben.open(plain.chopped(1)).at(0).headline, "Incomplete");
}

TEST_F(LinkGuest, isToldWhetherTheKeyTheClockOrTheGateIsInTheWay) {
    const LinkHandout link = share({.audience = links::Audience::Assigned, .people = {ben.key}});
    EXPECT_TRUE(fails(join(cleo, link.address), Cause::LinkForOthers));
    ben.session.setCalendar({.now = QDateTime::currentDateTimeUtc().addSecs(-3600)});
    EXPECT_TRUE(fails(join(ben, link.address), Cause::CheckYourClock, "Check your clock"));
    EXPECT_TRUE(must(ben.session.overview())->sharing.links.empty());
    gate.stop();
    EXPECT_TRUE(fails(visit(ben, link.address), Cause::GateUnreachable, "cannot reach the gate"));
}

TEST_F(LinkGuest, canAskAgainWhenTheAnswerWasLost) {
    const LinkHandout link = share({.seats = 1});
    const Review offer = must(visit(ben, link.address));
    granted(
        gate.client().lease(std::get<links::LinkAddress>(offer.found.what).id, must(ben.session.secret(ben.key, {}))));
    gate.stop();
    EXPECT_TRUE(fails(accept(ben.session, offer, {}, {}), Cause::GateUnreachable));
    gate.start();
    EXPECT_TRUE(join(ben, link.address));
}

TEST_F(LinkGuest, keepsOneRowHoweverOftenItRenewsAndKeepsWhatItPassedOn) {
    const LinkHandout link = share();
    must(join(ben, link.address));
    const auto renewLater = [&] {
        const Timestamp before = endOf(ben, ben.key);
        awaitThat("the lease ends later", [&] {
            must(tendLink(ben.session, link.key, {}));
            return endOf(ben, ben.key) > before;
        });
    };
    renewLater();
    EXPECT_EQ(ben.view(space)->rows().size(), 3);
    cleo.take(ben.give(space, cleo.key, Role::Viewer, "recipes"));
    renewLater();
    EXPECT_EQ(endOf(ben, cleo.key).micros, endOf(cleo, cleo.key).micros);
    EXPECT_TRUE(says(cleo.view(space)->chainText(3), "→ Link "));

    const SharedOverview known = must(ben.session.overview());
    const auto dueIn = [&](int hours) {
        return upkeepIsDue(*known, *known->sharing.find(link.key),
                           {.now = QDateTime::currentDateTimeUtc().addSecs(hours * 3600)});
    };
    EXPECT_FALSE(dueIn(23));
    EXPECT_TRUE(dueIn(25));
}

TEST_F(LinkGuest, joinsALinkThatAScriptMade) {
    const Sharer script;
    const links::LinkAddress address{gate.line().gate, gate.store(script.terms)};
    const Accepted accepted = must(join(ben, QString::fromStdString(address.text())));
    EXPECT_EQ(ben.view(*accepted.space)->mySteps().size(), 2);
}

TEST_F(LinkGuest, believesNoGateThatLies) {
    const LinkHandout link = share();
    const links::Terms terms = *must(openMyLink(anna.session, link.key, {})).secrets.terms;
    links::LinkOffer shown = terms.offer;
    links::Chains leased;
    MockHost liar([&](const gate::Request& request) {
        links::edn::Value answer = ednOf(shown);
        answer.put("seats-left", links::edn::integer(1));
        if (!request.authorization.empty()) {
            answer.put("capabilities", links::ednOf(leased));
            answer.put("link", links::ednOf(links::LinkId().bytes));
        }
        return gate::respond(200, answer);
    });
    const auto leaseFor = [](const links::Terms& of, const UserKey& key) {
        return granted(makeLease(of.offer, of.key(), key, links::presentMoment()));
    };
    links::Chains forged = leaseFor(terms, ben.key);
    forged.back().delegations.back().area.subspace.reset();
    for (const links::Chains& lie : {forged, leaseFor(terms, cleo.key), leaseFor(Sharer().terms, ben.key)}) {
        leased = lie;
        EXPECT_TRUE(fails(join(ben, addressAt(liar)), Cause::FalseLease));
    }
    shown.backing.capabilities = Sharer().terms.offer.backing.capabilities;
    EXPECT_EQ(must(visit(ben, addressAt(liar))).verdict, Verdict::NotGenuine);
    EXPECT_TRUE(must(ben.session.overview())->spaces.empty());

    shown = terms.offer;
    leased = leaseFor(terms, ben.key);
    must(join(ben, addressAt(liar)));
    leased = forged;
    EXPECT_TRUE(fails(tendLink(ben.session, link.key, {}), Cause::FalseLease));
}
