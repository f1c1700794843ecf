#include "actions/keys/backup.h"
#include "actions/people/contacts.h"
#include "platform/diagnostic_log.h"
#include "support/disk.h"
#include "support/expect.h"
#include "support/user.h"

#include <QFileInfo>
#include <QLoggingCategory>

using namespace stile;
using namespace stile::test;

namespace {

/// Without the heading and the times.
QStringList entriesOf(const QByteArray& log) {
    QStringList entries = QString::fromUtf8(log).trimmed().split('\n').mid(1);
    for (QString& entry : entries) {
        entry = entry.section(' ', 1);
    }
    return entries;
}

QString failureEntry(const char* category, Cause cause) {
    return QString("%1 failed with cause %2").arg(category).arg(static_cast<int>(cause));
}

} // namespace

static_assert(!std::is_convertible_v<QString, FixedWords> && !std::is_convertible_v<std::string, FixedWords>);

TEST(Log, keepsNoNamePathOrSecretOfAStory) {
    User anna("Annabel");
    const DiagnosticLog log(anna.session.home().folder());
    const QByteArray seed = byteArray(must(anna.session.secret(anna.key, {})).seed()).toHex();
    anna.create("Choir");
    logFailure(findPerson(*must(anna.session.overview()), "Benedict").error());
    logFailure(backUp(anna.session, anna.folder.filePath("home/keys.vault"), Passphrase("hush"), {}).error());
    logFailure({Cause::KeychainLocked, {"Annabel's wallet"}});
    logFailure({Cause::HomeFailed, {anna.folder.path()}});
    qWarning("QFile::open: cannot open %s", qPrintable(anna.folder.path()));
    qCritical("Annabel %s", seed.constData());
    qCWarning(QLoggingCategory("qt.svg"), "Choir.svg is empty");
    const QByteArray borrowedName("stile.run");
    qCWarning(QLoggingCategory(borrowedName.constData()), "Benedict");

    const QStringList expected{"stile.run started",
                               failureEntry("stile.action", Cause::UnknownPerson),
                               failureEntry("stile.action", Cause::CannotWrite),
                               failureEntry("stile.keychain", Cause::KeychainLocked),
                               failureEntry("stile.home", Cause::HomeFailed),
                               "qt warning QFile::open",
                               "qt error",
                               "qt.svg warning",
                               "qt warning"};
    EXPECT_EQ(entriesOf(logText()).join('\n'), expected.join('\n'));
    const QString file = anna.session.home().folder() + '/' + logFileName;
    EXPECT_EQ(contentOf(file), logText().mid(logText().indexOf('\n') + 1));
    EXPECT_TRUE(isPrivate(file));
}

TEST(Log, staysWithinItsSizeAndKeepsTheNewest) {
    const QTemporaryDir home;
    const DiagnosticLog log(home.path());
    for (int i = 0; i <= 5000; ++i) {
        logEvent(LogTopic::Action, "count", i);
        ASSERT_LE(QFileInfo(home.filePath(logFileName)).size(), maxLogBytes);
    }
    EXPECT_EQ(entriesOf(logText()).back(), "stile.action count 5000");
    EXPECT_TRUE(entriesOf(logText()).front().startsWith("stile.action count "));
}

TEST(Log, goesOnAfterARestartWithoutLinesThatAreNotItsOwn) {
    const QTemporaryDir home;
    std::optional<DiagnosticLog> log(home.path());
    log.reset();
    putFile(home.filePath(logFileName), contentOf(home.filePath(logFileName)) + "Annabel's note\n");
    log.emplace(home.path());
    EXPECT_EQ(entriesOf(logText()).join(", "), "stile.run started, stile.run ended, stile.run started");
}

TEST(Log, makesNoHome) {
    const QTemporaryDir folder;
    const DiagnosticLog log(folder.filePath("home"));
    EXPECT_FALSE(QFileInfo::exists(folder.filePath("home")));
    EXPECT_EQ(entriesOf(logText()).join(", "), "stile.run started");
}
