#pragma once

namespace stile::ui {

/// Sets up what all windows share: names, icons and the theme.
void prepareApplication();

/// The desktop app, from its arguments to its exit status.
[[nodiscard]] int run(int argc, char** argv);

} // namespace stile::ui
