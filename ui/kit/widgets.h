#pragma once

// Small parts that every page is made of. Labels made here never take their text for markup.

#include "ui/kit/theme.h"
#include "words/safe_text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <functional>

class QFormLayout;
class QLineEdit;
class QMenu;
class QPlainTextEdit;
class QScrollArea;

namespace stile::ui {

/// Something that a button or a menu does. Tests find it by `name`.
struct Action {
    QString name;
    QString text;
    std::function<void()> run;
};

/// Sizes follow the font, so that they grow with the text.
[[nodiscard]] int em(qreal count);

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

/// A widget, a layout, or `stretch`.
struct Part {
    Part() = default;
    Part(QWidget* any, int share = 0) : widget(any), weight(share) {}
    Part(QLayout* any, int share = 0) : layout(any), weight(share) {}

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int weight = 1;
};
inline const Part stretch;

void add(QBoxLayout* layout, const std::vector<Part>& parts);
[[nodiscard]] QBoxLayout* column(const std::vector<Part>& parts = {}, qreal gap = 0.7);
[[nodiscard]] QBoxLayout* row(const std::vector<Part>& parts = {}, qreal gap = 0.6);
[[nodiscard]] QBoxLayout* buttonRow(const std::vector<Action>& actions);
[[nodiscard]] QFormLayout* form(const std::vector<std::pair<QString, QWidget*>>& rows);
QLayout* padded(QLayout* layout, qreal ems);
/// Set in, to stand under the text of a radio button.
[[nodiscard]] QLayout* indented(const std::vector<Part>& parts);
[[nodiscard]] QWidget* boxed(QLayout* layout);
[[nodiscard]] QScrollArea* scrolling(QWidget* content = nullptr);
/// Puts `content` in the place of what the area held, which may be the sender of the present signal.
void replaceContent(QScrollArea* area, QLayout* content);
[[nodiscard]] QWidget* rule(Qt::Orientation direction = Qt::Horizontal);

/// The only place where hex and the specification's words appear. `content` is made when it is first unfolded.
[[nodiscard]] QWidget* technicalDetails(std::function<QString()> content);
/// What a page is for, and the next step.
[[nodiscard]] QWidget* emptyState(const QIcon& icon, const QString& title, const QString& explanation,
                                  const std::vector<Action>& steps);

} // namespace stile::ui
