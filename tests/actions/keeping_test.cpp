// Backups, the recovery sheet and key care.

#include "actions/forget.h"
#include "actions/identity.h"
#include "actions/key_care.h"
#include "actions/other_computer.h"
#include "actions/replace_key.h"
#include "keeping.h"
#include "keys/sealed.h"

#include <QBuffer>

using namespace stile;
using namespace stile::test;

namespace {

using Backup = Keeping;
using Sheet = Keeping;
using KeyCare = Keeping;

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
    EXPECT_EQ(must(fresh.view(family))->links().size(), view->links().size());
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
    EXPECT_TRUE(fails(openBackup(Source::memory({}, file), Secret::fromText("other"), {}), Cause::WrongPhrase));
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

TEST_F(Sheet, bringsBackTheOwnersVeryCapabilitiesFromItsCodes) {
    for (const char* name : {"Work", "Garden", "Choir"}) {
        anna.create(name);
    }
    const QString file = anna.folder.filePath("sheet.pdf");
    must(saveRecoverySheet(anna.session, file, {}));
    EXPECT_EQ(anna.open(contentOf(file)).at(0).problem->cause, Cause::IsARecoverySheet);
    must(restore(fresh, must(identify(contentOf(file))).value(), {}));
    const SharedView view = must(fresh.view(family));
    EXPECT_EQ(view->overview().keys.size(), 5U);
    EXPECT_EQ(view->title(), "Family");
    EXPECT_EQ(must(fresh.capability(view->links().at(1))).chain(),
              must(anna.session.capability(anna.view(family)->links().at(1))).chain());
}

TEST_F(Sheet, isReadHoweverItsLinesAreTyped) {
    const QStringList lines = sheetLines(must(sheetKeys(anna.session, {})));
    QStringList bare;
    std::ranges::transform(lines, std::back_inserter(bare), [](const QString& line) { return line.mid(5); });
    for (const QString& typed :
         {lines.join('\n'), lines.join("\r\n\r\n").toLower(), bare.join('\n'), bare.join('\n').remove(' '),
          bare.join('\n').replace(' ', '-'), bare.join('\n').replace('0', 'O').replace('1', 'l'), bare.join(' '),
          lines.join('\n').replace(' ', QChar(0xa0)), lines.join('\n').remove('.'), lines.join(" (checked twice)\n"),
          "My Stile recovery sheet\n\n" + lines.join('\n') + "\nKeep this safe!\n"}) {
        const auto keys = identify(typed.toUtf8());
        ASSERT_TRUE(keys && *keys) << typed.toStdString();
        ASSERT_EQ((*keys)->size(), 2U);
        EXPECT_EQ((*keys)->back().key.namespaceId(), family);
    }
    must(restore(fresh, must(readSheetLines(lines.join('\n'))), {}));
    EXPECT_TRUE(must(fresh.view(family))->ownedByMe());
}

TEST_F(Sheet, stillRestoresASpaceWhoseOwnersKeyWasForgotten) {
    const UserKey newKey = must(replaceKey(anna.session, {})).key;
    must(forget(anna.session, anna.key));
    must(restore(fresh, must(sheetKeys(anna.session, {})), {}));
    EXPECT_EQ(must(fresh.view(family))->me(), newKey);
}

TEST_F(Sheet, locatesTypingErrors) {
    Dice dice(3);
    const QStringList lines = sheetLines({{dice.key()}, {dice.key()}});
    for (qsizetype line = 0; line < lines.size(); ++line) {
        for (int group = 0; group < 8; ++group) {
            QStringList typed = lines;
            QChar& character = typed[line][5 + (group * 5) + (group % 4)];
            character = QChar(character == '7' ? '8' : '7');
            EXPECT_TRUE(fails(identify(typed.join('\n').toUtf8()), Cause::SheetTypo,
                              QString("line %1 (group %2) of").arg(line + 1).arg(group + 1)));
        }
        QStringList shorter = lines;
        shorter[line].chop(1);
        EXPECT_TRUE(fails(readSheetLines(shorter.join('\n')), Cause::SheetTypo, QString("line %1 of").arg(line + 1)));
        shorter.removeAt(line);
        EXPECT_TRUE(fails(readSheetLines(shorter.join('\n')), Cause::SheetTypo, QString("line %1 of").arg(line + 1)));
    }
}

TEST_F(KeyCare, putsASpacesKeyAwayOnlyOnceItIsBackedUp) {
    EXPECT_TRUE(fails(putAwaySpaceKey(anna.session, family, {}), Cause::NotBackedUp));
    const QString file = backUpAnna();
    must(putAwaySpaceKey(anna.session, family, {}));
    EXPECT_TRUE(fails(anna.session.vault().read(familyKey()), Cause::KeyMissing));
    EXPECT_EQ(ben.open(anna.give(family, ben.key, Role::Editor)).verdict, Verdict::ForMe);
    EXPECT_TRUE(fails(backUp(anna.session, file, phrase, {}), Cause::CannotWrite, "only copy"));

    restoreInto(fresh, backUpAnna("later"));
    EXPECT_TRUE(fails(fresh.secret(familyKey(), {}), Cause::KeyPutAway));
    restoreInto(fresh, file);
    EXPECT_TRUE(fresh.secret(familyKey(), {}));
}

TEST_F(KeyCare, makesNoNewKeyWhenTheVaultIsLockedOrGone) {
    const QString file = backUpAnna();
    anna.session.vault().lock();
    EXPECT_TRUE(fails(createSpace(anna.session, {"Work"}, {}), Cause::VaultLocked));
    EXPECT_TRUE(fails(restore(anna.session, must(opened(contentOf(file))), {}), Cause::VaultLocked));
    QFile::remove(anna.session.home().folder() + "/keys.vault");
    EXPECT_TRUE(fails(myCard(anna.session, {}), Cause::KeyMissing, "restore a backup"));
    EXPECT_EQ(known(anna)->keys.size(), 2U);
    anna.session.vault().offer(Secret::fromText("anew"));
    restoreInto(anna.session, file);
    EXPECT_EQ(must(myCard(anna.session, {})).envelope.sender, anna.key);
}
