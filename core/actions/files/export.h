#pragma once

// Writing things to the places that the user chose.

#include "audit/report.h"
#include "audit/selection.h"
#include "exchange/parcel.h"

namespace stile {

/// The format goes by the file's ending.
[[nodiscard]] Outcome<> saveReport(const SharedSelection& selection, const QString& path, const Task& task);

/// The drawn tree alone, as SVG or PDF by the file's ending.
[[nodiscard]] Outcome<> saveTreePicture(const SharedSelection& selection, RowIndex chosen, const QString& path);

/// A ticket's file is closed to other users.
[[nodiscard]] Outcome<> saveParcel(const Parcel& parcel, const QString& path, ParcelFormat format);

/// One file each, named after the parcel and never over another file. Makes the folder, and returns the paths.
[[nodiscard]] Outcome<QStringList> saveParcelsIn(const QString& folder, const std::vector<Parcel>& parcels,
                                                 ParcelFormat format);

} // namespace stile
