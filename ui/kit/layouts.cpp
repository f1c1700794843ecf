#include "ui/kit/layouts.h"

#include <QApplication>
#include <QFormLayout>
#include <QScrollArea>

namespace stile::ui {
namespace {

QBoxLayout* box(QBoxLayout::Direction direction, const std::vector<Part>& parts, qreal gap) {
    auto* layout = new QBoxLayout(direction);
    layout->setContentsMargins({});
    layout->setSpacing(em(gap));
    add(layout, parts);
    return layout;
}

} // namespace

int em(qreal count) {
    return qRound(count * QFontInfo(QApplication::font()).pixelSize());
}

void add(QBoxLayout* layout, const std::vector<Part>& parts) {
    for (const Part& part : parts) {
        if (part.widget != nullptr) {
            layout->addWidget(part.widget, part.weight);
        } else if (part.layout != nullptr) {
            layout->addLayout(part.layout, part.weight);
        } else {
            layout->addStretch(part.weight);
        }
    }
}

QBoxLayout* column(const std::vector<Part>& parts, qreal gap) {
    return box(QBoxLayout::TopToBottom, parts, gap);
}

QBoxLayout* row(const std::vector<Part>& parts, qreal gap) {
    return box(QBoxLayout::LeftToRight, parts, gap);
}

QFormLayout* form(const std::vector<std::pair<QString, QWidget*>>& rows) {
    auto* layout = new QFormLayout;
    layout->setContentsMargins({});
    layout->setSpacing(em(0.7));
    layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    for (const auto& [label, widget] : rows) {
        widget->setAccessibleName(label);
        widget->setMinimumHeight(std::max(widget->minimumHeight(), em(2.2)));
        // A screen reader gets a combo box's present item as its name.
        if (widget->inherits("QComboBox")) {
            widget->setAccessibleDescription(label);
        }
        layout->addRow(label, widget);
    }
    return layout;
}

QLayout* padded(QLayout* layout, qreal ems) {
    layout->setContentsMargins(em(ems), em(ems), em(ems), em(ems));
    return layout;
}

QLayout* indented(const std::vector<Part>& parts) {
    QBoxLayout* layout = row({{column(parts, 0.5), 1}}, 0);
    layout->insertSpacing(0, em(1.6));
    return layout;
}

QWidget* boxed(QLayout* layout) {
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

QScrollArea* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    if (content != nullptr) {
        area->setWidget(content);
    }
    return area;
}

void replaceContent(QScrollArea* area, QLayout* content) {
    if (QWidget* old = area->takeWidget()) {
        old->deleteLater();
    }
    area->setWidget(boxed(content));
}

} // namespace stile::ui
