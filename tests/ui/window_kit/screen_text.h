#pragma once

// Reading a window as a person would.

#include <QModelIndex>
#include <QStringList>

class QAbstractItemView;
class QWidget;

namespace stile::test {

/// A label's words without their markup, or the text of a button or field.
[[nodiscard]] QString wordsOf(const QWidget& widget);
/// All that is visible in the window, except under "Technical details".
[[nodiscard]] QString wordsIn(const QWidget& window);
/// The rows that are not folded away, up to a few hundred.
[[nodiscard]] std::vector<std::pair<QModelIndex, QString>> linesOf(const QAbstractItemView& view);
/// The first hex or word of jargon in `text`, or nothing.
[[nodiscard]] QString jargonIn(const QString& text);
/// The text of the first label, button or cell that is too small for it, or nothing.
[[nodiscard]] QString clippedIn(const QWidget& window);

/// The first control that has no name for screen readers, or nothing.
[[nodiscard]] QString unnamedIn(const QWidget& window);

} // namespace stile::test
