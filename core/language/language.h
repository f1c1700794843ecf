#pragma once

#include <QLocale>

namespace stile {

/// Makes Stile and Qt speak the first of the locale's languages that Stile has; English if it has none of them. Call it
/// once, after the application object is made.
void speak(const QLocale& locale = {});

} // namespace stile
