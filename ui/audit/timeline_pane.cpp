#include "audit/selection.h"
#include "ui/audit/pane.h"
#include "ui/audit/row_cells.h"
#include "ui/workspace.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace stile::ui {
namespace {

constexpr int barColumn = 2;

struct Timeline {
    SharedSelection selection;
    std::vector<RowIndex> rows;
    Timestamp first;
    Timestamp last;

    [[nodiscard]] qreal xOf(Timestamp time, const QRectF& cell) const {
        const auto part = static_cast<qreal>(std::clamp(time, first, last).micros - first.micros) /
                          static_cast<qreal>(last.micros - first.micros);
        return cell.left() + em(0.6) + (part * (cell.width() - em(1.8)));
    }
};

/// Spans all that is dated, within a few years of today, so that one far date does not squeeze the rest.
Timeline timelineOf(const SharedSelection& selection) {
    const SpaceView& view = selection->view();
    const auto day = [&](int offset) { return view.calendar().startOf(view.calendar().today().addDays(offset)); };
    Timeline line{selection, selection->inOrder(), day(-20), day(40)};
    for (const RowIndex row : line.rows) {
        line.first = std::min({line.first, view.since(row), view.times(row).end.value_or(line.first)});
        line.last = std::max({line.last, view.since(row), view.times(row).end.value_or(line.last)});
    }
    line.first = std::max(line.first, day(-3 * 365));
    line.last = std::min(line.last, day(3 * 365));
    line.last.micros += (line.last.micros - line.first.micros) / 8;
    return line;
}

class Bars : public QStyledItemDelegate {
public:
    Bars(const Timeline& line, QObject* parent) : QStyledItemDelegate(parent), line_(line) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const SpaceView& view = line_.selection->view();
        const RowIndex row = line_.rows[index.row()];
        const QRectF cell = option.rect;
        const bool chosen = option.state.testFlag(QStyle::State_Selected);
        const auto usual = index.row() % 2 == 0 ? QPalette::Base : QPalette::AlternateBase;
        const QColor ground = option.palette.color(chosen ? QPalette::Highlight : usual);
        const QColor ink = option.palette.color(chosen ? QPalette::HighlightedText : QPalette::Text);
        const bool past = view.period(row) == Period::Past;
        const QColor live = inkOf(endsSoon(view, row) ? Tone::Warning : Tone::Good, option.palette);
        const QColor unchosen = past ? mixed(ground, ink, 0.5F) : live;
        const QColor colour = chosen ? ink : unchosen;
        painter->save();
        painter->fillRect(cell, ground);
        painter->setRenderHint(QPainter::Antialiasing);

        const auto& end = view.times(row).end;
        const qreal right = line_.xOf(end.value_or(line_.last), cell);
        const qreal left = std::min(line_.xOf(view.since(row), cell), right - em(0.3));
        const QRectF bar(left, cell.bottom() - em(1.05), right - left, em(0.6));
        painter->setPen(colour);
        painter->setBrush(past ? QBrush() : QBrush(colour));
        painter->drawRoundedRect(bar, 2, 2);
        if (!end || *end > line_.last) {
            painter->drawPolygon(
                QPolygonF({{right, bar.top() - 3}, {right + em(0.7), bar.center().y()}, {right, bar.bottom() + 3}}));
        }
        const qreal today = line_.xOf(view.calendar().present(), cell);
        painter->setPen(QPen(ink, 1, Qt::DashLine));
        painter->drawLine(QLineF(today, cell.top(), today, cell.bottom()));

        const QString dates = index.data().toString();
        const qreal wide = std::min<qreal>(option.fontMetrics.horizontalAdvance(dates) + 4, cell.width());
        const QRectF words(std::clamp(right - wide, cell.left(), cell.right() - wide), cell.top() + em(0.25), wide,
                           option.fontMetrics.height());
        painter->fillRect(words, ground);
        painter->setPen(chosen ? ink : option.palette.color(QPalette::PlaceholderText));
        painter->drawText(words, Qt::AlignCenter, dates);
        painter->restore();
    }

private:
    const Timeline& line_;
};

