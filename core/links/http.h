#pragma once

// HTTP requests, through libcurl. They wait for the answer and follow no redirect.

#include "links/refusal.h"
#include "links/tokens.h"

#include <chrono>
#include <memory>
#include <stop_token>

namespace stile::links {

/// Whom a client believes, and how it proves who it is.
struct Trust {
    /// Accepts this key and no other, whoever vouches for it.
    std::optional<Pin> pin;
    /// PEM files. Without `authority`, the system's authorities count.
    std::string authority;
    std::string certificate;
    std::string key;
    /// Whether the proxy that the environment names is used.
    bool proxy = false;
};

struct Fetch {
    std::string method = "GET";
    std::string url;
    /// Whole lines, such as "Accept: text/plain".
    std::vector<std::string> headers;
    std::string body;
    std::chrono::milliseconds patience = std::chrono::seconds(30);
    /// Reading stops here, and what was read so far is returned.
    std::size_t longestAnswer = 1 << 20;
    std::stop_token stop;
};

struct Fetched {
    int status = 0;
    std::string body;
    /// Where a redirect points, as a whole address.
    std::string location;
    std::chrono::seconds retryAfter{0};
};

/// Keeps its connection between requests. For one thread at a time.
class HttpClient {
public:
    explicit HttpClient(Trust trust = {});

    /// Fails with `Unreachable`, `WrongCertificate` or `Cancelled`.
    [[nodiscard]] Answer<Fetched> send(const Fetch& fetch);

private:
    Trust trust_;
    std::unique_ptr<void, void (*)(void*)> handle_;
};

/// "host:port" as libcurl would connect to it. Nothing for other schemes than HTTP and HTTPS, or with a user name.
[[nodiscard]] std::optional<std::string> destinationOf(const std::string& url);

} // namespace stile::links
