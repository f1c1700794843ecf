#include "ui/kit/theme.h"

#include "ui/kit/outlined_style.h"
#include "ui/kit/painted_icon.h"
#include "words/basics.h"

#include <QApplication>
#include <QFile>
#include <QPainter>
#include <QPalette>
#include <QStyle>
#include <QSvgRenderer>

namespace stile::ui {
namespace {

QPalette paletteFor(bool dark) {
    const auto pick = [&](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    const QColor window = pick(0xf4f5f2, 0x252927);
    const QColor ink = pick(0x1f2421, 0xe9ece9);
    QPalette palette(pick(0xfbfbfa, 0x363c39), window);
    palette.setColor(QPalette::Base, pick(0xffffff, 0x1b1e1c));
    palette.setColor(QPalette::AlternateBase, pick(0xf5f7f4, 0x222624));
    palette.setColor(QPalette::ToolTipBase, palette.color(QPalette::Base));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, ink);
        palette.setColor(QPalette::Disabled, role, mixed(window, ink, 0.45F));
    }
    palette.setColor(QPalette::PlaceholderText, pick(0x5a635d, 0xa7b0aa));
    palette.setColor(QPalette::Highlight, pick(0x26703f, 0x2f7a4a));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x1f6636, 0x86d3a0));
    palette.setColor(QPalette::Mid, pick(0xc6ccc6, 0x505853));
    return palette;
}

QColor iconInk(Tone tone, QIcon::Mode mode) {
    const QPalette palette = QApplication::palette();
    if (mode == QIcon::Disabled) {
        return palette.color(QPalette::Disabled, QPalette::WindowText);
    }
    return mode == QIcon::Selected ? palette.color(QPalette::HighlightedText) : inkOf(tone, palette);
}

} // namespace

void applyTheme(bool dark) {
    if (QApplication::style()->name().compare("fusion", Qt::CaseInsensitive) == 0) {
        QApplication::setStyle(new OutlinedStyle);
    }
    if (dynamic_cast<OutlinedStyle*>(QApplication::style()) != nullptr) {
        QApplication::setPalette(paletteFor(dark));
    }
}

std::optional<bool> darkByEnvironment() {
    const QByteArray theme = qgetenv("STILE_THEME");
    return theme == "dark" || theme == "light" ? std::optional(theme == "dark") : std::nullopt;
}

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() <
           palette.color(QPalette::Active, QPalette::WindowText).lightness();
}

QColor inkOf(Tone tone, const QPalette& palette) {
    const bool dark = isDark(palette);
    switch (tone) {
    case Tone::Good: return {QRgb(dark ? 0x86d3a0 : 0x1f6636)};
    case Tone::Warning: return {QRgb(dark ? 0xf0c060 : 0x825300)};
    case Tone::Bad: return {QRgb(dark ? 0xff9d94 : 0xb02a20)};
    case Tone::Plain: break;
    }
    return palette.color(QPalette::Active, QPalette::WindowText);
}

QColor mixed(const QColor& under, const QColor& over, float part) {
    const auto between = [&](float from, float to) { return from + ((to - from) * part); };
    return QColor::fromRgbF(between(under.redF(), over.redF()), between(under.greenF(), over.greenF()),
                            between(under.blueF(), over.blueF()));
}

QIcon icon(const QString& name, Tone tone) {
    QFile file(":/icons/" + name + ".svg");
    file.open(QIODevice::ReadOnly);
    return paintedIcon([drawing = file.readAll(), tone](QPainter& painter, const QRectF& square, QIcon::Mode mode) {
        QSvgRenderer(QByteArray(drawing).replace("currentColor", iconInk(tone, mode).name().toLatin1()))
            .render(&painter, square);
    });
}

QIcon icon(Tone tone) {
    return icon(
        lookUp(tone, {{Tone::Plain, "info"}, {Tone::Good, "good"}, {Tone::Warning, "warning"}, {Tone::Bad, "bad"}}),
        tone);
}

QIcon arrowIcon(bool onward, QIcon::Mode mode) {
    return paintedIcon(
        [onward, mode, arrow = icon("closed")](QPainter& painter, const QRectF& square, QIcon::Mode asked) {
            if (onward == QApplication::isRightToLeft()) {
                painter.translate(2 * square.center().x(), 0);
                painter.scale(-1, 1);
            }
            arrow.paint(&painter, square.toRect(), Qt::AlignCenter, asked == QIcon::Disabled ? asked : mode);
        });
}

QIcon applicationIcon() {
    return icon("stile");
}

} // namespace stile::ui
