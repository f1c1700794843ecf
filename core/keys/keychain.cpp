#include "keys/keychain.h"

#include "keys/secret.h"
#include "platform/desktop.h"
#include "platform/diagnostic_log.h"

#include <QCoreApplication>
#include <QThread>
#include <future>
#include <qt6keychain/keychain.h>
#include <sodium.h>

namespace stile::keychain {
namespace {

const QString service = "Stile";
const QByteArray itemPrefix = "stile-key-1:";

struct Answer {
    QKeychain::Error error;
    QByteArray text;
    /// What the keychain says of the item afterwards. Asked only where QtKeychain's answer can mislead.
    std::optional<KeychainState> state;
};

/// QtKeychain runs its jobs one by one on an event loop, and some of its calls block. It gets a thread of its own.
QObject* worker() {
    static QObject* const context = [] {
        static auto* thread = new QThread;
        auto* object = new QObject;
        object->moveToThread(thread);
        thread->start();
        qAddPostRoutine([] {
            thread->quit();
            thread->wait(1000);
        });
        return object;
    }();
    return context;
}

QString itemName(const QString& homeId, const UserKey& key) {
    return homeId + '/' + hexText(key.bytes);
}

template <class Job>
Outcome<Answer> run(const QString& item, const Task& task, const QByteArray& text = {}) {
    // The promise is shared with the job, so an answer that comes after we gave up has somewhere to go.
    const auto promise = std::make_shared<std::promise<Answer>>();
    auto answer = promise->get_future();
    QMetaObject::invokeMethod(worker(), [promise, item, text] {
        reconnectKeychain();
        auto* job = new Job(service); // Deletes itself when it has finished.
        job->setKey(item);
        job->setInsecureFallback(false);
        if constexpr (std::is_same_v<Job, QKeychain::WritePasswordJob>) {
            job->setTextData(QString::fromLatin1(text));
        }
        QObject::connect(job, &QKeychain::Job::finished, job, [promise, item, job] {
            Answer result{job->error()};
            if constexpr (std::is_same_v<Job, QKeychain::ReadPasswordJob>) {
                result.text = job->textData().toLatin1();
            }
            if (result.error != QKeychain::NoError || std::is_same_v<Job, QKeychain::DeletePasswordJob>) {
                result.state = probeKeychain(service, item);
            }
            if (result.error != QKeychain::NoError) {
                logEvent(LogTopic::Keychain, "QtKeychain error", result.error);
            }
            if (result.state) {
                logEvent(LogTopic::Keychain, "state of the item", static_cast<int>(*result.state));
            }
            promise->set_value(std::move(result));
        });
        job->start();
    });
    while (answer.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready) {
        if (task.cancelled()) {
            logEvent(LogTopic::Keychain, "cancelled while waiting");
            return Cause::Cancelled;
        }
        task.report(Tr::tr("Waiting for your keychain. It may be asking for its password in another window."));
    }
    return answer.get();
}

bool unreachable(const Answer& answer) {
    return answer.state ? answer.state == KeychainState::Unreachable
                        : answer.error == QKeychain::NoBackendAvailable || answer.error == QKeychain::OtherError;
}

} // namespace

Outcome<SecretKey> read(const QString& homeId, const UserKey& key, const QString& storeName, const Task& task) {
    STILE_TRY(Answer answer, run<QKeychain::ReadPasswordJob>(itemName(homeId, key), task));
    if (answer.error == QKeychain::NoError) {
        auto secret =
            keyFromHex(answer.text.startsWith(itemPrefix) ? QByteArrayView(answer.text).sliced(itemPrefix.size()) : "");
        wipe(answer.text);
        return secret && secret->userKey() == key ? secret : Problem(Cause::KeychainGarbled, {storeName});
    }
    if (unreachable(answer)) {
        return Problem(Cause::KeychainGone, {storeName});
    }
    const bool missing =
        answer.state ? answer.state == KeychainState::ItemAbsent : answer.error == QKeychain::EntryNotFound;
    return Problem(missing ? Cause::KeyMissing : Cause::KeychainLocked, {storeName});
}

Outcome<> write(const QString& homeId, const SecretKey& key, const Task& task) {
    Secret hex((SecretKey::seedSize * 2) + 1);
    const char* digits =
        sodium_bin2hex(reinterpret_cast<char*>(hex.data()), hex.view().size(), key.seed().data(), key.seed().size());
    STILE_TRY(const Answer answer,
              run<QKeychain::WritePasswordJob>(itemName(homeId, key.userKey()), task, itemPrefix + digits));
    if (answer.error != QKeychain::NoError) {
        return unreachable(answer) ? Problem(Cause::KeychainAbsent) : Problem(Cause::KeychainLocked, {keychainName()});
    }
    STILE_CHECK(read(homeId, key.userKey(), keychainName(), task));
    return {};
}

Outcome<> remove(const QString& homeId, const UserKey& key, const Task& task) {
    STILE_TRY(const Answer answer, run<QKeychain::DeletePasswordJob>(itemName(homeId, key), task));
    if (answer.state ? answer.state == KeychainState::ItemAbsent
                     : answer.error == QKeychain::NoError || answer.error == QKeychain::EntryNotFound) {
        return {};
    }
    return Problem(unreachable(answer) ? Cause::KeychainGone : Cause::KeychainLocked, {keychainName()});
}

} // namespace stile::keychain
