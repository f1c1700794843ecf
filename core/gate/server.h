#pragma once

// HTTP and TLS, on Boost.Beast. One thread moves all bytes, so a slow client costs no worker.

#include "gate/message.h"

#include <chrono>
#include <filesystem>
#include <memory>

namespace stile::gate {

inline constexpr std::size_t maxBody = 256 << 10;
inline constexpr std::uint32_t maxHeaders = 16 << 10;
inline constexpr std::size_t maxConnections = 2048;
inline constexpr std::size_t maxConnectionsPerClient = 128;

struct ServerSettings {
    std::string host;
    /// 0 is any free one.
    std::uint16_t port = 0;
    /// PEM files. Without them the server speaks plain HTTP.
    std::filesystem::path certificate;
    std::filesystem::path key;
    /// For a handshake, for a whole request, for a whole response, and between requests.
    std::chrono::seconds patience{10};
    /// Requests a second from one client; 0 is no limit.
    int rate = 50;
    /// Takes the client from the last address in `X-Forwarded-For`.
    bool behindProxy = false;
};

class Server {
public:
    /// Called on many threads at once. It may wait.
    using Handler = std::function<Response(const Request&)>;

    /// Listens, and lets clients queue until `start`.
    [[nodiscard]] static links::Answer<std::unique_ptr<Server>> listen(const ServerSettings& settings);

    /// Takes no more requests, and returns when those under way are answered.
    virtual ~Server() = default;

    virtual void start(Handler handler) = 0;
    [[nodiscard]] virtual std::uint16_t port() const = 0;
};

} // namespace stile::gate
