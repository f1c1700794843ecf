#include "audit/selection.h"
#include "audit/tree_drawing.h"
#include "support/dice.h"
#include "support/paper.h"
#include "support/sketch.h"

#include <QImage>
#include <QPainter>
#include <gtest/gtest.h>

using namespace stile;
using namespace stile::test;

namespace {

using Node = TreeDrawing::Node;

struct Drawing : testing::Test, Sketch {
    [[nodiscard]] TreeDrawing drawn(RowIndex chosen = noRow, const std::map<RowIndex, std::size_t>& opened = {},
                                    const Filter& filter = {}) const {
        return {std::make_shared<const Selection>(view(), filter), chosen, opened, 50, QFont()};
    }

    void grow(std::uint32_t count) {
        Dice dice(1);
        for (std::uint32_t i = 0; i < count; ++i) {
            add(static_cast<StepIndex>(dice.upTo(dice.oneIn(3) ? 1 : forest.steps.size() - 1)), key(10 + i));
        }
    }
};

std::size_t peopleIn(const TreeDrawing& drawing) {
    return std::ranges::count(drawing.nodes(), 0, &Node::folded);
}

const Node& nodeOf(const TreeDrawing& drawing, RowIndex row) {
    const auto found = std::ranges::find_if(drawing.nodes(), [&](const Node& n) { return n.row == row && !n.folded; });
    return drawing.nodes().at(found - drawing.nodes().begin());
}

/// How many pixels of a node's box are nearly `colour`.
int pixelsOf(const TreeDrawing& drawing, RowIndex row, const QColor& colour) {
    QImage image(drawing.size().toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    drawing.paint(painter, image.rect(), {.ink = Qt::black, .accent = Qt::magenta});
    const QRect box = nodeOf(drawing, row).box.toAlignedRect();
    int count = 0;
    for (int y = box.top(); y <= box.bottom(); ++y) {
        for (int x = box.left(); x <= box.right(); ++x) {
            const QColor at = image.pixelColor(x, y);
            const int off = std::max({std::abs(at.red() - colour.red()), std::abs(at.green() - colour.green()),
                                      std::abs(at.blue() - colour.blue())});
            count += off < 16 ? 1 : 0;
        }
    }
    return count;
}

} // namespace

TEST_F(Drawing, putsEachPersonRightOfTheirGiverAndClearOfAllOthers) {
    grow(300);
    const TreeDrawing drawing = drawn();
    for (const Node& node : drawing.nodes()) {
        EXPECT_TRUE(QRectF({}, drawing.size()).contains(node.box));
        EXPECT_TRUE(node.parent < 0 || drawing.nodes()[node.parent].box.right() < node.box.left());
        EXPECT_EQ(std::ranges::count_if(drawing.nodes(), [&](const Node& n) { return n.box.intersects(node.box); }), 1);
        EXPECT_EQ(drawing.nodeAt(node.box.center()), &node);
    }
    EXPECT_EQ(drawing.nodeAt({1, 1}), nullptr);
}

TEST_F(Drawing, foldsBigBranchesAndCountsEveryoneInThem) {
    grow(5000);
    for (const Filter& filter : {Filter{}, Filter{.mode = Mode::Write}}) {
        const TreeDrawing drawing = drawn(noRow, {}, filter);
        EXPECT_LE(peopleIn(drawing), 50 + TreeDrawing::childrenAtOnce);
        std::size_t everyone = peopleIn(drawing);
        for (const Node& node : drawing.nodes()) {
            everyone += node.folded;
        }
        EXPECT_EQ(everyone, Selection(view(), filter).matchCount());
    }
}

TEST_F(Drawing, opensAFoldByADozenAClick) {
    for (std::uint32_t i = 0; i < 30; ++i) {
        add(viewRoot, key(10 + i));
    }
    EXPECT_EQ(drawn().nodes().back().folded, 18);
    EXPECT_EQ(drawn(noRow, {{0, 1}}).nodes().back().folded, 6);
    EXPECT_EQ(peopleIn(drawn(noRow, {{0, 2}})), 31);
}

TEST_F(Drawing, alwaysShowsTheChosenChain) {
    grow(5000);
    const TreeDrawing drawing = drawn(5000);
    for (const RowIndex row : view()->chainTo(5000)) {
        EXPECT_EQ(nodeOf(drawing, row).row, row);
    }
}

TEST_F(Drawing, lightsTheChosenChainAlone) {
    add(add(viewRoot, ben), stranger);
    add(viewRoot, cleo);
    const TreeDrawing drawing = drawn(2);
    for (const RowIndex row : {0, 1, 2, 3}) {
        EXPECT_EQ(pixelsOf(drawing, row, Qt::magenta) > 0, row != 3) << row;
    }
}

TEST_F(Drawing, fadesPastAccessAndSaysSoInWords) {
    add(viewRoot, ben, area("a"));
    add(viewRoot, ben, area("a", -9, -1));
    const TreeDrawing drawing = drawn();
    EXPECT_GT(pixelsOf(drawing, 1, Qt::black), 0);
    EXPECT_EQ(pixelsOf(drawing, 2, Qt::black), 0);
    EXPECT_EQ(wordsOfSvg(drawing.toSvg()).count("ended"), 1);
}

TEST_F(Drawing, labelsEachEdgeWithAllThatItNarrowed) {
    add(editRoot, ben, {ben, path("recipes/cakes"), {day(5), day(50)}});
    const TreeDrawing drawing = drawn();
    ASSERT_EQ(pagesOf(drawing.toPdf()).size(), 1);
    for (const QString& words : {wordsOfSvg(drawing.toSvg()), pagesOf(drawing.toPdf()).front()}) {
        for (const char* limit : {"edit only", "recipes/cakes", "Ben’s section", "20 June 2030", "4 August 2030"}) {
            EXPECT_TRUE(words.contains(limit)) << limit << " in " << words.toStdString();
        }
    }
}

TEST_F(Drawing, exportsMarkupInNamesAsText) {
    overview.spaces.front().name = "]]><a>&";
    overview.names.add({.key = stranger, .name = "</text>&"});
    add(viewRoot, stranger);
    const TreeDrawing drawing = drawn();
    for (const QString& words : {wordsOfSvg(drawing.toSvg()), pagesOf(drawing.toPdf()).front()}) {
        EXPECT_TRUE(words.contains("“]]><a>&”") && words.contains("</text>&")) << words.toStdString();
    }
}
