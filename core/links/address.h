#pragma once

// The two texts that name a gate. PIN is there only for a gate without a public certificate.
//
//     https://gate.example/v0/link#ID.PIN.CHECK                a link, to be sent around
//     stile-gate+https://gate.example/v0/gate#TOKEN.PIN.CHECK  the operator's line, which connects Stile to a gate

#include "links/refusal.h"
#include "links/tokens.h"

namespace stile::links {

struct Gate {
    /// Scheme, host and perhaps a port, in lower case and without a slash at the end.
    std::string origin;
    std::optional<Pin> pin;

    /// Host and port, as people are told.
    [[nodiscard]] std::string name() const;
    [[nodiscard]] bool isEncrypted() const { return origin.starts_with("https:"); }
    [[nodiscard]] bool isLoopback() const;

    bool operator==(const Gate&) const = default;
};

struct LinkAddress {
    Gate gate;
    LinkId id;

    /// What people send around. A browser keeps the id to itself, since it stands after the `#`.
    [[nodiscard]] std::string text() const;
    /// The capability URL.
    [[nodiscard]] std::string url() const;

    bool operator==(const LinkAddress&) const = default;
};

struct GateLine {
    Gate gate;
    OperatorToken token;

    [[nodiscard]] std::string text() const;
};

inline constexpr std::string_view capabilitiesPath = "/v0/capabilities";
inline constexpr std::string_view landingPath = "/v0/link";

/// `http` or `https`, an ASCII host and a port at most: nothing that could make it read as another host.
[[nodiscard]] std::optional<std::string> parseOrigin(std::string_view text);
[[nodiscard]] bool isLoopbackHost(std::string_view host);

/// Every link in whatever surrounds it. One that was cut or changed on its way is there as `Cut` or `Malformed`.
[[nodiscard]] std::vector<Answer<LinkAddress>> findLinks(std::string_view text);
[[nodiscard]] std::optional<Answer<GateLine>> findGateLine(std::string_view text);

} // namespace stile::links