/// Writes "Today" and the two ends over the bars' column.
class Axis : public QWidget {
public:
    Axis(const Timeline& line, QHeaderView* header) : QWidget(header), line_(line), header_(header) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        connect(header, &QHeaderView::sectionResized, this, &Axis::follow);
        connect(header, &QHeaderView::geometriesChanged, this, &Axis::follow);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (!line_.selection) {
            return;
        }
        const Calendar& calendar = line_.selection->view().calendar();
        QPainter painter(this);
        const QString word = Tr::tr("Today");
        QRectF today(0, 0, fontMetrics().horizontalAdvance(word) + em(1), height());
        today.moveCenter({line_.xOf(calendar.present(), rect()), height() / 2.0});
        today.moveLeft(std::max(today.left(), 0.0));
        painter.drawText(today, Qt::AlignCenter, word);
        painter.setPen(palette().color(QPalette::PlaceholderText));
        for (const auto& [time, side] :
             {std::pair(line_.first, Qt::AlignLeft), std::pair(line_.last, Qt::AlignRight)}) {
            const QString month = QLocale().toString(calendar.timeOf(time).date(), "MMM yyyy");
            const int flags = static_cast<int>(side | Qt::AlignAbsolute | Qt::AlignVCenter);
            if (const QRect inside = rect().adjusted(em(0.5), 0, -em(0.5), 0);
                !today.intersects(painter.boundingRect(inside, flags, month))) {
                painter.drawText(inside, flags, month);
            }
        }
    }

private:
    void follow() {
        setGeometry(
            QRect(header_->sectionViewportPosition(barColumn), 0, header_->sectionSize(barColumn), header_->height()) &
            header_->rect());
    }

    const Timeline& line_;
    QHeaderView* header_;
};

class TimelinePane : public Pane {
public:
    explicit TimelinePane(Workspace& workspace) : workspace_(workspace) {
        table_->setLines(2);
        table_->setItemDelegateForColumn(barColumn, new Bars(line_, this));
        axis_ = new Axis(line_, table_->horizontalHeader());
        table_->onChosen = [this](int index) { onChosen(line_.rows[index]); };
        setLayout(column(
            {{table_, 1}, quiet(Tr::tr("A bar without a start date begins when this computer learnt of it."))}, 0.4));
    }

    [[nodiscard]] bool isFiltered() const override { return true; }

    void present(const SharedSelection& selection, RowIndex chosen) override {
        chosen_ = chosen;
        if (std::exchange(wanted_, selection) == selection) {
            select();
            return;
        }
        // Rows of an older view must not be chosen in the newer one.
        table_->setEmptyText({});
        table_->setRows(0, {});
        line_ = {};
        workspace_.load(
            loading_, [selection](Session&, const Task&) { return Outcome<Timeline>(timelineOf(selection)); },
            [this](const Timeline& line) {
                line_ = line;
                table_->setEmptyText(nothingSelected(*line.selection));
                table_->setRows(line.rows.size(), [this](int index, int place) {
                    return rowCell(line_.selection->view(), line_.rows[index], place == barColumn ? 3 : place);
                });
                axis_->update();
                select();
            });
    }

private:
    void select() {
        if (const auto place = std::ranges::find(line_.rows, chosen_); place != line_.rows.end()) {
            table_->chooseRow(static_cast<int>(place - line_.rows.begin()));
        }
    }

    Workspace& workspace_;
    Table* table_ = new Table("timeline", Tr::tr("Timeline"), {{Tr::tr("Who"), 29}, {Tr::tr("Can"), 18}, {{}, 53}});
    Axis* axis_;
    SharedSelection wanted_;
    Timeline line_;
    RowIndex chosen_ = noRow;
    Latest loading_;
};

} // namespace

Pane* timelinePane(Workspace& workspace) {
    return new TimelinePane(workspace);
}

} // namespace stile::ui
