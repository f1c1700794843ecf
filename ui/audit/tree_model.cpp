#include "ui/audit/tree_model.h"

#include "ui/audit/row_cells.h"
#include "ui/kit/theme.h"

namespace stile::ui {
namespace {

/// An index's id is its row, or this bit and the parent for the line that stands for the rest.
constexpr quintptr restBit = quintptr{1} << 31;

quintptr restId(RowIndex parent) {
    return restBit | static_cast<RowIndex>(parent + 1);
}

RowIndex parentOfRest(const QModelIndex& line) {
    return static_cast<RowIndex>(line.internalId() & ~restBit) - 1;
}

} // namespace

void TreeModel::show(SharedSelection selection) {
    beginResetModel();
    selection_ = std::move(selection);
    listed_.clear();
    endResetModel();
}

RowIndex TreeModel::rowAt(const QModelIndex& index) {
    return !index.isValid() || (index.internalId() & restBit) != 0 ? noRow : static_cast<RowIndex>(index.internalId());
}

QModelIndex TreeModel::indexOf(RowIndex row) const {
    return row == noRow ? QModelIndex() : createIndex(static_cast<int>(selection_->positionOf(row)), 0, row);
}

std::uint32_t TreeModel::childCount(RowIndex parent) const {
    return static_cast<std::uint32_t>(selection_->childrenOf(parent).size());
}

std::uint32_t TreeModel::listed(RowIndex parent) const {
    const auto more = listed_.find(parent);
    return std::min(childCount(parent), more == listed_.end() ? page : more->second);
}

void TreeModel::list(RowIndex parent, std::uint32_t count) {
    const std::uint32_t before = listed(parent);
    const std::uint32_t after = std::min(count, childCount(parent));
    if (after <= before) {
        return;
    }
    beginRemoveRows(indexOf(parent), static_cast<int>(before), static_cast<int>(before));
    withoutRest_ = parent;
    endRemoveRows();
    beginInsertRows(indexOf(parent), static_cast<int>(before),
                    static_cast<int>(after < childCount(parent) ? after : after - 1));
    withoutRest_.reset();
    listed_[parent] = after;
    endInsertRows();
}

QModelIndex TreeModel::reveal(RowIndex row) {
    if (row == noRow || !selection_->shows(row)) {
        return {};
    }
    for (const RowIndex step : selection_->view().chainTo(row)) {
        list(selection_->view().rows()[step].parent, selection_->positionOf(step) + 1);
    }
    return indexOf(row);
}

void TreeModel::showMore(const QModelIndex& line) {
    const RowIndex parent = parentOfRest(line);
    list(parent, listed(parent) + page);
}

QModelIndex TreeModel::index(int row, int column, const QModelIndex& parent) const {
    if (!hasIndex(row, column, parent)) {
        return {};
    }
    const RowIndex above = rowAt(parent);
    return createIndex(row, column,
                       std::cmp_less(row, listed(above)) ? selection_->childrenOf(above)[row] : restId(above));
}

QModelIndex TreeModel::parent(const QModelIndex& child) const {
    if (!child.isValid()) {
        return {};
    }
    return indexOf(rowAt(child) == noRow ? parentOfRest(child) : selection_->view().rows()[rowAt(child)].parent);
}

int TreeModel::rowCount(const QModelIndex& parent) const {
    const RowIndex row = rowAt(parent);
    if (!selection_ || parent.column() > 0 || (parent.isValid() && row == noRow)) {
        return 0;
    }
    const std::uint32_t count = listed(row);
    return static_cast<int>(count) + (count < childCount(row) && withoutRest_ != row ? 1 : 0);
}

QVariant TreeModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || !isCellRole(role)) {
        return {};
    }
    const RowIndex row = rowAt(index);
    if (row == noRow) {
        const RowIndex parent = parentOfRest(index);
        const QString label = Tr::tr("%Ln more…", nullptr, childCount(parent) - listed(parent));
        return index.column() == 0 ? cellData({label, icon("opened")}, role) : QVariant();
    }
    Cell cell = rowCell(selection_->view(), row, index.column());
    cell.faded = cell.faded || !selection_->matches(row);
    return cellData(cell, role);
}

QVariant TreeModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{Tr::tr("Who"), Tr::tr("Can"), Tr::tr("Where"), Tr::tr("Until")}.value(section);
}

} // namespace stile::ui
