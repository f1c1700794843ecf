#pragma once

#include "audit/selection.h"
#include "ui/kit/table.h"

namespace stile::ui {

/// A selection as a tree. A long list of children comes a page at a time, behind a last line that stands for the rest.
class TreeModel : public QAbstractItemModel {
public:
    static constexpr int columns = 4;
    static constexpr std::uint32_t page = 300;

    using QAbstractItemModel::QAbstractItemModel;

    void show(SharedSelection selection);
    /// `noRow` for a line that stands for the rest.
    [[nodiscard]] static RowIndex rowAt(const QModelIndex& index);
    /// Lists as much as it takes for the row to have an index.
    [[nodiscard]] QModelIndex reveal(RowIndex row);
    /// For a line that stands for the rest.
    void showMore(const QModelIndex& line);

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return columns; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] QModelIndex indexOf(RowIndex row) const;
    [[nodiscard]] std::uint32_t childCount(RowIndex parent) const;
    [[nodiscard]] std::uint32_t listed(RowIndex parent) const;
    void list(RowIndex parent, std::uint32_t count);

    SharedSelection selection_;
    /// Where more than one page is listed.
    std::unordered_map<RowIndex, std::uint32_t> listed_;
    /// While the line for the rest is taken out, to be put back further down.
    std::optional<RowIndex> withoutRest_;
};

} // namespace stile::ui
