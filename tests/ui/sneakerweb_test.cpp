// A site's owner brings her secret and her site, and invites a domain.

#include "support/dice.h"
#include "support/site.h"
#include "window_kit/desk.h"
#include "window_kit/suite.h"

#include <QClipboard>
#include <QGuiApplication>

namespace stile::test {

class SneakerwebTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void invitesADomainToEditAFolder() {
        User anna("Anna");
        Site site;
        const Site bens;
        site.add({}, {});
        site.add("index.html", "hello");
        site.add("my blog/café.html", "soup");
        Desk desk(anna);
        desk.go("Me");
        desk.trigger("importKey", "moreKeyCare");
        desk.type("secret", QString::fromUtf8(site.printed()).section(' ', -1).trimmed());
        desk.look("sneakerweb-secret");
        desk.click("ok");
        desk.type("name", "Anna's site");
        desk.click("ok");

        desk.openFile(scratchFile("site.snk", site.drop.finished()));
        desk.see("2 files, 9 bytes: index.html and my blog/café.html. This replaces the whole site");
        desk.look("sneakerweb-drop");
        desk.click("accept");
        QCOMPARE(desk.textOf("spaceTitle"), "sneakerweb");

        QGuiApplication::clipboard()->setText(bens.domain() + '\n');
        desk.click({"inviteButton", "pasteCard"});
        desk.type("name", "Ben");
        desk.click({"ok", "next"});
        desk.see("choose Editor");
        desk.look("sneakerweb-roles");
        desk.click({"editor", "next"});
        desk.type("folder", "my blog\\*");
        desk.see("This is read as the folder “my blog”.");
        desk.look("sneakerweb-folder");
        desk.click({"next", "next", "next"});
        const Review review = anna.open(desk.takeText().toUtf8()).at(0);
        QCOMPARE(review.items.size(), 2U);
        QVERIFY(review.items.back().chain->receiver() == bens.key.userKey());
        QVERIFY(review.items.back().chain->grantedArea().includesPlaceOf({site.key.userKey(), path("my%2520blog")}));
        desk.look("sneakerweb-space");
    }
};

const bool sneakerwebAdded = addSuite<SneakerwebTest>("sneakerweb");

} // namespace stile::test

#include "sneakerweb_test.moc"
