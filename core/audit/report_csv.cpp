#include "audit/report.h"

#include "audit/report_content.h"

#include <QRegularExpression>

namespace stile {

QByteArray asCsv(const ReportContent& content) {
    const SpaceView& view = content.view;
    // The byte-order mark makes spreadsheets read UTF-8.
    QByteArray csv =
        "\xef\xbb\xbfwho,access,folder,section,from,until,status,given by,chain,items written,key,source,scope\r\n";
    const auto moment = [&](RowIndex row, std::optional<Timestamp> time) {
        return time && time->micros > 0 ? view.calendar(row).timeOf(*time).toString(Qt::ISODate) : QString();
    };
    content.eachRow([&](RowIndex row) {
        // An invitation's items go with its first grant to edit, so that the column adds up.
        qint64 written = view.usage(row).count;
        for (const StepIndex step : view.rows()[row].steps) {
            const Grant& grant = view.steps()[step].grant;
            QStringList fields{view.label(row),
                               grant.mode == Mode::Read ? "view" : "edit",
                               '/' + folderText(grant.area.path, view.names().spelling()),
                               grant.area.subspace ? view.names().label(*grant.area.subspace) : "all",
                               moment(row, grant.area.times.start),
                               moment(row, grant.area.times.end),
                               keywordFor(view.period(row)),
                               content.giver(row),
                               view.chainText(row),
                               QString::number(grant.mode == Mode::Write ? std::exchange(written, 0) : 0),
                               hexText(view.who(row).bytes),
                               originOf(view.steps()[step]),
                               "known to this computer"};
            std::ranges::transform(fields, fields.begin(), csvField);
            csv += fields.join(',').toUtf8() + "\r\n";
        }
    });
    return csv;
}

QString csvField(const QString& text) {
    // Where lists are separated by semicolons, a spreadsheet also starts a cell after one of those.
    static const QRegularExpression formula("(?:^|;)\\K(?=[\\s\"\u2068]*[-=+@＝＋－＠])");
    return '"' + QString(text).replace(formula, "'").replace('"', "\"\"") + '"';
}

} // namespace stile
