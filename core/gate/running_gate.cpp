#include "gate/running_gate.h"

#include "gate/certificate.h"
#include "gate/data_folder.h"
#include "gate/routes.h"

namespace stile::gate {
namespace {

class AssembledGate final : public RunningGate {
public:
    AssembledGate(std::unique_ptr<Store> store, const MasterKey& master, const Settings& settings,
                  const links::GateLine& line, const Log& log)
        : records_(std::move(store), master), runner_(settings.allowedHosts), routes_(records_, runner_, line, log),
          line_(line), log_(log) {}

    ~AssembledGate() override { runner_.stop(); }

    Answer<> serve(std::unique_ptr<Server> server) {
        const auto fits = records_.keyFitsStore();
        if (fits && !*fits) {
            return Refusal{Reason::Unavailable, "the store was filled under another master key; give that one with "
                                                "--master-key"};
        }
        if (!fits) {
            log_("warning: " + fits.error().detail + "; answering 503 until that changes");
        }
        server_ = std::move(server);
        server_->start([this](const Request& request) {
            try {
                return routes_.answer(request);
            } catch (const std::exception&) {
                log_("a request failed for want of memory or threads");
                return respond({Reason::Unavailable, "the gate is overloaded; try again"});
            }
        });
        return {};
    }

    [[nodiscard]] const links::GateLine& line() const override { return line_; }

private:
    Records records_;
    Runner runner_;
    Routes routes_;
    links::GateLine line_;
    Log log_;
    /// Last, so that it stops before what its requests use goes.
    std::unique_ptr<Server> server_;
};

void warnOfExposure(const Settings& settings, const Log& log) {
    const std::string& host = settings.server.host;
    if (settings.server.certificate.empty() && !links::isLoopbackHost(host)) {
        log("warning: serving plain HTTP beyond loopback, so links and the operator's token can be read on the way; "
            "use --cert, --self-signed or a proxy that speaks TLS");
    }
    if (settings.origin.empty() && (host == "0.0.0.0" || host == "::")) {
        log("warning: links will name an address that nobody else can reach; give the public one with --url");
    }
}

} // namespace

std::string authorityOf(const std::string& host, std::uint16_t port) {
    return (host.find(':') == std::string::npos ? host : '[' + host + ']') + ':' + std::to_string(port);
}

Answer<std::unique_ptr<RunningGate>> RunningGate::start(Settings settings, const Log& log) {
    const DataFolder data(settings.data);
    STILE_CHECK(data.prepare());
    STILE_TRY(const MasterKey master, data.masterKey(settings.masterKey));
    links::GateLine line;
    STILE_TRY(line.token, data.operatorToken());
    if (settings.selfSigned) {
        STILE_TRY(settings.server.certificate, data.ownCertificate());
        settings.server.key = settings.server.certificate;
    }
    const bool tls = !settings.server.certificate.empty();
    if (tls) {
        STILE_TRY(line.gate.pin, pinFor(settings.server.certificate));
    }
    if (settings.server.behindProxy) {
        // Clients see the proxy's certificate, not this one.
        line.gate.pin.reset();
    }
    warnOfExposure(settings, log);
    STILE_TRY(auto server, Server::listen(settings.server));
    const std::string here = (tls ? "https://" : "http://") + authorityOf(settings.server.host, server->port());
    line.gate.origin = settings.origin.empty() ? links::parseOrigin(here).value_or(here) : settings.origin;

    STILE_TRY(auto store, settings.etcd.empty() ? openSqliteStore(data.storeFile())
                                                : openEtcdStore(settings.etcd, settings.etcdTrust));
    auto gate = std::make_unique<AssembledGate>(std::move(store), master, settings, line, log);
    STILE_CHECK(gate->serve(std::move(server)));
    STILE_CHECK(data.saveLine(line));
    log("listening on " + here);
    return std::unique_ptr<RunningGate>(std::move(gate));
}

} // namespace stile::gate
