#include "exchange/containers/unpack.h"
#include "exchange/packing.h"
#include "fuzz/require.h"

using namespace stile;
using test::require;

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray file = byteArray({data, size});
    const auto contents = unpack(file);
    require(contents || contents.error().unreadable(), "a file past a limit is unreadable, not forged");

    // Compression hides an office document's XML from the fuzzer, so the input is also tried as that.
    std::ignore = unpack(test::docxOf(file));

    const auto beside = unpack(test::zipOf({{"a", file}, {"b", "planted"}}, false));
    require(!beside || beside->texts.contains("planted"), "no file hides its neighbour");
    return 0;
}
