#pragma once

// The one way in which a file reaches a place that the user named. It is written whole or not at all, and never over a
// secret, a file in a home, or an input of the same work.
//
//     STILE_CHECK(checkDestination({path}));   // before anything is signed or stored
//     STILE_CHECK(saveOutput({path}, bytes));

#include "actions/files/secret_kind.h"

#include <QIODevice>
#include <functional>

namespace stile {

struct Destination {
    /// Lets a file take the place of an earlier one of its own kind.
    struct Renewal {
        SecretKind kind;
        /// Whether the new file has every key of the one that is there.
        std::function<bool()> keepsEveryKey;
    };

    QString path;
    /// Closes the file to other users.
    bool ownerOnly = false;
    std::optional<Renewal> renewal;
    /// Reads the written file under a passing name. It takes `path` only if this succeeds.
    std::function<Outcome<>(const QString& draft)> test;
};

/// Fails as `saveOutput` would for all that can be known beforehand, and touches nothing.
[[nodiscard]] Outcome<> checkDestination(const Destination& destination);

[[nodiscard]] Outcome<> saveOutput(const Destination& destination, const QByteArray& content);
/// For content of any size. Failed writes are noticed afterwards, so `fill` need not check them.
[[nodiscard]] Outcome<> saveOutput(const Destination& destination, const std::function<Outcome<>(QIODevice&)>& fill);

/// A folder that exists, or a name that ends in a slash.
[[nodiscard]] bool namesFolder(const QString& path);
/// Whether files can be put into the folder, once it is made.
[[nodiscard]] Outcome<> checkOutputFolder(const QString& folder);
[[nodiscard]] Outcome<> makeOutputFolder(const QString& folder);

} // namespace stile
