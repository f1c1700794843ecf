#include "audit/document.h"

#include "audit/document_style.h"
#include "words/safe_text.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

namespace stile {
namespace {

/// Lays out all pages before it draws any, to know how many there are. Lengths are in points.
class Typesetter {
public:
    explicit Typesetter(QPdfWriter& writer) : writer_(writer), width_(writer.width() / dotsPerPoint) {}

    static constexpr qreal dotsPerPoint = 10;

    void addParagraph(const QString& text, qreal size, bool bold, qreal above) {
        Piece piece = set(text, {0, 0, width_, 0}, size, bold, print::ink);
        const qreal height = piece.box.height();
        // A heading keeps room for the start of its table.
        const qreal kept = bold ? 70 : 0;
        top_ += breakFor(above + height + kept) ? 0 : above;
        place({std::move(piece)}, height + 3);
    }

    void addTable(const Document::Table& table, const Task& task) {
        Document::Line headings;
        for (const Document::Column& column : table.columns) {
            headings.cells << column.heading;
        }
        writeEach(table.count, task, [&](std::size_t i) {
            std::vector<Piece> pieces = setLine(table, table.line(i), false);
            if (breakFor(heightOf(pieces)) || i == 0) {
                std::vector<Piece> head = setLine(table, headings, true);
                const qreal height = heightOf(head);
                head.insert(head.begin(), {{0, 0, width_, height}, print::band});
                place(std::move(head), height);
            }
            const qreal height = heightOf(pieces);
            pieces.push_back({{0, height - 0.5, width_, 0.5}, print::rule});
            place(std::move(pieces), height);
        });
    }

    void draw(const QString& title) {
        QPainter painter(&writer_);
        for (std::size_t page = 0; page < pages_.size(); ++page) {
            if (page > 0) {
                writer_.newPage();
            }
            const QString footer = Tr::tr("Page %1 of %2").arg(page + 1).arg(pages_.size()) + "  ·  " + title;
            pages_[page].push_back(set(footer, {0, bottom() + 12, width_, 0}, 8, false, print::faint));
            for (const Piece& piece : pages_[page]) {
                const QRectF dots(piece.box.topLeft() * dotsPerPoint, piece.box.size() * dotsPerPoint);
                if (piece.text) {
                    painter.setPen(piece.colour);
                    piece.text->draw(&painter, dots.topLeft());
                } else {
                    painter.fillRect(dots, piece.colour);
                }
            }
        }
    }

private:
    static constexpr qreal padding = 4;

    /// Without text, a filled box.
    struct Piece {
        QRectF box;
        QColor colour;
        std::shared_ptr<QTextLayout> text;
    };

    [[nodiscard]] qreal bottom() const { return (writer_.height() / dotsPerPoint) - 24; }

    [[nodiscard]] Piece set(const QString& text, QRectF box, qreal size, bool bold, const QColor& colour) const {
        QFont font;
        font.setPointSizeF(size);
        font.setBold(bold);
        const auto layout = std::make_shared<QTextLayout>(text, font, &writer_);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout->setTextOption(option);
        layout->beginLayout();
        for (QTextLine line = layout->createLine(); line.isValid(); line = layout->createLine()) {
            line.setLineWidth(box.width() * dotsPerPoint);
            line.setPosition({0, box.height() * dotsPerPoint});
            box.setHeight(box.height() + (size * 1.35));
        }
        layout->endLayout();
        return {box, colour, layout};
    }

    [[nodiscard]] std::vector<Piece> setLine(const Document::Table& table, const Document::Line& line,
                                             bool allBold) const {
        // So many characters fit one page, even in a narrow column.
        constexpr qsizetype longestCell = 600;
        std::vector<Piece> pieces;
        qreal left = 0;
        for (const QString& cell : line.cells) {
            const bool isName = pieces.empty();
            const qreal width = width_ * table.columns.at(pieces.size()).percent / 100;
            const qreal inset =
                padding + (isName ? 8.0 * static_cast<qreal>(std::min(line.indent, print::deepestIndent)) : 0);
            pieces.push_back(set(cell.size() > longestCell ? safeLine(cell, longestCell) : cell,
                                 {left + inset, padding, width - inset - (2 * padding), 0}, 9, allBold || isName,
                                 print::colourOf(line.tone, isName)));
            left += width;
        }
        return pieces;
    }

    [[nodiscard]] static qreal heightOf(const std::vector<Piece>& pieces) {
        return std::ranges::max(pieces, {}, [](const Piece& piece) { return piece.box.bottom(); }).box.bottom() +
               padding;
    }

    bool breakFor(qreal height) {
        if (top_ + height <= bottom()) {
            return false;
        }
        pages_.emplace_back();
        top_ = 0;
        return true;
    }

    void place(std::vector<Piece> pieces, qreal height) {
        for (Piece& piece : pieces) {
            piece.box.translate(0, top_);
            pages_.back().push_back(std::move(piece));
        }
        top_ += height;
    }

    QPdfWriter& writer_;
    qreal width_;
    std::vector<std::vector<Piece>> pages_{1};
    qreal top_ = 0;
};

} // namespace

QByteArray toPdf(const Document& document, const Task& task) {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter writer(&file);
    writer.setTitle(document.title);
    writer.setCreator("Stile");
    writer.setResolution(qRound(72 * Typesetter::dotsPerPoint));
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Landscape, {16, 15, 16, 10}, QPageLayout::Millimeter});
    Typesetter pages(writer);
    pages.addParagraph(document.title, 19, true, 0);
    for (const QString& paragraph : document.paragraphs) {
        pages.addParagraph(paragraph, 10, false, 0);
    }
    for (const Document::Table& table : document.tables) {
        pages.addParagraph(table.heading, 13, true, 14);
        pages.addTable(table, task);
        if (!table.remark.isEmpty()) {
            pages.addParagraph(table.remark, 10, false, 4);
        }
    }
    pages.draw(document.title);
    return file.data();
}

} // namespace stile
