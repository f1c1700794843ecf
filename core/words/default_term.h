#pragma once

#include <QDate>

namespace stile {

/// The last day of access that begins on `first`, unless someone says otherwise.
[[nodiscard]] inline QDate defaultLastDay(QDate first) {
    return first.addMonths(3);
}

} // namespace stile
