#include "actions/export.h"

#include "audit/selection.h"
#include "audit/tree_drawing.h"
#include "platform/files.h"

#include <QDir>

namespace stile {

Outcome<> saveReport(const SharedSelection& selection, const QString& path, const Task& task) {
    const auto format = reportFormatFor(path);
    if (!format) {
        return Problem(Cause::WrongCall, {Tr::tr("A report's name ends in .pdf, .html, .csv, .json, .svg or .txt.")});
    }
    STILE_TRY(const QByteArray report, makeReport(selection, *format, task));
    return saveFile(path, Privacy::Ordinary, report);
}

Outcome<> saveTreePicture(const SharedSelection& selection, RowIndex chosen, const QString& path) {
    const TreeDrawing drawing(selection, chosen, {}, mostPeopleDrawn, QFont());
    return saveFile(path, Privacy::Ordinary,
                    reportFormatFor(path) == ReportFormat::Pdf ? drawing.toPdf() : drawing.toSvg());
}

Outcome<QStringList> saveParcelsIn(const QString& folder, const std::vector<Parcel>& parcels, ParcelFormat format) {
    const QString ending =
        std::array{".stile", ".hex", ".bin", ".png", ".svg", ".pdf"}.at(static_cast<std::size_t>(format));
    QStringList paths;
    for (const Parcel& parcel : parcels) {
        QString path = QDir(folder).filePath(parcel.fileName() + ending);
        for (int number = 2; QFileInfo::exists(path); ++number) {
            path = QDir(folder).filePath(parcel.fileName() + ' ' + QString::number(number) + ending);
        }
        STILE_CHECK(saveParcel(parcel, path, format));
        paths << path;
    }
    return paths;
}

} // namespace stile
