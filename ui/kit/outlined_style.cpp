#include "ui/kit/outlined_style.h"

#include "ui/kit/widgets.h"

#include <QPainter>
#include <QStyleOption>

namespace stile::ui {
namespace {

void fillRounded(QPainter& painter, const QRectF& box, const QColor& fill, const QPen& edge, qreal radius) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edge);
    painter.setBrush(fill);
    const qreal inset = edge.widthF() / 2;
    painter.drawRoundedRect(box.adjusted(inset, inset, -inset, -inset), radius, radius);
    painter.restore();
}

void drawOutline(QPainter& painter, const QStyleOption& option, qreal radius) {
    const bool focused = option.state.testFlag(QStyle::State_HasFocus);
    const bool enabled = option.state.testFlag(QStyle::State_Enabled);
    const QColor edge = focused ? option.palette.color(QPalette::Link) : OutlinedStyle::outline(option.palette);
    fillRounded(painter, option.rect, Qt::transparent, enabled ? edge : option.palette.color(QPalette::Mid), radius);
}

void drawButton(QPainter& painter, const QStyleOption& option) {
    const QPalette& palette = option.palette;
    const bool enabled = option.state.testFlag(QStyle::State_Enabled);
    const bool pressed = option.state.testAnyFlags(QStyle::State_Sunken | QStyle::State_On);
    const float hover = enabled && option.state.testFlag(QStyle::State_MouseOver) ? 0.06F : 0;
    const float shade = pressed ? 0.14F : hover;
    const QColor face = palette.color(QPalette::Button);
    const QColor ink = palette.color(QPalette::ButtonText);
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(&option);
    QPen edge(enabled ? mixed(face, ink, 0.3F) : palette.color(QPalette::Mid));
    if (enabled && button != nullptr &&
        (button->features.testFlag(QStyleOptionButton::DefaultButton) ||
         option.state.testFlag(QStyle::State_HasFocus))) {
        edge.setColor(palette.color(QPalette::Link));
    }
    fillRounded(painter, option.rect, mixed(face, ink, shade), edge, em(0.3));
    // A ring in the colour of the text shows on any button.
    if (button != nullptr && option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange)) {
        fillRounded(painter, option.rect.adjusted(3, 3, -3, -3), Qt::transparent, ink, em(0.15));
    }
}

void underline(QPainter& painter, const QRect& box, const QColor& colour, int thickness = 1) {
    painter.fillRect(box.left(), box.bottom() + 1 - thickness, box.width(), thickness, colour);
}

QRect scrollBarPart(const QStyleOptionSlider& bar, QStyle::SubControl part) {
    const bool across = bar.orientation == Qt::Horizontal;
    const int length = across ? bar.rect.width() : bar.rect.height();
    const qint64 whole = std::max<qint64>(qint64{bar.maximum} - bar.minimum + bar.pageStep, 1);
    const int handle = std::min(std::max(static_cast<int>(qint64{length} * bar.pageStep / whole), em(2.5)), length);
    const int start =
        QStyle::sliderPositionFromValue(bar.minimum, bar.maximum, bar.sliderPosition, length - handle, bar.upsideDown);
    const auto between = [&](int from, int to) {
        return QStyle::visualRect(bar.direction, bar.rect,
                                  across ? QRect(from, 0, to - from, bar.rect.height())
                                         : QRect(0, from, bar.rect.width(), to - from));
    };
    switch (part) {
    case QStyle::SC_ScrollBarGroove: return between(0, length);
    case QStyle::SC_ScrollBarSubPage: return between(0, start);
    case QStyle::SC_ScrollBarSlider: return between(start, start + handle);
    case QStyle::SC_ScrollBarAddPage: return between(start + handle, length);
    default: return {};
    }
}

} // namespace

QColor OutlinedStyle::outline(const QPalette& palette) {
    return mixed(palette.color(QPalette::Window), palette.color(QPalette::Active, QPalette::WindowText),
                 isDark(palette) ? 0.42F : 0.52F);
}

void OutlinedStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                  const QWidget* widget) const {
    if (element == PE_PanelButtonCommand) {
        drawButton(*painter, *option);
        return;
    }
    if (element == PE_Frame) {
        // A field needs more of an edge than a list, which has its rows.
        if (widget != nullptr && widget->inherits("QPlainTextEdit")) {
            drawOutline(*painter, *option, 0);
        } else {
            fillRounded(*painter, option->rect, Qt::transparent, option->palette.color(QPalette::Mid), 0);
        }
        return;
    }
    // In a list, the mark on one cell would puzzle someone who has not touched the keyboard.
    if (element == PE_FrameFocusRect && widget != nullptr &&
        !widget->window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        return;
    }
    if (element == PE_FrameTabBarBase) {
        underline(*painter, option->rect, option->palette.color(QPalette::Mid));
        return;
    }
    if (element == PE_IndicatorBranch && option->state.testFlag(State_Selected)) {
        QStyleOption lit = *option;
        lit.palette.setColor(QPalette::WindowText, option->palette.color(QPalette::HighlightedText));
        QProxyStyle::drawPrimitive(element, &lit, painter, widget);
        return;
    }
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck || element == PE_FrameLineEdit) {
        drawOutline(*painter, *option, 2);
    } else if (element == PE_IndicatorRadioButton) {
        drawOutline(*painter, *option, option->rect.width() / 2.0);
        if (option->state.testFlags(State_On | State_Enabled)) {
            const qreal inset = option->rect.width() * 0.24;
            fillRounded(*painter, QRectF(option->rect).adjusted(inset, inset, -inset, -inset),
                        option->palette.color(QPalette::Link), Qt::NoPen, option->rect.width() / 2.0);
        }
    }
}

void OutlinedStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                                const QWidget* widget) const {
    const QPalette& palette = option->palette;
    if (element == CE_TabBarTabShape) {
        if (option->state.testAnyFlags(State_Selected | State_MouseOver)) {
            underline(*painter, option->rect,
                      palette.color(option->state.testFlag(State_Selected) ? QPalette::Link : QPalette::Mid), em(0.22));
        }
    } else if (element == CE_HeaderSection || element == CE_ToolBar) {
        painter->fillRect(option->rect, palette.color(element == CE_ToolBar ? QPalette::Window : QPalette::Base));
        underline(*painter, option->rect, palette.color(QPalette::Mid));
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

QRect OutlinedStyle::subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const {
    const QRect usual = QProxyStyle::subElementRect(element, option, widget);
    return element == SE_LineEditContents ? usual.adjusted(em(0.3), 0, -em(0.3), 0) : usual;
}

QRect OutlinedStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                    const QWidget* widget) const {
    const auto* bar = control == CC_ScrollBar ? qstyleoption_cast<const QStyleOptionSlider*>(option) : nullptr;
    return bar != nullptr ? scrollBarPart(*bar, part) : QProxyStyle::subControlRect(control, option, part, widget);
}

void OutlinedStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                       const QWidget* widget) const {
    if (control == CC_ScrollBar) {
        const bool active = option->state.testAnyFlags(State_MouseOver | State_Sunken);
        const QRect handle = subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(3, 3, -3, -3);
        painter->fillRect(option->rect, option->palette.base());
        fillRounded(*painter, handle,
                    active ? option->palette.color(QPalette::PlaceholderText) : outline(option->palette), Qt::NoPen,
                    std::min(handle.width(), handle.height()) / 2.0);
        return;
    }
    QProxyStyle::drawComplexControl(control, option, painter, widget);
    if (control == CC_ComboBox || control == CC_SpinBox) {
        drawOutline(*painter, *option, 2);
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
