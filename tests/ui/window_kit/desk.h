#pragma once

// Someone at a real Stile window. Widgets are found by object name, in the topmost dialog, and only while a person
// could use them. After every step, all text on screen is checked for hex and jargon.

#include "support/disk.h"
#include "support/user.h"
#include "ui/window/main_window.h"

#include <QTest>

class QAbstractItemView;
class QMimeData;

namespace stile::test {

/// Fails the test and throws.
[[noreturn]] void giveUp(const QString& why);
void waitUntil(const QString& what, const std::function<bool()>& holds);
/// What a program prints, which must succeed.
QString outputOf(const QString& program, const QStringList& arguments);
[[nodiscard]] QString programPath(const QString& name);
/// Writes into a folder that lasts as long as the test program.
QString scratchFile(const QString& name, const std::optional<QByteArray>& content = {});

class Desk {
public:
    /// At first launch, with an empty home.
    Desk();
    explicit Desk(const QString& homeFolder);
    /// At the user's home, with the vault unlocked.
    explicit Desk(User& user);
    Desk(const Desk&) = delete;
    Desk& operator=(const Desk&) = delete;
    ~Desk();

    /// Closes Stile and starts it again, after `meanwhile`.
    void restart(const std::function<void()>& meanwhile = {});
    [[nodiscard]] const QString& home() const { return home_; }
    [[nodiscard]] ui::Workspace& workspace() const {
        return example_ != nullptr ? *workspace_->findChild<ui::Workspace*>() : *workspace_;
    }
    [[nodiscard]] ui::MainWindow& window() const { return example_ != nullptr ? *example_ : *window_; }
    [[nodiscard]] QWidget* top() const;
    /// Goes on in the example's window.
    void turnToExample();
    void leaveExample();

    template <class Widget = QWidget>
    Widget* find(const QString& name) {
        auto* widget = dynamic_cast<Widget*>(findWidget(name));
        if (widget == nullptr) {
            giveUp(name + " is another kind of widget");
        }
        return widget;
    }
    [[nodiscard]] bool has(const QString& name) const { return visibleWidget(name) != nullptr; }

    /// Each name in turn, waiting for what it starts.
    void click(const QStringList& names);
    void click(const char* name) { click(QStringList{name}); }
    /// Does not wait for what the click starts.
    void press(const QString& name);
    void type(const QString& name, const QString& text);
    void pick(const QString& comboBox, const QString& item);
    void setDate(const QString& name, QDate day);
    /// An item of the menu bar, or of the menu of the button `menuButton`.
    void trigger(const QString& action, const QString& menuButton = {});
    void openTab(const QString& title);
    /// Clicks the first row that contains `text`.
    void clickRow(const QString& view, const QString& text);
    void go(const QString& place) { clickRow("places", place); }
    /// Answers the file chooser, which counts as two clicks.
    void chooseFile(const QString& path);
    void drop(const QMimeData& data);

    /// The first run, up to a new managed space.
    void begin(const QString& name, const QString& space);
    void openFile(const QString& path);
    void openText(const QString& text);
    /// Copies what is being handed over, and closes the dialog.
    QString takeText();

    /// Waits until nothing runs in the background.
    void settle();
    /// Waits until `text` is in the topmost window.
    void see(const QString& text);
    [[nodiscard]] QString screenText() const;
    [[nodiscard]] QString textOf(const QString& name);
    /// A line for each row, indented by its depth, with ` | ` between cells.
    [[nodiscard]] QStringList rowsOf(const QString& view);
    /// Checks that the topmost window fits the screen, cuts off no label, and has a name for every control. Saves it
    /// into `STILE_SHOTS`, if set.
    void look(const QString& name);

    int clicks = 0;
    int fieldsTyped = 0;

private:
    void launch();
    [[nodiscard]] QWidget* visibleWidget(const QString& name) const;
    QWidget* findWidget(const QString& name);
    QWidget* usable(const QString& name);
    void await(const QString& what, const std::function<bool()>& holds) const;

    QTemporaryDir folder_;
    QString home_;
    std::unique_ptr<ui::Workspace> workspace_;
    std::unique_ptr<ui::MainWindow> window_;
    QPointer<ui::MainWindow> example_;
};

} // namespace stile::test
