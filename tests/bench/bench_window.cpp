// The window on a large home, against the window on an empty one. `tests/bench/run` makes the home and starts this.

#include "ui/window/main_window.h"
#include "ui/window/program.h"

#include <QAbstractEventDispatcher>
#include <QApplication>
#include <QComboBox>
#include <QElapsedTimer>
#include <QLineEdit>
#include <QProcess>
#include <QTabBar>
#include <QTemporaryDir>
#include <QTest>
#include <QTreeView>
#include <cstdio>
#include <sys/resource.h>

namespace {

using namespace stile;

constexpr double frameMs = 1000.0 / 60;

void spinUntil(const std::function<bool()>& holds) {
    while (!holds()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

/// Returns once the window shows what the home holds: the tree, or the first-run page.
void openFully(ui::MainWindow& window) {
    window.show();
    const auto* tree = window.findChild<QTreeView*>("tree");
    const auto* name = window.findChild<QWidget*>("firstName");
    spinUntil([&] {
        return window.windowHandle()->isExposed() &&
               (name->isVisible() || (tree->isVisible() && tree->model()->rowCount() > 0));
    });
    window.repaint();
}

/// From the start of a new process until it says that its window is complete.
double millisecondsToOpen(const QString& home) {
    QElapsedTimer clock;
    clock.start();
    QProcess child;
    child.start(QCoreApplication::applicationFilePath(), {home, "open"});
    if (!child.waitForReadyRead(120'000)) {
        qFatal("The window did not open");
    }
    const double taken = static_cast<double>(clock.nsecsElapsed()) / 1e6;
    child.waitForFinished(-1);
    return taken;
}

/// The longest that the event loop was kept from its next turn, from `start` until all is quiet again.
double longestWait(ui::Workspace& workspace, const std::function<void()>& start) {
    QElapsedTimer clock;
    qint64 longest = 0;
    int turns = 0;
    QTimer beat;
    beat.setTimerType(Qt::PreciseTimer);
    beat.callOnTimeout([&] {
        longest = std::max(longest, clock.nsecsElapsed());
        clock.start();
        turns = workspace.idle() ? turns + 1 : 0;
    });
    beat.start(1);
    clock.start();
    start();
    spinUntil([&] { return turns > 50; });
    return static_cast<double>(longest) / 1e6;
}

bool report(const char* work, double value, const char* unit, double most) {
    std::printf("%-44s %8.2f %-8s target at most %g: %s\n", work, value, unit, most, value <= most ? "met" : "MISSED");
    return value <= most;
}

bool measure(const QString& home) {
    constexpr int rounds = 7;
    const QTemporaryDir empty;
    std::vector<double> large;
    std::vector<double> small;
    for (int round = 0; round < rounds; ++round) {
        small.push_back(millisecondsToOpen(empty.filePath("home")));
        large.push_back(millisecondsToOpen(home));
    }
    std::ranges::sort(small);
    std::ranges::sort(large);
    std::printf("opening, median of %d: %.0f ms empty, %.0f ms large\n", rounds, small[rounds / 2], large[rounds / 2]);
    bool met = report("open the window, against an empty home", large[rounds / 2] / small[rounds / 2], "times", 2);

    ui::Workspace workspace(home);
    ui::MainWindow window(workspace);
    openFully(window);
    longestWait(workspace, [] {});
    auto* tree = window.findChild<QTreeView*>("tree");
    const auto typing = [&](QWidget* field, const QString& text) {
        double longest = 0;
        for (const QChar letter : text + QString(text.size(), '\b')) {
            longest = std::max(longest, longestWait(workspace, [&] { QTest::keyClick(field, letter.toLatin1()); }));
        }
        return longest / frameMs;
    };
    met &= report("search: longest wait", typing(window.findChild<QLineEdit*>("search"), "e1"), "frames", 3);

    double longest = 0;
    int expanded = 0;
    for (QModelIndex index = tree->model()->index(0, 0); index.isValid() && expanded < 40;
         index = tree->indexBelow(index)) {
        if (tree->model()->hasChildren(index)) {
            tree->collapse(index);
            longest = std::max(longest, longestWait(workspace, [&] {
                                   tree->expand(index);
                                   tree->setCurrentIndex(index);
                               }));
            ++expanded;
        }
    }
    met &= report("expand and choose: longest wait", longest / frameMs, "frames", 3);

    auto* tabs = window.findChild<QTabBar*>("tabs");
    longest = longestWait(workspace, [&] { tabs->setCurrentIndex(4); }) / frameMs;
    auto* folder = window.findChild<QComboBox*>("askedFolder");
    met &= report("who can: longest wait", std::max(longest, typing(folder, folder->itemText(0))), "frames", 3);
    for (const int tab : {1, 2, 3, 5, 6}) {
        met &= report(qPrintable("the tab " + tabs->tabText(tab)),
                      longestWait(workspace, [&] { tabs->setCurrentIndex(tab); }) / frameMs, "frames", 3);
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return report("peak memory after all of this", static_cast<double>(usage.ru_maxrss) * 1024 / 1e6, "MB", 300) && met;
}

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    if (arguments.size() < 2) {
        qCritical("usage: bench_window HOME");
        return 2;
    }
    ui::prepareApplication();
    if (arguments.size() == 2) {
        return measure(arguments[1]) ? 0 : 1;
    }
    ui::Workspace workspace(arguments[1]);
    ui::MainWindow window(workspace);
    openFully(window);
    std::puts("open");
    return std::fflush(stdout);
}
