// Invitation links, through real windows and a real gate.

#include "actions/keys/replace_key.h"
#include "gate_kit/gate_process.h"
#include "meadowcap/codec.h"
#include "support/dice.h"
#include "support/judge.h"
#include "support/peer.h"
#include "willow/codec.h"
#include "window_kit/desk.h"
#include "window_kit/suite.h"

#include <QLineEdit>

namespace stile::test {

class LinksTest : public QObject {
    Q_OBJECT

    /// From the first page of the wizard, with a gate connected, to the link's address.
    static QString makeLink(Desk& desk, const QString& shot) {
        desk.click({"next", "next"});
        desk.type("folder", "recipes");
        desk.click({"next", "next"});
        desk.look(shot + "-review");
        desk.click("next");
        desk.look(shot + "-hand-over");
        const QString address = desk.find<QLineEdit>("address")->text();
        desk.click({"copyText", "cancel"});
        return address;
    }

    static const Step& writingLeaseOf(const SpaceView& view) {
        const auto& mine = view.mySteps();
        return view.steps()[*std::find_if(
            mine.rbegin(), mine.rend(), [&](StepIndex step) { return view.steps()[step].grant.mode == Mode::Write; })];
    }

    /// By the reference crate where the build has it, else by Stile's side of the same comparison.
    static QString verdictOnEntry(User& writer, const NamespaceId& space, Timestamp dated) {
        const SharedView view = writer.view(space);
        const Capability lease = must(writer.session.capability(writingLeaseOf(*view)));
        const Bytes entry =
            encode(willow::Entry{space, writer.key, path("recipes/soup"), dated, 0, willow::william3({})});
        const std::string question = "entry " + willow::toHex(entry) + ' ' + willow::toHex(encode(lease.chain())) +
                                     ' ' + must(writer.session.secret(writer.key, {})).sign(entry).hex();
        const QByteArray verdict = qEnvironmentVariableIsSet("STILE_PEER")
                                       ? runPeer({"judge"}, QByteArray::fromStdString(question + '\n'))
                                       : QByteArray::fromStdString(answer(question));
        return verdict.split(' ').front();
    }

    /// Makes the last renewal seem that long ago.
    static void ageLease(User& member, std::chrono::seconds age) {
        must(member.session.home().write([&](Database& database) -> Outcome<> {
            database.run("UPDATE shared_links SET checked = checked - ?", age.count());
            return {};
        }));
    }

private Q_SLOTS:
    void sharesJoinsRenewsAndRemoves() {
        const GateProcess gate({"--self-signed"});
        User annas("Anna");
        User bens("Ben");
        User cleos("Cleo");
        const NamespaceId space = annas.create("Family");
        Desk anna(annas);
        anna.click({"inviteButton", "byLink"});
        QVERIFY(!anna.find("next")->isEnabled());
        anna.look("link-no-gate");
        anna.click("chooseGate");
        anna.look("link-gate");
        anna.type("gateLine", "nonsense");
        anna.click("connect");
        anna.see("not the line that a gate prints");
        anna.find<QLineEdit>("gateLine")->setText(QString::fromStdString(gate.line().text()));
        anna.click("connect");
        anna.type("linkLabel", "Cousins");
        anna.pick("audience", "Only people");
        QVERIFY(anna.has("contacts") && !anna.find("next")->isEnabled());
        anna.look("link-who-assigned");
        anna.pick("audience", "Whoever gets it");
        anna.look("link-who");
        const QString address = makeLink(anna, "link");
        anna.see("Whoever runs the gate");

        Desk ben(bens);
        ben.openText("Come in! " + address);
        ben.see(QString::fromStdString(gate.line().gate.name()));
        ben.look("link-ask");
        QVERIFY(!ben.has("accept"));
        ben.click("askGate");
        ben.see("edit recipes in your own section");
        ben.look("link-offer");
        anna.click("tendLink");
        anna.see("0 of 1 seat taken");
        ben.click("accept");
        ben.see("Renews by itself");
        ben.look("link-joined");
        QCOMPARE(verdictOnEntry(bens, space, Calendar().present()), "authorised");

        Desk cleo(cleos);
        cleo.openText(address);
        cleo.click("askGate");
        QCOMPARE(cleo.textOf("verdict"), "No seats left");
        cleo.look("link-full");
        cleo.click("cancel");

        const auto leaseEnd = [&] { return *writingLeaseOf(*bens.view(space)).grant.area.times.end; };
        const Timestamp first = leaseEnd();
        waitUntil("a new lease would end later",
                  [&] { return Calendar().present().micros + (7 * microsPerDay) > first.micros + 1'000'000; });
        ageLease(bens, std::chrono::days(2));
        waitUntil("the lease has renewed by itself", [&] { return leaseEnd() > first; });
        QCOMPARE(verdictOnEntry(bens, space, first), "authorised");

        anna.click({"tendLink", "renew"});
        anna.look("link-renew");
        anna.click("ok");
        anna.see("The link is renewed");
        anna.clickRow("tree", "Link “Cousins”");
        anna.look("link-tree");
        anna.click("showLink");
        QCOMPARE(anna.find<QLineEdit>("address")->text(), address);
        anna.click("cancel");

        anna.clickRow("tree", "Calls themself “Ben”");
        anna.look("link-member");
        anna.click("endAccess");
        QVERIFY(anna.textOf("removeMemberEffect").contains(dayText(QDate::currentDate().addDays(7))));
        anna.see("dating an item back");
        anna.look("link-remove");
        anna.click("removeMember");
        anna.see("(Removed)");

        ageLease(bens, std::chrono::days(2));
        ben.see("closed by the owner");
        ben.look("link-removed");
        const SharedView known = annas.view(space);
        const Timestamp promised = *known->steps()[known->stepsOf(bens.key).back()].grant.area.times.end;
        QVERIFY(leaseEnd() <= promised);
        QCOMPARE(verdictOnEntry(bens, space, {leaseEnd().micros - 1}), "authorised");
        QCOMPARE(verdictOnEntry(bens, space, leaseEnd()), "refused");

        anna.clickRow("tree", "Link “Cousins”");
        anna.click("endAccess");
        anna.look("link-close");
        anna.click("closeLink");
        anna.see("The link is closed");
        anna.look("link-closed");
        cleo.openText(address);
        cleo.click("askGate");
        QCOMPARE(cleo.textOf("verdict"), "Closed by the owner");
    }

