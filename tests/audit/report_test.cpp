#include "audit/report.h"
#include "audit/selection.h"
#include "audit/tree_drawing.h"
#include "support/dice.h"
#include "support/paper.h"
#include "support/sketch.h"
#include "support/user.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTextDocument>
#include <gtest/gtest.h>

using namespace stile;
using namespace stile::test;

namespace {

/// Rows: 0 me; 1 Ben, viewing all and editing recipes; 2 Cleo, past; 3 a stranger, through Ben.
struct Report : testing::Test, Sketch {
    Report() {
        const StepIndex viewing = add(viewRoot, ben, area(""));
        forest.usage[alongside(editRoot, ben, area("recipes"))] = {7, day(-3), day(-2)};
        add(editRoot, cleo, area("photos", -50, -1));
        add(viewing, stranger, area("recipes/cakes", 5, 50), Origin::Discovered);
    }

    [[nodiscard]] QByteArray made(ReportFormat format, const Filter& filter = {}) const {
        return must(makeReport(std::make_shared<const Selection>(view(), filter), format, {}));
    }

    /// The words that a reader of the report sees.
    [[nodiscard]] QString shown(ReportFormat format, const Filter& filter = {}) const {
        const QByteArray file = made(format, filter);
        if (format == ReportFormat::Html) {
            QTextDocument document;
            document.setHtml(file);
            return document.toPlainText().simplified();
        }
        if (format == ReportFormat::Pdf) {
            return pagesOf(file).join(' ');
        }
        return format == ReportFormat::Svg ? wordsOfSvg(file) : QString::fromUtf8(file);
    }
};

constexpr std::array forPeople{ReportFormat::Text, ReportFormat::Html, ReportFormat::Pdf, ReportFormat::Svg};

/// Reads RFC 4180, as a spreadsheet does.
QList<QStringList> recordsOf(const QByteArray& file) {
    QList<QStringList> records{{QString()}};
    bool quoted = false;
    QChar before;
    for (const QChar c : QString::fromUtf8(file.mid(3).chopped(2))) {
        if (c == '"') {
            quoted = !quoted;
            records.back().back() += quoted && before == '"' ? "\"" : "";
        } else if (!quoted && c == ',') {
            records.back() << QString();
        } else if (!quoted && c == '\n') {
            records << QStringList{QString()};
        } else if (quoted || c != '\r') {
            records.back().back() += c;
        }
        before = c;
    }
    return records;
}

QStringList column(const QList<QStringList>& records, const QString& heading) {
    QStringList cells;
    for (const QStringList& record : records.mid(1)) {
        EXPECT_EQ(record.size(), records.front().size());
        cells << record.value(records.front().indexOf(heading));
    }
    return cells;
}

} // namespace

TEST_F(Report, namesTheSpaceTheDayAndThePeopleAndAdmitsWhatItCannotKnow) {
    for (const ReportFormat format : forPeople) {
        const QString words = shown(format);
        for (const QString& wanted : QStringList{"Access to “Family” on 15 June 2030", "Anna", "Ben", "Cleo",
                                                 "recipes/cakes", knownHereNotice()}) {
            EXPECT_TRUE(words.contains(wanted)) << static_cast<int>(format) << ' ' << wanted.toStdString();
        }
    }
}

TEST_F(Report, showsMarkupInNamesAndFoldersAsText) {
    overview.spaces.front().name = "</title><i>%1&lt;";
    overview.names.add({.key = stranger, .name = "<b>E&%2</b>"});
    add(viewRoot, cleo, area("<img src=x>"));
    for (const ReportFormat format : forPeople) {
        const QString words = shown(format);
        for (const char* wanted : {"“</title><i>%1&lt;”", "<b>E&%2</b>", "<img src=x>"}) {
            EXPECT_TRUE(words.contains(wanted)) << static_cast<int>(format) << ' ' << wanted;
        }
    }
    EXPECT_FALSE(made(ReportFormat::Html).contains("<img"));
    EXPECT_EQ(made(ReportFormat::Html).count("</title>"), 1);
}

