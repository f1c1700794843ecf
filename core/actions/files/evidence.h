#pragma once

// Checking and importing capabilities and entries in bulk. Each distinct step is checked once, on all cores.

#include "actions/files/drop_summary.h"
#include "actions/session.h"
#include "exchange/evidence.h"

namespace stile {

struct Tally {
    struct Failure {
        std::int64_t number;
        Problem problem;
    };
    static constexpr std::size_t mostFailuresKept = 10'000;

    /// Sound ones.
    std::int64_t capabilities = 0;
    std::int64_t entries = 0;
    std::int64_t payloads = 0;
    std::int64_t rejected = 0;
    std::int64_t unreadable = 0;
    /// What an import added.
    std::int64_t newSteps = 0;
    std::int64_t newEntries = 0;
    std::vector<Failure> failures;
    std::set<NamespaceId> spaces;
    DropSummary written;

    [[nodiscard]] std::int64_t sound() const { return capabilities + entries; }
    [[nodiscard]] std::int64_t total() const { return sound() + rejected + unreadable; }
    [[nodiscard]] QString summary() const;
    /// "Line 7: …", or "Entry 7: …" for a drop.
    [[nodiscard]] static QString describe(const Failure& failure, Bulk::Format format);
};

/// Sees each item in order, once it is checked: it is sound unless it has a `problem`.
using EvidenceVisitor = std::function<void(const Evidence&)>;

/// Stores nothing.
[[nodiscard]] Outcome<Tally> checkEvidence(const Bulk& bulk, const Task& task, const EvidenceVisitor& visit = {});

/// Keeps every sound item; a bad one costs no other. Cancelling keeps none.
[[nodiscard]] Outcome<Tally> importEvidence(Session& session, const Bulk& bulk, const Task& task,
                                            const EvidenceVisitor& visit = {});

/// Checks chains that are already in memory.
[[nodiscard]] Outcome<std::vector<Evidence>> checkChains(const std::vector<UncheckedCapability>& chains,
                                                         const Task& task);

} // namespace stile
