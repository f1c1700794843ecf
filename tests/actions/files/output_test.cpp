#include "actions/files/export.h"
#include "actions/files/output.h"
#include "actions/keys/key_care.h"
#include "actions/keys/recovery_sheet.h"
#include "keeping.h"
#include "support/expect.h"

#include <QDir>
#include <QStringEncoder>
#include <sys/fsuid.h>

using namespace stile;
using namespace stile::test;

namespace {

struct Output : Keeping {
    /// Whether a file with this content is refused for `reason`, and is left as it was.
    testing::AssertionResult spares(const QByteArray& content, const QString& reason) {
        putFile(file, content);
        auto refused = fails(saveOutput({file}, "new"), Cause::CannotWrite, reason);
        return contentOf(file) == content ? refused : testing::AssertionFailure() << content.left(99).toStdString();
    }

    QString file = anna.folder.filePath("harmless.txt");
};

} // namespace

TEST_F(Output, sparesKeysInEveryTextEncoding) {
    const QString hex = QString("7a").repeated(32);
    const QString base32 = QString("k3").repeated(25) + "mq";
    const std::vector<std::pair<QString, const char*>> samples{
        {hex, "secret key"},
        {" 0x" + hex.toUpper() + "\r\n", "secret key"},
        {hex.left(32) + '\n' + hex.mid(32), "secret key"},
        {"# mine\nSEED=\"" + hex + "\"\n", "secret key"},
        {u'\u200b' + base32 + '\n', "secret key"},
        {"Domain: " + base32 + "\nSecret: " + base32 + '\n', "secret key"},
        {'[' + QString("17, ").repeated(63) + "4]", "secret key"},
        {QString("x-").repeated(21) + "A\n", "secret key"},
        {"-----BEGIN OPENSSH PRIVATE KEY-----\nb3Bl\n", "secret key"},
        {"stile-gate-key/1 a b\n", "gate"},
        {"Connect with stile-gate+https://gate.example/v0/gate#cut", "gate"},
        {R"({"stile_app_key": 1, "secret_key": "cut)", "app's secret key"},
        {"eyJzZXNzaW9uS2V5U2VlZCI6IkFB", "app's secret key"},
        {"Words: acorn badger cabin daisy eagle falcon garden hammer igloo jacket kettle ladder", "recovery phrase"},
        {"My sheet\n" + sheetLines(must(sheetKeys(anna.session, {}))).join('\n'), "recovery sheet"}};
    for (const auto& [text, reason] : samples) {
        for (const auto encoding :
             {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE, QStringEncoder::Utf32LE}) {
            for (const auto mark : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom}) {
                EXPECT_TRUE(spares(QStringEncoder(encoding, mark).encode(text), reason)) << text.toStdString();
            }
        }
    }
}

TEST_F(Output, sparesStilesOwnFormatsUnderAnyName) {
    must(saveRecoverySheet(anna.session, file, {}));
    EXPECT_TRUE(spares(contentOf(file), "recovery sheet"));
    EXPECT_TRUE(spares(contentOf(backUpAnna()), "backup"));
    EXPECT_TRUE(spares(contentOf(ben.session.home().folder() + "/keys.vault"), "vault"));
    EXPECT_TRUE(spares(contentOf(ben.session.home().folder() + "/home.sqlite"), "database"));
}

TEST_F(Output, sparesAFileThatItCannotRead) {
    putFile(file, "unknown");
    QFile::setPermissions(file, QFile::WriteOwner);
    QFile::setPermissions(anna.folder.path(),
                          QFile::permissions(anna.folder.path()) | QFile::ExeGroup | QFile::ExeOther);
    // Root reads everything. For any other user, this call changes nothing.
    constexpr uid_t nobody = 65534;
    const int self = setfsuid(nobody);
    const auto saved = saveOutput({file}, "new");
    setfsuid(self);
    EXPECT_TRUE(fails(saved, Cause::CannotWrite, "cannot be read"));
}

