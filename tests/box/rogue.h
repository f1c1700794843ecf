// A member's own program, which knows the format and none of the rules.
#pragma once

#include "box/batch.h"
#include "box/folder_storage.h"
#include "box/post.h"
#include "choir.h"
#include "keys/secret.h"
#include "keys/statement.h"
#include "platform/disk.h"

namespace stile::test {

struct Rogue {
    Rogue(Choir& choir, Singer& was)
        : space(choir.space), key(was.secret()), storage(folderStorage(realDisk(), diskPath(choir.box))) {
        const SharedView view = was.view(space);
        for (const StepIndex step : view->stepsOf(was.key)) {
            const Capability chain = must(was.session.capability(view->steps()[step]));
            (chain.mode() == Mode::Read ? reading : writing) = chain;
        }
        for (const Singer& each : choir.everyone) {
            audience.insert(each.key);
        }
    }

    /// From here on he acts with a key that nobody has seen.
    void passOnToAFreshKey() {
        const SecretKey fresh = SecretKey::generate();
        for (std::optional<Capability>* chain : {&reading, &writing}) {
            *chain = *(*chain)->delegate(key, (*chain)->grantedArea(), fresh.userKey());
        }
        earlierKeys.push_back(std::exchange(key, fresh));
        post({{BoxItem::Kind::Chain, encode(reading->chain())}, {BoxItem::Kind::Chain, encode(writing->chain())}});
    }

    /// Returns the version with its id.
    Version write(const UserKey& section, std::string_view file, std::string_view content, Timestamp time,
                  std::optional<VersionNote> note = VersionNote()) {
        PackWriter packs(*storage, newSeries(prefix), task);
        VersionBatch batch{{{WriteChain(writing->chain())}}};
        Version version{section,        path(file), time, content.size(), willow::william3(willow::bytesOf(content)),
                        std::move(note)};
        identify(version, batch.claimed.chains.front());
        batch.claimed.versions.push_back({version, signVersion(version, space, key)});
        batch.payloads.push_back(content.empty() ? std::nullopt
                                                 : std::optional(must(packs.add(willow::bytesOf(content))).at));
        const SealedContent sealed = must(packs.add(encode(batch)));
        must(packs.finish());
        post({batchItem(sealed)});
        return version;
    }

    /// `cheated` is named as a reader, and gets no key. `as` is named as the sender.
    void post(std::vector<BoxItem> items, const std::optional<UserKey>& cheated = {},
              const std::optional<UserKey>& as = {}) {
        Bytes bytes = must(sealPost({{space, as.value_or(key.userKey()), 0, audience, std::move(items)}}, key));
        if (cheated) {
            constexpr std::ptrdiff_t firstSlot = 44;
            constexpr std::ptrdiff_t slotSize = 52;
            bytes.begin()[firstSlot + (slotSize * std::distance(audience.begin(), audience.find(*cheated)))] ^= 1U;
            bytes.resize(bytes.size() - 32);
            willow::append(bytes, hashOf(bytes));
        }
        must(storage->put(postName(newSeries(prefix)), bytes, task));
    }

    [[nodiscard]] std::vector<SecretKey> allKeys() const {
        std::vector<SecretKey> all = earlierKeys;
        all.push_back(key);
        return all;
    }

    NamespaceId space;
    SecretKey key;
    std::vector<SecretKey> earlierKeys;
    std::optional<Capability> reading;
    std::optional<Capability> writing;
    std::set<UserKey> audience;
    /// The lowest, so that his copy of anything comes first.
    Bytes prefix = Bytes(boxPrefixSize);
    Task task;
    std::unique_ptr<BoxStorage> storage;
};

} // namespace stile::test
