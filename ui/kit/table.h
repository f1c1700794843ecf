#pragma once

// Flat lists of any length. Cells are worked out only when they come into view.

#include <QAbstractTableModel>
#include <QIcon>
#include <QTableView>
#include <functional>
#include <optional>

namespace stile::ui {

struct Cell {
    QString text;
    QIcon icon;
    bool faded = false;
    std::optional<bool> ticked;
};

/// Whether `cellData` has an answer for the role.
[[nodiscard]] bool isCellRole(int role);
/// What a view asks of a cell, for each role.
[[nodiscard]] QVariant cellData(const Cell& cell, int role);

class TableModel : public QAbstractTableModel {
public:
    using Cells = std::function<Cell(int row, int column)>;

    TableModel(QStringList headers, QObject* parent) : QAbstractTableModel(parent), headers_(std::move(headers)) {}
    void reset(std::size_t rows, Cells cells);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : rows_; }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QStringList headers_;
    int rows_ = 0;
    Cells cells_;
};

class Table : public QTableView {
public:
    struct Column {
        QString header;
        /// Its part of the width.
        int share = 1;
    };

    /// A table with one column shows no header, and takes its name for screen readers from it.
    Table(const QString& name, const QString& title, const std::vector<Column>& columns);

    void setRows(std::size_t rows, TableModel::Cells cells) { model_->reset(rows, std::move(cells)); }
    /// Shown in place of rows where there are none.
    void setEmptyText(const QString& message);
    /// The least height of a row. One whose text needs more grows when it comes into view.
    void setLines(int lines);
    /// `selectRow` does nothing in a right-to-left table that has no size yet.
    void chooseRow(int row) { setCurrentIndex(model_->index(row, 0)); }

    std::function<void(int row)> onChosen;
    /// A click or the space bar on a row, for cells that have a tick.
    std::function<void(int row)> onToggled;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void scrollContentsBy(int across, int down) override;

private:
    void fitRowsInView();
    void toggle(const QModelIndex& index);

    TableModel* model_;
    std::vector<int> shares_;
    QString emptyText_;
};

/// How high a row must be for wrapped text of this height. Past a few lines, the rest is left to the tooltip.
[[nodiscard]] int rowHeightFor(int textHeight, const QFontMetrics& font);
/// Divides the header's width among its sections.
void shareWidth(QHeaderView& header, int width, const std::vector<int>& shares);
void paintEmptyText(QAbstractItemView& view, const QString& message);

} // namespace stile::ui
