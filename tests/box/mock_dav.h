#pragma once

#include "gate_kit/mock_host.h"

#include <QString>
#include <deque>
#include <map>
#include <optional>

namespace stile::test {

/// One WebDAV folder in memory, on loopback, that answers in Nextcloud's manner.
class MockDav {
public:
    /// Without a `login`, which is `user:password`, it refuses any.
    explicit MockDav(std::string folder = "/box/", const QByteArray& login = {})
        : folder_(std::move(folder)), authorization_(login.isEmpty() ? "" : "Basic " + login.toBase64().toStdString()) {
    }

    [[nodiscard]] QString origin() const { return QString::fromStdString(host.origin()); }
    [[nodiscard]] QString address() const { return origin() + QString::fromStdString(folder_); }

    /// These come first, one for each request.
    void answerNext(const std::vector<gate::Response>& answers) {
        const std::scoped_lock lock(mutex_);
        scripted_.assign(answers.begin(), answers.end());
    }
    void setQuota(std::size_t bytes) {
        const std::scoped_lock lock(mutex_);
        quota_ = bytes;
    }

private:
    static std::string entry(const std::string& href, const std::string& found, const std::string& missing) {
        return "<d:response><d:href>" + href + "</d:href><d:propstat><d:prop>" + found +
               "</d:prop><d:status>HTTP/1.1 200 OK</d:status></d:propstat><d:propstat><d:prop>" + missing +
               "</d:prop><d:status>HTTP/1.1 404 Not Found</d:status></d:propstat></d:response>";
    }

    gate::Response answer(const gate::Request& request) {
        const std::scoped_lock lock(mutex_);
        if (!scripted_.empty()) {
            gate::Response next = std::move(scripted_.front());
            scripted_.pop_front();
            return next;
        }
        if (!request.path.starts_with(folder_)) {
            return {404};
        }
        if (request.authorization != authorization_) {
            return {401};
        }
        const std::string name = request.path.substr(folder_.size());
        std::string listing =
            entry(folder_, "<d:resourcetype><d:collection/></d:resourcetype>", "<d:getcontentlength/>");
        std::size_t used = 0;
        for (const auto& [file, content] : files_) {
            used += content.size();
            listing += entry(folder_ + file,
                             "<d:getcontentlength>" + std::to_string(content.size()) + "</d:getcontentlength>", "");
        }
        if (request.method == "PROPFIND") {
            return {207, R"(<?xml version="1.0"?><d:multistatus xmlns:d="DAV:">)" + listing + "</d:multistatus>"};
        }
        if (request.method == "PUT") {
            if (used + request.body.size() > quota_) {
                return {507};
            }
            return {files_.emplace(name, request.body).second ? 201 : 412};
        }
        if (!files_.contains(name)) {
            return {404};
        }
        return request.method == "GET" ? gate::Response{200, files_.at(name)}
                                       : gate::Response{files_.erase(name) > 0 ? 204 : 404};
    }

    std::string folder_;
    std::string authorization_;
    std::mutex mutex_;
    std::map<std::string, std::string> files_;
    std::deque<gate::Response> scripted_;
    std::size_t quota_ = 1 << 30;

public:
    /// Last, so that it stops first.
    MockHost host{[this](const gate::Request& request) { return answer(request); }};
};

} // namespace stile::test