    /// Finds nothing by its words, so that it can run in every language, direction and size of text.
    void everyScreenFits() {
        const GateProcess gate({"--self-signed"});
        User annas("Anna");
        User bens("Ben");
        annas.create("Family");
        Desk anna(annas);
        anna.click({"inviteButton", "byLink", "chooseGate"});
        anna.look("fit-gate");
        anna.find<QLineEdit>("gateLine")->setText(QString::fromStdString(gate.line().text()));
        anna.click("connect");
        anna.type("linkLabel", "Cousins");
        anna.look("fit-who");
        Desk ben(bens);
        ben.openText(makeLink(anna, "fit"));
        ben.look("fit-ask");
        ben.click("askGate");
        ben.look("fit-offer");
        ben.click("accept");
        ben.look("fit-joined");
        anna.click("tendLink");
        anna.look("fit-tree");
        for (const char* dialog : {"renew", "endAccess"}) {
            anna.click(dialog);
            anna.look(QString("fit-") + dialog);
            anna.click("cancel");
        }
    }

    void servesFromThisComputerWhileItIsOpen() {
        User annas("Anna");
        User bens("Ben");
        annas.create("Family");
        Desk anna(annas);
        anna.trigger("gateAction");
        anna.see("must stay on");
        anna.pick("reach", "Only this computer");
        anna.click("serve");
        anna.click({"inviteButton", "byLink"});
        anna.pick("audience", "Anyone");
        const QString address = makeLink(anna, "link-here");

        Desk ben(bens);
        ben.openText(address);
        anna.restart([&] {
            ben.click("askGate");
            ben.see("cannot reach the gate");
            ben.look("link-unreachable");
        });
        anna.settle();
        ben.click({"askGate", "accept"});
        ben.see("Renews by itself");

        // Accepting the notice is the approval; the window does the rest.
        anna.workspace().session().vault().offer(Passphrase(User::passphrase));
        anna.clickRow("tree", "Link");
        anna.click("tendLink");
        const ReplacedKey replaced = must(replaceKey(bens.session, {}));
        anna.openText(replaced.parcels.front().text());
        anna.click({"compared", "accept"});
        waitUntil("the new key has the seat",
                  [&] { return must(annas.session.overview())->sharing.links.begin()->second.serves(replaced.key); });

        anna.trigger("gateAction");
        anna.look("link-serving");
        anna.click("stopServing");
        anna.see("No gate is connected");
        ben.clickRow("tree", "Ben (you)");
        ben.click("tendLink");
        ben.see("cannot reach the gate");
    }
};

const bool linksAdded = addSuite<LinksTest>("links");

} // namespace stile::test

#include "links_test.moc"
