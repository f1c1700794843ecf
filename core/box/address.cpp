#include "box/address.h"

#include "box/folder_storage.h"
#include "box/webdav.h"
#include "keys/secret.h"
#include "words/safe_text.h"

#include <QDir>
#include <QRegularExpression>
#include <QUrl>

namespace stile {
namespace {

constexpr qsizetype longestBoxAddress = 600;

Outcome<> checkBoxUrl(const QUrl& url) {
    static const QRegularExpression loopback(R"(\A(localhost|::1|127(\.(25[0-5]|(2[0-4]|1\d|[1-9])?\d)){3})\z)");
    if (!url.isValid() || url.host().isEmpty() || (url.scheme() != "https" && url.scheme() != "http") ||
        url.toEncoded().size() > longestBoxAddress) {
        return Cause::BadBoxAddress;
    }
    return url.scheme() == "https" || url.host().contains(loopback) ? Outcome<>()
                                                                    : Problem(Cause::BoxUnencrypted, {url.host()});
}

Outcome<> tryBox(const BoxAddress& address, Disk& disk, const Task& task) {
    if (address.isFolder()) {
        QDir().mkpath(address.place);
    }
    STILE_TRY(const auto storage, openBox(address, disk));
    const Bytes content = randomBytes(16);
    const std::string name = willow::toHex(randomBytes(16));
    STILE_CHECK(storage->list(task));
    STILE_CHECK(storage->put(name, content, task));
    const auto listed = storage->list(task);
    const auto read = storage->get(name, task);
    STILE_CHECK(storage->remove(name, task));
    if (!listed) {
        return listed.error();
    }
    if (!read) {
        return read.error();
    }
    return listed->contains(name) && *read == content ? Outcome<>() : Problem(Cause::NotABox, {address.shown()});
}

} // namespace

QString BoxAddress::host() const {
    const QUrl url(place);
    return isFolder() ? QString() : url.adjusted(QUrl::RemoveUserInfo).authority(QUrl::FullyEncoded);
}

Outcome<std::vector<BoxAddress>> readBoxAddress(const QString& typed, const QString& password) {
    static const QRegularExpression scheme(R"(\A([a-z][a-z0-9+.-]+)://)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression shareLink(
        R"(\A(.*?)(?:/index\.php)?/s/([A-Za-z0-9_-]+)(?:/download|/authenticate.*)?/?\z)");
    QString text = visibleText(typed).trimmed();
    if (!text.contains(scheme)) {
        // An address with a slash missing is not the name of a new folder.
        if (text.isEmpty() || typed.contains(QChar::Null) || text.startsWith("http:") || text.startsWith("https:")) {
            return Cause::BadBoxAddress;
        }
        return std::vector<BoxAddress>{{QDir(typed).absolutePath()}};
    }
    QUrl url(text.replace(QRegularExpression(R"(\A(?:web)?dav(?=s?:))"), "http"));
    STILE_CHECK(checkBoxUrl(url));
    url = url.adjusted(QUrl::RemoveQuery | QUrl::RemoveFragment);
    if (!password.isEmpty()) {
        url.setPassword(password, QUrl::DecodedMode);
    }
    std::vector<BoxAddress> all;
    const auto add = [&](const QString& path, const QString& user) {
        QUrl full = url;
        full.setPath(path.endsWith('/') ? path : path + '/', QUrl::TolerantMode);
        full.setUserName(user, QUrl::DecodedMode);
        all.push_back({QString::fromLatin1(full.toEncoded())});
    };
    // Nextcloud from version 29, then older ones and ownCloud.
    if (const auto link = shareLink.match(url.path(QUrl::FullyEncoded)); link.hasMatch()) {
        add(link.captured(1) + "/public.php/dav/files/" + link.captured(2),
            url.password().isEmpty() ? QString() : "anonymous");
        add(link.captured(1) + "/public.php/webdav", link.captured(2));
    }
    add(url.path(QUrl::FullyEncoded), url.userName());
    return all;
}

Outcome<std::unique_ptr<BoxStorage>> openBox(const BoxAddress& address, Disk& disk) {
    if (address.isFolder()) {
        return folderStorage(disk, diskPath(address.place));
    }
    STILE_CHECK(checkBoxUrl(QUrl(address.place)));
    return webDavStorage(address);
}

Outcome<BoxAddress> tryBoxAddresses(const std::vector<BoxAddress>& addresses, Disk& disk, const Task& task) {
    std::optional<Problem> clearest;
    for (const BoxAddress& address : addresses) {
        const Outcome<> tried = tryBox(address, disk, task);
        if (tried) {
            return address;
        }
        clearest = !clearest || clearest->cause == Cause::NotABox ? tried.error() : clearest;
    }
    return clearest.value_or(Cause::BadBoxAddress);
}

} // namespace stile
