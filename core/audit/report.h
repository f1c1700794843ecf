#pragma once

// The audit of one space, for people who do not run Stile.

#include "audit/queries.h"
#include "audit/selection.h"
#include "words/task.h"

#include <QJsonObject>

namespace stile {

enum class ReportFormat : std::uint8_t { Text, Csv, Html, Pdf, Svg, Json };

/// By a file's ending.
[[nodiscard]] std::optional<ReportFormat> reportFormatFor(const QString& path);

/// A PDF lists up to this many grants and findings, and says so; the other formats list all.
inline constexpr std::size_t mostRowsOnPaper = 2000;
/// An exported picture folds what is beyond this many people.
inline constexpr std::size_t mostPeopleDrawn = 1000;

[[nodiscard]] Outcome<QByteArray> makeReport(const SharedSelection& selection, ReportFormat format, const Task& task);

/// Quoted, and defused if a spreadsheet would take it for a formula.
[[nodiscard]] QString csvField(const QString& text);

/// The members that every JSON output uses for a mode and an area.
[[nodiscard]] QJsonObject grantAsJson(const Grant& grant);

} // namespace stile
