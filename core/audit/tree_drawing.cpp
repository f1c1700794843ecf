#include "audit/tree_drawing.h"

#include "audit/avatar.h"
#include "audit/document.h"

#include <QBuffer>
#include <QFontInfo>
#include <QPainter>
#include <QPainterPath>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace stile {
namespace {

// In units of the font's size.
constexpr qreal boxWidth = 17;
constexpr qreal boxHeight = 3.6;
constexpr qreal columnWidth = 34.5;
constexpr qreal rowHeight = 5.2;
constexpr qreal margin = 2;
constexpr qreal pastOpacity = 0.6;

void drawLine(QPainter& painter, const QRectF& box, int alignment, const QString& text) {
    painter.drawText(box, alignment,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(box.width())));
}

QFont resized(QFont font, qreal factor, bool bold = false) {
    font.setPixelSize(qRound(font.pixelSize() * factor));
    font.setBold(bold);
    return font;
}

/// How many rows the selection shows from `row` down.
std::size_t branchSize(const Selection& selection, RowIndex row) {
    if (!selection.filtered()) {
        return 1 + selection.view().rows()[row].descendants;
    }
    std::size_t size = 1;
    for (const RowIndex child : selection.childrenOf(row)) {
        size += branchSize(selection, child);
    }
    return size;
}

/// One limit a line. Where there are too many, the shortest neighbours share one.
QStringList labelLines(const QString& narrowing) {
    constexpr qsizetype mostLines = 4;
    QStringList lines = narrowing.split("; ");
    while (lines.size() > mostLines) {
        const auto lengthAt = [&](qsizetype i) { return lines[i].size() + lines[i + 1].size(); };
        qsizetype shortest = 0;
        for (qsizetype i = 1; i + 1 < lines.size(); ++i) {
            shortest = lengthAt(i) < lengthAt(shortest) ? i : shortest;
        }
        const QString second = lines.takeAt(shortest + 1);
        lines[shortest] += "; " + second;
    }
    return lines;
}

} // namespace

TreeDrawing::TreeDrawing(SharedSelection selection, RowIndex chosen, const std::map<RowIndex, std::size_t>& opened,
                         std::size_t budget, const QFont& font)
    : selection_(std::move(selection)), font_(font), unit_(QFontInfo(font).pixelSize()) {
    font_.setPixelSize(qRound(unit_));
    const SpaceView& view = selection_->view();
    for (const RowIndex row : view.chainTo(chosen)) {
        lit_.insert(row);
    }
    const std::size_t usual = std::max(childrenAtOnce, budget / 10);
    for (int parent = -1; parent < std::ssize(nodes_); ++parent) {
        if (parent >= 0 && nodes_[parent].folded > 0) {
            continue;
        }
        const RowIndex row = parent < 0 ? noRow : nodes_[parent].row;
        const auto clicks = opened.find(row);
        std::size_t room =
            (nodes_.size() < budget ? usual : 0) + (clicks == opened.end() ? 0 : clicks->second * childrenAtOnce);
        std::size_t folded = 0;
        for (const RowIndex child : selection_->childrenOf(row)) {
            if (room > 0 || lit_.contains(child)) {
                room -= room > 0 ? 1 : 0;
                nodes_.push_back({child, 0, parent});
            } else {
                folded += branchSize(*selection_, child);
            }
        }
        if (folded > 0) {
            nodes_.push_back({row, folded, parent});
        }
    }
    place();
}

/// Each node is level with its first child, and takes as many rows as it has leaves.
void TreeDrawing::place() {
    std::vector<int> leaves(nodes_.size(), 0);
    for (auto i = std::ssize(nodes_) - 1; i >= 0; --i) {
        leaves[i] = std::max(leaves[i], 1);
        if (nodes_[i].parent >= 0) {
            leaves[nodes_[i].parent] += leaves[i];
        }
    }
    std::vector<qreal> nextTop(nodes_.size());
    qreal nextRoot = margin * unit_;
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        Node& node = nodes_[i];
        qreal& top = node.parent < 0 ? nextRoot : nextTop[node.parent];
        const qreal left = node.parent < 0 ? margin * unit_ : nodes_[node.parent].box.left() + (columnWidth * unit_);
        node.box = {left, top, boxWidth * unit_, boxHeight * unit_};
        nextTop[i] = top;
        top += leaves[i] * rowHeight * unit_;
        size_ = size_.expandedTo({node.box.right() + (margin * unit_), node.box.bottom() + (margin * unit_)});
    }
}

const TreeDrawing::Node* TreeDrawing::nodeAt(QPointF point) const {
    const auto found = std::ranges::find_if(nodes_, [&](const Node& node) { return node.box.contains(point); });
    return found == nodes_.end() ? nullptr : &*found;
}

