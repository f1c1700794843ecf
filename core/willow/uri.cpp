#include "willow/uri.h"

#include <charconv>

namespace stile::willow {
namespace {

/// Takes what comes before the first `separator`, and the separator itself, off `text`.
std::string_view takeUpTo(std::string_view& text, char separator) {
    const std::string_view head = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(head.size() + 1, text.size()));
    return head;
}

/// `text` is empty or starts with a slash. Unlike in `parsePath`, a trailing slash is an empty component.
Result<Path> pathOf(std::string_view text) {
    std::vector<std::string> components;
    while (!text.empty()) {
        const std::string_view segment = text.substr(1, text.find('/', 1) - 1);
        text.remove_prefix(segment.size() + 1);
        if (segment == ".." && !components.empty()) {
            components.pop_back();
        } else if (segment != "." && segment != "..") {
            STILE_TRY(std::string component, unescape(segment));
            components.push_back(std::move(component));
        }
    }
    return Path().appended(std::vector<std::string_view>(components.begin(), components.end()));
}

} // namespace

Result<Uri> parseUri(std::string_view text) {
    constexpr std::string_view scheme = "willow://";
    constexpr std::size_t longest = 1 << 16; // The longest path, all in escapes, takes a quarter of this.
    const auto sameLetter = [](char a, char b) { return a == b || (b >= 'a' && a == b - 'a' + 'A'); };
    if (text.size() > longest || !std::ranges::equal(text.substr(0, scheme.size()), scheme, sameLetter)) {
        return Error{Fault::MalformedUri};
    }
    std::string_view query = text.substr(0, text.find('#')).substr(scheme.size());
    const std::string_view place = takeUpTo(query, '?');
    std::string_view host = place.substr(0, place.find('/'));
    STILE_TRY(const Path path, pathOf(place.substr(host.size())));
    const auto id = parseNamespaceId(takeUpTo(host, '.'));
    Uri uri{id.value_or(NamespaceId{}), {UserKey::parse(host), path}, takeUpTo(query, '&') == "area"};
    bool sound = id && (uri.area.subspace || (host.empty() && uri.isArea));
    while (uri.isArea && !query.empty()) {
        std::string_view value = takeUpTo(query, '&');
        const std::string_view name = takeUpTo(value, '=');
        if (name == "from" || name == "to") {
            Timestamp& time = name == "from" ? uri.area.times.start : uri.area.times.end.emplace();
            const auto read =
                std::from_chars(std::to_address(value.begin()), std::to_address(value.end()), time.micros);
            sound = sound && read.ec == std::errc() && read.ptr == std::to_address(value.end());
        }
    }
    if (!sound || uri.area.times.empty()) {
        return Error{Fault::MalformedUri};
    }
    return uri;
}

} // namespace stile::willow
