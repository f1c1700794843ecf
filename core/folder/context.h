#pragma once

// What a folder needs to know about its space, at one moment.

#include "store/author.h"

#include <QDateTime>
#include <set>

namespace stile {

struct FolderContext {
    /// The newest of its line.
    NamespaceId space;
    /// Those of the whole line.
    meadowcap::StopNotices notices;
    Author author;
    /// Where a new file may go, best first.
    std::vector<UserKey> ownSections;
    std::set<UserKey> myKeys;
    std::vector<Area> viewable;
    bool iAmOwner = false;
    /// Whether all my access was stopped. The folder then stays as it is.
    bool ended = false;

    QDateTime now;
    /// Versions dated after this wait.
    Timestamp latest;
    /// The clock that a section's entries are dated by.
    std::function<Clock(const UserKey& section)> clockOf;
    std::function<bool(const UserKey&)> isOwner;
    /// For the names of files.
    std::function<QString(const UserKey&)> nameOf;
    /// Differs whenever any of the above may, the time aside.
    QByteArray edition;

    [[nodiscard]] Timestamp presentIn(const UserKey& section) const {
        return toTimestamp(willow::UnixTime(std::chrono::milliseconds(now.toMSecsSinceEpoch())), clockOf(section));
    }
};

} // namespace stile
