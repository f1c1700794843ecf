// The three jobs without a mouse, and colours that can be read.

#include "actions/people/contacts.h"
#include "window_kit/desk.h"
#include "window_kit/keyring.h"
#include "window_kit/suite.h"

#include <QApplication>
#include <QLineEdit>
#include <QWindow>

namespace stile::test {

class KeyboardTest : public QObject {
    Q_OBJECT

    /// Gives the topmost window the focus, as a window manager would, and presses the keys there.
    static void press(Desk& desk, const QKeySequence& keys) {
        desk.settle();
        waitUntil("the window has the focus", [&] {
            desk.top()->activateWindow();
            return QGuiApplication::focusWindow() == desk.top()->windowHandle();
        });
        QTest::keySequence(desk.top()->windowHandle(), keys);
        desk.settle();
    }

    static void write(Desk& desk, const QString& text) {
        press(desk, Qt::Key_End);
        for (const QChar letter : text) {
            QTest::keyClick(desk.top()->windowHandle(), letter.toLatin1());
        }
    }

    static void tabTo(Desk& desk, const QString& name) {
        const QWidget* wanted = desk.find(name);
        for (int presses = 0; desk.top()->focusWidget() != wanted; ++presses) {
            if (presses > 40) {
                giveUp("Tab never reaches " + name);
            }
            press(desk, Qt::Key_Tab);
        }
    }

    static void activate(Desk& desk, const QString& name) {
        tabTo(desk, name);
        press(desk, Qt::Key_Space);
    }

    /// WCAG 2's contrast ratio.
    static double contrast(const QColor& a, const QColor& b) {
        const auto luminance = [](const QColor& colour) {
            const auto linear = [](double part) {
                return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
            };
            return (0.2126 * linear(colour.redF())) + (0.7152 * linear(colour.greenF())) +
                   (0.0722 * linear(colour.blueF())) + 0.05;
        };
        return std::max(luminance(a), luminance(b)) / std::min(luminance(a), luminance(b));
    }

    /// The colour that is really painted at a spot of a widget: by default, behind its text.
    static QColor groundOf(QWidget* made, QPoint spot = {10, 9}) {
        const std::unique_ptr<QWidget> widget(made);
        widget->resize(200, 30);
        return widget->grab().toImage().pixelColor(spot);
    }

private Q_SLOTS:
    void invitesAcceptsAndAudits() {
        const Keyring keyring;
        User other("Ben");
        Desk ben(other);
        press(ben, Qt::CTRL | Qt::Key_N);
        press(ben, Qt::Key_Escape);
        activate(ben, "sendMyCard");
        activate(ben, "copyText");
        press(ben, Qt::Key_Escape);

        Desk anna;
        write(anna, "Anna");
        press(anna, Qt::Key_Return);
        QCOMPARE(anna.top()->focusWidget(), anna.find("shareFirst"));
        tabTo(anna, "createSpace");
        press(anna, Qt::Key_Return);
        write(anna, "Family");
        press(anna, Qt::Key_Return);
        press(anna, Qt::CTRL | Qt::Key_I);
        activate(anna, "pasteCard");
        press(anna, Qt::Key_Return);
        tabTo(anna, "contacts");
        press(anna, Qt::Key_Down);
        press(anna, Qt::Key_Space);
        QVERIFY(!anna.find("next")->isEnabled());
        press(anna, Qt::Key_Space);
        press(anna, Qt::Key_Return);
        press(anna, Qt::Key_Down);
        press(anna, Qt::Key_Return);
        write(anna, "recipes");
        for (int page = 0; page < 3; ++page) {
            press(anna, Qt::Key_Return);
        }
        activate(anna, "copyText");
        press(anna, Qt::Key_Escape);

        press(ben, QKeySequence::Paste);
        QVERIFY(ben.textOf("sentence").startsWith("You can view and edit recipes"));
        activate(ben, "accept");
        QCOMPARE(ben.rowsOf("tree").size(), 2);

        tabTo(anna, "tree");
        press(anna, Qt::Key_Up);
        QVERIFY(anna.textOf("sentence").startsWith("You can"));
        tabTo(anna, "tabs");
        for (int tab = 0; tab < 4; ++tab) {
            press(anna, Qt::Key_Right);
        }
        tabTo(anna, "askedFolder");
        write(anna, "recipes");
        anna.see("Ben | View and edit | Anna (you)");
        QCOMPARE(anna.clicks + ben.clicks, 0);
    }

    void textMeetsWcagAaInBothThemes() {
        QCOMPARE(qRound(contrast(Qt::black, Qt::white)), 21);
        for (const bool dark : {true, false}) {
            ui::applyTheme(dark);
            const QPalette palette = QApplication::palette();
            std::vector<QColor> grounds{palette.window().color(), palette.base().color(),
                                        palette.alternateBase().color()};
            std::vector<QColor> inks{palette.text().color(), palette.placeholderText().color(), palette.link().color()};
            for (const ui::Tone tone : {ui::Tone::Good, ui::Tone::Warning, ui::Tone::Bad}) {
                grounds.push_back(groundOf(new ui::Panel(ui::row(), tone)));
                inks.push_back(ui::inkOf(tone, palette));
            }
            std::vector<std::pair<QColor, QColor>> pairs{
                {palette.highlightedText().color(), palette.highlight().color()},
                {palette.highlightedText().color(), groundOf(ui::emphasised(ui::button({})))},
                {palette.buttonText().color(), groundOf(ui::button({}))}};
            for (const QColor& ground : grounds) {
                for (const QColor& ink : inks) {
                    pairs.emplace_back(ink, ground);
                }
            }
            for (const QColor& ground : {palette.window().color(), palette.base().color()}) {
                QCOMPARE_GE(contrast(groundOf(ui::field("empty"), {100, 0}), ground), 3.0);
            }
            for (const auto& [ink, ground] : pairs) {
                QVERIFY2(contrast(ink, ground) >= 4.5, qPrintable(ink.name() + " on " + ground.name()));
            }
        }
    }
};

const bool keyboardAdded = addSuite<KeyboardTest>("keyboard");

} // namespace stile::test

#include "keyboard_test.moc"
