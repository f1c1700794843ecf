#pragma once

#include <cstddef>
#include <functional>

namespace stile {

/// Calls `work` for each number below `count`, and returns when all calls have. Another thread is started only if it
/// gets `fewest` calls to make.
void onAllCores(std::size_t count, const std::function<void(std::size_t)>& work, std::size_t fewest = 4);

} // namespace stile
