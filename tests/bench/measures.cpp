#include "measures.h"

#include "actions/files/evidence.h"
#include "audit/findings.h"
#include "audit/queries.h"
#include "audit/selection.h"
#include "forest.h"
#include "support/user.h"
#include "willow/codec.h"

#include <fstream>
#include <sodium.h>

namespace stile::bench {
namespace {

using test::must;

template <class Work>
double secondsFor(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

template <class Work>
double processorSecondsFor(const Work& work) {
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

void require(bool condition) {
    if (!condition) {
        throw std::runtime_error("the work that was timed gave a wrong result");
    }
}

/// `getrusage` would also count the process that started this one.
double peakBytes() {
    std::ifstream status("/proc/self/status");
    for (std::string word; status >> word && word != "VmHWM:";) {
    }
    double kibibytes = 0;
    status >> kibibytes;
    return kibibytes * 1024;
}

struct Call {
    UserKey key;
    Bytes message;
    Signature signature;
};

std::vector<Call> callsFor(const UncheckedCapability& chain) {
    std::vector<Call> calls{
        {{chain.namespaceId.bytes}, Bytes(1, chain.mode == Mode::Read ? 2 : 3), chain.initialAuthorisation.value()}};
    willow::append(calls[0].message, chain.firstUser.bytes);
    for (const meadowcap::Delegation& delegation : chain.delegations) {
        const std::size_t before = calls.size() - 1;
        Bytes message;
        writeAreaIn(message, delegation.area, chain.areaAt(before));
        willow::append(message, calls.back().signature.bytes);
        willow::append(message, delegation.receiver.bytes);
        calls.push_back({chain.receiverAt(before), message, delegation.signature});
    }
    return calls;
}

} // namespace

ImportCost timeImport(const QString& forest, const QString& home) {
    const std::clock_t start = std::clock();
    // Closing the home is part of storing.
    const double seconds = secondsFor([&] {
        Session session(home);
        const Tally tally = must(importEvidence(session, {must(Source::file(forest))}, {}));
        // In a large forest a few grants come out the same.
        require(tally.sound() == tally.total() && tally.newSteps > tally.total() / 1000 * 999);
    });
    return {seconds, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC, peakBytes()};
}

std::vector<double> timeQueries(const QString& home) {
    const NamespaceId space = forestSpace();
    Session session(home);
    SharedView view;
    const auto spot = [&] { return Spot{{}, *willow::parsePath("accounts/2026"), view->calendar().present()}; };
    return {processorSecondsFor([&] { view = must(session.view(space)); }),
            processorSecondsFor([&] { require(Selection(view, {"accounts"}).matchCount() > 0); }),
            processorSecondsFor([&] { require(Selection(view, {"(123"}).matchCount() > 0); }),
            processorSecondsFor([&] { require(!whoCan(*view, spot()).empty()); }),
            processorSecondsFor([&] { require(!findingsOf(*view).empty()); })};
}

ChainCost timeChains(const QByteArrayList& lines) {
    willow::needSodium();
    std::vector<Bytes> chains;
    std::vector<std::vector<Call>> calls;
    for (const QByteArray& line : lines) {
        chains.push_back(willow::fromHex(line.toStdString()).value());
        calls.push_back(callsFor(*meadowcap::decodeCapability(chains.back())));
    }
    // Each chain's best time leaves out interruptions. A pass is too long for the processor to learn its branches.
    std::vector best(chains.size(), ChainCost{1, 1});
    for (int pass = 0; pass < 5; ++pass) {
        for (std::size_t i = 0; i < chains.size(); ++i) {
            const auto check = [&] { require(static_cast<bool>(verify(*meadowcap::decodeCapability(chains[i])))); };
            best[i].whole = std::min(best[i].whole, secondsFor(check));
        }
        for (std::size_t i = 0; i < chains.size(); ++i) {
            const auto check = [&] {
                for (const auto& [key, message, signature] : calls[i]) {
                    require(crypto_sign_verify_detached(signature.bytes.data(), message.data(), message.size(),
                                                        key.bytes.data()) == 0);
                }
            };
            best[i].bare = std::min(best[i].bare, secondsFor(check));
        }
    }
    ChainCost mean;
    for (const ChainCost& one : best) {
        mean.whole += one.whole / static_cast<double>(best.size());
        mean.bare += one.bare / static_cast<double>(best.size());
    }
    return mean;
}

double timeHash(std::size_t mebibytes) {
    const Bytes payload(mebibytes << 20, 0x5a);
    return secondsFor([&] { require(willow::william3(payload) != willow::Digest{}); });
}

} // namespace stile::bench
