#include "cli/command.h"

#include "cli/help.h"
#include "language/language.h"
#include "platform/desktop.h"
#include "platform/files_in_use.h"

#include <QElapsedTimer>
#include <QGuiApplication>
#include <QJsonDocument>
#include <QRegularExpression>
#include <csignal>
#include <thread>

namespace stile::cli {
namespace {

std::atomic<bool> interrupted = false;

Commands allCommands() {
    Commands all;
    for (const auto group :
         {meCommands,     peopleCommands, spaceCommands,  inviteCommands, openCommands, fileCommands,
          boxCommands,    auditCommands,  entryCommands,  readerCommands, appCommands,  accountCommands,
          cacaoCommands,  commitCommands, memberCommands, lineCommands,   linkCommands, gateCommands,
          forgetCommands, backupCommands, keyCommands}) {
        std::ranges::move(group(), std::back_inserter(all));
    }
    return all;
}

/// The words that may name a command, wherever the global options stand.
QStringList leadingWords(const QStringList& arguments) {
    QStringList words;
    for (qsizetype i = 1; i < arguments.size() && words.size() < 2; ++i) {
        if (arguments[i] == "--home" || arguments[i] == "--passphrase-file") {
            ++i;
        } else if (!arguments[i].startsWith('-') && !(words.isEmpty() && arguments[i] == "help")) {
            words << arguments[i];
        }
    }
    return words;
}

Outcome<> checkCall(const Command& command, const QCommandLineParser& parser, const Call& call) {
    const QStringList expected = command.arguments.split(' ', Qt::SkipEmptyParts);
    const auto needed = std::ranges::count_if(expected, [](const QString& word) { return !word.startsWith('['); });
    if (call.arguments().size() < needed ||
        (call.arguments().size() > expected.size() && !command.arguments.contains("..."))) {
        return wrongCall(
            Tr::tr("Usage: stile-cli %1 %2. Add --help for examples.").arg(command.name, command.arguments));
    }
    for (const QCommandLineOption& option : command.options) {
        if (!option.valueName().isEmpty() && !option.valueName().endsWith("...") && parser.values(option).size() > 1) {
            return wrongCall(Tr::tr("--%1 can be given only once.").arg(option.names().back()));
        }
    }
    return {};
}

/// Ctrl+C cancels cleanly; a second one does what it always does.
Task watchedTask(std::jthread& watcher) {
    std::signal(SIGINT, [](int) {
        interrupted = true;
        std::signal(SIGINT, SIG_DFL);
    });
    std::stop_source stop;
    watcher = std::jthread([stop](const std::stop_token& over) mutable {
        while (!over.stop_requested() && !(interrupted && stop.request_stop())) {
            std::this_thread::sleep_for(std::chrono::milliseconds(5));
        }
    });
    auto since = std::make_shared<QElapsedTimer>();
    since->start();
    return {stop.get_token(), [since](const QString& doing, double fraction) {
                if (hasTerminal() && since->hasExpired(2000)) {
                    since->restart();
                    Call::warn(fraction < 0 ? doing
                                            : QString("%1 %2%").arg(doing, QString::number(qRound(fraction * 100))));
                }
            }};
}

/// Files are also noted as they are read, but some are read only after the output has been checked.
void noteInputs(const Command& command, const Call& call) {
    FilesInUse::note("-");
    for (const QCommandLineOption& option : command.options + globalOptions()) {
        if (const QString name = option.names().back(); name.endsWith("-file")) {
            std::ranges::for_each(call.values(name), FilesInUse::note);
        }
    }
}

Exit carryOut(const Command& command, const QCommandLineParser& parser, Call& call) {
    STILE_CHECK(checkCall(command, parser, call));
    const FilesInUse inputs;
    noteInputs(command, call);
    STILE_CHECK(command.needsNoSecret ? Outcome<>() : call.readPassphrase());
    return command.run(call);
}

int dispatch(QStringList arguments) {
    static const QRegularExpression managedId("^-(?=[0-9a-fA-F]{64}$)");
    arguments.replaceInStrings(managedId, Call::signStandIn);
    const Commands commands = allCommands();
    const QStringList words = leadingWords(arguments);
    const auto command = std::ranges::find_if(
        commands, [&](const Command& known) { return known.name == words.join(' ') || known.name == words.value(0); });
    const bool wantsHelp = arguments.contains("--help") || arguments.contains("-h") || arguments.value(1) == "help";
    if (arguments.contains("--version")) {
        Call::print("stile-cli " STILE_VERSION "\n");
        return 0;
    }
    const bool isGroup = std::ranges::any_of(
        commands, [&](const Command& known) { return known.name.startsWith(words.value(0) + ' '); });
    const QString overview = overviewOf(commands, isGroup ? words.front() + ' ' : QString());
    if (wantsHelp) {
        Call::print((command == commands.end() ? overview : helpFor(*command)).toUtf8());
        return 0;
    }
    if (command == commands.end()) {
        const QString error = words.isEmpty() ? Tr::tr("Name a command.")
                                              : Tr::tr("There is no command “%1”.").arg(safeLine(words.join(' ')));
        Call::warn(error + "\n\n" + overview.trimmed());
        if (arguments.contains("--json")) {
            Call::print(QJsonDocument(QJsonObject{{"error", error}}).toJson(QJsonDocument::Compact) + '\n');
        }
        return static_cast<int>(Status::Unreadable);
    }
    QCommandLineParser parser;
    parser.addOptions(command->options + globalOptions());
    const bool parsed = parser.parse(arguments);
    std::jthread watcher;
    Call call(parser, parser.positionalArguments().mid(command->name.count(' ') + 1), watchedTask(watcher));
    const Exit exit = parsed ? carryOut(*command, parser, call) : wrongCall(parser.errorText());
    if (!exit) {
        Call::warn((describe(exit.error()) + ' ' + adviceFor(exit.error().cause)).trimmed());
        call.set("error", describe(exit.error()));
    }
    call.finish();
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        Call::warn(Tr::tr("The output could not be written."));
        return static_cast<int>(Status::No);
    }
    return static_cast<int>(exit ? *exit : statusOf(exit.error()));
}

} // namespace

int run(int argc, char** argv) {
    // Pictures and PDFs need Qt's GUI classes, but no display. Qt's own remarks are not for our callers.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
        Call::warn(type == QtFatalMsg ? text : QString());
    });
    QStringList arguments;
    for (const char* argument : std::span(argv, argc)) {
        arguments << QString::fromUtf8(argument);
    }
    int programOnly = 1;
    const QGuiApplication application(programOnly, argv);
    speak();
    try {
        return dispatch(arguments);
    } catch (const std::bad_alloc&) {
        Call::warn(Tr::tr("There is not enough memory for this. Nothing was changed."));
        return static_cast<int>(Status::No);
    }
}

} // namespace stile::cli
