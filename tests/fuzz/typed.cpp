// Keys, folders and times as people type them.

#include "words/typed.h"
#include "require.h"
#include "words/dates.h"
#include "words/folder_text.h"
#include "words/text_encoding.h"

using namespace stile;
using test::require;

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QString text = decodedText(byteArray({data, size}));
    for (const Spelling spelling : {Spelling::Plain, Spelling::Sneakerweb}) {
        if (const auto folder = readFolder(text, spelling); folder && folder->path && !folder->path->empty()) {
            const auto again = readFolder(folderText(*folder->path, spelling), spelling);
            require(again && again->path == folder->path, "a folder reads back as it is shown");
        }
    }
    if (const auto key = typedKey(text)) {
        require(typedKey(domainOf(*key)) == key, "a domain reads back as its key");
    }
    std::ignore = typedSecretKey(text);
    std::ignore = valueLines(text);
    std::ignore = parseTime(text, Edge::End, {});
    return 0;
}
