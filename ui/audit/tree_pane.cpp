#include "audit/selection.h"
#include "ui/audit/pane.h"
#include "ui/audit/tree_model.h"
#include "ui/kit/table.h"
#include "ui/kit/widgets.h"

#include <QHeaderView>
#include <QStyledItemDelegate>
#include <QTreeView>
#include <deque>

namespace stile::ui {
namespace {

/// Rows of two lines, or as many as their text needs.
class WrappedCells : public QStyledItemDelegate {
public:
    explicit WrappedCells(QTreeView* tree) : QStyledItemDelegate(tree), tree_(tree) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        // A tree, unlike a table, does not say how wide the cell is.
        int width = tree_->columnWidth(index.column());
        for (QModelIndex above = index; index.column() == 0 && above.isValid(); above = above.parent()) {
            width -= tree_->indentation();
        }
        const int twoLines = 2 * option.fontMetrics.lineSpacing();
        QStyleOptionViewItem cell = option;
        cell.rect = {0, 0, std::max(width, 1), twoLines};
        return {em(6), rowHeightFor(std::max(QStyledItemDelegate::sizeHint(cell, index).height(), twoLines),
                                    option.fontMetrics)};
    }

private:
    QTreeView* tree_;
};

class TreeView : public QTreeView {
public:
    TreeView() {
        connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
    }

    QString emptyText;

protected:
    void resizeEvent(QResizeEvent* event) override {
        shareWidth(*header(), viewport()->width(), {33, 18, 27, 22});
        QTreeView::resizeEvent(event);
    }

    void paintEvent(QPaintEvent* event) override {
        QTreeView::paintEvent(event);
        paintEmptyText(*this, emptyText);
    }
};

class TreePane : public Pane {
public:
    TreePane() {
        tree_->setAccessibleName(Tr::tr("Who has access, from the owner down"));
        tree_->setModel(model_);
        tree_->setItemDelegate(new WrappedCells(tree_));
        tree_->setWordWrap(true);
        tree_->setAlternatingRowColors(true);
        tree_->setAllColumnsShowFocus(true);
        tree_->setIconSize({em(1.5), em(1.5)});
        tree_->setIndentation(em(1.2));
        tree_->header()->setSectionsMovable(false);
        setLayout(column({tree_}));
        connect(tree_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this](const QModelIndex& index) {
                    if (TreeModel::rowAt(index) != noRow) {
                        onChosen(TreeModel::rowAt(index));
                    }
                });
        const auto more = [this](const QModelIndex& index) {
            if (index.isValid() && TreeModel::rowAt(index) == noRow) {
                const QModelIndex parent = index.parent();
                const int place = index.row();
                model_->showMore(index);
                tree_->setCurrentIndex(model_->index(place, 0, parent));
            }
        };
        connect(tree_, &QTreeView::clicked, this, more);
        connect(tree_, &QTreeView::activated, this, more);
        connect(tree_, &QTreeView::expanded, this, [this](const QModelIndex& index) { remember(index, true); });
        connect(tree_, &QTreeView::collapsed, this, [this](const QModelIndex& index) { remember(index, false); });
    }

    [[nodiscard]] bool isFiltered() const override { return true; }

    void present(const SharedSelection& selection, RowIndex chosen) override {
        arranging_ = true;
        if (std::exchange(selection_, selection) != selection) {
            tree_->emptyText = nothingSelected(*selection);
            model_->show(selection);
            unfold();
        }
        if (const QModelIndex index = model_->reveal(chosen);
            index.isValid() && chosen != TreeModel::rowAt(tree_->currentIndex())) {
            tree_->setCurrentIndex(index);
            tree_->scrollTo(index);
        }
        arranging_ = false;
    }

private:
    void remember(const QModelIndex& index, bool open) {
        if (!arranging_ && !selection_->filtered()) {
            byHand_[selection_->view().firstStep(TreeModel::rowAt(index)).id] = open;
        }
    }

    /// Opens rows, nearest the owner first, until a few screens are full. What the user opened or closed stays so.
    void unfold() {
        constexpr int enough = 150;
        int lines = 0;
        std::deque<QModelIndex> queue{QModelIndex()};
        for (; !queue.empty(); queue.pop_front()) {
            const int children = model_->rowCount(queue.front());
            if (queue.front().isValid()) {
                const auto choice = byHand_.find(selection_->view().firstStep(TreeModel::rowAt(queue.front())).id);
                if (choice != byHand_.end() && !selection_->filtered() ? !choice->second : lines > enough) {
                    continue;
                }
                tree_->expand(queue.front());
            }
            lines += children;
            for (int i = 0; i < children; ++i) {
                if (const QModelIndex child = model_->index(i, 0, queue.front()); model_->rowCount(child) > 0) {
                    queue.push_back(child);
                }
            }
        }
    }

    TreeView* tree_ = named("tree", new TreeView);
    TreeModel* model_ = new TreeModel(this);
    SharedSelection selection_;
    std::map<std::int64_t, bool> byHand_;
    bool arranging_ = false;
};

} // namespace

Pane* treePane() {
    return new TreePane;
}

QString nothingSelected(const Selection& selection) {
    return selection.filtered() ? Tr::tr("Nothing matches. Clear the search or the filters to see everyone.")
                                : Tr::tr("No access is known here yet. Invite someone, or open what you were sent.");
}

} // namespace stile::ui
