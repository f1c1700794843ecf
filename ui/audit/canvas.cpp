#include "ui/audit/canvas.h"

#include "ui/audit/pane.h"
#include "ui/kit/widgets.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace stile::ui {

void Canvas::present(const SharedSelection& selection, RowIndex chosen) {
    const bool fresh = std::exchange(selection_, selection) != selection;
    if (fresh) {
        opened_.clear();
    }
    if (std::exchange(chosen_, chosen) != chosen || fresh) {
        redraw();
        needsFit_ = needsFit_ || (fresh && !zoomedByHand_);
        settle();
    }
}

void Canvas::zoomBy(qreal factor) {
    zoomedByHand_ = true;
    setZoom(zoom_ * factor);
}

void Canvas::fit(qreal least) {
    const QSizeF room = maximumViewportSize();
    setZoom(std::clamp(std::min(room.width() / drawing_->size().width(), room.height() / drawing_->size().height()),
                       least, 1.0));
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(rect(), palette().base());
    if (!drawing_ || drawing_->nodes().empty()) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         selection_ ? nothingSelected(*selection_) : QString());
        return;
    }
    painter.setTransform(toScreen());
    drawing_->paint(painter, toScreen().inverted().mapRect(QRectF(viewport()->rect())),
                    {palette().color(QPalette::Base), palette().color(QPalette::Text),
                     palette().color(QPalette::PlaceholderText),
                     mixed(palette().color(QPalette::Base), palette().color(QPalette::Text), 0.4F),
                     palette().color(QPalette::Link)});
}

void Canvas::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomBy(std::pow(1.0015, event->angleDelta().y()));
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (const TreeDrawing::Node* node = nodeAt(event->pos())) {
        activate(*node);
    }
    grip_ = event->pos() + scrolled();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus) {
        zoomBy(event->key() == Qt::Key_Plus ? 1.25 : 0.8);
    } else if (const RowIndex next = neighbour(event->key()); next != noRow) {
        onChosen(next);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

bool Canvas::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QAbstractScrollArea::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const TreeDrawing::Node* node = nodeAt(help->pos());
    QToolTip::showText(help->globalPos(), node != nullptr && node->folded == 0
                                              ? tooltip(selection_->view().sentence(node->row).plain())
                                              : QString());
    return true;
}

QTransform Canvas::toScreen() const {
    return QTransform::fromTranslate(-scrolled().x(), -scrolled().y()).scale(zoom_, zoom_);
}

const TreeDrawing::Node* Canvas::nodeAt(QPoint point) const {
    return drawing_ ? drawing_->nodeAt(toScreen().inverted().map(QPointF(point))) : nullptr;
}

RowIndex Canvas::neighbour(int key) const {
    if (!selection_ || chosen_ == noRow || !selection_->shows(chosen_)) {
        return noRow;
    }
    const RowIndex parent = selection_->view().rows()[chosen_].parent;
    const auto at = [](const std::vector<RowIndex>& rows, std::size_t place) {
        return place < rows.size() ? rows[place] : noRow;
    };
    switch (key) {
    case Qt::Key_Left: return parent;
    case Qt::Key_Right: return at(selection_->childrenOf(chosen_), 0);
    case Qt::Key_Up: return at(selection_->childrenOf(parent), selection_->positionOf(chosen_) - 1);
    case Qt::Key_Down: return at(selection_->childrenOf(parent), selection_->positionOf(chosen_) + 1);
    default: return noRow;
    }
}

void Canvas::activate(const TreeDrawing::Node& node) {
    if (node.folded == 0) {
        onChosen(node.row);
    } else {
        ++opened_[node.row];
        redraw();
    }
}

void Canvas::redraw() {
    constexpr std::size_t budget = 60;
    drawing_.emplace(selection_, chosen_ != noRow && selection_->shows(chosen_) ? chosen_ : noRow, opened_, budget,
                     font());
    setZoom(zoom_);
}

void Canvas::settle() {
    if (!drawing_ || !isVisible()) {
        return;
    }
    if (std::exchange(needsFit_, false)) {
        fit(0.75);
    }
    for (const TreeDrawing::Node& node : drawing_->nodes()) {
        const QRect box = toScreen().mapRect(node.box).toRect();
        if (node.row == chosen_ && node.folded == 0 && !viewport()->rect().contains(box)) {
            const QRect room = viewport()->rect().adjusted(em(1), em(1), -em(1), -em(1));
            scrollTo(scrolled() + QPoint(std::clamp(0, box.right() - room.right(),
                                                    std::max(box.right() - room.right(), box.left() - room.left())),
                                         std::clamp(0, box.bottom() - room.bottom(),
                                                    std::max(box.bottom() - room.bottom(), box.top() - room.top()))));
        }
    }
}

void Canvas::scrollTo(QPoint place) {
    horizontalScrollBar()->setValue(place.x());
    verticalScrollBar()->setValue(place.y());
}

void Canvas::setZoom(qreal zoom) {
    if (!drawing_) {
        return;
    }
    const QPointF middle = toScreen().inverted().map(QPointF(viewport()->rect().center()));
    const bool changes = !qFuzzyCompare(zoom, zoom_);
    zoom_ = std::clamp(zoom, 0.1, 3.0);
    const QSize spare = (drawing_->size() * zoom_).toSize() - viewport()->size();
    for (const auto& [bar, range, step] : {std::tuple(horizontalScrollBar(), spare.width(), viewport()->width()),
                                           std::tuple(verticalScrollBar(), spare.height(), viewport()->height())}) {
        bar->setRange(0, std::max(range, 0));
        bar->setPageStep(step);
        bar->setSingleStep(em(2));
    }
    if (changes && zoomedByHand_) {
        scrollTo((middle * zoom_).toPoint() - viewport()->rect().center());
    }
    viewport()->update();
}

} // namespace stile::ui
