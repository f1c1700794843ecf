#include "window_kit/desk.h"

#include "window_kit/screen_text.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDateEdit>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QProcess>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>

namespace stile::test {
namespace {

/// Only a failing test waits this long.
int patience() {
    return qEnvironmentVariableIsSet("STILE_PATIENCE") ? qEnvironmentVariableIntValue("STILE_PATIENCE") : 90'000;
}

QWidget* topmostOver(QWidget* window) {
    const QList<QDialog*> dialogs = window->findChildren<QDialog*>(Qt::FindDirectChildrenOnly);
    const auto shown =
        std::find_if(dialogs.rbegin(), dialogs.rend(), [](const QDialog* each) { return each->isVisible(); });
    return shown == dialogs.rend() ? window : topmostOver(*shown);
}

} // namespace

void giveUp(const QString& why) {
    QTest::qFail(qPrintable(why), __FILE__, __LINE__);
    throw std::runtime_error(why.toStdString());
}

void waitUntil(const QString& what, const std::function<bool()>& holds) {
    if (!QTest::qWaitFor(holds, patience())) {
        giveUp("Waited in vain until " + what);
    }
}

QString outputOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    waitUntil(program + " has ended", [&] { return process.state() == QProcess::NotRunning; });
    if (process.error() != QProcess::UnknownError || process.exitCode() != 0) {
        giveUp(program + " failed: " + process.errorString() + ' ' + process.readAllStandardError());
    }
    return process.readAllStandardOutput();
}

QString programPath(const QString& name) {
    return STILE_BINARY_DIR "/bin/" + name;
}

QString scratchFile(const QString& name, const std::optional<QByteArray>& content) {
    static const QTemporaryDir folder;
    QFile file(folder.filePath(name));
    file.remove();
    if (content && (!file.open(QIODevice::WriteOnly) || file.write(*content) != content->size())) {
        giveUp("Cannot write " + name);
    }
    return file.fileName();
}

Desk::Desk() : home_(folder_.filePath("home")) {
    launch();
}

Desk::Desk(const QString& homeFolder) : home_(homeFolder) {
    launch();
}

Desk::Desk(User& user) : Desk(user.session.home().folder()) {
    workspace_->session().vault().offer(Passphrase(User::passphrase));
}

Desk::~Desk() = default;

void Desk::launch() {
    workspace_ = std::make_unique<ui::Workspace>(home_);
    window_ = std::make_unique<ui::MainWindow>(*workspace_);
    window_->show();
    if (!QTest::qWaitForWindowExposed(window_.get(), patience())) {
        giveUp("The window did not appear");
    }
    settle();
}

void Desk::restart(const std::function<void()>& meanwhile) {
    window_->close();
    await("the end of background work", [this] { return workspace_->idle(); });
    window_.reset();
    workspace_.reset();
    if (meanwhile) {
        meanwhile();
    }
    launch();
}

QWidget* Desk::top() const {
    return topmostOver(&window());
}

void Desk::turnToExample() {
    for (QWidget* each : QApplication::topLevelWidgets()) {
        if (each->objectName() == "example") {
            example_ = dynamic_cast<ui::MainWindow*>(each);
        }
    }
    find("leaveExample");
    settle();
}

void Desk::leaveExample() {
    press("leaveExample");
    await("the example to close", [this] { return example_ == nullptr; });
}

void Desk::await(const QString& what, const std::function<bool()>& holds) const {
    if (!QTest::qWaitFor(holds, patience())) {
        qInfo("On screen:\n%s", qPrintable(screenText()));
        giveUp("Waited in vain for " + what);
    }
}

QWidget* Desk::visibleWidget(const QString& name) const {
    for (QWidget* widget : top()->findChildren<QWidget*>(name)) {
        if (widget->isVisible() && widget->window() == top()) {
            return widget;
        }
    }
    return nullptr;
}

QWidget* Desk::findWidget(const QString& name) {
    await("the widget " + name, [&] { return has(name); });
    return visibleWidget(name);
}

QWidget* Desk::usable(const QString& name) {
    await("a usable " + name, [&] { return has(name) && visibleWidget(name)->isEnabled(); });
    return visibleWidget(name);
}

void Desk::settle() {
    // Twice, since what finishes may start more on the next turn of the event loop.
    for (int round = 0; round < 2; ++round) {
        QTest::qWait(1);
        await("the end of background work", [this] { return workspace().idle(); });
    }
    if (const QString word = top()->inherits("QFileDialog") ? QString() : jargonIn(screenText()); !word.isEmpty()) {
        giveUp("Jargon on screen: " + word + "\n" + screenText());
    }
}

void Desk::press(const QString& name) {
    QWidget* widget = usable(name);
    QTest::mouseClick(widget, Qt::LeftButton, {},
                      {widget->isRightToLeft() ? widget->width() - 8 : 8, widget->height() / 2});
    ++clicks;
}

void Desk::click(const QStringList& names) {
    for (const QString& name : names) {
        press(name);
        settle();
    }
}

