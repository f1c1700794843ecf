#pragma once

#include "exchange/evidence.h"
#include "home/steps.h"

#include <unordered_map>

namespace stile {

/// Checks evidence on all cores. It remembers the verdict on each step, so a step that many chains share costs once.
class StepChecker {
public:
    /// Gives each item that is not sound its `problem`. After a cancelled task the verdicts mean nothing.
    void check(std::vector<Evidence>& items, const Task& task);

    /// For an item that `check` found sound. Returns whether it is an entry that was new.
    static bool store(const Evidence& item, StepWriter& steps);

private:
    struct Verdict {
        std::optional<willow::Error> failure;
    };
    struct Job;

    const Verdict* schedule(const Evidence& item, std::vector<Job>& jobs);
    static void conclude(Evidence& item, const Verdict* chainVerdict);

    std::unordered_map<meadowcap::Fingerprint, Verdict> verdicts_;
};

} // namespace stile
