#pragma once

#include "keys/passphrase.h"

#include <chrono>
#include <functional>
#include <mutex>

namespace stile {

/// Keys in a file under a passphrase, for computers without a keychain. Safe to use from several threads and processes.
class Vault {
public:
    explicit Vault(QString path) : path_(std::move(path)) {}

    /// Remembers a passphrase without trying it. It becomes the vault's own if there is no vault yet.
    void offer(const Passphrase& passphrase);
    /// Remembers the passphrase only if it is right.
    [[nodiscard]] Outcome<> unlock(const Passphrase& passphrase);
    /// Forgets the passphrase if it has not been used for `idle`.
    void lock(std::chrono::seconds idle = {});
    [[nodiscard]] bool hasPassphrase() const;
    [[nodiscard]] bool exists() const;

    [[nodiscard]] Outcome<SecretKey> read(const UserKey& key);
    [[nodiscard]] Outcome<> write(const SecretKey& key);
    [[nodiscard]] Outcome<> remove(const UserKey& key);
    [[nodiscard]] Outcome<> changePassphrase(const Passphrase& passphrase);
    /// Renames a damaged vault, so that a new one can be made beside it.
    void setAside();

    [[nodiscard]] static QString name();

private:
    using Keys = std::vector<SecretKey>;
    struct Content {
        Keys keys;
        /// The spelling that opened it. Sealing under another would change the passphrase unasked.
        Passphrase passphrase;
    };

    [[nodiscard]] Outcome<Passphrase> passphrase();
    [[nodiscard]] Outcome<Content> load(const Passphrase& passphrase);
    [[nodiscard]] Outcome<> change(const std::function<void(Keys&)>& edit,
                                   const std::optional<Passphrase>& newPassphrase = {});

    QString path_;
    mutable std::mutex mutex_;
    std::optional<Passphrase> passphrase_;
    std::chrono::steady_clock::time_point lastUsed_;
    /// What the file held when it was last opened, to spare Argon2id while it stays the same.
    QByteArray openedFile_;
    std::optional<Content> opened_;
};

} // namespace stile