void Desk::type(const QString& name, const QString& text) {
    QWidget* widget = usable(name);
    QTest::keyClick(widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(widget, Qt::Key_Delete);
    for (const QChar letter : text) {
        QTest::sendKeyEvent(QTest::Click, widget, letter == '\n' ? Qt::Key_Return : Qt::Key_unknown, letter, {});
    }
    ++fieldsTyped;
    settle();
}

void Desk::pick(const QString& comboBox, const QString& item) {
    auto* box = static_cast<QComboBox*>(usable(comboBox));
    const int wanted = box->findText(item, Qt::MatchContains);
    if (wanted < 0) {
        giveUp(comboBox + " does not offer " + item);
    }
    while (box->currentIndex() != wanted) {
        QTest::keyClick(box, box->currentIndex() < wanted ? Qt::Key_Down : Qt::Key_Up);
    }
    clicks += 2;
    settle();
}

void Desk::setDate(const QString& name, QDate day) {
    static_cast<QDateEdit*>(usable(name))->setDate(day);
    ++fieldsTyped;
    settle();
}

void Desk::trigger(const QString& action, const QString& menuButton) {
    QWidget* owner = top();
    if (!menuButton.isEmpty()) {
        QMenu* menu = static_cast<QPushButton*>(usable(menuButton))->menu();
        Q_EMIT menu->aboutToShow();
        owner = menu;
    }
    auto* item = owner->findChild<QAction*>(action);
    if (item == nullptr || !item->isEnabled() || !item->isVisible()) {
        giveUp("No menu offers " + action);
    }
    item->trigger();
    clicks += 2;
    settle();
}

void Desk::openTab(const QString& title) {
    for (QTabBar* tabs : top()->findChildren<QTabBar*>()) {
        for (int i = 0; tabs->isVisible() && i < tabs->count(); ++i) {
            if (tabs->tabText(i).startsWith(title)) {
                QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(i).center());
                ++clicks;
                settle();
                return;
            }
        }
    }
    giveUp("There is no tab " + title);
}

void Desk::clickRow(const QString& view, const QString& text) {
    QModelIndex found;
    await("the row " + text, [&] {
        for (const auto& [index, line] : linesOf(*static_cast<QAbstractItemView*>(usable(view)))) {
            if ((line + '\n').contains(text)) {
                found = index;
                return true;
            }
        }
        return false;
    });
    auto* list = find<QAbstractItemView>(view);
    list->scrollTo(found);
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(found).center());
    ++clicks;
    settle();
}

void Desk::chooseFile(const QString& path) {
    QWidget* name = usable("fileNameEdit");
    static_cast<QLineEdit*>(name)->setText(path);
    QTest::keyClick(name, Qt::Key_Return);
    await("the file chooser to close", [this] { return !top()->inherits("QFileDialog"); });
    clicks += 2;
    settle();
}

void Desk::drop(const QMimeData& data) {
    QWidget* target = top();
    QDragEnterEvent enter(target->rect().center(), Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(target, &enter);
    if (!enter.isAccepted()) {
        giveUp("The window refuses the drop");
    }
    QDropEvent dropped(target->rect().center(), Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(target, &dropped);
    settle();
}

void Desk::begin(const QString& name, const QString& space) {
    type("firstName", name);
    click("createSpace");
    type("name", space);
    click("ok");
}

void Desk::openFile(const QString& path) {
    if (!has("chooseFile")) {
        click("openButton");
    }
    click("chooseFile");
    chooseFile(path);
}

void Desk::openText(const QString& text) {
    QApplication::clipboard()->setText(text);
    has("paste") ? click("paste") : trigger("pasteAction");
}

QString Desk::takeText() {
    click({"copyText", "cancel"});
    return QApplication::clipboard()->text();
}

void Desk::see(const QString& text) {
    await("the text " + text, [&] { return screenText().contains(text); });
}

QString Desk::screenText() const {
    return wordsIn(*top());
}

QString Desk::textOf(const QString& name) {
    return wordsOf(*findWidget(name));
}

QStringList Desk::rowsOf(const QString& view) {
    return textOf(view).split('\n', Qt::SkipEmptyParts);
}

void Desk::look(const QString& name) {
    // A dialog takes a few turns of the event loop to grow around new content.
    for (int turn = 0; turn < 3; ++turn) {
        settle();
    }
    const QWidget* shown = top();
    if (const QString folder = qEnvironmentVariable("STILE_SHOTS"); !folder.isEmpty()) {
        QStringList parts{name, ui::isDark(shown->palette()) ? "dark" : "light",
                          qEnvironmentVariable("STILE_TEST_LOCALE"), shown->isRightToLeft() ? "mirrored" : "",
                          qEnvironmentVariableIsSet("STILE_TEST_TEXT") ? "large" : ""};
        parts.removeAll(QString());
        top()->grab().save(folder + '/' + parts.join('-') + ".png");
    }
    const QSize room = shown->screen()->size();
    QTest::qVerify(shown->size().boundedTo(room) == shown->size(), "it fits the screen", qPrintable(name), __FILE__,
                   __LINE__);
    const auto* body = shown->findChild<QScrollArea*>({}, Qt::FindDirectChildrenOnly);
    const bool scrollsNeedlessly =
        body != nullptr && body->verticalScrollBar()->maximum() > 0 && shown->height() < room.height() - ui::em(5);
    QTest::qVerify(!scrollsNeedlessly, "it shows all that fits", qPrintable(name), __FILE__, __LINE__);
    QTest::qVerify(unnamedIn(*shown).isEmpty(), "every control has a name", qPrintable(name + ": " + unnamedIn(*shown)),
                   __FILE__, __LINE__);
    QTest::qVerify(clippedIn(*shown).isEmpty(), "nothing is clipped", qPrintable(name + ": " + clippedIn(*shown)),
                   __FILE__, __LINE__);
}

} // namespace stile::test
