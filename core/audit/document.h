#pragma once

// A title, some paragraphs and some tables, set as a web page or on paper. All of it is plain text.

#include "words/task.h"

#include <QStringList>

namespace stile {

struct Document {
    enum class Tone : std::uint8_t { Plain, Faint, Caution, Alarm };

    struct Column {
        QString heading;
        int percent = 0;
    };
    /// The first cell is the row's name, in bold.
    struct Line {
        QStringList cells;
        Tone tone = Tone::Plain;
        std::size_t indent = 0;
    };
    struct Table {
        QString heading;
        std::vector<Column> columns;
        std::size_t count = 0;
        /// Lines are made one at a time, since there may be a million.
        std::function<Line(std::size_t)> line;
        /// A paragraph below the table.
        QString remark;
    };

    QString title;
    QStringList paragraphs;
    std::vector<Table> tables;
};

/// Both stop early when the task is cancelled.
[[nodiscard]] QByteArray toHtml(const Document& document, const Task& task);
/// On A4. No line is split between pages, and each page repeats the title and the column headings.
[[nodiscard]] QByteArray toPdf(const Document& document, const Task& task);

/// That only known access is shown, and, under a filter, not all of that.
[[nodiscard]] QString scopeNotice(bool filtered);

/// Calls `write` with each number below `count`, and reports progress, until the task is cancelled.
void writeEach(std::size_t count, const Task& task, const std::function<void(std::size_t)>& write);

} // namespace stile
