#pragma once

#include <functional>

namespace stile::gate {

/// All of `stile-gate`. Returns 0 after a clean shutdown, 1 if it cannot start, 2 for a wrong call.
[[nodiscard]] int runProgram(int argc, char** argv, const char* version);

/// From now on, SIGINT and SIGTERM only make the returned function return. Call it before starting a thread.
[[nodiscard]] std::function<void()> awaitingTermination();

} // namespace stile::gate
