#include "support/disk.h"
#include "words/basics.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTranslator>
#include <QXmlStreamReader>
#include <gtest/gtest.h>

namespace {

const QString folder = STILE_SOURCE_DIR "/resources/translations";

QSet<QString> placeholdersIn(const QString& text) {
    static const QRegularExpression placeholder("%L?[1-9]");
    QSet<QString> found;
    for (const auto& match : placeholder.globalMatch(text)) {
        found << match.captured();
    }
    return found;
}

class Translation : public testing::TestWithParam<const char*> {};

TEST_P(Translation, hasEveryStringOfTheSourceWithItsPlaceholders) {
    const QTemporaryDir scratch;
    const QString name = QString("stile_%1.ts").arg(GetParam());
    ASSERT_TRUE(QFile::copy(folder + '/' + name, scratch.filePath(name)));
    ASSERT_EQ(QProcess::execute(folder + "/update", {scratch.path()}), 0);
    QFile file(scratch.filePath(name));
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));

    int strings = 0;
    QString source;
    bool plural = false;
    for (QXmlStreamReader xml(&file); !xml.atEnd(); xml.readNext()) {
        const QString element = xml.isStartElement() ? xml.name().toString() : QString();
        if (element == "name") {
            EXPECT_EQ(xml.readElementText().toStdString(), "Tr");
        } else if (element == "message") {
            plural = xml.attributes().hasAttribute("numerus");
        } else if (element == "source") {
            source = xml.readElementText();
            ++strings;
        } else if (element == (plural ? "numerusform" : "translation")) {
            const QString translated = xml.readElementText();
            EXPECT_FALSE(translated.isEmpty()) << source.toStdString();
            EXPECT_TRUE(placeholdersIn(translated) == placeholdersIn(source)) << source.toStdString();
        }
    }
    EXPECT_GT(strings, 1000);
}

/// What a guide sets in bold is on a button, a tab or a menu, in that guide's language.
TEST_P(Translation, hasTheWordsThatTheGuidesQuote) {
    const QString strings = QString::fromUtf8(stile::test::contentOf(folder + QString("/stile_%1.ts").arg(GetParam())))
                                .remove("&amp;")
                                .replace("&apos;", "'");
    for (const auto& [guide, tag] :
         {std::pair(QString("guide.md"), "source"), std::pair(QString("guide.%1.md").arg(GetParam()), "translation")}) {
        const QString text = QString::fromUtf8(stile::test::contentOf(STILE_SOURCE_DIR "/docs/" + guide)).simplified();
        int quoted = 0;
        for (const auto& bold : QRegularExpression(R"(\*\*(.+?)\*\*)").globalMatch(text)) {
            for (const QString& label : bold.captured(1).split(" → ")) {
                EXPECT_TRUE(strings.contains(QString("<%1>%2</%1>").arg(tag, label)))
                    << guide.toStdString() << ": " << label.toStdString();
                ++quoted;
            }
        }
        EXPECT_GT(quoted, 30);
    }
}

INSTANTIATE_TEST_SUITE_P(Shipped, Translation, testing::Values("de", "es"));

} // namespace
