#include "ui/window/program.h"

#include "language/language.h"
#include "platform/autostart.h"
#include "platform/desktop.h"
#include "platform/diagnostic_log.h"
#include "platform/files.h"
#include "ui/window/main_window.h"
#include "ui/window/single_instance.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTextStream>
#include <QTimer>
#include <span>

// The macro declares a function, which must not end up in a namespace.
static void loadResources() {
    Q_INIT_RESOURCE(stile);
}

namespace stile::ui {
namespace {

/// The running Stile has another working directory.
QStringList anchored(QStringList arguments) {
    for (QString& argument : arguments) {
        if (const Arrival arrival = Arrival::argument(argument); arrival.content.index() == 0) {
            argument = arrival.name;
        }
    }
    return arguments;
}

/// Ends the program after `--help`, `--version` or a wrong option.
void readArguments(QCommandLineParser& parser) {
    QCoreApplication::setApplicationVersion(STILE_VERSION);
    parser.setApplicationDescription(Tr::tr("Decide who may view and edit your Willow data."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"home", Tr::tr("Keep the records in this folder."), "DIR"});
    parser.addOption({hiddenOption, Tr::tr("Start in the tray, or else minimised.")});
    parser.addPositionalArgument("FILE-OR-LINK", Tr::tr("Something to open for review."), "[FILE-OR-LINK…]");
    parser.process(QCoreApplication::arguments());
}

/// Qt's own options can name a screen too.
bool namesAScreen(std::span<char*> arguments) {
    return std::ranges::any_of(arguments, [](std::string_view argument) {
        return argument.ends_with("-platform") || argument.ends_with("-display");
    });
}

int runWithoutAScreen(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    speak();
    QCommandLineParser parser;
    readArguments(parser);
    QTextStream(stderr) << Tr::tr("Stile needs a desktop, and this terminal has none. Here, use stile-cli.") << '\n';
    return 2;
}

} // namespace

void prepareApplication() {
    loadResources();
    speak();
    QApplication::setApplicationVersion(STILE_VERSION);
    QApplication::setDesktopFileName("stile");
    QApplication::setWindowIcon(applicationIcon());
    applyTheme(darkByEnvironment().value_or(isDark(QApplication::palette())));
}

int run(int argc, char** argv) {
    if (!hasScreen() && !namesAScreen({argv, static_cast<std::size_t>(argc)})) {
        return runWithoutAScreen(argc, argv);
    }
    const QApplication application(argc, argv);
    prepareApplication();
    QCommandLineParser parser;
    readArguments(parser);
    const QString home = parser.isSet("home") ? parser.value("home") : defaultHomeFolder();
    const QStringList arguments = anchored(parser.positionalArguments());

    // Tells a Stile that is running already to stay as it is.
    const QStringList unseen{QString("--") + hiddenOption};
    const bool hidden = parser.isSet(hiddenOption) && arguments.isEmpty();

    SingleInstance instance(home);
    if (instance.handOver(hidden ? unseen : arguments)) {
        return 0;
    }
    const DiagnosticLog log(home);
    Workspace workspace(home);
    MainWindow window(workspace);
    Latest theme;
    if (!darkByEnvironment()) {
        workspace.load(
            theme, [](Session&, const Task&) { return Outcome<std::optional<bool>>(desktopPrefersDark()); },
            [](std::optional<bool> dark) { applyTheme(dark.value_or(isDark(QApplication::palette()))); });
    }
    instance.onArguments = [&](const QStringList& given) {
        if (given == unseen) {
            return;
        }
        window.bringUp();
        std::vector<Arrival> arrivals;
        std::ranges::transform(given, std::back_inserter(arrivals), &Arrival::argument);
        if (!arrivals.empty()) {
            window.open(arrivals);
        }
    };
    QApplication::setQuitOnLastWindowClosed(false);
    QObject::connect(
        &application, &QGuiApplication::lastWindowClosed, &window,
        [&window] {
            if (!window.staysInTray()) {
                QApplication::quit();
            }
        },
        Qt::QueuedConnection);
    if (hidden) {
        // At login the tray may come later than Stile. Without one, nothing else would lead to the window.
        QTimer::singleShot(std::chrono::seconds(3), &window, [&window] {
            if (window.isHidden() && !window.staysInTray()) {
                window.showMinimized();
            }
        });
    } else {
        instance.onArguments(arguments);
    }
    return QApplication::exec();
}

} // namespace stile::ui
