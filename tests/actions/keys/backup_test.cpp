#include "actions/keys/other_computer.h"
#include "actions/keys/replace_key.h"
#include "actions/people/identity.h"
#include "keeping.h"
#include "keys/sealed.h"

#include <QBuffer>

using namespace stile;
using namespace stile::test;

namespace {

using Backup = Keeping;

} // namespace

TEST_F(Backup, bringsBackKeysPeopleChainsAndActivity) {
    anna.give(family, ben.key, Role::Editor);
    must(addMyComputer(anna.session, {cleo.key, "Laptop"}, {}));
    const std::size_t events = must(anna.session.events()).size();
    const QString file = backUpAnna();
    EXPECT_FALSE(contentOf(file).contains("Family"));
    restoreInto(fresh, file);
    const SharedView view = must(fresh.view(family));
    EXPECT_EQ(view->me(), anna.key);
    EXPECT_EQ(view->chainText(lastRowOf(*view, cleo.key)), "Anna (you) → Laptop (your other computer)");
    EXPECT_EQ(accessOf(*view, ben.key), accessOf(*anna.view(family), ben.key));
    EXPECT_TRUE(fresh.secret(familyKey(), {}));
    EXPECT_FALSE(needsBackup(view->overview()));
    restoreInto(fresh, file);
    EXPECT_EQ(must(fresh.events()).size(), events + 2);
    EXPECT_EQ(must(fresh.view(family))->steps().size(), view->steps().size());
}

TEST_F(Backup, isWantedUntilEveryKeyIsInOne) {
    EXPECT_TRUE(needsBackup(*known(anna)));
    EXPECT_FALSE(backUp(anna.session, anna.folder.filePath("nowhere/backup"), phrase, {}));
    EXPECT_TRUE(needsBackup(*known(anna)));
    backUpAnna();
    EXPECT_FALSE(needsBackup(*known(anna)));
    anna.create("Work");
    EXPECT_TRUE(needsBackup(*known(anna)));
}

TEST_F(Backup, neverTakesThePlaceOfTheHomesOwnFiles) {
    for (const char* name : {"/keys.vault", "/home.sqlite"}) {
        EXPECT_TRUE(fails(backUp(anna.session, anna.session.home().folder() + name, phrase, {}), Cause::CannotWrite));
    }
    EXPECT_TRUE(anna.session.secret(anna.key, {}));
}

TEST_F(Backup, mergesIntoAUsedHomeAndOverwritesNothing) {
    ben.take(anna.give(family, ben.key, Role::Editor));
    ben.give(family, cleo.key, Role::Viewer);
    must(namePerson(ben.session, {cleo.key, "Cousin"}));
    must(changeSpace(ben.session, family, "Ours", Clock::Spec));
    const NamespaceId work = anna.create("Work");
    restoreInto(ben.session, backUpAnna());
    const SharedOverview merged = known(ben);
    EXPECT_EQ(merged->identities(), (std::vector{ben.key, anna.key}));
    EXPECT_EQ(merged->names.label(cleo.key), "Cousin");
    EXPECT_EQ(merged->label(family), "Ours");
    EXPECT_EQ(merged->find(family)->clock(), Clock::Spec);
    EXPECT_EQ(ben.view(family)->rows().size(), 3U);
    EXPECT_TRUE(ben.view(work)->ownedByMe());
    EXPECT_TRUE(ben.session.secret(ben.key, {}));
}

TEST_F(Backup, movesAnOlderHomeOnToMyNewKey) {
    restoreInto(fresh, backUpAnna());
    const UserKey newKey = must(replaceKey(anna.session, {})).key;
    restoreInto(fresh, backUpAnna());
    EXPECT_EQ(must(fresh.overview())->me, newKey);
}

TEST_F(Backup, tellsAWrongPhraseFromDamage) {
    QByteArray file = contentOf(backUpAnna());
    EXPECT_TRUE(fails(openBackup(Source::memory({}, file), Passphrase("other"), {}), Cause::WrongPhrase));
    EXPECT_TRUE(fails(opened(file.chopped(1)), Cause::BackupDamaged));
    EXPECT_TRUE(fails(identify(QByteArray(file).replace("\n", "\r\n")), Cause::BackupDamaged));
    EXPECT_TRUE(fails(identify("\xef\xbb\xbf" + file), Cause::BackupDamaged));
    file[file.size() / 2] ^= 1;
    EXPECT_TRUE(fails(opened(file), Cause::BackupDamaged));
}

TEST_F(Backup, isRefusedIfItsRecordsAreFromANewerVersion) {
    must(anna.session.home().copyTo(anna.folder.filePath("copy")));
    const QByteArray home = asNewerHome(contentOf(anna.folder.filePath("copy")));
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    SealedWriter writer(file, SealedKind::Backup, phrase);
    writer.write({}, false);
    writer.write(viewOf(home), true);
    EXPECT_TRUE(fails(opened(file.data()), Cause::NewerFormat));
}

TEST_F(Backup, isToldFromACardOrAnInvitation) {
    EXPECT_FALSE(must(identify(contentOf(backUpAnna()))));
    EXPECT_TRUE(fails(identify(must(render(must(myCard(anna.session, {})), ParcelFormat::Png))), Cause::NotABackup,
                      "contact card"));
    EXPECT_TRUE(
        fails(identify(anna.give(family, ben.key, Role::Viewer).text().toUtf8()), Cause::NotABackup, "invitation"));
    EXPECT_TRUE(fails(identify("Dear Anna, here is your shopping list for the week."), Cause::NotABackup));
    EXPECT_TRUE(fails(identify("then they came back home with five more cats"), Cause::NotABackup));
}
