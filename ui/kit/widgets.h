#pragma once

// Small parts that every page is made of. Labels made here never take their text for markup.

#include "ui/kit/layouts.h"
#include "ui/kit/theme.h"
#include "words/safe_text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <functional>

class QLineEdit;
class QMenu;
class QPlainTextEdit;

namespace stile::ui {

/// Something that a button or a menu does. Tests find it by `name`.
struct Action {
    QString name;
    QString text;
    std::function<void()> run;
};

template <class Widget>
Widget* named(const QString& name, Widget* widget) {
    widget->setObjectName(name);
    return widget;
}

[[nodiscard]] QLabel* text(const QString& plain = {});
[[nodiscard]] QLabel* quiet(const QString& plain = {});
[[nodiscard]] QLabel* heading(const QString& plain, qreal scale = 1);
[[nodiscard]] QLabel* sentenceLabel(const Sentence& sentence = {}, qreal scale = 1);
/// Stays on one line.
[[nodiscard]] QLabel* unwrapped(QLabel* label);
/// Fixed-width and selectable.
[[nodiscard]] QLabel* codeLabel(const QString& plain, qreal scale = 1);
[[nodiscard]] QWidget* symbol(const QIcon& icon, qreal ems);
/// For a `sentenceLabel`.
void showSentence(QLabel* label, const Sentence& sentence);
/// Sets the text, and hides a label that has none.
void showText(QLabel* label, const QString& plain);
/// Qt guesses whether a tooltip is markup. This leaves no room for a guess.
[[nodiscard]] QString tooltip(const QString& plain);
/// For a button, a tab or a menu, where `&` would mark a shortcut.
[[nodiscard]] QString literal(QString plain);

[[nodiscard]] QPushButton* button(const Action& action);
/// The one next step on its page.
QPushButton* emphasised(QPushButton* button);
[[nodiscard]] QPushButton* menuButton(const QString& name, const QString& title, const std::vector<Action>& actions);
QAction* addTo(QMenu* menu, const Action& action);
[[nodiscard]] QLineEdit* field(const QString& name, const QString& placeholder = {});
[[nodiscard]] QLineEdit* passwordField(const QString& name);
/// For several lines in a fixed-width face.
[[nodiscard]] QPlainTextEdit* codeField(const QString& name, const QString& title);

[[nodiscard]] QBoxLayout* buttonRow(const std::vector<Action>& actions);

[[nodiscard]] QWidget* rule(Qt::Orientation direction = Qt::Horizontal);

/// The only place where hex and the specification's words appear. `content` is made when it is first unfolded.
[[nodiscard]] QWidget* technicalDetails(std::function<QString()> content);
/// What a page is for, and the next step.
[[nodiscard]] QWidget* emptyState(const QIcon& icon, const QString& title, const QString& explanation,
                                  const std::vector<Action>& steps);

} // namespace stile::ui
