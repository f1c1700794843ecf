#include "links/fields.h"

#include "meadowcap/codec.h"

namespace stile::links {
namespace {

constexpr auto modeNames = std::to_array<Named<Mode>>({{Mode::Read, "read"}, {Mode::Write, "write"}});
/// The end of the year 9999, so that adding a span to a moment cannot overflow.
constexpr std::int64_t lastSecond = 253'402'300'799;

} // namespace

Moment presentMoment() {
    return std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
}

edn::Value ednOf(const UserKey& key) {
    return edn::string(key.hex());
}

edn::Value ednOf(ByteView bytes) {
    return edn::string(toBase64(bytes));
}

edn::Value ednOf(Moment moment) {
    return edn::integer(moment.time_since_epoch().count());
}

edn::Value ednOf(const Chains& chains) {
    edn::Value list = edn::vector({});
    for (const UncheckedCapability& chain : chains) {
        list.items.push_back(ednOf(encode(chain)));
    }
    return list;
}

edn::Value ednOf(Mode mode) {
    return ednOf(mode, modeNames);
}

Fields::Fields(const edn::Value& map) : map_(map) {
    if (map.kind != edn::Kind::Map) {
        failure_ = {Reason::Malformed, "a map is needed here"};
    }
}

void Fields::fail(std::string_view name, const std::string& why) {
    if (!failure_) {
        failure_ = {Reason::Malformed, ':' + std::string(name) + ' ' + why};
    }
}

void Fields::refuseOthers(std::initializer_list<std::string_view> known) {
    for (std::size_t at = 0; !failure_ && at < map_.items.size(); at += 2) {
        const edn::Value& name = map_.items[at];
        if (name.kind != edn::Kind::Keyword) {
            failure_ = {Reason::Malformed, "the keys of this map must be keywords"};
        } else if (std::ranges::find(known, name.text) == known.end()) {
            fail(name.text, "has no meaning here");
        }
    }
}

const edn::Value& Fields::any(std::string_view name) {
    static const edn::Value nothing;
    const edn::Value* value = map_.find(name);
    if (value == nullptr) {
        fail(name, "is missing");
    }
    return value == nullptr ? nothing : *value;
}

std::string Fields::text(std::string_view name, std::size_t longest) {
    const edn::Value& value = any(name);
    if (value.kind != edn::Kind::String) {
        fail(name, "must be a string");
    } else if (value.text.size() > longest) {
        fail(name, "is longer than " + std::to_string(longest) + " bytes");
    }
    return failure_ ? std::string() : value.text;
}

std::int64_t Fields::integer(std::string_view name, std::int64_t least, std::int64_t most) {
    const edn::Value& value = any(name);
    if (value.kind != edn::Kind::Integer || value.integer < least || value.integer > most) {
        fail(name, "must be a whole number from " + std::to_string(least) + " to " + std::to_string(most));
        return 0;
    }
    return value.integer;
}

Moment Fields::moment(std::string_view name) {
    return Moment(std::chrono::seconds(integer(name, 0, lastSecond)));
}

std::size_t Fields::choice(std::string_view name, std::span<const std::string_view> choices) {
    const edn::Value& value = any(name);
    const auto found = std::ranges::find(choices, value.text);
    if (value.kind == edn::Kind::Keyword && found != choices.end()) {
        return found - choices.begin();
    }
    std::string why = "must be one of";
    for (const std::string_view one : choices) {
        why.append(" :").append(one);
    }
    fail(name, why);
    return 0;
}

Mode Fields::mode(std::string_view name) {
    return choice(name, modeNames);
}

std::span<const edn::Value> Fields::items(std::string_view name, std::size_t most) {
    const edn::Value& value = any(name);
    const bool listed =
        value.kind == edn::Kind::Vector || value.kind == edn::Kind::List || value.kind == edn::Kind::Set;
    if (!listed || value.items.size() > most) {
        fail(name, "must be a vector or a set of at most " + std::to_string(most));
        return {};
    }
    return value.items;
}

Bytes Fields::bytes(std::string_view name) {
    auto decoded = fromBase64(text(name));
    if (!decoded) {
        fail(name, "must be base64url without padding");
    }
    return std::move(decoded).value_or(Bytes());
}

UserKey Fields::keyIn(std::string_view name, const edn::Value& value) {
    const auto parsed = value.kind == edn::Kind::String ? UserKey::parse(value.text) : std::nullopt;
    if (!parsed) {
        fail(name, "needs a key as a string of 64 hex digits");
    }
    return parsed.value_or(UserKey{});
}

std::vector<UserKey> Fields::keys(std::string_view name, std::size_t most) {
    std::vector<UserKey> found;
    for (const edn::Value& item : items(name, most)) {
        found.push_back(keyIn(name, item));
    }
    return found;
}

Chains Fields::chains(std::string_view name) {
    Chains found;
    for (const edn::Value& item : items(name, maxChains)) {
        auto chain = meadowcap::decodeCapability(fromBase64(item.text).value_or(Bytes()));
        if (!chain) {
            fail(name, "must hold capabilities in their Willow'25 bytes, as base64url");
            return {};
        }
        found.push_back(std::move(*chain));
    }
    if (found.empty()) {
        fail(name, "must hold a capability");
    }
    return found;
}

} // namespace stile::links
