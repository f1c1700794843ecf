#include "actions/files/step_checker.h"
#include "platform/cores.h"

namespace stile {

struct StepChecker::Job {
    const UncheckedCapability* chain;
    std::size_t step;
    const Verdict* before;
    Verdict* verdict;
};

void StepChecker::check(std::vector<Evidence>& items, const Task& task) {
    onAllCores(items.size(), [&](std::size_t i) { items[i].prepare(); });
    std::vector<Job> jobs;
    std::vector<const Verdict*> lastSteps;
    lastSteps.reserve(items.size());
    for (Evidence& item : items) {
        lastSteps.push_back(schedule(item, jobs));
    }
    onAllCores(jobs.size(), [&](std::size_t i) {
        if (!task.cancelled()) {
            const auto checked = checkStep(*jobs[i].chain, jobs[i].step);
            jobs[i].verdict->failure = checked ? std::nullopt : std::optional(checked.error());
        }
    });
    // A step's job comes after that of the step before it, so the first failure reaches the end of each chain.
    for (const Job& job : jobs) {
        if (job.before != nullptr && job.before->failure) {
            job.verdict->failure = job.before->failure;
        }
    }
    onAllCores(items.size(), [&](std::size_t i) { conclude(items[i], lastSteps[i]); });
}

bool StepChecker::store(const Evidence& item, StepWriter& steps) {
    const auto last = steps.add(*item.chain, item.fingerprints, item.written ? Origin::Discovered : Origin::Imported);
    return item.written && steps.addUse(last, item.written->entry);
}

const StepChecker::Verdict* StepChecker::schedule(const Evidence& item, std::vector<Job>& jobs) {
    std::size_t step = item.fingerprints.size();
    const Verdict* last = nullptr;
    for (; step > 0; --step) {
        if (const auto known = verdicts_.find(item.fingerprints[step - 1]); known != verdicts_.end()) {
            last = &known->second;
            break;
        }
    }
    for (; step < item.fingerprints.size(); ++step) {
        jobs.push_back({&*item.chain, step, last, &verdicts_[item.fingerprints[step]]});
        last = jobs.back().verdict;
    }
    return last;
}

void StepChecker::conclude(Evidence& item, const Verdict* chainVerdict) {
    if (chainVerdict != nullptr && chainVerdict->failure) {
        item.problem = *chainVerdict->failure;
    } else if (item.written) {
        if (const auto checked =
                meadowcap::checkAuthorisedByValidChain({item.written->entry, *item.chain, item.written->signature});
            !checked) {
            item.problem = checked.error();
        }
    }
}

} // namespace stile
