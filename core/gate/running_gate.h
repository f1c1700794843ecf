#pragma once

// A whole gate, for `stile-gate` and for serving links from the desktop.
//
//     const auto gate = RunningGate::start({.server = {.host = "127.0.0.1"}, .data = folder}, log);

#include "gate/server.h"
#include "links/address.h"
#include "links/http.h"

#include <set>

namespace stile::gate {

struct Settings {
    ServerSettings server;
    std::filesystem::path data;
    /// Where clients reach the gate, if not where it listens.
    std::string origin;
    /// Speaks TLS with a certificate of its own making.
    bool selfSigned = false;
    /// In place of the one in `data`.
    std::filesystem::path masterKey;
    /// In place of the embedded store.
    std::vector<std::string> etcd;
    links::Trust etcdTrust;
    /// What `:http` steps may call, each as "host:port".
    std::set<std::string, std::less<>> allowedHosts;
};

class RunningGate {
public:
    /// The refusal's detail says what stands in the way.
    [[nodiscard]] static links::Answer<std::unique_ptr<RunningGate>> start(Settings settings, const Log& log);

    /// Returns once the requests under way are answered.
    virtual ~RunningGate() = default;

    [[nodiscard]] virtual const links::GateLine& line() const = 0;
};

/// A host and a port as they stand in a URL.
[[nodiscard]] std::string authorityOf(const std::string& host, std::uint16_t port);

} // namespace stile::gate
