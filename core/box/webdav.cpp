#include "box/webdav.h"

#include "links/http.h"

#include <QUrl>
#include <QXmlStreamReader>
#include <condition_variable>

namespace stile {
namespace {

using namespace std::chrono_literals;

constexpr int mostRedirects = 3;
constexpr int mostAttempts = 4;
/// A server that asks for more is tried again at the next sync.
constexpr std::chrono::seconds longestRetryWait = 20s;

constexpr std::string_view sizeQuestion =
    R"(<?xml version="1.0" encoding="utf-8"?><propfind xmlns="DAV:"><prop><getcontentlength/><resourcetype/></prop></propfind>)";

bool waitUnlessCancelled(std::chrono::milliseconds time, const Task& task) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, task.stop, time, [] { return false; });
    return !task.cancelled();
}

class WebDavStorage : public BoxStorage {
public:
    explicit WebDavStorage(const BoxAddress& address)
        : host_(address.host()), folder_(QUrl(address.place).adjusted(QUrl::RemoveUserInfo)),
          client_({.proxy = folder_.scheme() == "https"}) {
        const QUrl url(address.place);
        if (!url.userInfo().isEmpty()) {
            const QString pair = url.userName(QUrl::FullyDecoded) + ':' + url.password(QUrl::FullyDecoded);
            headers_.push_back("Authorization: Basic " + pair.toUtf8().toBase64().toStdString());
        }
        // Nextcloud refuses to change a public share without this.
        headers_.emplace_back("X-Requested-With: XMLHttpRequest");
    }

    Outcome<BoxListing> list(const Task& task) override {
        STILE_TRY(const links::Fetched answer,
                  send("PROPFIND", {}, {"Depth: 1", "Content-Type: application/xml; charset=utf-8"},
                       willow::bytesOf(sizeQuestion), task));
        if (answer.status == 404) {
            STILE_TRY(const links::Fetched made, send("MKCOL", {}, {}, {}, task));
            return made.status == 201 ? Outcome<BoxListing>(BoxListing()) : failure(made.status);
        }
        const auto listing = answer.status == 207
                                 ? readMultistatus(QByteArray::fromRawData(answer.body.data(), std::ssize(answer.body)))
                                 : std::nullopt;
        return listing ? Outcome<BoxListing>(*listing) : failure(answer.status);
    }

    Outcome<Bytes> get(const std::string& name, const Task& task) override {
        STILE_TRY(const links::Fetched answer, send("GET", name, {}, {}, task));
        if (answer.status == 200) {
            return Bytes(answer.body.begin(), answer.body.end());
        }
        return answer.status == 404 ? Outcome<Bytes>(Bytes()) : failure(answer.status);
    }

    Outcome<> put(const std::string& name, ByteView content, const Task& task) override {
        STILE_TRY(const links::Fetched answer,
                  send("PUT", name, {"If-None-Match: *", "Content-Type: application/octet-stream"}, content, task));
        return isSuccess(answer.status) || answer.status == 412 ? Outcome<>() : failure(answer.status);
    }

    Outcome<> remove(const std::string& name, const Task& task) override {
        STILE_TRY(const links::Fetched answer, send("DELETE", name, {}, {}, task));
        return isSuccess(answer.status) || answer.status == 404 ? Outcome<>() : failure(answer.status);
    }

private:
    static bool isSuccess(int status) { return status == 200 || status == 201 || status == 204; }
    /// Locked, too many requests, or a server that is not ready.
    static bool isPassing(int status) { return status == 423 || status == 429 || (status >= 502 && status <= 504); }

    [[nodiscard]] Problem failure(int status) const {
        if (status == 401 || status == 403) {
            return {Cause::BoxRefused, {host_}};
        }
        if (status == 413 || status == 507) {
            return {Cause::BoxFull, {host_}};
        }
        return {isPassing(status) || status == 500 ? Cause::BoxBusy : Cause::NotABox, {host_}};
    }

    Outcome<links::Fetched> send(const char* method, const std::string& name, std::vector<std::string> headers,
                                 ByteView body, const Task& task) {
        headers.insert(headers.end(), headers_.begin(), headers_.end());
        links::Fetch fetch{method,         {},       std::move(headers), std::string(willow::textOf(body)), 30min,
                           largestBoxFile, task.stop};
        QUrl url = folder_.resolved(QUrl(QString::fromStdString(name)));
        for (int redirects = 0, attempts = 1;;) {
            fetch.url = url.toEncoded().toStdString();
            auto answer = client_.send(fetch);
            if (!answer) {
                return answer.error().reason == links::Reason::Cancelled
                           ? Cause::Cancelled
                           : Problem(Cause::BoxUnreachable, {host_, QString::fromStdString(answer.error().detail)});
            }
            if (answer->status / 100 == 3 && !answer->location.empty()) {
                // The password goes along, and the user has agreed to one host only.
                const int usualPort = url.scheme() == "https" ? 443 : 80;
                const QUrl next = QUrl::fromEncoded(QByteArray::fromStdString(answer->location));
                if (next.scheme() != url.scheme() || next.host() != url.host() ||
                    next.port(usualPort) != url.port(usualPort) || !next.userInfo().isEmpty() ||
                    ++redirects > mostRedirects) {
                    return Problem(Cause::BoxMoved, {host_, next.host()});
                }
                url = next;
                continue;
            }
            const std::chrono::milliseconds wait =
                std::max<std::chrono::milliseconds>(answer->retryAfter, 250ms * (1 << attempts));
            if (!isPassing(answer->status) || attempts++ == mostAttempts || wait > longestRetryWait) {
                return std::move(*answer);
            }
            if (!waitUnlessCancelled(wait, task)) {
                return Cause::Cancelled;
            }
        }
    }

    QString host_;
    QUrl folder_;
    std::vector<std::string> headers_;
    links::HttpClient client_;
};

} // namespace

std::unique_ptr<BoxStorage> webDavStorage(const BoxAddress& address) {
    return std::make_unique<WebDavStorage>(address);
}

std::optional<BoxListing> readMultistatus(const QByteArray& xml) {
    QXmlStreamReader in(xml);
    BoxListing listing;
    bool isMultistatus = false;
    QString href;
    std::optional<std::uint64_t> size;
    bool collection = false;
    while (!in.atEnd() && in.readNext() != QXmlStreamReader::DTD) {
        const QStringView tag = in.namespaceUri() == u"DAV:" ? in.name() : QStringView();
        if (in.isStartElement() && tag == u"href" && href.isEmpty()) {
            href = in.readElementText().trimmed();
        } else if (in.isStartElement() && tag == u"getcontentlength") {
            bool isNumber = false;
            const std::uint64_t number = in.readElementText().trimmed().toULongLong(&isNumber);
            size = isNumber ? number : size;
        } else if (in.isEndElement() && tag == u"response") {
            const std::string name = QByteArray::fromPercentEncoding(href.section('/', -1).toUtf8()).toStdString();
            if (size && !collection && isBoxName(name)) {
                listing[name] = *size;
            }
            href.clear();
            size.reset();
            collection = false;
        } else {
            collection = collection || tag == u"collection";
            isMultistatus = isMultistatus || tag == u"multistatus";
        }
    }
    return isMultistatus && in.isEndDocument() && !in.hasError() ? std::optional(listing) : std::nullopt;
}

} // namespace stile
