#pragma once

#include <cstdint>
#include <string>

namespace stile::test {

/// A connection to a port on loopback, for what an HTTP library would not send.
class Wire {
public:
    explicit Wire(std::uint16_t port);
    Wire(const Wire&) = delete;
    Wire& operator=(const Wire&) = delete;
    ~Wire();

    /// False once the other side has gone.
    bool send(std::string_view bytes) const;
    [[nodiscard]] bool hasInput() const;
    /// One whole response, or what came before the connection ended.
    [[nodiscard]] std::string response();

private:
    int socket_;
    std::string unread_;
};

/// Ports on loopback that nothing listened on a moment ago, each different.
[[nodiscard]] std::uint16_t freePort();

} // namespace stile::test
