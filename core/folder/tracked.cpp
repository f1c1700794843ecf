#include "folder/tracked.h"

#include "willow/lists.h"

#include <chrono>

namespace stile {

TrackedFiles loadTracked(FileStore& store) {
    const auto versions = static_cast<std::uint64_t>(store.count());
    TrackedFiles all;
    for (Query row = store.database().query("SELECT id, body FROM tracked"); row.step();) {
        willow::Reader in(row.blob(1));
        Tracked& file = all.emplace_back();
        file.row = row.number(0);
        file.name = willow::textOf(readCounted(in));
        file.shows = readEach(in, [&] { return static_cast<VersionIndex>(in.standalone()); });
        file.stamp = {in.standalone(), in.standalone(), static_cast<std::int64_t>(in.standalone()),
                      static_cast<std::int64_t>(in.standalone())};
        file.state = static_cast<Tracked::State>(in.byte());
        file.doubtful = in.byte() != 0;
        file.readOnly = in.byte() != 0;
        if (!in.ok() || file.state > Tracked::State::Moving ||
            file.shows.empty() != (file.state == Tracked::State::Aside) ||
            std::ranges::any_of(file.shows, [&](VersionIndex index) { return index >= versions; })) {
            throw StorageFailure(Cause::HomeDamaged);
        }
    }
    return all;
}

void saveTracked(FileStore& store, Tracked& file) {
    if (file.state == Tracked::State::Forgotten) {
        store.database().run("DELETE FROM tracked WHERE id = ?", std::exchange(file.row, 0));
        return;
    }
    Bytes body;
    body.reserve(file.name.size() + 64);
    willow::writeCounted(body, willow::bytesOf(file.name));
    willow::writeStandalone(body, file.shows.size());
    for (const VersionIndex index : file.shows) {
        willow::writeStandalone(body, index);
    }
    for (const std::uint64_t number : {file.stamp.size, file.stamp.id, static_cast<std::uint64_t>(file.stamp.modified),
                                       static_cast<std::uint64_t>(file.stamp.changed)}) {
        willow::writeStandalone(body, number);
    }
    body.insert(body.end(), {static_cast<std::uint8_t>(file.state), static_cast<std::uint8_t>(file.doubtful),
                             static_cast<std::uint8_t>(file.readOnly)});
    store.database().run("INSERT OR REPLACE INTO tracked VALUES (nullif(?, 0), ?)", file.row, ByteView(body));
    file.row = store.database().lastId();
}

bool isTooRecent(std::int64_t stampTime, std::int64_t now) {
    // A kernel's clock for files ticks every few milliseconds. FAT keeps even seconds.
    constexpr std::int64_t second = 1'000'000'000;
    const std::int64_t tick = stampTime % second == 0 ? 2 * second : second / 50;
    return stampTime > now - tick && stampTime < now + (60 * second);
}

std::int64_t diskTime() {
    return std::chrono::nanoseconds(std::chrono::system_clock::now().time_since_epoch()).count();
}

} // namespace stile
