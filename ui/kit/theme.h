#pragma once

// Colours and icons, in light and dark.

#include <QColor>
#include <QIcon>
#include <optional>

class QPalette;

namespace stile::ui {

enum class Tone : std::uint8_t { Plain, Good, Warning, Bad };

/// Gives Qt's fallback style Stile's colours. A desktop's own style keeps its own.
void applyTheme(bool dark);
/// What `STILE_THEME` asks for, if anything.
[[nodiscard]] std::optional<bool> darkByEnvironment();
[[nodiscard]] bool isDark(const QPalette& palette);

/// Strong enough for text.
[[nodiscard]] QColor inkOf(Tone tone, const QPalette& palette);
/// `part` of `over`, on `under`.
[[nodiscard]] QColor mixed(const QColor& under, const QColor& over, float part);

/// A line drawing from `resources/icons`, in the colour that the tone has when it is painted.
[[nodiscard]] QIcon icon(const QString& name, Tone tone = Tone::Plain);
/// Each tone has a shape too, so that colour never stands alone.
[[nodiscard]] QIcon icon(Tone tone);
/// Points the way that text is read, or against it.
[[nodiscard]] QIcon arrowIcon(bool onward = true, QIcon::Mode mode = QIcon::Normal);
[[nodiscard]] QIcon applicationIcon();

} // namespace stile::ui
