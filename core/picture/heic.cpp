#include "picture/format.h"

#include "picture/bytes.h"
#include "picture/raster.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <sys/resource.h>

#include <algorithm>
#include <chrono>

namespace stile::picture {
namespace {

constexpr std::chrono::seconds timeLimit{60};
constexpr rlim_t memoryLimit = rlim_t{3} << 30;

struct HeicOutline {
    std::uint64_t pixels = 0; ///< Of the largest picture.
    bool mayHaveAlpha = false;
    bool whole = true;
};

/// Sizes are in the boxes meta/iprp/ipco/ispe.
void readBoxes(QByteArrayView boxes, int depth, HeicOutline& outline) {
    while (!boxes.isEmpty()) {
        std::uint64_t size = bigAt<quint32>(boxes, 0);
        const qsizetype header = size == 1 ? 16 : 8;
        if (size <= 1) {
            size = size == 1 ? bigAt<quint64>(boxes, 8) : boxes.size();
        }
        if (std::cmp_less(size, header) || std::cmp_greater(size, boxes.size())) {
            outline.whole = false;
            return;
        }
        const QByteArrayView body = boxes.first(size).sliced(header);
        if (depth == 0 && hasAt(boxes, 4, "meta") && body.size() >= 4) {
            readBoxes(body.sliced(4), 1, outline);
        } else if ((depth == 1 && hasAt(boxes, 4, "iprp")) || (depth == 2 && hasAt(boxes, 4, "ipco"))) {
            readBoxes(body, depth + 1, outline);
        } else if (hasAt(boxes, 4, "ispe")) {
            outline.pixels = std::max(outline.pixels, std::uint64_t{bigAt<quint32>(body, 4)} * bigAt<quint32>(body, 8));
        } else if (hasAt(boxes, 4, "auxC")) {
            outline.mayHaveAlpha |= body.contains("auxid:1") || body.contains("alpha");
        }
        boxes = boxes.sliced(size);
    }
}

willow::Result<std::monostate, ScanFault> run(const QString& program, const QStringList& arguments,
                                              const std::stop_token& stop) {
    QProcess process;
    process.setStandardInputFile(QProcess::nullDevice());
    process.setStandardOutputFile(QProcess::nullDevice());
    process.setStandardErrorFile(QProcess::nullDevice());
    process.setChildProcessModifier([] {
        // The header may understate the size, and a core dump would hold the picture.
        const rlimit memory{memoryLimit, memoryLimit};
        const rlimit none{0, 0};
        setrlimit(RLIMIT_AS, &memory);
        setrlimit(RLIMIT_CORE, &none);
    });
    process.start(program, arguments);
    if (!process.waitForStarted()) {
        return ScanFault::NeedsHeifConvert;
    }
    const QDeadlineTimer deadline(timeLimit);
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(50)) {
        if (stop.stop_requested() || deadline.hasExpired()) {
            process.kill();
        }
    }
    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0) {
        return ScanFault::Damaged;
    }
    return {};
}

} // namespace

willow::Result<Scan, ScanFault> scanHeic(const QByteArray& file, const std::stop_token& stop) {
    HeicOutline outline;
    readBoxes(file, 0, outline);
    if (std::cmp_greater(outline.pixels, maxPixels)) {
        return ScanFault::TooManyPixels;
    }
    if (!outline.whole || outline.pixels == 0) {
        return ScanFault::Damaged;
    }
    const QString program = QStandardPaths::findExecutable(QStringLiteral("heif-convert"));
    if (program.isEmpty()) {
        return ScanFault::NeedsHeifConvert;
    }

    const QTemporaryDir folder(QDir::temp().absoluteFilePath(QStringLiteral("stile-XXXXXX"))); // Mode 0700.
    QFile input(folder.filePath(QStringLiteral("in.heic")));
    if (!folder.isValid() || !input.open(QIODevice::WriteOnly) || input.write(file) != file.size() || !input.flush()) {
        return ScanFault::Damaged;
    }
    // Writing a photo as PNG takes seconds, so that is kept for pictures with clear parts.
    const QString output = folder.filePath(outline.mayHaveAlpha ? "out.png" : "out.jpg");
    STILE_CHECK(run(program, {"-q", "95", input.fileName(), output}, stop));

    const QStringList names = QDir(folder.path()).entryList({"out*"}, QDir::Files);
    if (names.isEmpty()) {
        return ScanFault::Damaged;
    }
    if (names.size() > maxPages) {
        return ScanFault::TooManyPages;
    }
    Scan scan;
    for (const QString& name : names) {
        QFile converted(folder.filePath(name));
        if (stop.stop_requested() || !converted.open(QIODevice::ReadOnly)) {
            return ScanFault::Damaged;
        }
        STILE_TRY(const QImage image, loadRaster(converted.readAll()));
        scan.add(examineImage(image, Effort::Thorough, stop));
    }
    return scan;
}

} // namespace stile::picture
