#include "exchange/link_search.h"

#include "exchange/unwrap.h"

namespace stile {
namespace {

/// Without invisible characters, and without the breaks and quote marks of wrapped lines.
std::string unbroken(std::string_view text) {
    std::string joined;
    bool lineStart = false;
    for (const char letter : text) {
        lineStart = letter == '\n' || letter == '\r' || (lineStart && (letter == '>' || letter == ' '));
        if (!lineStart && (letter & 0x80) == 0) {
            joined += letter;
        }
    }
    return joined;
}

} // namespace

std::vector<Outcome<links::LinkAddress>> findInvitationLinks(const QByteArray& text) {
    std::vector<Outcome<links::LinkAddress>> whole;
    std::optional<Cause> broken;
    const auto lookIn = [&](std::string_view form) {
        for (const auto& found : links::findLinks(form)) {
            if (!found) {
                broken =
                    broken.value_or(found.error().reason == links::Reason::Cut ? Cause::Incomplete : Cause::Damaged);
            } else if (std::ranges::none_of(whole, [&](const auto& known) { return known->id == found->id; })) {
                whole.emplace_back(*found);
            }
        }
    };
    // The check at a link's end proves each find, so it does no harm to undo an encoding that was never applied.
    std::string form = text.toStdString();
    form += '\n' + base64Parts(form);
    if (links::findGateLine(form)) {
        return {Cause::IsAGateLine};
    }
    if (form.find("v0") == std::string::npos) {
        return {};
    }
    lookIn(form);
    for (const auto undo : {withoutQuotedPrintable, withoutPercentEscapes, withoutPercentEscapes, unbroken}) {
        form = undo(form);
        lookIn(form);
    }
    if (whole.empty() && broken) {
        whole.emplace_back(*broken);
    }
    return whole;
}

bool mentionsLink(const QString& text) {
    return text.contains(QLatin1String(links::landingPath.data(), links::landingPath.size()));
}

} // namespace stile
