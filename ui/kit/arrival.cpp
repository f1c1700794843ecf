#include "ui/kit/arrival.h"

#include "exchange/containers/data_uri.h"
#include "exchange/link_search.h"
#include "exchange/reader.h"
#include "exchange/text_search.h"
#include "picture/scan.h"

#include <QBuffer>
#include <QFileInfo>
#include <QMimeData>
#include <QUrl>

namespace stile::ui {
namespace {

bool mentionsStile(const QString& text) {
    return text.contains("stile:", Qt::CaseInsensitive) || mentionsLink(text) ||
           !findTextContents(text.toUtf8()).empty();
}

bool holdsWhole(const QString& text) {
    const auto isWhole = [](const auto& found) { return static_cast<bool>(found); };
    const QByteArray bytes = text.toUtf8();
    return std::ranges::any_of(findTextContents(bytes), isWhole) ||
           std::ranges::any_of(findInvitationLinks(bytes), isWhole);
}

/// Only the HTML has the targets of links and the pictures, but only the plain text has the lines of a batch.
QString fullerText(const QString& plain, const QString& html) {
    if (html.isEmpty() || holdsWhole(plain)) {
        return plain;
    }
    const bool hasMore =
        holdsWhole(html) || hasDataUri(html.toUtf8()) || (mentionsStile(html) && !mentionsStile(plain));
    return plain.isEmpty() || hasMore ? html : plain;
}

} // namespace

Arrival Arrival::argument(const QString& text) {
    if (isText(text)) {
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
    const QString words = fullerText(data->text(), data->html());
    if (data->hasImage() && !mentionsStile(words)) {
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
