#pragma once

// What a home was told and did, in plain sets. It shares no logic with the product.
// Each membership has a folder of its own, so a capability's folder says which one it claims to carry out.

#include "words/basics.h"

#include <QDate>
#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace stile::test {

enum class Edits : std::uint8_t { Nothing, Own, All };

struct Note {
    /// The later ones weigh more.
    enum class Kind : std::uint8_t { Gave, Ended, LeftBehind };

    Kind kind = Kind::Gave;
    UserKey key;
    /// Empty for the whole person.
    std::optional<Path> folder;
    bool views = true;
    Edits edits = Edits::Nothing;
    QDate lastDay;
    qint64 days = 0;
    /// Taken over from a chain, by a tick or by name, so that only chains say what it gives.
    bool adopted = false;
    std::set<const Note*> knew;
};

/// One step of a chain.
struct Given {
    NamespaceId space;
    std::optional<UserKey> giver;
    UserKey key;
    Grant grant;

    auto operator<=>(const Given&) const = default;
};

using KeyPair = std::pair<UserKey, UserKey>;

struct Knowledge {
    std::set<const Note*> notes;
    std::set<Given> chains;
    /// An old key or a ticket, and the key that came after it.
    std::set<KeyPair> successions;
    /// Those of them that travel with the records.
    std::set<KeyPair> recorded;
    /// A link, and someone who was removed from it.
    std::set<KeyPair> removals;
    /// A space of the line that the notes are about. A home that missed a move takes what came after for another line.
    std::optional<NamespaceId> line;

    void add(const Knowledge& other) {
        notes.insert(other.notes.begin(), other.notes.end());
        chains.insert(other.chains.begin(), other.chains.end());
        successions.insert(other.successions.begin(), other.successions.end());
        recorded.insert(other.recorded.begin(), other.recorded.end());
        removals.insert(other.removals.begin(), other.removals.end());
        line = line ? line : other.line;
    }

    [[nodiscard]] Knowledge recordsOf(const NamespaceId& space) const {
        Knowledge records{notes, chains, recorded, recorded, removals, space};
        std::erase_if(records.chains, [&](const Given& given) { return given.space != space; });
        return records;
    }

    [[nodiscard]] std::set<UserKey> keysOf(const UserKey& key) const {
        std::set<UserKey> keys{key};
        for (std::size_t before = 0; std::exchange(before, keys.size()) != keys.size();) {
            for (const auto& [old, fresh] : successions) {
                if (keys.contains(old) || keys.contains(fresh)) {
                    keys.insert({old, fresh});
                }
            }
        }
        return keys;
    }

    [[nodiscard]] UserKey latest(const UserKey& key) const {
        const auto next = std::ranges::find(successions, key, &KeyPair::first);
        return next == successions.end() ? key : latest(next->second);
    }

    /// What the person was given, in one folder or in any, less what a later gift knew of.
    [[nodiscard]] std::vector<const Note*> gifts(const UserKey& key, const std::optional<Path>& folder) const {
        const std::set<UserKey> keys = keysOf(key);
        std::vector<const Note*> all;
        std::ranges::copy_if(notes, std::back_inserter(all), [&](const Note* note) {
            return note->kind == Note::Kind::Gave && keys.contains(note->key) && (!folder || note->folder == folder);
        });
        std::vector<const Note*> last;
        std::ranges::copy_if(all, std::back_inserter(last), [&](const Note* note) { return !anyKnew(all, note); });
        return last;
    }

    /// The weightiest stop that no gift knew of.
    [[nodiscard]] Note::Kind standing(const UserKey& key, const std::optional<Path>& folder = {}) const {
        const std::set<UserKey> keys = keysOf(key);
        const std::vector<const Note*> given = gifts(key, folder);
        Note::Kind kind = Note::Kind::Gave;
        for (const Note* note : notes) {
            if (keys.contains(note->key) && (!note->folder || note->folder == folder) && !anyKnew(given, note)) {
                kind = std::max(kind, note->kind);
            }
        }
        return kind;
    }

    /// What all the last gifts of a membership give. Empty if it is someone else's.
    [[nodiscard]] std::optional<Note> terms(const UserKey& key, const Path& folder) const {
        std::optional<Note> all;
        for (const Note* gift : gifts(key, folder)) {
            all = all.value_or(*gift);
            all->views = all->views && gift->views;
            all->edits = std::min(all->edits, gift->edits);
            all->lastDay = std::min(all->lastDay, gift->lastDay);
            all->days = std::min(all->days, gift->days);
            all->adopted = all->adopted || gift->adopted;
        }
        return all;
    }

    static bool anyKnew(const std::vector<const Note*>& later, const Note* note) {
        return std::ranges::any_of(later, [&](const Note* each) { return each->knew.contains(note); });
    }
};

} // namespace stile::test
