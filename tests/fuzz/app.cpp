// What a Willow app sends: its request, and a reader's challenge and answer.

#include "exchange/app_request.h"
#include "fuzz/require.h"
#include "meadowcap/reader_proof.h"

using namespace stile;
using test::require;

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const ByteView bytes(data, size);
    if (const auto request = parseAppRequest(byteArray(bytes))) {
        const auto again = parseAppRequest(requestJson(*request));
        require(again && again->key == request->key &&
                    std::ranges::equal(again->areas, request->areas, {}, &AppArea::folder, &AppArea::folder),
                "a request is shown as what it asks for");
    }
    if (const auto challenge = meadowcap::decodeChallenge(bytes)) {
        require(*meadowcap::decodeChallenge(encode(*challenge)) == *challenge, "a challenge is read back");
    }
    if (const auto answer = meadowcap::decodeAnswer(bytes)) {
        require(!checkAnswer({{}, "never answered"}, *answer), "no answer fits a challenge that nobody answered");
    }
    return 0;
}
