// Reads each kind of text at one size and at ten times that size, and prints how much longer the second took.
//
//     bench_linear [KIB]

#include "exchange/reader.h"

#include <cstdio>
#include <ctime>

using namespace stile;

namespace {

/// Processor time, the best of three, so that other programs matter little.
double millisecondsFor(const QByteArray& text) {
    double best = std::numeric_limits<double>::max();
    for (int round = 0; round < 3; ++round) {
        const std::clock_t start = std::clock();
        Reader reader;
        reader.add(Source::memory("text", text), {});
        best = std::min(best, static_cast<double>(std::clock() - start) * 1000 / CLOCKS_PER_SEC);
    }
    return best;
}

} // namespace

int main(int argc, char** argv) {
    const qsizetype size = (argc > 1 ? QByteArray(argv[1]).toLongLong() : 2048) << 10;
    if (size <= 0 || size * 10 >= maxTextMiB << 20) {
        std::fputs("usage: bench_linear [KIB, up to 6500]\n", stderr);
        return 2;
    }
    const QByteArray whole = spell({Form::Envelope, Bytes(600, 7)}).toLatin1();
    const QByteArray longHeader = spell({Form::Envelope, Bytes(15 << 20)}).left(22).toLatin1();
    const std::vector<std::pair<const char*, QByteArray>> kinds{
        {"prose", "Dear Ben, here is the soup recipe: leeks, salt and 2 potatoes.\n"},
        {"quoted-printable HTML", "<p class=3D\"a\">Gr=C3=BC=C3=9Fe &amp; <a href=3D\"x?u=3Da%2Fb\">so=\r\nup</a></p>"},
        {"invitations", "> " + whole + '\n'},
        {"colons", ":"},
        {"stile:", "stile:"},
        {"stile:1", "stile:1"},
        {"headers claiming 15 MiB", longHeader},
        {"<", "<"},
        {"&", "&"},
        {"nested escapes", "%252525=3D\\n"},
        {"base64 headers", "Content-Transfer-Encoding: base64\n\nc3RpbGU6\n-\n"},
        {"willow://", "willow:// "},
        {"line breaks", "\n"},
    };
    std::printf("%-26s %10s %10s %6s\n", "text", "ms", "ms at 10x", "ratio");
    for (const auto& [name, unit] : kinds) {
        const QByteArray text = unit.repeated((size / unit.size()) + 1);
        const double small = millisecondsFor(text + whole);
        const double large = millisecondsFor(text.repeated(10) + whole);
        std::printf("%-26s %10.1f %10.1f %6.1f\n", name, small, large, large / small);
    }
}
