#include "ui/kit/table.h"

#include "ui/kit/widgets.h"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <numeric>

namespace stile::ui {
bool isCellRole(int role) {
    return role == Qt::DisplayRole || role == Qt::DecorationRole || role == Qt::ToolTipRole ||
           role == Qt::ForegroundRole || role == Qt::CheckStateRole;
}

QVariant cellData(const Cell& cell, int role) {
    const Qt::CheckState tick = cell.ticked.value_or(false) ? Qt::Checked : Qt::Unchecked;
    switch (role) {
    case Qt::DisplayRole: return cell.text;
    case Qt::ToolTipRole: return tooltip(cell.text);
    case Qt::DecorationRole: return cell.icon.isNull() ? QVariant() : cell.icon;
    case Qt::ForegroundRole: return cell.faded ? QApplication::palette().placeholderText() : QVariant();
    case Qt::CheckStateRole: return cell.ticked ? QVariant(tick) : QVariant();
    default: return {};
    }
}

void TableModel::reset(std::size_t rows, Cells cells) {
    beginResetModel();
    rows_ = static_cast<int>(rows);
    cells_ = std::move(cells);
    endResetModel();
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(headers_.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    return index.isValid() && isCellRole(role) ? cellData(cells_(index.row(), index.column()), role) : QVariant();
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? headers_.value(section) : QVariant();
}

Table::Table(const QString& name, const QString& title, const std::vector<Column>& columns) {
    QStringList headers;
    for (const Column& each : columns) {
        headers << each.header;
        shares_.push_back(each.share);
    }
    model_ = new TableModel(headers, this);
    setModel(model_);
    setObjectName(name);
    setAccessibleName(title);
    setShowGrid(false);
    setAlternatingRowColors(columns.size() > 1);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setIconSize({em(1.5), em(1.5)});
    setLines(1);
    verticalHeader()->hide();
    horizontalHeader()->setHidden(columns.size() == 1);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeading | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setStretchLastSection(true);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection& chosen) {
        if (onChosen && !chosen.isEmpty()) {
            onChosen(chosen.front().top());
        }
    });
    connect(this, &QTableView::clicked, this, &Table::toggle);
    connect(model_, &TableModel::modelReset, this, &Table::fitRowsInView);
    connect(model_, &TableModel::dataChanged, this, &Table::fitRowsInView);
}

void Table::setEmptyText(const QString& message) {
    emptyText_ = message;
    viewport()->update();
}

void Table::setLines(int lines) {
    verticalHeader()->setDefaultSectionSize((lines * fontMetrics().lineSpacing()) + em(1));
}

void Table::toggle(const QModelIndex& index) {
    if (onToggled && index.isValid()) {
        onToggled(index.row());
        Q_EMIT model_->dataChanged(index.siblingAtColumn(0),
                                   index.siblingAtColumn(static_cast<int>(shares_.size()) - 1));
    }
}

void Table::resizeEvent(QResizeEvent* event) {
    shareWidth(*horizontalHeader(), viewport()->width(), shares_);
    QTableView::resizeEvent(event);
    fitRowsInView();
}

void Table::scrollContentsBy(int across, int down) {
    QTableView::scrollContentsBy(across, down);
    fitRowsInView();
}

void Table::fitRowsInView() {
    QStyleOptionViewItem option;
    initViewItemOption(&option);
    option.features |= QStyleOptionViewItem::WrapText;
    for (int row = std::max(rowAt(0), 0); row < model_->rowCount({}) && rowViewportPosition(row) < viewport()->height();
         ++row) {
        int height = verticalHeader()->defaultSectionSize();
        for (int place = 0; place < model_->columnCount({}); ++place) {
            option.rect = {0, 0, columnWidth(place), height};
            const QSize wanted = itemDelegate()->sizeHint(option, model_->index(row, place));
            height = std::max(height, rowHeightFor(wanted.height(), fontMetrics()));
        }
        setRowHeight(row, height);
    }
}

void Table::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    paintEmptyText(*this, emptyText_);
}

void Table::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && onToggled) {
        toggle(currentIndex());
    } else {
        QTableView::keyPressEvent(event);
    }
}

int rowHeightFor(int textHeight, const QFontMetrics& font) {
    constexpr int mostLines = 6;
    return std::min(textHeight, mostLines * font.lineSpacing()) + em(0.6);
}

void shareWidth(QHeaderView& header, int width, const std::vector<int>& shares) {
    const int total = std::reduce(shares.begin(), shares.end());
    for (int section = 0; section < std::ssize(shares); ++section) {
        header.resizeSection(section, width * shares[section] / total);
    }
}

void paintEmptyText(QAbstractItemView& view, const QString& message) {
    if (view.model()->rowCount() == 0) {
        QPainter painter(view.viewport());
        painter.setPen(view.palette().color(QPalette::PlaceholderText));
        painter.drawText(view.viewport()->rect().adjusted(em(2), 0, -em(2), 0), Qt::AlignCenter | Qt::TextWordWrap,
                         message);
    }
}

} // namespace stile::ui