TEST_F(Output, replacesEveryOrdinaryEarlierOutput) {
    const Parcel invitation = anna.give(family, ben.key, Role::Editor);
    const Parcel ticket = anna.give(family, {}, Role::Viewer);
    for (const ParcelFormat format : {ParcelFormat::Hex, ParcelFormat::Raw}) {
        EXPECT_TRUE(saveParcel(invitation, file, format));
    }
    for (const ParcelFormat format : {ParcelFormat::Stile, ParcelFormat::Png, ParcelFormat::Svg, ParcelFormat::Pdf}) {
        EXPECT_TRUE(saveParcel(ticket, file, format));
    }
    const auto everyone = std::make_shared<const Selection>(anna.view(family));
    for (const char* ending : {"pdf", "html", "csv", "json", "svg", "txt"}) {
        EXPECT_TRUE(saveOutput({file}, must(makeReport(everyone, reportFormatFor(QString("a.") + ending).value(), {}))))
            << ending;
    }
    must(saveOutput({file}, "last"));
    EXPECT_EQ(contentOf(file), "last");
}

TEST_F(Output, sparesAllThatIsInAnyHomeAndItsNames) {
    const QString home = ben.session.home().folder();
    QDir(home).mkdir("mine");
    must(saveOutput({home + "/mine/note"}, "first"));
    QFile::link(home + "/mine/note", file);
    for (const QString& path : {file, home + "/mine/../mine/note", home + "/home.sqlite-journal", home + "/a.lock"}) {
        EXPECT_TRUE(fails(saveOutput({path}, "new"), Cause::CannotWrite, "Stile's own files")) << path.toStdString();
    }
    EXPECT_EQ(contentOf(file), "first");
}

TEST_F(Output, sparesASecretThatArrivesDuringTheWrite) {
    const QByteArray seed(64, 'a');
    const auto slowly = [&](QIODevice& out) {
        out.write("new");
        putFile(file, seed);
        return Outcome<>();
    };
    EXPECT_TRUE(fails(saveOutput({file}, slowly), Cause::CannotWrite, "secret key"));
    EXPECT_EQ(contentOf(file), seed);
}

TEST_F(Output, leavesNothingOfAFileThatFailsItsTest) {
    putFile(file, "old");
    const auto rejecting = [](const QString&) -> Outcome<> { return Cause::BackupDamaged; };
    EXPECT_TRUE(fails(saveOutput({.path = file, .test = rejecting}, "new"), Cause::BackupDamaged));
    EXPECT_EQ(QDir(anna.folder.path()).entryList({"harmless*"}), QStringList{"harmless.txt"});
    EXPECT_EQ(contentOf(file), "old");
}

TEST_F(Output, letsABackupReplaceAnotherOnlyIfNoKeyIsLost) {
    const Passphrase another("another phrase");
    must(backUp(anna.session, file, another, {}));
    anna.create("Work");
    must(backUp(anna.session, file, phrase, {}));
    for (const Passphrase& bens : {phrase, another}) {
        EXPECT_TRUE(fails(backUp(ben.session, file, bens, {}), Cause::CannotWrite, "only copy"));
    }
    restoreInto(fresh, file);
    must(backUp(fresh, file, phrase, {}));

    must(putAwaySpaceKey(anna.session, family, {}));
    EXPECT_TRUE(fails(backUp(anna.session, file, phrase, {}), Cause::CannotWrite, "only copy"));
    EXPECT_TRUE(backUp(anna.session, backUpAnna("later"), another, {}));
}

TEST_F(Output, letsASheetReplaceAnotherOnlyIfNoKeyIsLost) {
    must(saveRecoverySheet(anna.session, file, {}));
    anna.create("Work");
    EXPECT_TRUE(saveRecoverySheet(anna.session, file, {}));
    EXPECT_TRUE(fails(saveRecoverySheet(ben.session, file, {}), Cause::CannotWrite, "only copy"));
    backUpAnna();
    must(putAwaySpaceKey(anna.session, family, {}));
    EXPECT_TRUE(fails(saveRecoverySheet(anna.session, file, {}), Cause::CannotWrite, "only copy"));
}
