#include "box/ledger.h"

#include "willow/lists.h"

namespace stile {

BoxLedger::BoxLedger(FileStore& store, ByteView edition) : database_(store.database()) {
    if (!std::ranges::equal(store.setting("ledger"), edition)) {
        store.write([&] {
            database_.script("DELETE FROM posts; DELETE FROM batches; DELETE FROM spent");
            store.set("ledger", edition);
        });
    }
    const auto checkWhole = [](const willow::Reader& in) {
        if (!in.ok()) {
            throw StorageFailure(Cause::HomeDamaged);
        }
    };
    for (Query row = database_.query("SELECT id, size, messages FROM posts"); row.step();) {
        willow::Reader in(row.blob(2));
        posts_[row.fixed<SeriesId>(0)] = {static_cast<std::uint64_t>(row.number(1)),
                                          readEach(in, [&] { return readMessage(in); })};
        checkWhole(in);
    }
    const auto versions = static_cast<std::uint64_t>(store.count());
    for (Query row = database_.query("SELECT items FROM batches"); row.step();) {
        willow::Reader in(row.blob(0));
        const SealedContent content{readSealedAt(in), in.standalone(), in.fixed<willow::Digest>()};
        StoredBatch& batch = batches_[batchItem(content)];
        batch.content = content;
        batch.items = readEach(in, [&] {
            const std::uint64_t index = in.standalone();
            return StoredBatch::Item{index < versions ? static_cast<VersionIndex>(index) : noVersion,
                                     in.byte() == 1 ? std::optional(readSealedAt(in)) : std::nullopt};
        });
        checkWhole(in);
    }
    for (Query row = database_.query("SELECT id, why, since FROM spent"); row.step();) {
        spent_[row.fixed<SeriesId>(0)] = {static_cast<Spent::Why>(row.number(1)), row.number(2)};
    }
}

void BoxLedger::add(const SeriesId& id, Post post) {
    Bytes messages;
    willow::writeStandalone(messages, post.messages.size());
    for (const BoxMessage& message : post.messages) {
        writeMessage(messages, message);
    }
    database_.run("INSERT OR REPLACE INTO posts VALUES (?, ?, ?)", id, static_cast<std::int64_t>(post.size),
                  ByteView(messages));
    posts_[id] = std::move(post);
}

void BoxLedger::add(StoredBatch batch) {
    const BoxItem name = batchItem(batch.content);
    Bytes items = name.bytes;
    willow::writeStandalone(items, batch.items.size());
    for (const auto& [version, payload] : batch.items) {
        willow::writeStandalone(items, version);
        items.push_back(payload ? 1 : 0);
        if (payload) {
            writeSealedAt(items, *payload);
        }
    }
    database_.run("INSERT OR REPLACE INTO batches VALUES (?, ?)", willow::william3(name.bytes), ByteView(items));
    batches_[name] = std::move(batch);
}

void BoxLedger::spend(const SeriesId& id, const Spent& spent) {
    database_.run("INSERT OR REPLACE INTO spent VALUES (?, ?, ?)", id, spent.why, spent.since);
    spent_[id] = spent;
}

void BoxLedger::keepOnly(const BoxListing& listing) {
    std::set<SeriesId> present;
    for (const auto& [name, size] : listing) {
        if (const auto id = seriesOf(name)) {
            present.insert(*id);
        }
    }
    std::erase_if(posts_, [&](const auto& post) {
        return !present.contains(post.first) && database_.run("DELETE FROM posts WHERE id = ?", post.first);
    });
    std::erase_if(spent_, [&](const auto& spent) {
        return !present.contains(spent.first) && database_.run("DELETE FROM spent WHERE id = ?", spent.first);
    });
    std::set<BoxItem> named;
    for (const auto& [id, post] : posts_) {
        for (const BoxMessage& message : post.messages) {
            for (const BoxItem& item : message.items) {
                if (item.kind == BoxItem::Kind::Batch) {
                    named.insert(item);
                }
            }
        }
    }
    std::erase_if(batches_, [&](const auto& batch) {
        return !named.contains(batch.first) &&
               database_.run("DELETE FROM batches WHERE digest = ?", willow::william3(batch.first.bytes));
    });
}

} // namespace stile
