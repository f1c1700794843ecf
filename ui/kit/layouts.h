#pragma once

// Arranging widgets.

#include <QBoxLayout>

class QFormLayout;
class QScrollArea;

namespace stile::ui {

/// Sizes follow the font, so that they grow with the text.
[[nodiscard]] int em(qreal count);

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

[[nodiscard]] QFormLayout* form(const std::vector<std::pair<QString, QWidget*>>& rows);
QLayout* padded(QLayout* layout, qreal ems);
/// Set in, to stand under the text of a radio button.
[[nodiscard]] QLayout* indented(const std::vector<Part>& parts);
[[nodiscard]] QWidget* boxed(QLayout* layout);
[[nodiscard]] QScrollArea* scrolling(QWidget* content = nullptr);
/// Puts `content` in the place of what the area held, which may be the sender of the present signal.
void replaceContent(QScrollArea* area, QLayout* content);

} // namespace stile::ui
