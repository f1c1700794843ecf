#include "gate/options.h"

#include <charconv>
#include <getopt.h>
#include <sstream>

namespace stile::gate {
namespace {

template <class Number>
bool readNumber(std::string_view text, Number least, Number most, Number& number) {
    const char* first = text.data();
    const auto [end, error] = std::from_chars(first, first + text.size(), number);
    return error == std::errc() && end == first + text.size() && number >= least && number <= most;
}

bool readEndpoints(const std::string& list, Settings& settings) {
    std::istringstream in(list);
    for (std::string one; std::getline(in, one, ',');) {
        const auto origin = links::parseOrigin(one);
        if (!origin) {
            return false;
        }
        settings.etcd.push_back(*origin);
    }
    return !settings.etcd.empty();
}

bool readAllowedHost(const std::string& text, Settings& settings) {
    // Without a port, these are the usual ports of the two schemes.
    for (const char* scheme : {"http://", "https://"}) {
        const auto destination = links::parseOrigin(scheme + text) ? links::destinationOf(scheme + text) : std::nullopt;
        if (!destination) {
            return false;
        }
        settings.allowedHosts.insert(*destination);
    }
    return true;
}

struct Switch {
    const char* name;
    /// What follows it, if anything.
    std::string_view value;
    std::string_view help;
    /// False if the value is not understood.
    std::function<bool(const std::string&)> read;
};

std::vector<Switch> switchesFor(Options& options) {
    Settings& all = options.settings;
    const auto into = [](auto& place) { return [&place](const std::string& text) { return !(place = text).empty(); }; };
    const auto setting = [](auto& place, auto value) {
        return [&place, value](const std::string&) { return (place = value) == value; };
    };
    return {
        {"listen", "HOST:PORT", "where to listen; port 0 takes a free one",
         [&](const std::string& text) { return readListenAddress(text, all.server); }},
        {"data", "DIR", "the gate's keys, its token and its embedded store", into(all.data)},
        {"url", "https://HOST[:PORT]", "where clients reach the gate, if not where it listens",
         [&](const std::string& text) { return !(all.origin = links::parseOrigin(text).value_or("")).empty(); }},
        {"cert", "FILE", "speak TLS with this certificate chain (PEM)", into(all.server.certificate)},
        {"key", "FILE", "its private key", into(all.server.key)},
        {"self-signed", "", "speak TLS with a certificate of its own, pinned in each link",
         setting(all.selfSigned, true)},
        {"behind-proxy", "", "take the client's address from X-Forwarded-For", setting(all.server.behindProxy, true)},
        {"etcd", "URL,...", "keep links in this etcd cluster",
         [&](const std::string& text) { return readEndpoints(text, all); }},
        {"etcd-ca", "FILE", "the authority that vouches for etcd", into(all.etcdTrust.authority)},
        {"etcd-cert", "FILE", "the client certificate for etcd", into(all.etcdTrust.certificate)},
        {"etcd-key", "FILE", "its private key", into(all.etcdTrust.key)},
        {"master-key", "FILE", "the master key that several gates share", into(all.masterKey)},
        {"allow-host", "HOST[:PORT]", "let :http steps call this host; may be repeated",
         [&](const std::string& text) { return readAllowedHost(text, all); }},
        {"rate", "0..1000000", "requests a second from one address (50); 0 is no limit",
         [&](const std::string& text) { return readNumber(text, 0, 1'000'000, all.server.rate); }},
        {"client-timeout", "1..600", "seconds that a client may take over a request (10)",
         [&](const std::string& text) {
             int seconds = 0;
             const bool read = readNumber(text, 1, 600, seconds);
             all.server.patience = std::chrono::seconds(seconds);
             return read;
         }},
        {"line", "", "print the line that connects Stile to the gate, and exit",
         setting(options.job, Options::Job::PrintLine)},
        {"help", "", "print this, and exit", setting(options.job, Options::Job::Help)},
        {"version", "", "print the version, and exit", setting(options.job, Options::Job::Version)},
    };
}

std::string_view conflictIn(const Options& options) {
    const Settings& all = options.settings;
    const links::Trust& trust = all.etcdTrust;
    const bool etcdTls = !trust.authority.empty() || !trust.certificate.empty();
    const auto plain = [](const std::string& endpoint) { return !endpoint.starts_with("https:"); };
    const bool tls = all.selfSigned || !all.server.certificate.empty();
    const auto rules = std::to_array<std::pair<bool, std::string_view>>({
        {all.data.empty(), "--data is needed"},
        {options.job == Options::Job::Serve && all.server.host.empty(), "--listen is needed"},
        {all.server.certificate.empty() != all.server.key.empty(), "--cert and --key go together"},
        {all.selfSigned && !all.server.certificate.empty(), "--self-signed and --cert exclude each other"},
        {tls && all.origin.starts_with("http:"), "a gate that speaks TLS needs an https address in --url"},
        {trust.certificate.empty() != trust.key.empty(), "--etcd-cert and --etcd-key go together"},
        {etcdTls && (all.etcd.empty() || std::ranges::any_of(all.etcd, plain)),
         "--etcd-ca and --etcd-cert need https addresses in --etcd"},
    });
    const auto* broken = std::ranges::find(rules, true, &std::pair<bool, std::string_view>::first);
    return broken == rules.end() ? "" : broken->second;
}

} // namespace

bool readListenAddress(std::string_view text, ServerSettings& settings) {
    const std::size_t colon = text.rfind(':');
    std::string_view host = text.substr(0, colon);
    if (colon == std::string_view::npos || !links::parseOrigin("http://" + std::string(host) + ":1")) {
        return false;
    }
    settings.host = host.starts_with('[') ? host.substr(1, host.size() - 2) : host;
    return readNumber<std::uint16_t>(text.substr(colon + 1), 0, UINT16_MAX, settings.port);
}

links::Answer<Options> readOptions(int argc, char** argv) {
    const auto wrong = [](const std::string& why) { return links::Refusal{links::Reason::Malformed, why}; };
    Options options;
    const std::vector<Switch> switches = switchesFor(options);
    std::vector<option> table;
    table.reserve(switches.size() + 1);
    for (const Switch& one : switches) {
        table.push_back({one.name, one.value.empty() ? no_argument : required_argument, nullptr, 0});
    }
    table.emplace_back();
    opterr = 0;
    // After "-listen", optind has not moved on, so the word is noted beforehand. "+" keeps the words in their order.
    for (int word = optind, which = 0, found = 0; (found = getopt_long(argc, argv, "+:", table.data(), &which)) != -1;
         word = optind) {
        if (found != 0) {
            return wrong(argv[word] + std::string(found == ':' ? " needs a value" : " is not an option"));
        }
        if (const Switch& one = switches.at(which); !one.read(optarg != nullptr ? optarg : "")) {
            return wrong(std::string("--") + one.name + " takes " + std::string(one.value));
        }
    }
    if (optind < argc) {
        return wrong(argv[optind] + std::string(" is not an option"));
    }
    const bool asking = options.job == Options::Job::Help || options.job == Options::Job::Version;
    const std::string_view conflict = asking ? "" : conflictIn(options);
    return conflict.empty() ? links::Answer<Options>(options) : wrong(std::string(conflict));
}

std::string usage() {
    std::string text = "Usage: stile-gate --listen HOST:PORT --data DIR [OPTION]...\n"
                       "Serves Stile's invitation links, and hands out short leases of access.\n\n";
    Options unused;
    for (const Switch& one : switchesFor(unused)) {
        std::string left = std::string("  --") + one.name + ' ' + std::string(one.value);
        left.resize(30, ' ');
        text.append(left).append(one.help).append("\n");
    }
    return text;
}

} // namespace stile::gate
