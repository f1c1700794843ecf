#include "exchange/text_search.h"

#include "exchange/unwrap.h"

#include <map>
#include <set>

namespace stile {
namespace {

constexpr auto none = std::string_view::npos;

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
    /// Only the last text's failures count, since earlier ones may be due to an encoding that has been undone since.
    void lookIn(std::string_view text) {
        broken_.clear();
        for (auto prefix = nextPrefix(text, 0); prefix && whole_.size() <= maxFinds;) {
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

private:
    void note(Reading reading) {
        if (!reading.result) {
            if (broken_.size() <= maxFinds) {
                broken_.insert_or_assign(reading.opening, reading.result.error());
            }
        } else if (openings_.insert(reading.opening).second) {
            whole_.push_back(std::move(reading.result));
        }
    }

    std::vector<Outcome<Spelt>> whole_;
    std::set<std::string> openings_;
    std::map<std::string, Problem> broken_;
};

/// Dots at the end belong to the sentence, unless they are a whole segment.
std::string addressIn(std::string_view word) {
    QByteArray address = byteArray(willow::bytesOf(word)).replace("&amp;", "&");
    for (const char* invisible : {"\u200b", "\u200e", "\u2060", "\u00ad", "\ufeff"}) {
        address.replace(invisible, "");
    }
    constexpr std::array marks{".", ",", ";", ":", "!", "?", "'", "*", "”", "’", "»", "…", "。"};
    std::string_view rest = willow::textOf(viewOf(address));
    while (!rest.ends_with("/..") && !rest.ends_with("/.")) {
        const auto* const mark = std::ranges::find_if(marks, [&](const char* text) { return rest.ends_with(text); });
        if (mark == marks.end()) {
            break;
        }
        rest.remove_suffix(std::string_view(*mark).size());
    }
    return std::string(rest);
}

} // namespace

std::vector<Outcome<Spelt>> findSpelt(const QByteArray& text) {
    // A checksum proves each find, so it does no harm to undo an encoding that was never applied.
    Search search;
    std::string view = text.toStdString();
    if (const std::string parts = base64Parts(view); !parts.empty()) {
        view += '\n' + parts;
    }
    search.lookIn(view);
    const auto retry = [&](std::string decoded) {
        const bool changed = decoded != view;
        if (changed) {
            view = std::move(decoded);
            search.lookIn(view);
        }
        return changed;
    };
    retry(withoutQuotedPrintable(view));
    retry(withoutBackslashEscapes(view));
    for (int redirects = 0; redirects < 3 && retry(withoutPercentEscapes(view)); ++redirects) {
    }
    retry(withoutMarkup(view, [](std::string_view tag) { return nextPrefix(tag, 0).has_value(); }));
    return std::move(search).results();
}

std::vector<willow::Result<willow::Uri>> findAddresses(const QByteArray& text) {
    const QByteArray lowered = text.toLower();
    const std::string_view lower = willow::textOf(viewOf(lowered));
    const std::string_view all = willow::textOf(viewOf(text));
    std::vector<willow::Result<willow::Uri>> found;
    std::set<std::string> seen;
    for (std::size_t at = lower.find("willow://"); at != none && found.size() <= maxFinds;) {
        const std::string_view word = all.substr(at, all.find_first_of(" \t\r\n<>\"`])", at) - at);
        if (const auto [address, isNew] = seen.insert(addressIn(word)); isNew) {
            found.push_back(willow::parseUri(*address));
        }
        at = lower.find("willow://", at + word.size());
    }
    return found;
}

} // namespace stile
