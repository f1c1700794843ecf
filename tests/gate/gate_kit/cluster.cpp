#include "gate_kit/cluster.h"

#include "gate/data_folder.h"
#include "gate_kit/wire.h"

#include <regex>

namespace stile::test {

Cluster::Cluster(std::size_t nodes, bool tls) : tls_(tls), nodes_(nodes) {
    granted(gate::DataFolder(file("")).masterKey());
    if (tls) {
        makeCertificates();
    }
    for (Node& node : nodes_) {
        node.clientUrl = (tls ? "https://127.0.0.1:" : "http://127.0.0.1:") + std::to_string(freePort());
        node.peerUrl = "http://127.0.0.1:" + std::to_string(freePort());
    }
    for (std::size_t node = 0; node < nodes; ++node) {
        start(node);
    }
}

void Cluster::makeCertificates() const {
    for (const std::string name : {"authority", "node", "client"}) {
        Words command{"openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes"};
        command.insert(command.end(),
                       {"-subj", "/O=" + name, "-keyout", file(name + ".key"), "-out", file(name + ".pem")});
        if (name != "authority") {
            command.insert(command.end(), {"-CA", file("authority.pem"), "-CAkey", file("authority.key"), "-addext",
                                           "subjectAltName=IP:127.0.0.1"});
        }
        if (const Finished made = runToEnd(command); made.status != 0) {
            throw std::runtime_error("openssl failed: " + made.output);
        }
    }
}

void Cluster::start(std::size_t node) {
    std::string members;
    for (std::size_t other = 0; other < nodes_.size(); ++other) {
        members += (other == 0 ? "n" : ",n") + std::to_string(other) + '=' + nodes_[other].peerUrl;
    }
    const std::string name = 'n' + std::to_string(node);
    Node& mine = nodes_.at(node);
    Words command{"etcd",
                  "--name=" + name,
                  "--data-dir=" + file(name),
                  "--listen-client-urls=" + mine.clientUrl,
                  "--advertise-client-urls=" + mine.clientUrl,
                  "--listen-peer-urls=" + mine.peerUrl,
                  "--initial-advertise-peer-urls=" + mine.peerUrl,
                  "--initial-cluster=" + members};
    if (tls_) {
        command.insert(command.end(), {"--client-cert-auth", "--trusted-ca-file=" + file("authority.pem"),
                                       "--cert-file=" + file("node.pem"), "--key-file=" + file("node.key")});
    }
    mine.process.emplace(command, file(name + ".log"));
}

std::size_t Cluster::leader() const {
    const std::regex leading(R"re("member_id":"(\d+)".*"leader":"\1")re");
    std::size_t node = 0;
    awaitThat("etcd has a leader", [&] {
        node = (node + 1) % nodes_.size();
        const auto status =
            links::HttpClient().send({"POST", nodes_[node].clientUrl + "/v3/maintenance/status", {}, "{}"});
        return status && std::regex_search(status->body, leading);
    });
    return node;
}

Words Cluster::gateOptions(std::size_t first) const {
    std::string endpoints;
    for (std::size_t step = 0; step < nodes_.size(); ++step) {
        endpoints += (step == 0 ? "" : ",") + nodes_[(first + step) % nodes_.size()].clientUrl;
    }
    return {"--etcd", endpoints, "--master-key", file("master-key")};
}

void waitUntilHealthy(const GateProcess& gate) {
    try {
        awaitThat("the gate reaches etcd", [&] { return gate.send("GET", "/health").status == 200; });
    } catch (const std::runtime_error& failure) {
        throw std::runtime_error(failure.what() + ("; is etcd installed?\n" + gate.log().substr(0, 2000)));
    }
}

} // namespace stile::test
