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
        const auto add = [&](const Grant& grant, const Step& step, bool shown) {
            const QString mode = grant.mode == Mode::Read ? "view" : "edit";
            QStringList fields{view.label(row),
                               shown ? mode : "may also " + mode,
                               '/' + folderText(grant.area.path, view.names().spelling()),
                               grant.area.subspace ? view.names().label(*grant.area.subspace) : "all",
                               moment(row, grant.area.times.start),
                               moment(row, grant.area.times.end),
                               keywordFor(view.period(row)),
                               content.giver(row),
                               view.chainText(row),
                               QString::number(shown && grant.mode == Mode::Write ? std::exchange(written, 0) : 0),
                               hexText(view.who(row).bytes),
                               originOf(step),
                               "known to this computer"};
            std::ranges::transform(fields, fields.begin(), csvField);
            csv += fields.join(',').toUtf8() + "\r\n";
        };
        for (const StepIndex step : view.rows()[row].steps) {
            add(view.steps()[step].grant, view.steps()[step], true);
        }
        for (const Grant& grant : view.mayAlso(row)) {
            add(grant, view.firstStep(row), false);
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
