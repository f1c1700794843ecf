// All that some keys can open in a box, found with the format's own pieces and no rules.
#pragma once

#include "box/batch.h"
#include "box/folder_storage.h"
#include "box/post.h"
#include "platform/disk.h"
#include "support/user.h"

#include <QStringList>
#include <set>

namespace stile::test {

struct OpenedBox {
    /// Passes over the posts named in `earlier`, and those that the keys sent themselves.
    OpenedBox(const QString& folder, const std::vector<SecretKey>& keys, const QStringList& earlier = {}) {
        const auto storage = folderStorage(realDisk(), diskPath(folder));
        PackReader packs(*storage, task);
        const BoxListing listing = must(storage->list(task));
        for (const auto& [name, size] : listing) {
            const auto messages = openPost(must(storage->get(name, task)), keys);
            if (!messages || earlier.contains(QString::fromStdString(name))) {
                continue;
            }
            for (const BoxMessage& message : *messages) {
                if (std::ranges::count(keys, message.sender, &SecretKey::userKey) == 0) {
                    items.insert(items.end(), message.items.begin(), message.items.end());
                }
            }
        }
        for (const BoxItem& item : items) {
            kinds.insert(item.kind);
            const auto at = batchIn(item);
            if (const auto bytes = at ? must(packs.read(*at)) : std::nullopt) {
                openBatch(must(decodeBatch(*bytes)), packs);
            }
        }
    }

    void openBatch(const VersionBatch& batch, PackReader& packs) {
        for (std::size_t i = 0; i < batch.payloads.size(); ++i) {
            const Version& version = batch.claimed.versions[i].version;
            paths.insert(toText(version.path));
            if (const auto content = batch.payloads[i]
                                         ? must(packs.read({*batch.payloads[i], version.size, version.digest}))
                                         : std::nullopt) {
                contents.emplace(willow::textOf(*content));
            }
        }
    }

    Task task;
    std::vector<BoxItem> items;
    std::set<BoxItem::Kind> kinds;
    std::set<std::string> paths;
    std::set<std::string> contents;
};

} // namespace stile::test
