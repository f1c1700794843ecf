#include "cli/call.h"

#include "actions/files/export.h"
#include "actions/files/output.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <cstdio>

namespace stile::cli {

void Call::print(const QByteArray& bytes) {
    std::fwrite(bytes.constData(), 1, bytes.size(), stdout);
}

void Call::say(const QString& line) const {
    if (!json()) {
        print(line.toUtf8() + '\n');
    }
}

void Call::warn(const QString& line) {
    std::fflush(stdout);
    if (!line.isEmpty()) {
        std::fputs((line.toUtf8() + '\n').constData(), stderr);
    }
}

void Call::wrote(const QString& path) {
    constexpr qsizetype longest = 1000;
    warn(path.isEmpty() ? path : Tr::tr("Wrote %1").arg(safeLine(path, longest)));
}

void Call::addItem(const QJsonObject& item) {
    if (json()) {
        print((std::exchange(hasItems_, true) ? ",\n" : "{\"items\":[\n") +
              QJsonDocument(item).toJson(QJsonDocument::Compact));
    }
}

void Call::finish() {
    if (!json() || answered_) {
        return;
    }
    if (hasItems_) {
        members_.remove("items");
    }
    const QByteArray rest = QJsonDocument(members_).toJson(QJsonDocument::Compact);
    const char* endOfItems = members_.isEmpty() ? "]" : "],";
    print((hasItems_ ? endOfItems + rest.mid(1) : rest) + '\n');
}

QString Call::outPath() const {
    return value("out") == "-" ? QString() : value("out");
}

Outcome<> Call::checkWritable() const {
    return outPath().isEmpty() ? Outcome<>() : checkDestination({outPath()});
}

Outcome<ParcelFormat> Call::checkOutput(bool ticket, bool several) const {
    const QString out = outPath();
    using enum ParcelFormat;
    const auto named = lookUp<std::optional<ParcelFormat>>(has("format") ? value("format") : "stile",
                                                           {{"stile", Stile}, {"hex", Hex}, {"raw", Raw}});
    if (!named) {
        return wrongCall(Tr::tr("--format is stile, hex or raw."));
    }
    const ParcelFormat format = named == Stile ? formatForFile(out) : *named;
    if (named != Stile && ticket) {
        return wrongCall(describe(Cause::TicketNeedsEnvelope));
    }
    if (named != Stile && formatForFile(out) != ParcelFormat::Stile) {
        return wrongCall(Tr::tr("A QR code or a sheet holds an envelope, so it goes without --format hex or raw."));
    }
    if (format == ParcelFormat::Raw && out.isEmpty() && json()) {
        return wrongCall(Tr::tr("Raw bytes and --json cannot share the output. Add --out."));
    }
    if (several && !out.isEmpty() && !namesFolder(out)) {
        return wrongCall(Tr::tr("There may be several files to write, so --out must be a folder that exists, or end in "
                                "a slash to make one."));
    }
    STILE_CHECK(namesFolder(out) ? checkOutputFolder(out) : checkWritable());
    return format;
}

Exit Call::deliver(const std::vector<Parcel>& parcels, ParcelFormat format) {
    const QString out = outPath();
    QStringList files;
    if (namesFolder(out)) {
        STILE_TRY(files, saveParcelsIn(out, parcels, format));
    } else if (!out.isEmpty()) {
        STILE_CHECK(saveParcel(parcels.front(), out, format));
        files << out;
    }
    QJsonArray texts;
    for (const Parcel& parcel : parcels) {
        warn(parcel.sentence.plain());
        if (parcel.isSecret()) {
            warn(Tr::tr("This ticket is a secret: anyone who holds it can use it."));
        }
        if (out.isEmpty()) {
            STILE_TRY(const QByteArray content, render(parcel, format));
            texts << parcel.text();
            print(json() ? QByteArray() : content);
        }
    }
    std::ranges::for_each(files, wrote);
    set(out.isEmpty() ? "texts" : "files", out.isEmpty() ? texts : QJsonArray::fromStringList(files));
    return Status::Done;
}

} // namespace stile::cli
