#include "picture/plain_search.h"

#include <QDeadlineTimer>

#include <ZXing/ReadBarcode.h>

#include <array>
#include <csignal>
#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace stile::picture {
namespace {

/// Only for a child that hangs without working. Processor time is the real limit, since a busy machine leaves it alone.
constexpr std::chrono::seconds childPatience{60};

rlim_t processorSecondsFor(const ZXing::ImageView& view) {
    constexpr rlim_t pixelsASecond = 10'000'000;
    return 2 + static_cast<rlim_t>(view.width()) * static_cast<rlim_t>(view.height()) / pixelsASecond;
}

/// Colour stays colour, so that zxing makes it grey in its own way.
QImage inZxingFormat(const QImage& image) {
    if (image.depth() <= 16 && image.isGrayscale()) {
        return image.convertedTo(QImage::Format_Grayscale8);
    }
    const bool fits = image.format() == QImage::Format_ARGB32 || image.format() == QImage::Format_ARGB32_Premultiplied;
    return fits ? image : image.convertedTo(QImage::Format_RGB32);
}

/// A line of hex, since a text may hold any character.
void tellParent(const ZXing::Result& result) {
    const QByteArray line = QByteArray::fromStdString(result.text()).toHex() + '\n';
    if (write(STDOUT_FILENO, line.data(), line.size()) != line.size()) {
        _exit(1);
    }
}

/// Has only the thread that forked, so it uses nothing that needs another thread or one of Qt's locks.
[[noreturn]] void searchAsChild(const ZXing::ImageView& view, int answers) {
    // A core dump would hold all of the parent's memory, keys included.
    for (const int crash : {SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL}) {
        std::signal(crash, [](int) { _exit(1); });
    }
    const rlimit none{0, 0};
    const rlimit seconds{processorSecondsFor(view), processorSecondsFor(view)};
    setrlimit(RLIMIT_CORE, &none);
    setrlimit(RLIMIT_CPU, &seconds);
    // The parent's locks and pipes must not stay open through this copy of them.
    dup2(answers, STDOUT_FILENO);
    closefrom(STDERR_FILENO);
    try {
        ZXing::DecodeHints hints;
        hints.setFormats(ZXing::BarcodeFormat::QRCode | ZXing::BarcodeFormat::MicroQRCode);
        // The first is told at once, in case the search for more comes to grief.
        if (const ZXing::Result first = ZXing::ReadBarcode(view, hints); first.isValid()) {
            tellParent(first);
            std::ranges::for_each(ZXing::ReadBarcodes(view, hints), tellParent);
        }
    } catch (...) {
        _exit(1);
    }
    _exit(0);
}

QByteArray listenToChild(int answers, const std::stop_token& stop) {
    constexpr int glanceMs = 50;
    QByteArray heard;
    std::array<char, 4096> buffer{};
    for (const QDeadlineTimer deadline(childPatience); !stop.stop_requested() && !deadline.hasExpired();) {
        pollfd waiting{.fd = answers, .events = POLLIN, .revents = 0};
        if (poll(&waiting, 1, glanceMs) > 0) {
            const ssize_t count = read(answers, buffer.data(), buffer.size());
            if (count <= 0) {
                break;
            }
            heard.append(buffer.data(), count);
        }
    }
    return heard;
}

} // namespace

QStringList searchWithZxing(const QImage& image, const std::stop_token& stop) {
    const QImage pixels = stop.stop_requested() ? QImage() : inZxingFormat(image);
    std::array<int, 2> ends{};
    if (pixels.isNull() || pipe(ends.data()) != 0) {
        return {};
    }
    constexpr auto colour = Q_BYTE_ORDER == Q_LITTLE_ENDIAN ? ZXing::ImageFormat::BGRX : ZXing::ImageFormat::XRGB;
    const ZXing::ImageView view(pixels.constBits(), pixels.width(), pixels.height(),
                                pixels.depth() == 8 ? ZXing::ImageFormat::Lum : colour,
                                static_cast<int>(pixels.bytesPerLine()));
    const pid_t child = fork();
    if (child == 0) {
        searchAsChild(view, ends[1]);
    }
    close(ends[1]);
    QByteArrayList lines = listenToChild(ends[0], stop).split('\n');
    close(ends[0]);
    if (child > 0) {
        kill(child, SIGKILL);
        while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
        }
    }
    lines.removeLast(); // Empty, or unfinished.
    QStringList texts;
    for (const QByteArray& line : lines) {
        texts += QString::fromUtf8(QByteArray::fromHex(line));
    }
    return texts;
}

} // namespace stile::picture
