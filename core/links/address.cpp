#include "links/address.h"

#include <charconv>
#include <regex>

namespace stile::links {
namespace {

constexpr std::string_view gatePath = "/v0/gate";
constexpr std::string_view lineOpening = "stile-gate+";
constexpr std::string_view fragmentLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.";
constexpr std::size_t tokenLength = 43;
constexpr std::size_t checkLength = 6;
constexpr std::size_t longestOrigin = 270;
constexpr std::size_t longestQuery = 2000;
constexpr std::size_t mostLinksInOneText = 100;

/// Hex, so that an address never ends in a sign that mail takes for punctuation.
std::string checkOf(std::string_view tokens) {
    return willow::toHex(digestOf({willow::bytesOf(tokens)})).substr(0, checkLength);
}

std::string fragmentOf(ByteView secret, const std::optional<Pin>& pin) {
    const std::string tokens = toBase64(secret) + '.' + (pin ? toBase64(pin->bytes) + '.' : "");
    return '#' + tokens + checkOf(tokens);
}

bool consistsOf(std::string_view text, std::string_view letters) {
    return !text.empty() && text.find_first_not_of(letters) == std::string_view::npos;
}

/// The origin that ends where `before` does.
std::optional<std::string> originEnding(std::string_view before) {
    before = before.substr(before.size() - std::min(before.size(), longestOrigin));
    const std::size_t slashes = before.rfind("://");
    for (const std::size_t scheme : {5, 4}) {
        if (slashes != std::string_view::npos && slashes >= scheme) {
            if (auto origin = parseOrigin(before.substr(slashes - scheme))) {
                return origin;
            }
        }
    }
    return std::nullopt;
}

/// Reads what follows an address's path: perhaps a query that some site added, then the fragment.
Answer<LinkAddress> readFragment(std::string origin, std::string_view rest) {
    if (rest.starts_with('?')) {
        rest.remove_prefix(std::min(rest.substr(0, longestQuery).find_first_of("# \t\r\n"), rest.size()));
    }
    const std::size_t escapedMark = rest.starts_with("%23") ? 3 : 0;
    const std::size_t mark = rest.starts_with('#') ? 1 : escapedMark;
    rest = rest.substr(mark, mark == 0 ? 0 : 2 * (tokenLength + 1) + checkLength);
    rest = rest.substr(0, rest.find_first_not_of(fragmentLetters));
    for (const std::size_t length : {tokenLength + 1, 2 * (tokenLength + 1)}) {
        if (rest.size() < length + checkLength || rest.substr(length, checkLength) != checkOf(rest.substr(0, length))) {
            continue;
        }
        const bool pinned = length > tokenLength + 1;
        const auto id = tokenFrom<LinkId>(rest.substr(0, tokenLength));
        const auto pin = pinned ? tokenFrom<Pin>(rest.substr(tokenLength + 1, tokenLength)) : std::nullopt;
        if (id && pinned == pin.has_value()) {
            return LinkAddress{{std::move(origin), pin}, *id};
        }
    }
    const bool fullLength =
        rest.size() == 2 * (tokenLength + 1) + checkLength ||
        (rest.size() == tokenLength + 1 + checkLength && consistsOf(rest.substr(tokenLength + 1), "0123456789abcdef"));
    return Refusal{fullLength ? Reason::Malformed : Reason::Cut};
}

std::vector<Answer<LinkAddress>> findWithPath(std::string_view text, std::string_view path) {
    std::vector<Answer<LinkAddress>> found;
    for (std::size_t at = text.find(path); at != std::string_view::npos && found.size() < mostLinksInOneText;
         at = text.find(path, at + 1)) {
        const std::string_view rest = text.substr(at + path.size());
        const bool longerPath = rest.starts_with('/') || (!rest.empty() && rest.front() >= 'a' && rest.front() <= 'z');
        if (auto origin = longerPath ? std::nullopt : originEnding(text.substr(0, at))) {
            found.push_back(readFragment(std::move(*origin), rest));
        }
    }
    return found;
}

} // namespace

std::string Gate::name() const {
    return origin.substr(origin.rfind('/') + 1);
}

bool Gate::isLoopback() const {
    const std::string both = name();
    return isLoopbackHost(both.starts_with('[') ? both.substr(1, both.find(']') - 1) : both.substr(0, both.find(':')));
}

bool isLoopbackHost(std::string_view host) {
    // What is not exactly an address, such as 127.999.1.1, would be looked up as a name, and could lead anywhere.
    static const std::regex numeric(R"(127(\.(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])){3})");
    return host == "localhost" || host == "::1" || std::regex_match(host.begin(), host.end(), numeric);
}

std::string LinkAddress::text() const {
    return gate.origin + std::string(landingPath) + fragmentOf(id.bytes, gate.pin);
}

std::string LinkAddress::url() const {
    return gate.origin + std::string(capabilitiesPath) + '/' + toBase64(id.bytes);
}

std::string GateLine::text() const {
    return std::string(lineOpening) + gate.origin + std::string(gatePath) + fragmentOf(token.bytes, gate.pin);
}

std::optional<std::string> parseOrigin(std::string_view text) {
    std::string origin(text.ends_with('/') ? text.substr(0, text.size() - 1) : text);
    for (char& letter : origin) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter | 0x20) : letter;
    }
    if ((!origin.starts_with("https://") && !origin.starts_with("http://")) || origin.size() > longestOrigin) {
        return std::nullopt;
    }
    std::string_view host = std::string_view(origin).substr(origin.find("://") + 3);
    if (const std::size_t colon = host.rfind(':'); colon != std::string_view::npos && !host.ends_with(']')) {
        std::uint16_t port = 0;
        const char* last = &host.back() + 1;
        if (std::from_chars(&host[colon] + 1, last, port).ptr != last || port == 0) {
            return std::nullopt;
        }
        host = host.substr(0, colon);
    }
    const bool sound = host.starts_with('[') && host.ends_with(']')
                           ? consistsOf(host.substr(1, host.size() - 2), "0123456789abcdef:.")
                           : consistsOf(host, "abcdefghijklmnopqrstuvwxyz0123456789-.");
    return sound ? std::optional(origin) : std::nullopt;
}

std::vector<Answer<LinkAddress>> findLinks(std::string_view text) {
    return findWithPath(text, landingPath);
}

std::optional<Answer<GateLine>> findGateLine(std::string_view text) {
    const auto found = findWithPath(text, gatePath);
    if (found.empty()) {
        const bool begun = text.find(lineOpening) != std::string_view::npos;
        return begun ? std::optional<Answer<GateLine>>(Refusal{Reason::Cut}) : std::nullopt;
    }
    if (!found.front()) {
        return Answer<GateLine>(found.front().error());
    }
    return Answer<GateLine>(GateLine{found.front()->gate, {found.front()->id.bytes}});
}

} // namespace stile::links
