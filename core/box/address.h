#pragma once

// Which post box, and how to open it.

#include "box/storage.h"
#include "platform/disk.h"

namespace stile {

struct BoxAddress {
    /// An absolute path, or the address of a WebDAV folder with any user name and password in it. That is a secret.
    QString place;

    [[nodiscard]] bool isFolder() const { return !place.startsWith("http"); }
    /// Empty for a folder.
    [[nodiscard]] QString host() const;
    /// The path, or the host: what may be shown.
    [[nodiscard]] QString shown() const { return isFolder() ? place : host(); }
    bool operator==(const BoxAddress&) const = default;
};

/// The addresses that a typed folder, WebDAV address or Nextcloud share link may stand for, likeliest first. It
/// contacts nobody. Plain HTTP is taken for loopback alone.
[[nodiscard]] Outcome<std::vector<BoxAddress>> readBoxAddress(const QString& typed, const QString& password = {});

/// Contacts nobody yet.
[[nodiscard]] Outcome<std::unique_ptr<BoxStorage>> openBox(const BoxAddress& address, Disk& disk);

/// The first of the addresses at which a file can be put, listed, read and removed. Makes its folder if need be.
[[nodiscard]] Outcome<BoxAddress> tryBoxAddresses(const std::vector<BoxAddress>& addresses, Disk& disk,
                                                  const Task& task);

} // namespace stile
