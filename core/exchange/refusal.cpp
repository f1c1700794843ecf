#include "exchange/refusal.h"

#include "exchange/bare.h"
#include "exchange/parcel.h"
#include "exchange/redirects.h"
#include "exchange/text_form.h"
#include "exchange/unwrap.h"
#include "keys/sealed.h"
#include "words/typed.h"

namespace stile {
namespace {

constexpr std::string_view scheme = "stile:";

/// A sound header behind a `stile:` with one wrong character.
bool hasMistypedPrefix(std::string_view lower) {
    for (std::size_t at = scheme.size(); at < lower.size(); ++at) {
        if (isDigit(lower[at])) {
            const char* before = &lower[at - scheme.size()];
            const auto same = std::ranges::count_if(scheme, [&](char c) { return c == *before++; });
            if (same + 1 == std::ssize(scheme) && startsWithHeader(lower.substr(at, 32))) {
                return true;
            }
        }
    }
    return false;
}

bool standsAlone(std::string_view text, std::size_t edge) {
    return edge >= text.size() || !isAlphanumeric(text[edge]);
}

/// The prefix as Stile writes it, with nothing of its own after it.
bool hasLonePrefix(std::string_view text) {
    for (const std::string_view written : {scheme, std::string_view("STILE:")}) {
        for (auto at = text.find(written); at != std::string_view::npos; at = text.find(written, at + 1)) {
            if (standsAlone(text, at - 1)) {
                return true;
            }
        }
    }
    return false;
}

bool hasLoneEndMark(std::string_view text, std::string_view lower) {
    for (auto at = lower.find("uu9"); at != std::string_view::npos; at = lower.find("uu9", at + 1)) {
        const std::size_t reach = std::min<std::size_t>(at, 16);
        // Base64 has these letters by chance, but not after a run in one case.
        const QByteArray tail(&text[at - reach], static_cast<qsizetype>(reach) + 3);
        if (standsAlone(text, at + 3) && (tail == tail.toUpper() || tail == tail.toLower())) {
            return true;
        }
    }
    return false;
}

Problem whyNoCapability(ByteView bytes) {
    const auto lines = rawAsLines(bytes);
    return !lines && hasShapeOfCapability(bytes) ? Problem(lines.error()) : Cause::ForeignOrCut;
}

} // namespace

bool isBinary(const QByteArray& bytes) {
    return std::ranges::any_of(viewOf(bytes), [](std::uint8_t c) { return c < 9 || (c > 13 && c < 26); });
}

std::optional<Problem> wellKnownKind(const QByteArray& head) {
    if (const auto sealed = sealedKindOf(head)) {
        return sealed == SealedKind::Backup ? Problem(Cause::IsABackup)
                                            : Problem(Cause::ForeignKind, {Tr::tr("This is Stile's own vault.")});
    }
    if (head.startsWith("\x1f\x8b\x08")) {
        return Problem(Cause::ForeignKind, {Tr::tr("This is an archive of another kind than zip.")});
    }
    if (head.startsWith("SQLite format 3")) {
        return Problem(Cause::ForeignKind, {Tr::tr("This is a database.")});
    }
    return head.startsWith("\177ELF") ? std::optional(Problem(Cause::ForeignKind, {Tr::tr("This is a program.")}))
                                      : std::nullopt;
}

Problem whyNothingInWords(const QByteArray& text) {
    const QByteArray lowered = text.toLower();
    const std::string_view words = willow::textOf(viewOf(text));
    const std::string_view lower = willow::textOf(viewOf(lowered));
    if (hasMistypedPrefix(lower)) {
        return Cause::Damaged;
    }
    if (hasLoneEndMark(words, lower)) {
        return Cause::Incomplete;
    }
    if (hasOpaqueRedirect(withoutRedirects(lower))) {
        return Cause::HiddenTarget;
    }
    return Cause::Foreign;
}

Problem whyNothing(const QByteArray& file, const QByteArray& text) {
    if (startsWithSignedStep(viewOf(file)) || isBinary(text)) {
        return whyNoCapability(viewOf(file));
    }
    const QByteArray trimmed = text.trimmed();
    const std::string_view words = willow::textOf(viewOf(trimmed));
    if (words.empty()) {
        return Cause::Empty;
    }
    if (willow::parseNamespaceId(words) || isOnlyAKey(QString::fromUtf8(trimmed.left(longestKeyText)))) {
        return Cause::BareKey;
    }
    if (Problem problem = whyNothingInWords(trimmed); problem.cause != Cause::Foreign) {
        return problem;
    }
    if (words.starts_with(fileOpening) || fileOpening.starts_with(words) || hasLonePrefix(words) ||
        scheme.starts_with(trimmed.left(scheme.size() + 1).toLower().toStdString())) {
        return Cause::Incomplete;
    }
    if (const auto bytes = spacedHex(trimmed)) {
        return whyNoCapability(*bytes);
    }
    if (const auto bytes = spacedHex(trimmed + '0')) {
        return startsWithSignedStep(*bytes) ? Cause::Incomplete : Cause::ForeignOrCut;
    }
    // The first bytes of a raw capability need not include a control character.
    constexpr qsizetype beginningSize = 129;
    return file.size() < beginningSize && !text.isValidUtf8() ? Cause::ForeignOrCut : Cause::Foreign;
}

} // namespace stile
