// Runs one suite of window tests: tests/ui/desktop build/tests/bin/ui_tests SUITE [Qt Test's arguments]

#include "ui/window/program.h"
#include "window_kit/suite.h"

#include <QApplication>
#include <QTest>

int main(int argc, char** argv) {
    if (!qEnvironmentVariableIsSet("STILE_TEST_DESKTOP")) {
        qCritical("These tests lock and erase a keychain. Start them through tests/ui/desktop.");
        return 2;
    }
    const QApplication application(argc, argv);
    QApplication::setQuitOnLastWindowClosed(false);
    QLocale::setDefault(QLocale(qEnvironmentVariable("STILE_TEST_LOCALE", "en_GB")));
    QFont font = QApplication::font();
    font.setPointSizeF(font.pointSizeF() * qEnvironmentVariable("STILE_TEST_TEXT", "1").toDouble());
    QApplication::setFont(font);
    stile::ui::prepareApplication();
    if (qEnvironmentVariableIsSet("STILE_TEST_MIRRORED")) {
        QApplication::setLayoutDirection(Qt::RightToLeft);
    }
    QStringList arguments = QApplication::arguments();
    const auto suite = stile::test::suites().find(arguments.size() > 1 ? arguments.takeAt(1) : QString());
    if (suite == stile::test::suites().end()) {
        qCritical("Name a suite: the name of a file in tests/ui, without _test.cpp.");
        return 2;
    }
    return QTest::qExec(suite->second().get(), arguments);
}
