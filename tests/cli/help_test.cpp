#include "support/expect.h"
#include "support/shell.h"

#include <QDir>
#include <QRegularExpression>
#include <csignal>

using namespace stile::test;

TEST(Help, givesEveryCommandExamplesThatAreRightCalls) {
    const Shell shell;
    QDir(shell.path(".")).mkdir("to-send");
    const QString overview = shell.run("--help").out;
    static const QRegularExpression listed("^  ([a-z]+(?: [a-z-]+)?)  +[A-Z]", QRegularExpression::MultilineOption);
    static const QRegularExpression example("^  stile-cli (.*)$", QRegularExpression::MultilineOption);
    static const QRegularExpression complaint("Usage:|Unknown option|Missing value|no command|only once|Give either");
    int commands = 0;
    for (const auto& command : listed.globalMatch(overview)) {
        ++commands;
        const QString help = shell.run(command.captured(1) + " --help").out;
        EXPECT_TRUE(help.contains(example)) << help.toStdString();
        for (const auto& line : example.globalMatch(help)) {
            EXPECT_TRUE(line.captured(1).startsWith(command.captured(1)));
            const auto process = shell.start(line.captured(1).replace('\'', '"'));
            if (command.captured(1) == "gate serve") {
                // It says that it is serving, and goes on until Ctrl+C.
                process->setReadChannel(QProcess::StandardError);
                if (process->waitForReadyRead(-1) && process->peek(7) == "Serving") {
                    kill(static_cast<pid_t>(process->processId()), SIGINT);
                }
            }
            const Ran ran = Shell::finish(*process);
            EXPECT_TRUE(ran.status >= 0 && !ran.err.contains(complaint)) << (line.captured() + ran.err).toStdString();
        }
    }
    EXPECT_EQ(commands, overview.section("\n\n", 1, 1).count('\n') + 1);
}
