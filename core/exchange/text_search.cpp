#include "exchange/text_search.h"

#include <set>

namespace stile {
namespace {

constexpr auto none = std::string_view::npos;

bool isAlphanumeric(char c) {
    return (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

/// Replaces `escape` and two hex digits by that byte. A soft line break is a lone `=`, which reading passes over.
std::string unescaped(std::string_view text, char escape) {
    std::string plain;
    plain.reserve(text.size());
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto byte = text[at] == escape ? willow::fromHex(text.substr(at + 1, 2)) : std::nullopt;
        if (byte && !byte->empty()) {
            plain += static_cast<char>(byte->front());
            at += 2;
        } else if (escape == '=' && (text.substr(at, 2) == "=\n" || text.substr(at, 3) == "=\r\n")) {
            at = text.find('\n', at);
        } else {
            plain += text[at];
        }
    }
    return plain;
}

char entityValue(std::string_view name) {
    if (name.starts_with('#')) {
        const bool hex = name.size() > 1 && (name[1] | 0x20) == 'x';
        const int code = QByteArray(name.data(), std::ssize(name)).mid(hex ? 2 : 1).toInt(nullptr, hex ? 16 : 10);
        return code > 0 && code < 128 ? static_cast<char>(code) : ' ';
    }
    return name == "colon" ? ':' : ' ';
}

std::string withoutMarkup(std::string_view text) {
    constexpr std::size_t longestEntity = 32;
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t tagEnd = text[at] == '<' ? text.find_first_of("<>", at + 1) : none;
        const std::size_t entityEnd = text[at] == '&' ? text.substr(at, longestEntity).find(';') : none;
        if (tagEnd != none && text[tagEnd] == '>') {
            at = tagEnd;
        } else if (entityEnd != none) {
            plain += entityValue(text.substr(at + 1, entityEnd - 1));
            at += entityEnd;
        } else {
            plain += text[at];
        }
    }
    return plain;
}

/// The bodies and attachments of a saved message that are in base64.
std::string base64Parts(const QByteArray& text) {
    const QByteArray lower = text.toLower();
    std::string decoded;
    for (qsizetype at = lower.indexOf("content-transfer-encoding: base64"); at >= 0;) {
        const qsizetype boundary = lower.indexOf("\n--", at);
        const qsizetype end = boundary < 0 ? text.size() : boundary;
        const QByteArray part = text.mid(at, end - at).replace('\r', "");
        decoded += QByteArray::fromBase64(part.mid(part.indexOf("\n\n") + 1)).toStdString() + '\n';
        at = lower.indexOf("content-transfer-encoding: base64", end);
    }
    return decoded;
}

struct Prefix {
    std::size_t begin;
    std::size_t end;
};

/// Line breaks, quote marks and invisible characters may stand between the letters of `stile:`.
std::optional<Prefix> nextPrefix(std::string_view text, std::size_t from) {
    constexpr std::string_view word = "stile";
    constexpr std::size_t reach = 48;
    for (std::size_t colon = text.find(':', from); colon != none; colon = text.find(':', colon + 1)) {
        std::size_t missing = word.size();
        for (std::size_t at = colon; at > from && colon - at < reach && text[at - 1] != ':'; --at) {
            if (!isAlphanumeric(text[at - 1])) {
                continue;
            }
            if ((text[at - 1] | 0x20) != word[--missing]) {
                break;
            }
            if (missing == 0) {
                return Prefix{at - 1, colon + 1};
            }
        }
    }
    return std::nullopt;
}

class Search {
public:
    void lookIn(std::string_view text) {
        for (auto prefix = nextPrefix(text, 0); prefix;) {
            const auto next = nextPrefix(text, prefix->end);
            if (auto reading = readSpelt(text.substr(prefix->end, next ? next->begin - prefix->end : none))) {
                note(std::move(*reading));
            }
            prefix = next;
        }
    }

    std::vector<Outcome<Spelt>> results() && {
        for (auto& [opening, problem] : broken_) {
            const auto whole = openings_.lower_bound(opening);
            const auto longer = broken_.upper_bound(opening);
            if ((whole == openings_.end() || !whole->starts_with(opening)) &&
                (longer == broken_.end() || !longer->first.starts_with(opening))) {
                whole_.emplace_back(std::move(problem));
            }
        }
        return std::move(whole_);
    }

    /// Drops the failures that were only due to an encoding which has been undone since.
    void forgetMisread(std::string_view decoded) {
        if (nextPrefix(decoded, 0)) {
            broken_.clear();
        }
    }

private:
    void note(Reading reading) {
        if (!reading.result) {
            broken_.insert_or_assign(reading.opening, reading.result.error());
        } else if (openings_.insert(reading.opening).second) {
            whole_.push_back(std::move(reading.result));
        }
    }

    std::vector<Outcome<Spelt>> whole_;
    std::set<std::string> openings_;
    std::map<std::string, Problem> broken_;
};

} // namespace

std::vector<Outcome<Spelt>> findSpelt(const QByteArray& text) {
    // A checksum proves each find, so it does no harm to undo an encoding that was never applied.
    Search search;
    std::string view = text.toStdString() + base64Parts(text);
    search.lookIn(view);
    const auto retry = [&](std::string decoded) {
        if (decoded != view) {
            view = std::move(decoded);
            search.forgetMisread(view);
            search.lookIn(view);
        }
    };
    retry(unescaped(view, '='));
    for (int redirects = 0; redirects < 3; ++redirects) {
        retry(unescaped(view, '%'));
    }
    retry(withoutMarkup(view));
    return std::move(search).results();
}

std::vector<willow::Result<willow::Uri>> findAddresses(const QByteArray& text) {
    const QByteArray lower = text.toLower();
    const std::string_view all = willow::textOf(viewOf(text));
    std::vector<willow::Result<willow::Uri>> found;
    std::set<std::string_view> seen;
    for (qsizetype at = lower.indexOf("willow://"); at >= 0;) {
        const std::string_view word = all.substr(at, all.find_first_of(" \t\r\n<>\"])", at) - at);
        const std::string_view address = word.substr(0, word.find_last_not_of(".,;:!?'") + 1);
        // Dots at the end belong to the sentence, unless they are a whole segment.
        if (seen.insert(address).second) {
            found.push_back(willow::parseUri(word.ends_with("/..") || word.ends_with("/.") ? word : address));
        }
        at = lower.indexOf("willow://", at + std::ssize(word));
    }
    return found;
}

} // namespace stile
