#include "gate_kit/gate_process.h"

#include "gate_kit/wire.h"

namespace stile::test {

GateProcess::GateProcess(Words options, const std::filesystem::path& inside)
    : folder_(inside), options_(std::move(options)), port_(freePort()) {
    start();
}

void GateProcess::start() {
    Words command{gateProgram, "--listen", "127.0.0.1:" + std::to_string(port_), "--data", data(), "--rate", "0"};
    command.insert(command.end(), options_.begin(), options_.end());
    process_.emplace(command, folder_ / "log");
    awaitThat("the gate listens",
              [&] { return log().find("listening on") != std::string::npos || !process_->running(); });
    if (!process_->running()) {
        throw std::runtime_error("the gate did not start: " + log());
    }
    line_ = granted(links::findGateLine(runToEnd({gateProgram, "--data", data(), "--line"}).output).value());
}

links::Fetched GateProcess::send(const std::string& method, const std::string& path, const std::string& authorization,
                                 const std::string& body) const {
    const auto fetched = links::HttpClient({.pin = line_.gate.pin})
                             .send({method, line_.gate.origin + path, {"Authorization: " + authorization}, body});
    return fetched ? *fetched : links::Fetched{0, fetched.error().detail};
}

links::Fetched GateProcess::post(const std::string& plan) const {
    return send("POST", "/v0/capabilities", "Bearer " + links::toBase64(line_.token.bytes), plan);
}

std::string GateProcess::store(const std::string& plan) const {
    return pathOf(granted(client().create(line_.token, granted(links::edn::read(plan)))));
}

links::LinkId GateProcess::store(const links::Terms& terms) const {
    return granted(client().create(line_.token, ednOf(terms)));
}

std::string pathOf(const links::LinkId& id) {
    return links::LinkAddress{{}, id}.url();
}

} // namespace stile::test
