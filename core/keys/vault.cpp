#include "keys/vault.h"

#include "keys/sealed.h"
#include "keys/unattended.h"
#include "platform/file_lock.h"
#include "platform/files.h"

#include <QBuffer>
#include <QDateTime>
#include <QFileInfo>

namespace stile {

QString Vault::name() {
    return Tr::tr("Stile's passphrase vault");
}

void Vault::offer(const Passphrase& passphrase) {
    const std::scoped_lock guard(mutex_);
    passphrase_ = passphrase;
    lastUsed_ = std::chrono::steady_clock::now();
    openedFile_.clear();
}

Outcome<> Vault::unlock(const Passphrase& passphrase) {
    if (passphrase.empty()) {
        return Cause::EmptyPassphrase;
    }
    offer(passphrase);
    const auto keys = load(passphrase);
    if (!keys && keys.error().cause == Cause::WrongPassphrase) {
        lock();
    }
    return keys ? Outcome<>() : keys.error();
}

void Vault::lock(std::chrono::seconds idle) {
    const std::scoped_lock guard(mutex_);
    if (std::chrono::steady_clock::now() - lastUsed_ >= idle) {
        passphrase_.reset();
        openedFile_.clear();
        opened_.reset();
    }
}

bool Vault::hasPassphrase() const {
    const std::scoped_lock guard(mutex_);
    return passphrase_.has_value();
}

bool Vault::exists() const {
    return QFileInfo::exists(path_);
}

Outcome<Passphrase> Vault::passphrase() {
    const std::scoped_lock guard(mutex_);
    if (!Unattended::isActive()) {
        lastUsed_ = std::chrono::steady_clock::now();
    }
    return passphrase_ ? Outcome<Passphrase>(*passphrase_) : Cause::VaultLocked;
}

Outcome<Vault::Content> Vault::load(const Passphrase& passphrase) {
    QFile file(path_);
    if (!file.exists()) {
        return Content{{}, passphrase};
    }
    if (!file.open(QIODevice::ReadOnly)) {
        return Problem(Cause::CannotRead, {path_, file.errorString()});
    }
    QByteArray content = file.read(2 * SealedWriter::maxMessage);
    if (const std::scoped_lock guard(mutex_); !content.isEmpty() && content == openedFile_) {
        return *opened_;
    }
    QBuffer buffer(&content);
    buffer.open(QIODevice::ReadOnly);
    STILE_TRY(SealedReader reader, SealedReader::open(buffer, SealedKind::Vault, passphrase));
    STILE_TRY(const Secret seeds, reader.read());
    const Content opened{unpackKeys(seeds.view()), Passphrase(reader.openedWith())};
    if (const std::scoped_lock guard(mutex_); passphrase_) {
        openedFile_ = content;
        opened_ = opened;
    }
    return opened;
}

Outcome<> Vault::change(const std::function<void(Keys&)>& edit, const std::optional<Passphrase>& newPassphrase) {
    STILE_TRY(const Passphrase current, passphrase());
    STILE_CHECK(makePrivateFolder(QFileInfo(path_).path()));
    STILE_TRY(const FileLock turn, lockFile(path_ + ".lock", std::chrono::minutes(1)));
    STILE_TRY(Content content, load(current));
    edit(content.keys);
    QBuffer sealed;
    sealed.open(QIODevice::WriteOnly);
    SealedWriter(sealed, SealedKind::Vault, newPassphrase.value_or(content.passphrase))
        .write(packKeys(content.keys).view(), true);
    return saveFile(path_, Privacy::OwnerOnly, sealed.data());
}

Outcome<SecretKey> Vault::read(const UserKey& key) {
    if (exists()) {
        STILE_TRY(const Passphrase current, passphrase());
        STILE_TRY(const Content content, load(current));
        if (const auto found = std::ranges::find(content.keys, key, &SecretKey::userKey); found != content.keys.end()) {
            return *found;
        }
    }
    return Problem(Cause::KeyMissing, {name()});
}

Outcome<> Vault::write(const SecretKey& key) {
    STILE_CHECK(change([&](Keys& keys) {
        if (std::ranges::count(keys, key.userKey(), &SecretKey::userKey) == 0) {
            keys.push_back(key);
        }
    }));
    STILE_CHECK(read(key.userKey()));
    return {};
}

Outcome<> Vault::remove(const UserKey& key) {
    return change(
        [&](Keys& keys) { std::erase_if(keys, [&](const SecretKey& kept) { return kept.userKey() == key; }); });
}

Outcome<> Vault::changePassphrase(const Passphrase& passphrase) {
    if (passphrase.empty()) {
        return Cause::EmptyPassphrase;
    }
    STILE_CHECK(change([](Keys&) {}, passphrase));
    return unlock(passphrase);
}

void Vault::setAside() {
    QFile::rename(path_, path_ + ".damaged-" + QString::number(QDateTime::currentMSecsSinceEpoch()));
}

} // namespace stile
