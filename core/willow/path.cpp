#include "willow/path.h"

namespace stile::willow {
namespace {

constexpr std::size_t lengthSize = 2;

std::size_t lengthAt(std::string_view packed, std::size_t at) {
    const ByteView bytes = bytesOf(packed);
    return std::size_t{bytes[at]} << 8 | bytes[at + 1];
}

bool isUnreserved(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
           std::string_view("-._~").find(c) != std::string_view::npos;
}

} // namespace

std::string_view Path::packed() const {
    return storage_ ? std::string_view(*storage_).substr(0, length_) : std::string_view();
}

Result<Path> Path::appended(std::span<const std::string_view> more) const {
    if (more.empty()) {
        return *this;
    }
    const std::size_t count = count_ + more.size();
    std::size_t bytes = length_ - (count_ * lengthSize);
    for (const std::string_view component : more) {
        bytes += component.size();
    }
    if (count > maxComponents || bytes > maxBytes) {
        return Error{Fault::PathTooLong};
    }
    std::string storage;
    storage.reserve(bytes + (count * lengthSize));
    storage += packed();
    for (const std::string_view component : more) {
        storage += static_cast<char>(component.size() >> 8);
        storage += static_cast<char>(component.size() & 0xff);
        storage += component;
    }
    Path longer;
    longer.length_ = static_cast<std::uint32_t>(storage.size());
    longer.count_ = static_cast<std::uint32_t>(count);
    longer.storage_ = std::make_shared<const std::string>(std::move(storage));
    return longer;
}

Result<Path> Path::appended(std::string_view component) const {
    return appended(std::span(&component, 1));
}

Path Path::prefix(std::size_t count) const {
    Path shorter = *this;
    if (count < count_) {
        std::size_t length = 0;
        for (std::size_t i = 0; i < count; ++i) {
            length += lengthSize + lengthAt(packed(), length);
        }
        shorter.length_ = static_cast<std::uint32_t>(length);
        shorter.count_ = static_cast<std::uint32_t>(count);
    }
    return shorter;
}

std::vector<std::string_view> Path::components() const {
    std::vector<std::string_view> all;
    all.reserve(count_);
    for (std::string_view rest = packed(); !rest.empty(); rest.remove_prefix(lengthSize + all.back().size())) {
        all.push_back(rest.substr(lengthSize, lengthAt(rest, 0)));
    }
    return all;
}

Result<std::string> unescape(std::string_view text) {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] != '%') {
            plain += text[at];
            continue;
        }
        const auto byte = fromHex(text.substr(at + 1, 2));
        if (!byte || byte->empty()) {
            return Error{Fault::BadEscape};
        }
        plain += static_cast<char>(byte->front());
        at += 2;
    }
    return plain;
}

Result<Path> parsePath(std::string_view text) {
    if (text.starts_with('/')) {
        text.remove_prefix(1);
    }
    std::vector<std::string> components;
    while (!text.empty() && components.size() <= Path::maxComponents) {
        const std::size_t end = std::min(text.find('/'), text.size());
        STILE_TRY(std::string component, unescape(text.substr(0, end)));
        components.push_back(std::move(component));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return Path().appended(std::vector<std::string_view>(components.begin(), components.end()));
}

std::string toText(const Path& path) {
    std::string text;
    for (const std::string_view component : path.components()) {
        text += '/';
        for (const char c : component) {
            if (isUnreserved(c)) {
                text += c;
            } else {
                const auto byte = static_cast<std::uint8_t>(c);
                text += {'%', "0123456789ABCDEF"[byte >> 4], "0123456789ABCDEF"[byte & 15]};
            }
        }
    }
    // An empty last component needs a slash of its own, since reading drops one.
    return text.empty() || text.ends_with('/') ? text + '/' : text;
}

} // namespace stile::willow
