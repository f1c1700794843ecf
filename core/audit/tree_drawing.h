#pragma once

// The tree as a picture, from the owner outward: for the window, for SVG and for PDF alike.

#include "audit/selection.h"

#include <QColor>
#include <QFont>
#include <QPaintDevice>
#include <QRectF>

class QPainter;

namespace stile {

class TreeDrawing {
public:
    struct Colours {
        QColor paper = Qt::white;
        QColor ink{0x1f2421};
        QColor faint{0x5f6862};
        QColor line{0xb5bcb6};
        QColor accent{0x26703f};
    };

    struct Node {
        /// For a fold, the row whose children it stands for.
        RowIndex row = noRow;
        /// How many rows it hides. 0 for a person.
        std::size_t folded = 0;
        int parent = -1;
        QRectF box;
    };

    /// How many more children each click on a fold shows.
    static constexpr std::size_t childrenAtOnce = 12;

    /// Shows about `budget` people, nearest the owner first, and always the chain to `chosen`. `opened` counts the
    /// clicks on each row's fold.
    TreeDrawing(SharedSelection selection, RowIndex chosen, const std::map<RowIndex, std::size_t>& opened,
                std::size_t budget, const QFont& font);

    [[nodiscard]] QSizeF size() const { return size_; }
    [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }
    [[nodiscard]] const Node* nodeAt(QPointF point) const;
    /// Draws what touches `visible`.
    void paint(QPainter& painter, const QRectF& visible, const Colours& colours) const;

    /// On white, under the space's name and above the notice that the tree may be incomplete.
    [[nodiscard]] QByteArray toSvg() const;
    [[nodiscard]] QByteArray toPdf() const;

private:
    void place();
    void paintEdge(QPainter& painter, const Node& node, const Colours& colours) const;
    void paintNode(QPainter& painter, const Node& node, const Colours& colours) const;
    void paintPage(QPaintDevice& device, qreal scale) const;
    [[nodiscard]] QSizeF pageSize() const;
    [[nodiscard]] bool lit(const Node& node) const { return node.folded == 0 && lit_.contains(node.row); }

    SharedSelection selection_;
    std::set<RowIndex> lit_;
    QFont font_;
    qreal unit_;
    std::vector<Node> nodes_;
    QSizeF size_;
};

} // namespace stile
