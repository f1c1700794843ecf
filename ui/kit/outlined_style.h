#pragma once

#include <QProxyStyle>

namespace stile::ui {

/// Fusion, flat, with outlines that can be seen. Fusion's own are always darker than the window, which in a dark theme
/// leaves an empty field or an unticked box invisible.
class OutlinedStyle : public QProxyStyle {
public:
    OutlinedStyle() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override;

    /// Fields have room around their text.
    QRect subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const override;
    /// A scroll bar is a handle alone.
    QRect subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                         const QWidget* widget) const override;
    /// Ticks and radio buttons grow with the text, and cells have room around theirs.
    [[nodiscard]] int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;

    /// At least 3:1 against the window and against a field.
    [[nodiscard]] static QColor outline(const QPalette& palette);
};

} // namespace stile::ui
