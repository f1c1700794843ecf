#pragma once

#include "gate_kit/process.h"
#include "links/client.h"

namespace stile::test {

inline constexpr const char* gateProgram = STILE_BINARY_DIR "/bin/stile-gate";

/// The value, or an exception that fails the test.
template <class T>
T granted(links::Answer<T> answer) {
    if (!answer) {
        throw std::runtime_error("refused with reason " + std::to_string(static_cast<int>(answer.error().reason)) +
                                 ": " + answer.error().detail);
    }
    return std::move(*answer);
}

template <class T>
std::optional<links::Reason> reasonOf(const links::Answer<T>& answer) {
    return answer ? std::nullopt : std::optional(answer.error().reason);
}

/// The real `stile-gate` on loopback, with a folder of its own and no rate limit unless `options` set one.
class GateProcess {
public:
    explicit GateProcess(Words options = {},
                         const std::filesystem::path& inside = std::filesystem::temp_directory_path());

    /// Starts it again, on the same port and with the same folder.
    void start();
    int stop(int signal = SIGTERM) { return process_->end(signal); }

    [[nodiscard]] std::string data() const { return folder_ / "data"; }
    [[nodiscard]] std::string log() const { return process_->output(); }
    [[nodiscard]] std::uint16_t port() const { return port_; }
    [[nodiscard]] const links::GateLine& line() const { return line_; }
    [[nodiscard]] links::GateClient client() const { return links::GateClient(line_.gate); }

    /// The status is 0 if nothing answers.
    links::Fetched send(const std::string& method, const std::string& path, const std::string& authorization = {},
                        const std::string& body = {}) const;
    links::Fetched post(const std::string& plan) const;
    /// Stores the plan and returns its capability's path.
    std::string store(const std::string& plan) const;
    links::LinkId store(const links::Terms& terms) const;

private:
    ScratchFolder folder_;
    Words options_;
    std::uint16_t port_;
    links::GateLine line_;
    std::optional<Process> process_;
};

[[nodiscard]] std::string pathOf(const links::LinkId& id);

} // namespace stile::test
