#include "exchange/text_search.h"

#include "exchange/unwrap.h"
#include "exchange/views.h"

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
    void lookIn(std::string_view text, TextView kind) {
        const std::size_t known = whole_.size();
        Failures failures;
        for (auto prefix = nextPrefix(text, 0); prefix && whole_.size() <= maxFinds;) {
            const auto next = nextPrefix(text, prefix->end);
            if (auto reading = readSpelt(text.substr(prefix->end, next ? next->begin - prefix->end : none))) {
                note(std::move(*reading), kind, failures);
            }
            prefix = next;
        }
        if (kind == TextView::Spaced) {
            spacedFailures_ = std::move(failures);
        } else if (whole_.size() > known) {
            joinedFailures_ = std::move(failures);
        }
    }

    std::vector<Outcome<TextContent>> results() && {
        // Only the view that suits the text best is asked what is broken: in another, an encoding may be to blame.
        Failures& broken = wholeWhenSpaced_.size() < openings_.size() ? joinedFailures_ : spacedFailures_;
        for (auto& [opening, problem] : broken) {
            const auto whole = openings_.lower_bound(opening);
            const auto longer = broken.upper_bound(opening);
            if ((whole == openings_.end() || !whole->starts_with(opening)) &&
                (longer == broken.end() || !longer->first.starts_with(opening))) {
                whole_.emplace_back(std::move(problem));
            }
        }
        return std::move(whole_);
    }

private:
    /// By their openings.
    using Failures = std::map<std::string, Problem>;

    void note(Reading reading, TextView kind, Failures& failures) {
        if (!reading.result) {
            if (failures.size() <= maxFinds) {
                failures.insert_or_assign(reading.opening, reading.result.error());
            }
            return;
        }
        if (kind == TextView::Spaced) {
            wholeWhenSpaced_.insert(reading.opening);
        }
        if (openings_.insert(reading.opening).second) {
            whole_.push_back(std::move(reading.result));
        }
    }

    std::vector<Outcome<TextContent>> whole_;
    std::set<std::string> openings_;
    std::set<std::string> wholeWhenSpaced_;
    Failures spacedFailures_;
    Failures joinedFailures_;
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

std::vector<Outcome<TextContent>> findTextContents(const QByteArray& text) {
    Search search;
    forEachView(willow::textOf(viewOf(text)), [&](std::string_view view, TextView kind) { search.lookIn(view, kind); });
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
