#pragma once

namespace stile::gate {

/// All of `stile-gate`. Returns 0 after a clean shutdown, 1 if it cannot start, 2 for a wrong call.
[[nodiscard]] int runProgram(int argc, char** argv, const char* version);

} // namespace stile::gate
