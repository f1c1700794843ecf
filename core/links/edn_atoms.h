#pragma once

// The elements of EDN that are one word. Each function gives nothing for a word that is not one.

#include "links/edn.h"

namespace stile::links::edn {

/// Whether the word can only be meant as a number.
[[nodiscard]] bool startsAsNumber(std::string_view word);
[[nodiscard]] std::optional<Value> numberOf(std::string_view word);
/// `nil`, a boolean, a symbol or a keyword.
[[nodiscard]] std::optional<Value> nameIn(std::string_view word);
/// `word` is what follows the backslash.
[[nodiscard]] std::optional<Value> characterOf(std::string_view word);
/// Exactly four hex digits.
[[nodiscard]] std::optional<char32_t> codeUnitOf(std::string_view digits);

} // namespace stile::links::edn