void TreeDrawing::paintEdge(QPainter& painter, const Node& node, const Colours& colours) const {
    const QRectF from = nodes_[node.parent].box;
    // Siblings share their trunk, which would thicken if each drew all of it.
    const Node& before = *(&node - 1);
    const bool continues = before.parent == node.parent && before.box.top() > from.bottom() && !lit(node);
    const qreal bend = from.right() + unit_;
    const qreal y = node.box.center().y();
    QPainterPath path(continues ? QPointF(bend, before.box.center().y() - (unit_ / 2))
                                : QPointF(from.right(), from.center().y()));
    if (y > from.bottom()) {
        path.lineTo(bend, path.currentPosition().y());
        path.lineTo(bend, y - (unit_ / 2));
        path.quadTo(bend, y, bend + (unit_ / 2), y);
    }
    path.lineTo(node.box.left(), y);
    painter.strokePath(path, QPen(lit(node) ? colours.accent : colours.line, lit(node) ? 2.5 : 1.2));
    if (node.folded > 0) {
        return;
    }
    const QStringList lines = labelLines(selection_->view().narrowing(node.row));
    painter.setFont(resized(font_, 0.85));
    painter.setPen(lit(node) ? colours.ink : colours.faint);
    const qsizetype above = (lines.size() + 1) / 2;
    for (qsizetype i = 0; i < lines.size(); ++i) {
        const qreal middle = y + (unit_ * ((1.1 * static_cast<qreal>(i - above)) + (i < above ? 0.35 : 0.75)));
        drawLine(painter, {bend + (unit_ * 0.7), middle - unit_, node.box.left() - bend - unit_, 2 * unit_},
                 Qt::AlignVCenter, lines[i]);
    }
}

void TreeDrawing::paintNode(QPainter& painter, const Node& node, const Colours& colours) const {
    const SpaceView& view = selection_->view();
    const bool past = node.folded == 0 && view.period(node.row) == Period::Past;
    painter.setOpacity(past ? pastOpacity : 1);
    painter.setPen(QPen(lit(node) ? colours.accent : colours.line, lit(node) ? 2.5 : 1.2,
                        past || node.folded > 0 ? Qt::DashLine : Qt::SolidLine));
    painter.setBrush(colours.paper);
    painter.drawRoundedRect(node.box, unit_ * 0.6, unit_ * 0.6);
    painter.setPen(colours.ink);
    if (node.folded > 0) {
        painter.setFont(font_);
        painter.drawText(node.box, Qt::AlignCenter, Tr::tr("+ %Ln more", nullptr, static_cast<qint64>(node.folded)));
        return;
    }
    paintAvatar(painter, {node.box.left() + (unit_ * 0.6), node.box.top() + (unit_ * 0.7), unit_ * 2.2, unit_ * 2.2},
                view.who(node.row));
    const QRectF text = node.box.adjusted(unit_ * 3.3, unit_ * 0.45, -unit_ * 0.4, -unit_ * 0.45);
    painter.setFont(resized(font_, 1, true));
    drawLine(painter, text, Qt::AlignTop, view.label(node.row));
    painter.setFont(resized(font_, 0.85));
    QStringList state{Wording::modesCell(view.grants(node.row))};
    if (const Period period = view.period(node.row); period != Period::Current) {
        state << (past ? Tr::tr("ended") : Tr::tr("not yet"));
    }
    if (view.firstStep(node.row).origin == Origin::Discovered) {
        state << Tr::tr("discovered");
    }
    drawLine(painter, text, Qt::AlignBottom, state.join(", "));
    painter.setOpacity(1);
}

void TreeDrawing::paint(QPainter& painter, const QRectF& visible, const Colours& colours) const {
    painter.setRenderHint(QPainter::Antialiasing);
    // The lit chain goes last, over the lines that it shares with its siblings.
    for (const bool litOnes : {false, true}) {
        for (const Node& node : nodes_) {
            if (node.parent >= 0 && lit(node) == litOnes && visible.intersects(node.box | nodes_[node.parent].box)) {
                paintEdge(painter, node, colours);
            }
        }
    }
    for (const Node& node : nodes_) {
        if (visible.intersects(node.box.adjusted(-2, -2, 2, 2))) {
            paintNode(painter, node, colours);
        }
    }
}

QSizeF TreeDrawing::pageSize() const {
    return {std::max(size_.width(), 66 * unit_), size_.height() + (7 * unit_)};
}

void TreeDrawing::paintPage(QPaintDevice& device, qreal scale) const {
    const Colours colours;
    const SpaceView& view = selection_->view();
    QPainter painter(&device);
    painter.scale(scale, scale);
    painter.fillRect(QRectF({}, pageSize()), colours.paper);
    const QRectF inside = QRectF({}, pageSize()).adjusted(margin * unit_, unit_ * 1.5, 0, -unit_ * 1.5);
    painter.setPen(colours.ink);
    painter.setFont(resized(font_, 1.5, true));
    drawLine(painter, inside, Qt::AlignTop,
             Tr::tr("Access to “%1” on %2").arg(view.title(), dayText(view.calendar().today())));
    painter.setFont(resized(font_, 0.85));
    drawLine(painter, inside, Qt::AlignBottom, scopeNotice(selection_->filtered()));
    painter.translate(0, 3.5 * unit_);
    paint(painter, {{}, size_}, colours);
}

QByteArray TreeDrawing::toSvg() const {
    QBuffer file;
    QSvgGenerator generator;
    generator.setOutputDevice(&file);
    // Qt 6.4 writes the title unescaped, so no name goes there.
    generator.setTitle("Stile");
    generator.setResolution(96);
    generator.setSize(pageSize().toSize());
    generator.setViewBox(QRectF({}, pageSize()));
    paintPage(generator, 1);
    return file.data();
}

QByteArray TreeDrawing::toPdf() const {
    constexpr qreal largestPage = 14'000; // In points: viewers stop at 200 inches.
    const qreal scale = std::min(1.0, largestPage / std::max(pageSize().width(), pageSize().height()));
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter writer(&file);
    writer.setCreator("Stile");
    writer.setResolution(72);
    writer.setPageLayout(
        {QPageSize(pageSize() * scale, QPageSize::Point, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    paintPage(writer, scale);
    return file.data();
}

} // namespace stile
