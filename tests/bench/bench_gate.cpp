// bench_gate [LINKS [ROUNDS]]: the gate's rates against their targets, nearly empty and with LINKS links stored.
// Both gates are measured in turn in every round, and each figure is the median of the rounds' ratios.

#include "gate_load.h"

#include <cstdio>
#include <map>

using namespace stile;
using namespace stile::bench;
using namespace stile::test;

namespace {

constexpr int linksInUse = 1000;

std::string requestFor(const std::string& path, const std::string& authorization = {}) {
    return "GET " + path + " HTTP/1.1\r\nHost: gate\r\n" +
           (authorization.empty() ? "" : "Authorization: " + authorization + "\r\n") + "\r\n";
}

/// A gate with links in use, which lie scattered through the index among the `idle` ones.
struct Subject {
    Subject(const links::Terms& terms, std::int64_t idle) : gate({}, STILE_BINARY_DIR) {
        gate.stop();
        fillStore(gate, terms, idle);
        gate.start();
        auto client = gate.client();
        for (int made = 0; made < linksInUse; ++made) {
            plans.push_back(granted(client.create(gate.line().token, *links::edn::read("{:type :succeed}"))));
            const auto shared = granted(client.create(gate.line().token, ednOf(terms)));
            ownLinks.push_back(granted(client.lease(shared, member)).link);
        }
    }

    [[nodiscard]] double rate(int count, const std::function<std::string(int)>& request) const {
        Words requests;
        for (int number = 0; number < count; ++number) {
            requests.push_back(request(number % linksInUse));
        }
        return requestRate(gate, requests);
    }
    [[nodiscard]] double health() const {
        return rate(10'000, [](int) { return requestFor("/health"); });
    }
    [[nodiscard]] double oneStep() const {
        return rate(10'000, [&](int link) { return requestFor(pathOf(plans[link])); });
    }
    [[nodiscard]] double leases() const {
        return rate(2000, [&](int link) {
            return requestFor(pathOf(ownLinks[link]), authorize(links::SignedCall{}, ownLinks[link], "", member));
        });
    }

    GateProcess gate;
    willow::SecretKey member = willow::SecretKey::generate();
    std::vector<links::LinkId> plans;
    std::vector<links::LinkId> ownLinks;
};

struct Figure {
    const char* name;
    double value;
    double target = 0;
};

std::vector<Figure> oneRound(const Subject& small, const Subject& large) {
    const double health = small.health();
    const double oneStep = small.oneStep();
    const double oneStepLarge = large.oneStep();
    const double signatures = timeSignatures();
    const double write = timeDurableWrite(small.gate.data());
    const double leases = small.leases();
    const double leasesLarge = large.leases();
    return {{"health, requests a second", health},
            {"one step, requests a second", oneStep},
            {"one step, full store", oneStepLarge},
            {"a lease's signatures, microseconds", signatures * 1e6},
            {"one durable write, microseconds", write * 1e6},
            {"leases a second", leases},
            {"leases, full store", leasesLarge},
            {"one step / health", oneStep / health, 0.5},
            {"leases / what signatures and a write allow", leases * (signatures + write), 0.5},
            {"one step, full / nearly empty", oneStepLarge / oneStep, 0.8},
            {"leases, full / nearly empty", leasesLarge / leases, 0.8}};
}

} // namespace

int main(int argc, char** argv) {
    const std::int64_t stored = argc > 1 ? std::stoll(argv[1]) : 1'000'000;
    const int count = argc > 2 ? std::max(1, std::stoi(argv[2])) : 9;
    Sharer sharer;
    // The size of the envelope that Stile adds.
    sharer.terms.offer.backing.about.resize(700);
    const Subject small(sharer.terms, 0);
    const Subject large(sharer.terms, stored);
    const auto bytes = static_cast<double>(std::filesystem::file_size(large.gate.data() + "/store.sqlite"));
    std::printf("full store: %.0f links, %.0f MB; %d clients, %d rounds\n", static_cast<double>(stored), bytes / 1e6,
                clients, count);

    std::vector<std::vector<Figure>> rounds;
    std::generate_n(std::back_inserter(rounds), count, [&] { return oneRound(small, large); });
    bool met = true;
    for (std::size_t line = 0; line < rounds.front().size(); ++line) {
        std::ranges::sort(rounds, {}, [&](const auto& round) { return round[line].value; });
        const Figure& median = rounds[rounds.size() / 2][line];
        std::printf("%-44s %10.2f  (%.2f to %.2f)", median.name, median.value, rounds.front()[line].value,
                    rounds.back()[line].value);
        if (median.target > 0) {
            std::printf("  target %.1f %s", median.target, median.value >= median.target ? "met" : "MISSED");
        }
        std::puts("");
        met = met && median.value >= median.target;
    }
    return met ? 0 : 1;
}
