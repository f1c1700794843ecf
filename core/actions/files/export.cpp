#include "actions/files/export.h"

#include "actions/files/output.h"
#include "audit/selection.h"
#include "audit/tree_drawing.h"

#include <QDir>

namespace stile {

Outcome<> saveReport(const SharedSelection& selection, const QString& path, const Task& task) {
    const auto format = reportFormatFor(path);
    if (!format) {
        return Cause::BadReportName;
    }
    STILE_TRY(const QByteArray report, makeReport(selection, *format, task));
    return saveOutput({path}, report);
}

Outcome<> saveTreePicture(const SharedSelection& selection, RowIndex chosen, const QString& path) {
    const TreeDrawing drawing(selection, chosen, {}, mostPeopleDrawn, QFont());
    return saveOutput({path}, reportFormatFor(path) == ReportFormat::Pdf ? drawing.toPdf() : drawing.toSvg());
}

Outcome<> saveParcel(const Parcel& parcel, const QString& path, ParcelFormat format) {
    STILE_TRY(const QByteArray content, render(parcel, format));
    return saveOutput({.path = path, .ownerOnly = parcel.isSecret()}, content);
}

Outcome<QStringList> saveParcelsIn(const QString& folder, const std::vector<Parcel>& parcels, ParcelFormat format) {
    using enum ParcelFormat;
    const QString ending =
        lookUp(format, {{Stile, ".stile"}, {Hex, ".hex"}, {Raw, ".bin"}, {Png, ".png"}, {Svg, ".svg"}, {Pdf, ".pdf"}});
    STILE_CHECK(makeOutputFolder(folder));
    QStringList paths;
    for (const Parcel& parcel : parcels) {
        QString path = QDir(folder).filePath(parcel.fileName() + ending);
        for (int number = 2; QFileInfo::exists(path) || QFileInfo(path).isSymLink(); ++number) {
            path = QDir(folder).filePath(parcel.fileName() + ' ' + QString::number(number) + ending);
        }
        STILE_CHECK(saveParcel(parcel, path, format));
        paths << path;
    }
    return paths;
}

} // namespace stile
