#pragma once

// Starting Stile when the user logs in, by a file that freedesktop.org's autostart specification describes.

#include "words/problem.h"

namespace stile {

/// The window's option that starts it out of sight.
inline constexpr const char* hiddenOption = "hidden";

/// False on systems that do not read such files.
[[nodiscard]] bool canStartAtLogin();

/// Each home has a file of its own. One that the desktop's settings have switched off does not count.
[[nodiscard]] bool startsAtLogin(const QString& homeFolder);

[[nodiscard]] Outcome<> startAtLogin(const QString& homeFolder, const QString& program);
[[nodiscard]] Outcome<> stopStartingAtLogin(const QString& homeFolder);

} // namespace stile
