#pragma once

#include "gate_kit/gate_process.h"

#include <deque>

namespace stile::test {

/// Real etcd nodes on loopback, and a master key for the gates in front of them.
class Cluster {
public:
    /// With `tls`, the nodes speak only to clients whose certificate the cluster's own authority made.
    explicit Cluster(std::size_t nodes, bool tls = false);

    void start(std::size_t node);
    void kill(std::size_t node) { nodes_.at(node).process.reset(); }
    [[nodiscard]] std::size_t leader() const;

    /// For a gate that asks this node first.
    [[nodiscard]] Words gateOptions(std::size_t first = 0) const;
    [[nodiscard]] std::string file(const std::string& name) const { return folder_ / name; }

private:
    struct Node {
        std::string clientUrl;
        std::string peerUrl;
        std::optional<Process> process;
    };

    void makeCertificates() const;

    ScratchFolder folder_;
    bool tls_;
    std::deque<Node> nodes_;
};

void waitUntilHealthy(const GateProcess& gate);

} // namespace stile::test
