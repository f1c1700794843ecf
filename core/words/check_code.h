#pragma once

#include "words/basics.h"

namespace stile {

/// Eight groups of four digits, about 106 bits of a hash of the key, to be read aloud.
[[nodiscard]] QString checkCode(const UserKey& key);

} // namespace stile
