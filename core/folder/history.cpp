#include "folder/history.h"

namespace stile {

void tidyShelf(SpaceFolder& folder, const std::unordered_set<willow::Digest>& justShelved) {
    Database& database = folder.store.database();
    std::unordered_map<willow::Digest, std::int64_t> since;
    for (Query row = database.query("SELECT digest, since FROM history"); row.step();) {
        since.emplace(row.fixed<willow::Digest>(0), row.number(1));
    }
    std::unordered_set<willow::Digest> live;
    std::unordered_set<willow::Digest> past;
    for (VersionIndex index = 0; !folder.shelf.held().empty() && index < folder.store.versions().all.size(); ++index) {
        if (const willow::Digest& digest = folder.version(index).digest; folder.shelf.held().contains(digest)) {
            (folder.fates().isLive(index) ? live : past).insert(digest);
        }
    }
    const std::int64_t now = folder.context.now.toSecsSinceEpoch();
    for (const willow::Digest& digest : std::vector(folder.shelf.held().begin(), folder.shelf.held().end())) {
        const bool inFolder = folder.holderOf(digest) != nullptr;
        const auto known = since.find(digest);
        if (!inFolder && live.contains(digest)) {
            continue;
        }
        if ((inFolder && !past.contains(digest)) ||
            (known != since.end() && now - known->second > historyDays * 86'400)) {
            folder.shelf.remove(digest);
        } else if (known == since.end() || justShelved.contains(digest)) {
            database.run("INSERT OR REPLACE INTO history VALUES (?, ?)", digest, now);
            since.erase(digest);
        } else {
            since.erase(digest);
        }
    }
    for (const auto& [digest, unused] : since) {
        database.run("DELETE FROM history WHERE digest = ?", digest);
    }
}

} // namespace stile
