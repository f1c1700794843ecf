#pragma once

// File choosers that do not wait in a nested event loop. `then` runs only if something was chosen.

#include <QString>
#include <functional>

class QWidget;

namespace stile::ui {

using PathTaker = std::function<void(const QString&)>;

void chooseFiles(QWidget* parent, const QString& title, const std::function<void(const QStringList&)>& then);
void chooseFile(QWidget* parent, const QString& title, const PathTaker& then);
void chooseFolder(QWidget* parent, const QString& title, const PathTaker& then);
/// Each of `kinds` is a name and a pattern: "Picture (*.png)". The path gets the ending of the kind that was chosen.
void chooseNewFile(QWidget* parent, const QString& title, const QString& name, const QStringList& kinds,
                   const PathTaker& then);

/// The file with the folder that it is in: “Downloads/card.stile”.
[[nodiscard]] QString placeOfFile(const QString& path);

} // namespace stile::ui
