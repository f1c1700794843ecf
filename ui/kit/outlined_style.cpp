#include "ui/kit/outlined_style.h"

#include "ui/kit/widgets.h"

#include <QPainter>
#include <QStyleOption>

namespace stile::ui {
namespace {

void drawOutline(QPainter& painter, const QStyleOption& option, const QRect& box, qreal radius) {
    const bool focused = option.state.testFlag(QStyle::State_HasFocus);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(!option.state.testFlag(QStyle::State_Enabled)
                       ? option.palette.color(QPalette::Mid)
                       : (focused ? option.palette.color(QPalette::Link) : OutlinedStyle::outline(option.palette)));
    painter.drawRoundedRect(QRectF(box).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

} // namespace

QColor OutlinedStyle::outline(const QPalette& palette) {
    return mixed(palette.color(QPalette::Window), palette.color(QPalette::Active, QPalette::WindowText),
                 isDark(palette) ? 0.42F : 0.52F);
}

void OutlinedStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                  const QWidget* widget) const {
    if (element == PE_IndicatorBranch && option->state.testFlag(State_Selected)) {
        QStyleOption lit = *option;
        lit.palette.setColor(QPalette::WindowText, option->palette.color(QPalette::HighlightedText));
        QProxyStyle::drawPrimitive(element, &lit, painter, widget);
        return;
    }
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck || element == PE_FrameLineEdit) {
        drawOutline(*painter, *option, option->rect, 2);
    } else if (element == PE_IndicatorRadioButton) {
        drawOutline(*painter, *option, option->rect, option->rect.width() / 2.0);
    }
}

void OutlinedStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                       const QWidget* widget) const {
    QProxyStyle::drawComplexControl(control, option, painter, widget);
    if (control == CC_ComboBox || control == CC_SpinBox) {
        drawOutline(*painter, *option, option->rect, 2);
    }
}

int OutlinedStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    const int usual = QProxyStyle::pixelMetric(metric, option, widget);
    if (metric == PM_HeaderMargin) {
        return em(0.5);
    }
    if (metric == PM_FocusFrameHMargin) {
        return em(0.35);
    }
    const bool indicator = metric == PM_IndicatorWidth || metric == PM_IndicatorHeight ||
                           metric == PM_ExclusiveIndicatorWidth || metric == PM_ExclusiveIndicatorHeight;
    return indicator ? std::max(usual, em(1.15)) : usual;
}

} // namespace stile::ui
