// Sealing hides the inner layers from a fuzzer, so each input is tried as every layer.

#include "box/bundle.h"

#include "box/batch.h"
#include "box/post.h"
#include "exchange/samples.h"
#include "fuzz/require.h"
#include "keys/statement.h"

#include <QBuffer>

using namespace stile;
using test::require;

namespace {

void tryAsBatch(ByteView bytes) {
    auto batch = decodeBatch(bytes);
    if (!batch) {
        return;
    }
    require(batch->payloads.size() == batch->claimed.versions.size(), "each version has a place for its payload");
    const auto again = decodeBatch(encode(*batch));
    require(again && encode(*again) == encode(*batch), "a batch reads back as it is written");
    Intake intake(batch->claimed.chains.empty() ? NamespaceId() : batch->claimed.chains.front().chain.namespaceId);
    const std::vector<bool> sound = intake.check(batch->claimed, nullptr);
    require(std::ranges::count(sound, false) == intake.refused.count, "whatever is refused is reported");
}

void readBatchesOf(const BoxMessage& message, BoxStorage* storage) {
    const Task task;
    for (const BoxItem& item : message.items) {
        if (const auto content = batchIn(item); content && storage != nullptr) {
            if (const auto bytes = PackReader(*storage, task).read(*content); bytes && *bytes) {
                tryAsBatch(**bytes);
            }
        }
    }
}

void tryAsPost(ByteView bytes, BoxStorage* storage) {
    static const std::vector<SecretKey> keys{test::anna()};
    if (const auto messages = openPost(bytes, keys)) {
        for (const BoxMessage& message : *messages) {
            require(message.readers.contains(keys.front().userKey()), "only a message for me is opened");
            readBatchesOf(message, storage);
        }
    }
}

void tryAsBundle(ByteView bytes) {
    const auto device = std::make_shared<QBuffer>();
    device->setData(byteArray(bytes));
    device->open(QIODevice::ReadOnly);
    const auto storage = openBundle(device);
    if (!storage) {
        require(storage.error().unreadable(), "a broken bundle is unreadable, not forged");
        return;
    }
    const BoxListing listing = *(*storage)->list({});
    for (const auto& [name, size] : listing) {
        const auto content = (*storage)->get(name, {});
        require(isBoxName(name) && content && content->size() == size, "all that is listed is there");
        std::ignore = seriesOf(name);
        tryAsPost(*content, storage->get());
    }
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const ByteView bytes(data, size);
    tryAsBundle(bytes);
    tryAsBatch(bytes);
    tryAsPost(bytes, nullptr);

    Bytes withChecksum(bytes.begin(), bytes.end());
    willow::append(withChecksum, hashOf(bytes));
    tryAsPost(withChecksum, nullptr);

    willow::Reader in(bytes);
    if (const auto message = in.finish(readMessage(in))) {
        Bytes written;
        writeMessage(written, *message);
        willow::Reader again(written);
        require(readMessage(again).items == message->items && again.ok(), "a message reads back as it is written");
        readBatchesOf(*message, nullptr);
    }

    if (const auto notice = meadowcap::decodeStopNotice(bytes)) {
        require(meadowcap::startsAsStopNotice(bytes), "a notice is known by its start");
        require(std::ranges::is_sorted(notice->terms().kept), "a notice's lists are sorted");
    }
    return 0;
}