TEST_F(Report, letsNoFolderSteerATerminalOrTurnTextAround) {
    add(viewRoot, cleo, area("a%1B[2J%E2%80%AEb%0Ac"));
    for (const ReportFormat format : {ReportFormat::Text, ReportFormat::Csv, ReportFormat::Html, ReportFormat::Svg}) {
        const QByteArray file = made(format);
        EXPECT_TRUE(file.contains("a%1B[2J%E2%80%AEb%0Ac")) << static_cast<int>(format);
        EXPECT_FALSE(file.contains('\x1b') || file.contains("\xe2\x80\xae")) << static_cast<int>(format);
    }
}

TEST_F(Report, saysThatAFilterLeftSomeOut) {
    for (const ReportFormat format : forPeople) {
        const QString words = shown(format, {.person = ben});
        EXPECT_TRUE(words.contains("A filter was set")) << static_cast<int>(format);
        EXPECT_FALSE(words.contains("Cleo") || words.contains("Unknown")) << static_cast<int>(format);
        EXPECT_FALSE(shown(format).contains("A filter was set")) << static_cast<int>(format);
    }
}

TEST_F(Report, marksAccessThatWasDiscovered) {
    for (const ReportFormat format : forPeople) {
        EXPECT_EQ(shown(format).count("discovered", Qt::CaseInsensitive), 1) << static_cast<int>(format);
    }
}

TEST_F(Report, countsItsFindingsByRankAtTheTop) {
    add(editRoot, cleo, {.path = path("a")});
    add(viewRoot, ticket, area("a"));
    EXPECT_TRUE(shown(ReportFormat::Html).contains("Findings: 1 serious, 0 to check, 2 to note."));
}

TEST_F(Report, inCsvHasARecordForEachGrant) {
    const QByteArray file = made(ReportFormat::Csv);
    ASSERT_TRUE(file.startsWith("\xef\xbb\xbf") && file.endsWith("\r\n"));
    const auto records = recordsOf(file);
    EXPECT_EQ(column(records, "access"), (QStringList{"view", "edit", "view", "edit", "view", "edit"}));
    EXPECT_EQ(column(records, "folder"), (QStringList{"/", "/", "/", "/recipes", "/recipes/cakes", "/photos"}));
    EXPECT_EQ(column(records, "status").mid(3), (QStringList{"current", "ahead", "past"}));
    EXPECT_EQ(column(records, "given by").mid(3), (QStringList{"Anna (you)", "Ben", "Anna (you)"}));
    EXPECT_EQ(column(records, "source").mid(3), (QStringList{"made-here", "discovered", "made-here"}));
    EXPECT_EQ(QDateTime::fromString(column(records, "until").at(5), Qt::ISODate), calendar.now.addDays(-1));
    EXPECT_EQ(column(records, "key").at(2), hexText(ben.bytes));
}

TEST_F(Report, inCsvCountsEachItemOnce) {
    forest.usage[add(editRoot, ticket, area("a"))] = {2, day(0), day(0)};
    forest.usage[alongside(editRoot, ticket, area("b"))] = {3, day(0), day(0)};
    EXPECT_EQ(column(recordsOf(made(ReportFormat::Csv)), "items written"),
              (QStringList{"0", "0", "0", "7", "0", "0", "5", "0"}));
}

TEST_F(Report, inCsvKeepsNamesFromBeingFormulas) {
    const QStringList names{"=SUM(A1,\"x\")", "+1", "-1", "@cmd", "＝1+1", "=שלום"};
    for (std::uint32_t i = 0; i < names.size(); ++i) {
        overview.names.add({.key = key(10 + i), .name = names[i]});
        add(add(noStep, key(10 + i)), cleo, {.subspace = key(10 + i)});
    }
    const auto records = recordsOf(made(ReportFormat::Csv));
    for (const QString& name : names) {
        EXPECT_TRUE(column(records, "who").contains('\'' + isolated(name))) << name.toStdString();
    }
    for (const QStringList& record : records) {
        for (const QString& cell : record) {
            EXPECT_TRUE(cell.isEmpty() || !QString("=+-@＝\u2068").contains(cell.front())) << cell.toStdString();
        }
    }
}

