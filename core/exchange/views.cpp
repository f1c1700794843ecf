#include "exchange/views.h"

#include "exchange/redirects.h"
#include "exchange/unwrap.h"

#include <QString>

namespace stile {
namespace {

using Look = std::function<void(std::string_view, TextView)>;

/// Wrapping may have split an escape, so here the lines are joined before redirects are undone.
void showJoined(std::string_view text, const Look& look) {
    const auto show = [&](std::string_view form) {
        const std::string joined = runTogether(withPlainLetters(withFieldFragments(withoutEntities(form))));
        if (joined != text) {
            look(withoutRedirects(joined), TextView::Joined);
        }
    };
    show(text);
    if (const std::string untagged = withoutTags(text, [](std::string_view) { return false; }); untagged != text) {
        show(untagged);
    }
}

bool namesStile(std::string_view tag) {
    return QLatin1String(QByteArrayView(tag)).contains(QLatin1String("stile"), Qt::CaseInsensitive);
}

void showDecoded(std::string view, const Look& look) {
    const auto show = [&](std::string decoded) {
        if (decoded != view) {
            view = std::move(decoded);
            look(view, TextView::Spaced);
        }
    };
    look(view, TextView::Spaced);
    showJoined(view, look);
    if (std::string unescaped = withoutBackslashEscapes(view); unescaped != view) {
        show(std::move(unescaped));
        showJoined(view, look);
    }
    show(withoutRedirects(view));
    show(withPlainLetters(withoutEntities(withoutTags(view, namesStile))));
}

} // namespace

void forEachView(std::string_view text, const Look& look) {
    showDecoded(std::string(text), look);
    if (std::string decoded = withoutQuotedPrintable(text); decoded != text) {
        showDecoded(std::move(decoded), look);
    }
}

} // namespace stile
