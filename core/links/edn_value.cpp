#include "links/edn.h"

#include <algorithm>

namespace stile::links::edn {

const Value* Value::find(std::string_view keyword) const {
    for (std::size_t at = 0; kind == Kind::Map && at + 1 < items.size(); at += 2) {
        if (items[at].kind == Kind::Keyword && items[at].text == keyword) {
            return &items[at + 1];
        }
    }
    return nullptr;
}

void Value::put(std::string_view keyword, Value value) {
    Value key = edn::keyword(keyword);
    auto place = items.begin();
    while (place != items.end() && *place < key) {
        place += 2;
    }
    if (place != items.end() && *place == key) {
        place[1] = std::move(value);
    } else {
        items.insert(items.insert(place, std::move(key)) + 1, std::move(value));
    }
}

std::weak_ordering Value::operator<=>(const Value& other) const {
    const auto rank = [](const Value& value) {
        return std::tuple(value.kind == Kind::List ? Kind::Vector : value.kind, value.integer,
                          std::string_view(value.text));
    };
    if (const auto order = rank(*this) <=> rank(other); std::is_neq(order)) {
        return order;
    }
    if (real != other.real) {
        return real < other.real ? std::weak_ordering::less : std::weak_ordering::greater;
    }
    return std::lexicographical_compare_three_way(items.begin(), items.end(), other.items.begin(), other.items.end());
}

Value boolean(bool value) {
    return {.kind = Kind::Boolean, .integer = value ? 1 : 0};
}

Value integer(std::int64_t value) {
    return {.kind = Kind::Integer, .integer = value};
}

Value string(std::string_view text) {
    return {.kind = Kind::String, .text = std::string(text)};
}

Value keyword(std::string_view name) {
    return {.kind = Kind::Keyword, .text = std::string(name)};
}

Value vector(std::vector<Value> items) {
    return {.kind = Kind::Vector, .items = std::move(items)};
}

Value set(std::vector<Value> items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
    return {.kind = Kind::Set, .items = std::move(items)};
}

Value map(std::initializer_list<std::pair<std::string_view, Value>> entries) {
    Value result{.kind = Kind::Map};
    result.items.reserve(2 * entries.size());
    for (const auto& [name, value] : entries) {
        result.put(name, value);
    }
    return result;
}

} // namespace stile::links::edn
