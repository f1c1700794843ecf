#pragma once

// Between EDN maps and the values of the link protocol.

#include "links/edn.h"
#include "links/tokens.h"
#include "meadowcap/capability.h"

#include <chrono>
#include <span>

namespace stile::links {

using meadowcap::Mode;
using meadowcap::UncheckedCapability;
using willow::SecretKey;
using willow::UserKey;

using Moment = std::chrono::sys_seconds;
using Chains = std::vector<UncheckedCapability>;

inline constexpr std::size_t maxChains = 32;

[[nodiscard]] Moment presentMoment();

/// Keys are written in hex, other bytes in base64url, moments in Unix seconds.
[[nodiscard]] edn::Value ednOf(const UserKey& key);
[[nodiscard]] edn::Value ednOf(ByteView bytes);
[[nodiscard]] edn::Value ednOf(Moment moment);
[[nodiscard]] edn::Value ednOf(const Chains& chains);
[[nodiscard]] edn::Value ednOf(Mode mode);

/// A row of the table that names an enumeration's values.
template <class Enum>
struct Named {
    Enum value;
    std::string_view name;
};

/// `names` must have a row for `value`.
template <class Enum, std::size_t Count>
[[nodiscard]] edn::Value ednOf(Enum value, const std::array<Named<Enum>, Count>& names) {
    return edn::keyword(std::ranges::find(names, value, &Named<Enum>::value)->name);
}

/// Reads a map. The first failure sticks and later reads give zeros, so a caller checks once, with `finish`.
class Fields {
public:
    /// `map` must outlast this.
    explicit Fields(const edn::Value& map);

    [[nodiscard]] bool has(std::string_view name) const { return map_.find(name) != nullptr; }
    [[nodiscard]] const edn::Value& any(std::string_view name);
    [[nodiscard]] std::string text(std::string_view name, std::size_t longest = std::string::npos);
    [[nodiscard]] std::int64_t integer(std::string_view name, std::int64_t least, std::int64_t most);
    [[nodiscard]] Moment moment(std::string_view name);
    /// The place of the keyword among `choices`.
    [[nodiscard]] std::size_t choice(std::string_view name, std::span<const std::string_view> choices);
    [[nodiscard]] Mode mode(std::string_view name);
    /// The items of a vector, a list or a set.
    [[nodiscard]] std::span<const edn::Value> items(std::string_view name, std::size_t most);
    [[nodiscard]] Bytes bytes(std::string_view name);
    [[nodiscard]] UserKey key(std::string_view name) { return keyIn(name, any(name)); }
    [[nodiscard]] std::vector<UserKey> keys(std::string_view name, std::size_t most);
    /// Decoded, not verified.
    [[nodiscard]] Chains chains(std::string_view name);

    template <class Enum, std::size_t Count>
    [[nodiscard]] Enum choice(std::string_view name, const std::array<Named<Enum>, Count>& names) {
        std::array<std::string_view, Count> keywords;
        std::ranges::transform(names, keywords.begin(), &Named<Enum>::name);
        return names.at(choice(name, keywords)).value;
    }

    template <class FixedType>
    [[nodiscard]] FixedType token(std::string_view name) {
        const auto value = FixedType::from(bytes(name));
        if (!value) {
            fail(name, "must be " + std::to_string(FixedType::size) + " bytes in base64url");
        }
        return value.value_or(FixedType{});
    }

    void fail(std::string_view name, const std::string& why);
    /// For what is stored for good: a misspelt key must not pass for a default.
    void refuseOthers(std::initializer_list<std::string_view> known);

    template <class T>
    [[nodiscard]] Answer<T> finish(T value) const {
        return failure_ ? Answer<T>(*failure_) : Answer<T>(std::move(value));
    }

private:
    [[nodiscard]] UserKey keyIn(std::string_view name, const edn::Value& value);

    const edn::Value& map_;
    std::optional<Refusal> failure_;
};

} // namespace stile::links
