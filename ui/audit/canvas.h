#pragma once

#include "audit/selection.h"
#include "audit/tree_drawing.h"

#include <QAbstractScrollArea>
#include <QMouseEvent>
#include <QScrollBar>

namespace stile::ui {

/// Drag or scroll to move; Ctrl and the wheel, or + and -, to zoom; the arrow keys go from person to person.
class Canvas : public QAbstractScrollArea {
public:
    void present(const SharedSelection& selection, RowIndex chosen);
    void zoomBy(qreal factor);
    void fit(qreal least);

    std::function<void(RowIndex)> onChosen;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { setZoom(zoom_); }
    void showEvent(QShowEvent* /*event*/) override { settle(); }

    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override { scrollTo(grip_ - event->pos()); }

    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    [[nodiscard]] QPoint scrolled() const { return {horizontalScrollBar()->value(), verticalScrollBar()->value()}; }
    [[nodiscard]] QTransform toScreen() const;
    [[nodiscard]] const TreeDrawing::Node* nodeAt(QPoint point) const;
    [[nodiscard]] RowIndex neighbour(int key) const;
    void activate(const TreeDrawing::Node& node);
    void redraw();

    /// Brings the chosen person into view, once there is a size to go by.
    void settle();
    void scrollTo(QPoint place);
    void setZoom(qreal zoom);

    SharedSelection selection_;
    RowIndex chosen_ = noRow;
    std::map<RowIndex, std::size_t> opened_;
    std::optional<TreeDrawing> drawing_;
    qreal zoom_ = 1;
    bool zoomedByHand_ = false;
    bool needsFit_ = false;
    QPoint grip_;
};

} // namespace stile::ui
