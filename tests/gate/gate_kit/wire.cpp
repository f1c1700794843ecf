#include "gate_kit/wire.h"

#include <array>
#include <netinet/in.h>
#include <poll.h>
#include <random>
#include <set>
#include <stdexcept>
#include <unistd.h>

namespace stile::test {
namespace {

template <class SignedCall>
bool onLoopback(SignedCall call, int socket, std::uint16_t port) {
    const sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}};
    return call(socket, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
}

} // namespace

Wire::Wire(std::uint16_t port) : socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    const timeval patience{120, 0};
    setsockopt(socket_, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    if (!onLoopback(connect, socket_, port)) {
        close(socket_);
        throw std::runtime_error("cannot connect");
    }
}

Wire::~Wire() {
    close(socket_);
}

bool Wire::send(std::string_view bytes) const {
    return ::send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL) == std::ssize(bytes);
}

bool Wire::hasInput() const {
    pollfd watched{socket_, POLLIN, 0};
    return poll(&watched, 1, 0) > 0;
}

std::string Wire::response() {
    constexpr std::string_view lengthField = "Content-Length: ";
    std::size_t whole = std::string::npos;
    while (unread_.size() < whole) {
        if (const std::size_t gap = unread_.find("\r\n\r\n"); gap != std::string::npos && whole == std::string::npos) {
            const std::size_t field = unread_.find(lengthField);
            whole = gap + 4 + (field < gap ? std::stoul(unread_.substr(field + lengthField.size(), 10)) : 0);
            continue;
        }
        std::array<char, 4096> piece{};
        const ssize_t count = recv(socket_, piece.data(), piece.size(), 0);
        if (count < 0 && errno == EAGAIN) {
            throw std::runtime_error("the server neither answers nor hangs up");
        }
        if (count <= 0) {
            break;
        }
        unread_.append(piece.data(), count);
    }
    std::string first = unread_.substr(0, whole);
    unread_.erase(0, whole);
    return first;
}

std::uint16_t freePort() {
    static std::set<std::uint16_t> given;
    for (std::random_device random;;) {
        // Below the ports that the system gives to outgoing connections, which could take one meanwhile.
        const auto port = static_cast<std::uint16_t>(12'000 + random() % 20'000);
        const int probe = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
        const bool unused = onLoopback(bind, probe, port);
        close(probe);
        if (unused && given.insert(port).second) {
            return port;
        }
    }
}

} // namespace stile::test
