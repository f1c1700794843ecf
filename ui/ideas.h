#pragma once

// The four ideas that Stile rests on, each in a picture and a few words, for where it first comes up.

#include <cstdint>

class QWidget;

namespace stile::ui {

enum class Idea : std::uint8_t { Space, Section, PassingOn, NoTakingBack };

[[nodiscard]] QWidget* explanationOf(Idea idea);

} // namespace stile::ui
