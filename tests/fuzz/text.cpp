#include "exchange/reader.h"
#include "exchange/text_search.h"
#include "fuzz/require.h"
#include "words/folder_text.h"
#include "words/safe_text.h"

using namespace stile;
using test::require;

namespace {

void readBulk(const Bulk& bulk) {
    const auto stream = bulk.format == Bulk::Format::Drop ? openDrop(bulk.source) : openLines(bulk.source);
    std::int64_t last = 1;
    for (auto items = stream->next({}); items && !items->empty(); items = stream->next({})) {
        for (Evidence& item : *items) {
            item.prepare();
            require(item.chain || item.problem, "an item has a capability or a cause");
            require(std::exchange(last, item.number) <= item.number, "items come in order");
        }
    }
}

bool holds(const QByteArray& text, const TextContent& wanted) {
    return std::ranges::any_of(findTextContents(text),
                               [&](const Outcome<TextContent>& found) { return found && *found == wanted; });
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray text = byteArray({data, size});
    Reader reader;
    reader.add(Source::memory("fuzz", text), {});
    const std::vector<Found> all = reader.finish();
    require(!all.empty(), "every input gets an answer");
    for (const Found& found : all) {
        if (const auto* problem = std::get_if<Problem>(&found.what)) {
            require(!describe(*problem).isEmpty(), "a failure has a sentence");
            require(problem->unreadable() || problem->fault, "only a capability is refused at this stage");
        } else if (const auto* inText = std::get_if<TextContent>(&found.what)) {
            require(inText->form != Form::Part, "a part is never handed on");
            require(holds(spell(*inText).toLatin1(), *inText), "what was read can be written and read again");
        } else if (const auto* bulk = std::get_if<Bulk>(&found.what)) {
            readBulk(*bulk);
        } else if (const auto* address = std::get_if<willow::Uri>(&found.what)) {
            const Path& path = address->area.path;
            const auto again = willow::parsePath(folderText(path).toStdString());
            require(again && *again == path, "a folder is shown so that it can be typed back");
        }
    }

    static const TextContent planted{Form::Envelope, {1, 2, 3}};
    static const QByteArray spelling = spell(planted).toLatin1();
    require(holds(QByteArray(text).insert(text.size() / 2, spelling), planted), "no surroundings hide a whole text");
    return 0;
}
