#include "ui/open/arrival.h"

#include "exchange/link_search.h"
#include "picture/scan.h"

#include <QBuffer>
#include <QFileInfo>
#include <QMimeData>
#include <QRegularExpression>
#include <QUrl>

namespace stile::ui {

Arrival Arrival::argument(const QString& text) {
    static const QRegularExpression link(R"(\A(stile|willow|https?):)", QRegularExpression::CaseInsensitiveOption);
    if (link.match(text).hasMatch()) {
        return {Tr::tr("Link"), text.toUtf8()};
    }
    return file(text.startsWith("file:") ? QUrl(text).toLocalFile() : QFileInfo(text).absoluteFilePath());
}

Outcome<Source> Arrival::source() const {
    if (const auto* bytes = std::get_if<QByteArray>(&content)) {
        return Source::memory(name, *bytes);
    }
    if (const auto* image = std::get_if<QImage>(&content)) {
        if (std::int64_t{image->width()} * image->height() > picture::maxPixels) {
            return Cause::PictureTooLarge;
        }
        constexpr int quickly = 89;
        QBuffer png;
        image->save(&png, "PNG", quickly);
        return Source::memory(name, png.data());
    }
    return Source::file(name);
}

bool holdsArrivals(const QMimeData* data) {
    return data != nullptr && (data->hasUrls() || data->hasImage() || data->hasText() || data->hasHtml());
}

std::vector<Arrival> arrivalsIn(const QMimeData* data) {
    std::vector<Arrival> arrivals;
    if (!holdsArrivals(data)) {
        return arrivals;
    }
    for (const QUrl& url : data->urls()) {
        if (url.isLocalFile()) {
            arrivals.push_back(Arrival::file(url.toLocalFile()));
        }
    }
    if (!arrivals.empty()) {
        return arrivals;
    }
    // A mail program may put the invitation into a link's target, which only the HTML has.
    const auto mentions = [](const QString& text) {
        return text.contains("stile:", Qt::CaseInsensitive) || mentionsLink(text);
    };
    const QString plain = data->text();
    const QString html = data->html();
    const bool useHtml =
        !mentions(plain) && (plain.isEmpty() || mentionsLink(html) || html.contains("stile", Qt::CaseInsensitive));
    const QString words = useHtml && !html.isEmpty() ? html : plain;
    if (data->hasImage() && !mentions(words)) {
        arrivals.push_back({Tr::tr("Pasted picture"), qvariant_cast<QImage>(data->imageData())});
    } else if (!words.isEmpty()) {
        arrivals.push_back({Tr::tr("Pasted text"), words.toUtf8()});
    }
    return arrivals;
}

QString nothingToPaste() {
    return Tr::tr("There is nothing to paste. Copy the text or the picture first.");
}

} // namespace stile::ui
