#include "exchange/redirects.h"

#include "exchange/unwrap.h"

#include <QByteArray>
#include <algorithm>
#include <array>

namespace stile {
namespace {

/// One redirect takes one round, or two in the form of Proofpoint 2.
constexpr int maxRedirectRounds = 16;

std::string_view addressAtStart(std::string_view text) {
    return text.substr(0, text.find_first_of(" \t\r\n\"<>"));
}

std::string fromEitherBase64(std::string_view text) {
    QByteArray letters = QByteArrayView(text).toByteArray();
    return QByteArray::fromBase64(letters.replace('-', '+').replace('_', '/')).toStdString();
}

/// Proofpoint's version 2 is percent-encoding with `-` for `%` and `_` for `/`.
std::optional<std::size_t> undoProofpoint2(std::string_view after, std::string& plain) {
    const std::string_view target = after.substr(0, after.find_first_of("& \t\r\n\"<>"));
    plain += ' ';
    for (const char c : target) {
        plain += c == '_' ? '/' : c;
        plain.back() = c == '-' ? '%' : plain.back();
    }
    return target.empty() ? std::nullopt : std::optional(target.size());
}

/// Version 3 is `TARGET__;SIGNS!`. Each `*` in the target stands for the next of the signs, which are in base64, and
/// `**` and a base64 digit for two or more of them.
std::optional<std::size_t> undoProofpoint3(std::string_view after, std::string& plain) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
    // A later address ends this one, or else a text full of beginnings would be searched over and over.
    const std::string_view address = addressAtStart(after.substr(0, after.find("/v3/__")));
    const std::size_t end = address.find("__;");
    if (end == std::string_view::npos) {
        return std::nullopt;
    }
    const std::string_view tail = address.substr(end + 3);
    const std::string signs = fromEitherBase64(tail.substr(0, tail.find('!')));
    std::string_view unused = signs;
    std::string target = rewritten(address.substr(0, end), "*", [&](std::string_view rest, std::string& out) {
        const std::size_t run = rest.size() > 1 && rest[0] == '*' ? digits.find(rest[1]) : std::string_view::npos;
        const std::string_view taken = unused.substr(0, run == std::string_view::npos ? 1 : run + 2);
        out += taken.empty() ? "*" : taken;
        unused.remove_prefix(taken.size());
        return std::optional<std::size_t>(run == std::string_view::npos ? 0 : 2);
    });
    // It may drop one of the two slashes after the scheme.
    if (const std::size_t colon = target.find(':');
        colon != std::string::npos && target.compare(colon, 2, ":/") == 0 && target.compare(colon, 3, "://") != 0) {
        target.insert(colon + 1, "/");
    }
    plain += ' ' + target + ' ';
    return end == 0 ? std::nullopt : std::optional(end);
}

/// Sophos, Bing and others put the target into base64, where its first letters give it away.
std::string withoutBase64Targets(std::string_view text) {
    for (const std::string_view opening : {"aHR0cHM6", "aHR0cDov", "aHR0cHMl", "c3RpbGU", "U1RJTEU"}) {
        if (text.find(opening) == std::string_view::npos) {
            continue;
        }
        return rewritten(text, opening, [&](std::string_view after, std::string& plain) {
            const auto isLetter = [](char c) { return isAlphanumeric(c) || std::string_view("+/-_").find(c) < 4; };
            const std::string letters(after.begin(), std::ranges::find_if_not(after, isLetter));
            plain += ' ' + fromEitherBase64(std::string(opening) + letters) + ' ';
            return std::optional(letters.size());
        });
    }
    return std::string(text);
}

std::string withoutProofpoint(std::string_view text) {
    return rewritten(rewritten(text, "/v2/url?u=", undoProofpoint2), "/v3/__", undoProofpoint3);
}

} // namespace

std::string withoutRedirects(std::string_view text) {
    std::string plain(text);
    const auto changes = [&](std::string (*undo)(std::string_view)) {
        std::string next = undo(plain);
        plain.swap(next);
        return plain != next;
    };
    // One step a round, since each form can be read only once none of those before it lies over it.
    constexpr std::array steps{withoutPercentEscapes, withoutProofpoint, withoutBase64Targets};
    for (int round = 0; round < maxRedirectRounds && std::ranges::any_of(steps, changes); ++round) {
    }
    // Some filters make addresses unclickable instead.
    return replacedAll(replacedAll(plain, "hxxp", "http"), "[.]", ".");
}

bool hasOpaqueRedirect(std::string_view text) {
    constexpr std::array marks{".mimecast.com/s/", ".mimecastprotect.com/s/",
                               "/ls/click?upn=", "/wf/click?upn=", ".list-manage.com/track/click"};
    return std::ranges::any_of(marks, [&](std::string_view mark) { return text.find(mark) != std::string_view::npos; });
}

} // namespace stile
