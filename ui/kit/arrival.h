#pragma once

// Whatever is handed to the window: a file, pasted or dropped content, a link, a picture of the screen.

#include "exchange/source.h"

#include <QImage>

class QMimeData;

namespace stile::ui {

struct Arrival {
    /// A file's path, or what to call the rest.
    QString name;
    std::variant<std::monostate, QByteArray, QImage> content;

    [[nodiscard]] static Arrival file(const QString& path) { return {path}; }
    /// An argument of the program: a link, a `file:` address or a path.
    [[nodiscard]] static Arrival argument(const QString& text);

    /// May wait for the disk.
    [[nodiscard]] Outcome<Source> source() const;
};

[[nodiscard]] bool holdsArrivals(const QMimeData* data);
[[nodiscard]] std::vector<Arrival> arrivalsIn(const QMimeData* data);
[[nodiscard]] QString nothingToPaste();

} // namespace stile::ui
