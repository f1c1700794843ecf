#pragma once

// EDN, the notation of plans and of a gate's answers (github.com/edn-format/edn).
//
//     const auto plan = edn::read(R"({:type :succeed :name "x"})");
//     const std::string text = edn::write(edn::map({{"cap", edn::string(url)}}));

#include "links/refusal.h"

#include <compare>
#include <vector>

namespace stile::links::edn {

inline constexpr int maxDepth = 32;

enum class Kind : std::uint8_t {
    Nil,
    Boolean,
    Integer,
    Float,
    BigInteger, ///< Written with `N`.
    Decimal,    ///< Written with `M`.
    Character,
    String,
    Symbol,
    Keyword,
    Tagged,
    List,
    Vector,
    Set,
    Map,
};

struct Value {
    Kind kind = Kind::Nil;
    /// An integer, a boolean or a character's code point.
    std::int64_t integer = 0;
    double real = 0;
    /// A string in UTF-8, a name without its `:` or `#`, or the digits of an `N` or `M` number.
    std::string text;
    /// A map has its keys and values in turn. Sets and maps are sorted, so that equal ones have equal items.
    std::vector<Value> items;

    /// A map's value under the keyword, or null.
    [[nodiscard]] const Value* find(std::string_view keyword) const;
    /// Adds to a map, or replaces what it has under the keyword.
    void put(std::string_view keyword, Value value);

    /// As EDN defines equality: a list equals a vector of the same items.
    std::weak_ordering operator<=>(const Value& other) const;
    bool operator==(const Value& other) const { return std::is_eq(*this <=> other); }
};

[[nodiscard]] Value boolean(bool value);
[[nodiscard]] Value integer(std::int64_t value);
[[nodiscard]] Value string(std::string_view text);
[[nodiscard]] Value keyword(std::string_view name);
[[nodiscard]] Value vector(std::vector<Value> items);
/// Keeps one of equal items.
[[nodiscard]] Value set(std::vector<Value> items);
/// A map whose keys are keywords.
[[nodiscard]] Value map(std::initializer_list<std::pair<std::string_view, Value>> entries);

/// Reads the one element that fills `text`. A refusal names the line and the column.
[[nodiscard]] Answer<Value> read(std::string_view text);
[[nodiscard]] std::string write(const Value& value);

} // namespace stile::links::edn
