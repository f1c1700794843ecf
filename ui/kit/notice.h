#pragma once

// Messages inside a window, so that neither success nor failure needs a box of its own.

#include "ui/kit/widgets.h"

#include <deque>

class QProgressBar;

namespace stile::ui {

/// A rounded, tinted ground for other widgets.
class Panel : public QWidget {
public:
    explicit Panel(QLayout* content, Tone tone = Tone::Plain);
    void setTone(Tone tone);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone tone_;
};

/// Hidden until it has something to say.
class Notice : public Panel {
public:
    Notice();
    Notice(Tone tone, const QString& message);

    /// An empty message hides it.
    void say(Tone tone, const QString& message, const std::vector<Action>& actions = {});
    /// Like `say`, with a button that hides it.
    void report(Tone tone, const QString& message, const std::vector<Action>& actions = {});
    void showProgress(const QString& doing, double fraction, const std::function<void()>& cancel);
    [[nodiscard]] QString message() const { return label_->text(); }

private:
    QLabel* symbol_;
    QLabel* label_;
    QProgressBar* bar_;
    QBoxLayout* buttons_;
};

/// A window in which actions show their progress and their failures.
class StatusWindow {
public:
    StatusWindow() = default;
    StatusWindow(const StatusWindow&) = delete;
    StatusWindow& operator=(const StatusWindow&) = delete;
    virtual ~StatusWindow() = default;

    [[nodiscard]] Notice& status() const { return *status_; }
    /// The window that `widget` is in.
    [[nodiscard]] static StatusWindow& around(QWidget* widget);

    /// Set while an action that was started here is running.
    bool busy = false;
    /// Those that wait for it.
    std::deque<std::function<void()>> waiting;
    const QWidget* lastClicked = nullptr;

private:
    Notice* status_ = named("status", new Notice);
};

} // namespace stile::ui
