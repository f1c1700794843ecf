#include "exchange/link_search.h"

#include "exchange/views.h"

namespace stile {
namespace {

constexpr int maxMendedLinks = 100;
constexpr int maxMendedHyphens = 3;
/// For all the links of one text. An ordinary link takes a few dozen.
constexpr int maxHyphenTrials = 20'000;

std::optional<links::LinkAddress> wholeLinkIn(std::string_view text) {
    const auto found = links::findLinks(text);
    return !found.empty() && found.front() ? std::optional(*found.front()) : std::nullopt;
}

/// A word processor makes one dash of two or three hyphens, and adds a hyphen where it breaks a line. So those from
/// `from` on are tried in other numbers, and the link's check says which is right.
std::optional<links::LinkAddress> withOtherHyphens(const std::string& text, std::size_t from, int changes,
                                                   int& trials) {
    if (auto link = wholeLinkIn(text); --trials < 0 || link || changes == 0) {
        return link;
    }
    for (std::size_t at = text.find('-', from); at != std::string::npos; at = text.find('-', at + 1)) {
        for (const std::size_t count : {0, 2, 3}) {
            if (auto link =
                    withOtherHyphens(std::string(text).replace(at, 1, count, '-'), at + count, changes - 1, trials)) {
                return link;
            }
        }
    }
    return std::nullopt;
}

/// The link whose path ends at `end`. A filter may have put words of its own between the path and the fragment, or a
/// star for the `#`.
std::optional<links::LinkAddress> mendedLink(std::string_view text, std::size_t end, int& trials) {
    constexpr std::size_t originReach = 300;
    constexpr std::size_t filterReach = 2000;
    constexpr std::size_t fragmentReach = 100;
    constexpr std::ptrdiff_t plausibleHyphens = 9;
    const std::string_view after = text.substr(end, filterReach);
    const std::size_t mark = after.find_first_of("#*");
    // The check does not cover the gate, so a fragment must never be taken from a later link.
    if (mark == std::string_view::npos ||
        std::min({after.find("http"), after.find("hxxp"), after.find(links::landingPath)}) < mark) {
        return std::nullopt;
    }
    const std::string_view fragment = text.substr(end + mark + 1, fragmentReach);
    std::string_view address = text.substr(0, end).substr(end - std::min(end, originReach));
    if (const std::size_t earlier = address.rfind(links::landingPath, address.size() - links::landingPath.size() - 1);
        earlier < address.size() - links::landingPath.size()) {
        address.remove_prefix(earlier + links::landingPath.size());
    }
    const int changes = std::ranges::count(fragment, '-') <= plausibleHyphens ? maxMendedHyphens : 0;
    return withOtherHyphens(std::string(address) + '#' + std::string(fragment), address.size(), changes, trials);
}

class LinkSearch {
public:
    void lookIn(std::string_view text, TextView kind) {
        gateLine_ = gateLine_ || links::findGateLine(text).has_value();
        bool someBroken = false;
        const auto all = links::findLinks(text);
        for (std::size_t index = 0; index < all.size(); ++index) {
            const auto& found = all[index];
            if (found) {
                // An address with a query can reach as far as the next one's fragment, which is not its own.
                if (index + 1 == all.size() || !all[index + 1] || all[index + 1]->id != found->id) {
                    note(*found);
                }
                continue;
            }
            someBroken = true;
            if (kind == TextView::Spaced || !broken_) {
                broken_ = found.error().reason == links::Reason::Cut ? Cause::Incomplete : Cause::Damaged;
            }
        }
        if (someBroken) {
            mendAll(text);
        }
    }

    std::vector<Outcome<links::LinkAddress>> results() && {
        if (gateLine_) {
            return {Cause::IsAGateLine};
        }
        if (whole_.empty() && broken_) {
            return {*broken_};
        }
        return std::move(whole_);
    }

private:
    void mendAll(std::string_view text) {
        std::size_t at = text.find(links::landingPath);
        for (int tried = 0; tried < maxMendedLinks && at != std::string_view::npos; ++tried) {
            at += links::landingPath.size();
            if (const auto link = mendedLink(text, at, trials_)) {
                note(*link);
            }
            at = text.find(links::landingPath, at);
        }
    }

    void note(const links::LinkAddress& link) {
        if (std::ranges::none_of(whole_, [&](const auto& known) { return known->id == link.id; })) {
            whole_.emplace_back(link);
        }
    }

    std::vector<Outcome<links::LinkAddress>> whole_;
    std::optional<Cause> broken_;
    bool gateLine_ = false;
    int trials_ = maxHyphenTrials;
};

} // namespace

std::vector<Outcome<links::LinkAddress>> findInvitationLinks(const QByteArray& text) {
    LinkSearch search;
    forEachView(willow::textOf(viewOf(text)), [&](std::string_view view, TextView kind) { search.lookIn(view, kind); });
    return std::move(search).results();
}

bool mentionsLink(const QString& text) {
    bool seen = false;
    forEachView(text.toStdString(), [&](std::string_view view, TextView) {
        seen = seen || view.find(links::landingPath) != std::string_view::npos;
    });
    return seen;
}

} // namespace stile