TEST_F(Report, inCsvKeepsASemicolonFromStartingAFormula) {
    // Where the list separator is a semicolon, a spreadsheet splits there, since the quotes then open no field.
    overview.names.add({.key = stranger, .name = "Eve;=1+1; @x"});
    EXPECT_TRUE(made(ReportFormat::Csv).contains("Eve;'=1+1;' @x"));
    EXPECT_EQ(csvField("Smith; Jones-Lee"), "\"Smith; Jones-Lee\"");
}

TEST_F(Report, inJsonGivesTheTreeAndTheFindings) {
    overview.spaces.front().name = "a\"],\\[";
    const QJsonObject report = QJsonDocument::fromJson(made(ReportFormat::Json)).object();
    EXPECT_EQ(report["name"], "a\"],\\[");
    EXPECT_EQ(report["notice"], knownHereNotice());
    const QJsonArray rows = report["rows"].toArray();
    ASSERT_EQ(rows.size(), 4);
    EXPECT_TRUE(rows[0]["parent"].isNull());
    EXPECT_EQ(rows[1]["uses"], 7);
    EXPECT_EQ(rows[1]["last_use"], QString::number(day(-2).micros));
    EXPECT_EQ(rows[1]["grants"][1]["path"], "/recipes");
    EXPECT_EQ(rows[2]["parent"], rows[1]["id"]);
    EXPECT_EQ(rows[2]["origin"], "discovered");
    EXPECT_EQ(rows[2]["chain"], (QJsonArray{hexText(me.bytes), hexText(ben.bytes), hexText(stranger.bytes)}));
    ASSERT_EQ(report["findings"].toArray().size(), 1);
    EXPECT_EQ(report["findings"][0]["kind"], "unknown-person");
    EXPECT_EQ(report["findings"][0]["row"], rows[2]["id"]);
}

TEST_F(Report, ofASpaceWithNoKnownAccessIsStillWellFormed) {
    forest = {};
    EXPECT_EQ(QJsonDocument::fromJson(made(ReportFormat::Json))["rows"], QJsonArray());
    EXPECT_EQ(recordsOf(made(ReportFormat::Csv)).size(), 1);
    for (const ReportFormat format : forPeople) {
        EXPECT_TRUE(shown(format).contains("Family")) << static_cast<int>(format);
    }
}

TEST_F(Report, onPaperSaysHowManyItLeavesOutAndNumbersItsPages) {
    for (std::size_t i = 0; i < mostRowsOnPaper; ++i) {
        add(viewRoot, cleo, area(std::to_string(i)));
    }
    const QStringList pages = pagesOf(made(ReportFormat::Pdf));
    ASSERT_GT(pages.size(), 10);
    EXPECT_TRUE(pages.front().contains("stops after 2,000 lines"));
    EXPECT_TRUE(pages.back().contains("And 4 more"));
    EXPECT_TRUE(pages[4].contains("Passed on"));
    EXPECT_TRUE(pages[4].contains(QString("Page 5 of %1").arg(pages.size())));
    EXPECT_EQ(made(ReportFormat::Html).count("Cleo</"), 2 * (mostRowsOnPaper + 1));
}

TEST_F(Report, thatIsCancelledGivesNothing) {
    const std::stop_source source;
    source.request_stop();
    for (const ReportFormat format : {ReportFormat::Csv, ReportFormat::Pdf, ReportFormat::Json}) {
        const auto report = makeReport(std::make_shared<const Selection>(view()), format, {.stop = source.get_token()});
        EXPECT_EQ(report.error().cause, Cause::Cancelled);
    }
}

TEST(ReportFormat, followsTheEndingInAnyCase) {
    EXPECT_EQ(reportFormatFor("a.b/Audit.PDF"), ReportFormat::Pdf);
    EXPECT_EQ(reportFormatFor("audit.htm"), ReportFormat::Html);
    EXPECT_EQ(reportFormatFor("audit.csv.exe"), std::nullopt);
}
