#include "files.h"
#include "picture/qr_code.h"
#include "picture_kit/samples.h"
#include "support/disk.h"

#include <QDir>
#include <QPainter>
#include <QRandomGenerator>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <gtest/gtest.h>

#include <future>

namespace stile::picture::samples {
namespace {

class EveryFormat : public testing::TestWithParam<const char*> {
protected:
    const QByteArray file = codeFile(text(1), GetParam());
};

INSTANTIATE_TEST_SUITE_P(ScanFile, EveryFormat,
                         testing::Values("png", "jpeg", "webp", "gif", "bmp", "tiff", "heic", "svg", "pdf"),
                         [](const auto& format) { return std::string(format.param); });

TEST_P(EveryFormat, isRecognisedAndReadOnAWorkerThread) {
    EXPECT_TRUE(looksLikePicture(file.left(4096)));
    EXPECT_EQ(std::async(std::launch::async, codesIn, file).get(), QStringList{text(1)});
}

TEST_P(EveryFormat, isQuietlyDamagedWhenCut) {
    testing::internal::CaptureStderr();
    for (const qsizetype size : QList<qsizetype>{0, 3, 12, 30, 200, file.size() / 2, file.size() * 9 / 10}) {
        EXPECT_EQ(faultOf(file.left(size)), ScanFault::Damaged) << size;
    }
    EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
}

TEST_P(EveryFormat, neverGivesAnotherTextWhenCorrupt) {
    QRandomGenerator random(1);
    for (int round = 0; round < 4; ++round) {
        QByteArray corrupt = file;
        for (int i = 0; i < 4; ++i) {
            const qsizetype at = random.bounded(round % 2 == 0 ? file.size() : 200);
            corrupt[at] = static_cast<char>(random.bounded(256));
        }
        const auto scan = scanFile(corrupt);
        EXPECT_TRUE(!scan || scan->codes.isEmpty() || scan->codes == QStringList{text(1)}) << round;
    }
}

TEST(ScanFile, takesNothingElseForAPicture) {
    QByteArrayList others{"",
                          text(1).toUtf8(),
                          "BMW drivers and their cars, a list",
                          "GIF89a is a format",
                          "%PDF is one too",
                          "Use <svg> for that",
                          "<!DOCTYPE html><html><body>" + svg({}) + "</body></html>",
                          "<!doctype html>" + svg({}),
                          "<?xml version=\"1.0\"?><note/>",
                          QByteArray("RIFF\x24\0\0\0WAVEfmt ", 16),
                          QByteArray("\0\0\0\x14"
                                     "ftypisom\0\0\0\0mp41",
                                     20)};
    QRandomGenerator random(1);
    for (int i = 0; i < 1000; ++i) {
        others += QByteArray(4096, 0);
        random.fillRange(reinterpret_cast<quint32*>(others.last().data()), 1024);
    }
    for (const QByteArray& other : others) {
        EXPECT_FALSE(looksLikePicture(other)) << other.left(30).toStdString();
        EXPECT_EQ(faultOf(other), ScanFault::Damaged);
    }
}

TEST(ScanFile, findsAFlippedBitInAPng) {
    QByteArray file = codeFile(text(1), "png");
    file[file.size() / 2] ^= 1;
    EXPECT_EQ(faultOf(file), ScanFault::Damaged);
}

TEST(ScanFile, succeedsWithoutCodesOnABlankPicture) {
    EXPECT_EQ(codesIn(encoded(canvas({300, 200}), "png")), QStringList());
}

TEST(ScanFile, isCancelledOnceStopped) {
    std::stop_source source;
    source.request_stop();
    EXPECT_EQ(scanFile(codeFile(text(1), "png"), source.get_token()).error(), ScanFault::Cancelled);
}

TEST(Svg, readsAnyPrologueNoBackgroundAndEmbeddedPictures) {
    const QByteArray plain = codeFile(text(1), "svg");
    const QByteArray prologue = "\xef\xbb\xbf<?xml version=\"1.0\"?>\n<!-- A code -->\n<!DOCTYPE svg PUBLIC "
                                "\"-//W3C//DTD SVG 1.1//EN\" \"svg11.dtd\">\n";
    const QByteArray clear = QByteArray(plain).replace("#fff", "none");
    for (const QByteArray& file :
         QByteArrayList{prologue + plain, clear, QByteArray(clear).replace("#000", "#fff"),
                        svgImage("data:image/png;base64," + codeFile(text(1), "png").toBase64())}) {
        EXPECT_EQ(codesIn(file), QStringList{text(1)}) << file.left(240).toStdString();
    }
}

TEST(Svg, opensNoOtherFile) {
    const QTemporaryDir folder;
    test::putFile(folder.filePath("code.png"), codeFile(text(1), "png"));
    const QByteArray linking = svgImage(folder.filePath("code.png").toUtf8());
    EXPECT_EQ(codesIn(linking), QStringList());
    EXPECT_EQ(codesIn(svgImage("data:image/svg+xml;base64," + linking.toBase64())), QStringList());

    // Were the style sheet read, it would hide the code.
    test::putFile(folder.filePath("hide.css"), "path { display: none; fill: none; opacity: 0 }");
    const QByteArray styled =
        R"(<?xml-stylesheet type="text/css" href=")" + folder.filePath("hide.css").toUtf8() + "\"?>";
    EXPECT_EQ(codesIn(styled + codeFile(text(1), "svg")), QStringList{text(1)});
}

TEST(Svg, refusesEndlessNesting) {
    EXPECT_EQ(faultOf(svg(QByteArray("<g>").repeated(50'000) + QByteArray("</g>").repeated(50'000))),
              ScanFault::Damaged);
}

TEST(Svg, endsThoughItsCopiesMultiply) {
    QByteArray groups = R"(<rect id="g0" width="9" height="9"/>)";
    for (int i = 1; i < 40; ++i) {
        const QByteArray copy = R"(<use xlink:href="#g)" + QByteArray::number(i - 1) + R"("/>)";
        groups += R"(<g id="g)" + QByteArray::number(i) + R"(">)" + copy + copy + "</g>";
    }
    EXPECT_EQ(codesIn(svg(groups)), QStringList());
}

TEST(Pdf, givesTheCodesAndTextOfEveryPage) {
    const auto scan = scanFile(pdf(2, [](QPainter& painter, int page) {
        painter.drawText(30, 30, page == 0 ? "FIRST" : "SECOND");
        for (int i = 0; i < 12; ++i) {
            const QPoint at(25 + i % 3 * 180, 50 + i / 3 * 180);
            QrCode::of(text(page * 11 + i)).value().paint(painter, QRect(at, QSize(180, 180)));
        }
    }));
    ASSERT_TRUE(scan);
    EXPECT_EQ(scan->codes.size(), 23);
    for (int i = 0; i < 23; ++i) {
        EXPECT_TRUE(scan->codes.contains(text(i))) << i;
    }
    EXPECT_EQ(scan->text.simplified(), "FIRST SECOND");
}

TEST(Pdf, refusesTooManyPages) {
    const auto blank = [](QPainter&, int) {};
    EXPECT_EQ(faultOf(pdf(maxPages, blank, {1000, 5})), std::nullopt);
    EXPECT_EQ(faultOf(pdf(maxPages + 1, blank)), ScanFault::TooManyPages);
}

TEST(Pdf, saysWhenItNeedsAPassword) {
    // Check values that the empty password does not match.
    const QByteArray hash = "<" + QByteArray(64, 'a') + ">";
    QByteArray file = pdf(1, [](QPainter&, int) {});
    file.insert(file.indexOf("<<", file.lastIndexOf("trailer")) + 2,
                "/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O " + hash + " /U " + hash + " >>");
    EXPECT_EQ(faultOf(file), ScanFault::PasswordProtected);
}

[[nodiscard]] auto withVariable(const char* name, const QString& value) {
    auto guard = qScopeGuard([name, old = qgetenv(name)] { old.isNull() ? qunsetenv(name) : qputenv(name, old); });
    qputenv(name, value.toUtf8());
    return guard;
}

TEST(Heic, saysWhenTheConverterIsMissing) {
    const QByteArray file = codeFile(text(1), "heic");
    const QTemporaryDir empty;
    const auto path = withVariable("PATH", empty.path());
    EXPECT_EQ(faultOf(file), ScanFault::NeedsHeifConvert);
}

TEST(Heic, readsACodeOnAClearGround) {
    QImage image = canvas(code(text(1)).size(), Qt::black);
    QImage alpha = code(text(1));
    alpha.invertPixels();
    image.setAlphaChannel(alpha);
    EXPECT_EQ(codesIn(heic(image)), QStringList{text(1)});
}

TEST(Heic, worksInAPrivateFolderThatGoesEvenWhenCancelled) {
    const QByteArray file = codeFile(text(1), "heic");
    const QTemporaryDir tools;
    const QTemporaryDir temporary;
    const auto folder = withVariable("TMPDIR", temporary.path());
    EXPECT_EQ(codesIn(file), QStringList{text(1)});
    EXPECT_TRUE(QDir(temporary.path()).isEmpty());

    const QString hanging = tools.filePath("heif-convert");
    test::putFile(hanging, "#!/bin/sh\n: > \"$0.started\"\nexec /bin/sleep 600\n");
    QFile::setPermissions(hanging, QFile::ReadOwner | QFile::ExeOwner);
    const auto path = withVariable("PATH", tools.path());
    std::stop_source source;
    auto scan = std::async(std::launch::async, [&] { return scanFile(file, source.get_token()); });
    while (!QFile::exists(hanging + ".started")) {
        ASSERT_EQ(scan.wait_for(std::chrono::milliseconds(5)), std::future_status::timeout);
    }
    const QFileInfo inUse = QDir(temporary.path()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot).value(0);
    EXPECT_TRUE(inUse.isDir());
    EXPECT_FALSE(inUse.permissions() & (QFile::ReadGroup | QFile::ExeGroup | QFile::ReadOther | QFile::ExeOther));
    source.request_stop();
    EXPECT_EQ(scan.get().error(), ScanFault::Cancelled);
    EXPECT_TRUE(QDir(temporary.path()).isEmpty());
}

} // namespace
} // namespace stile::picture::samples
