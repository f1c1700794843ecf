#include "actions/export.h"
#include "audit/tree_drawing.h"
#include "ui/kit/choose_file.h"
#include "ui/space/pane.h"
#include "ui/workspace.h"

#include <QAbstractScrollArea>
#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace stile::ui {
namespace {

/// Drag or scroll to move; Ctrl and the wheel, or + and -, to zoom; the arrow keys go from person to person.
class Canvas : public QAbstractScrollArea {
public:
    void present(const SharedSelection& selection, RowIndex chosen) {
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

    void zoomBy(qreal factor) {
        zoomedByHand_ = true;
        setZoom(zoom_ * factor);
    }

    void fit(qreal least) {
        const QSizeF room = maximumViewportSize();
        setZoom(std::clamp(std::min(room.width() / drawing_->size().width(), room.height() / drawing_->size().height()),
                           least, 1.0));
    }

    std::function<void(RowIndex)> onChosen;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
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

    void resizeEvent(QResizeEvent* /*event*/) override { setZoom(zoom_); }
    void showEvent(QShowEvent* /*event*/) override { settle(); }

    void wheelEvent(QWheelEvent* event) override {
        if (event->modifiers().testFlag(Qt::ControlModifier)) {
            zoomBy(std::pow(1.0015, event->angleDelta().y()));
        } else {
            QAbstractScrollArea::wheelEvent(event);
        }
    }

    void mousePressEvent(QMouseEvent* event) override {
        if (const TreeDrawing::Node* node = nodeAt(event->pos())) {
            activate(*node);
        }
        grip_ = event->pos() + scrolled();
    }

    void mouseMoveEvent(QMouseEvent* event) override { scrollTo(grip_ - event->pos()); }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus) {
            zoomBy(event->key() == Qt::Key_Plus ? 1.25 : 0.8);
        } else if (const RowIndex next = neighbour(event->key()); next != noRow) {
            onChosen(next);
        } else {
            QAbstractScrollArea::keyPressEvent(event);
        }
    }

    bool viewportEvent(QEvent* event) override {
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

private:
    [[nodiscard]] QPoint scrolled() const { return {horizontalScrollBar()->value(), verticalScrollBar()->value()}; }
    [[nodiscard]] QTransform toScreen() const {
        return QTransform::fromTranslate(-scrolled().x(), -scrolled().y()).scale(zoom_, zoom_);
    }

    [[nodiscard]] const TreeDrawing::Node* nodeAt(QPoint point) const {
        return drawing_ ? drawing_->nodeAt(toScreen().inverted().map(QPointF(point))) : nullptr;
    }

    [[nodiscard]] RowIndex neighbour(int key) const {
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

    void activate(const TreeDrawing::Node& node) {
        if (node.folded == 0) {
            onChosen(node.row);
        } else {
            ++opened_[node.row];
            redraw();
        }
    }

    void redraw() {
        constexpr std::size_t budget = 60;
        drawing_.emplace(selection_, chosen_ != noRow && selection_->shows(chosen_) ? chosen_ : noRow, opened_, budget,
                         font());
        setZoom(zoom_);
    }

    /// Brings the chosen person into view, once there is a size to go by.
    void settle() {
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
                scrollTo(scrolled() +
                         QPoint(std::clamp(0, box.right() - room.right(),
                                           std::max(box.right() - room.right(), box.left() - room.left())),
                                std::clamp(0, box.bottom() - room.bottom(),
                                           std::max(box.bottom() - room.bottom(), box.top() - room.top()))));
            }
        }
    }

    void scrollTo(QPoint place) {
        horizontalScrollBar()->setValue(place.x());
        verticalScrollBar()->setValue(place.y());
    }

    void setZoom(qreal zoom) {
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

    SharedSelection selection_;
    RowIndex chosen_ = noRow;
    std::map<RowIndex, std::size_t> opened_;
    std::optional<TreeDrawing> drawing_;
    qreal zoom_ = 1;
    bool zoomedByHand_ = false;
    bool needsFit_ = false;
    QPoint grip_;
};

class PicturePane : public Pane {
public:
    explicit PicturePane(Workspace& workspace) : workspace_(workspace) {
        canvas_->setAccessibleName(
            Tr::tr("Picture of who passed access to whom. The Access tab has the same as a list."));
        canvas_->setLayoutDirection(Qt::LeftToRight);
        canvas_->onChosen = [this](RowIndex row) { onChosen(row); };
        setLayout(column({{canvas_, 1},
                          row({button({"zoomOut", Tr::tr("Smaller"), [this] { canvas_->zoomBy(0.8); }}),
                               button({"zoomIn", Tr::tr("Larger"), [this] { canvas_->zoomBy(1.25); }}),
                               button({"zoomFit", Tr::tr("Fit"), [this] { canvas_->fit(0.1); }}), stretch,
                               button({"savePicture", Tr::tr("Save the picture…"), [this] { save(); }})})},
                         0.5));
    }

    [[nodiscard]] bool isFiltered() const override { return true; }

    void present(const SharedSelection& selection, RowIndex chosen) override {
        selection_ = selection;
        chosen_ = chosen;
        canvas_->present(selection, chosen);
    }

private:
    void save() {
        chooseNewFile(this, Tr::tr("Save the picture"), selection_->view().title(),
                      {Tr::tr("PDF (*.pdf)"), Tr::tr("Picture (*.svg)")}, [this](const QString& path) {
                          workspace_.act(
                              this,
                              [path, selection = selection_, chosen = chosen_](Session&, const Task&) {
                                  return saveTreePicture(selection, chosen, path);
                              },
                              [this] { workspace_.announce(Tr::tr("The picture is saved.")); });
                      });
    }

    Workspace& workspace_;
    Canvas* canvas_ = named("canvas", new Canvas);
    SharedSelection selection_;
    RowIndex chosen_ = noRow;
};

} // namespace

Pane* picturePane(Workspace& workspace) {
    return new PicturePane(workspace);
}

} // namespace stile::ui
