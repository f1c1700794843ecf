#pragma once

#include <string>

namespace stile::test {

/// Stile's answer to one of the questions of `tests/interop/peer/src/judge.rs`.
std::string answer(const std::string& question);

} // namespace stile::test
