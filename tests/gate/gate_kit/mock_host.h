#pragma once

#include "gate/server.h"

#include <mutex>

namespace stile::test {

/// A web server on loopback that answers as the test says, and remembers what it was asked.
class MockHost {
public:
    explicit MockHost(gate::Server::Handler answer) : server_(*gate::Server::listen({.host = "127.0.0.1", .rate = 0})) {
        server_->start([this, answer = std::move(answer)](const gate::Request& request) {
            {
                const std::scoped_lock lock(mutex_);
                seen_.push_back(request);
            }
            return answer(request);
        });
    }

    [[nodiscard]] std::string name() const { return "127.0.0.1:" + std::to_string(server_->port()); }
    [[nodiscard]] std::string origin() const { return "http://" + name(); }

    [[nodiscard]] std::vector<gate::Request> seen() {
        const std::scoped_lock lock(mutex_);
        return seen_;
    }

private:
    std::mutex mutex_;
    std::vector<gate::Request> seen_;
    std::unique_ptr<gate::Server> server_;
};

} // namespace stile::test
