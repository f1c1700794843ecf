#include "actions/evidence.h"

#include "meadowcap/shape.h"

#include <QLocale>
#include <atomic>
#include <future>
#include <thread>

namespace stile {
namespace {

void onAllCores(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    const auto run = [&] {
        for (std::size_t i = next++; i < count; i = next++) {
            work(i);
        }
    };
    std::vector<std::jthread> helpers;
    while (helpers.size() + 1 < std::min<std::size_t>(std::thread::hardware_concurrency(), count / 4)) {
        helpers.emplace_back(run);
    }
    run();
}

/// Remembers the verdict on each step that it has seen.
class Checker {
public:
    void check(std::vector<Evidence>& items, const Task& task) {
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

private:
    struct Verdict {
        std::optional<willow::Error> failure;
    };
    struct Job {
        const UncheckedCapability* chain;
        std::size_t step;
        const Verdict* before;
        Verdict* verdict;
    };

    const Verdict* schedule(const Evidence& item, std::vector<Job>& jobs) {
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

    static void conclude(Evidence& item, const Verdict* chainVerdict) {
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

    std::unordered_map<meadowcap::Fingerprint, Verdict> verdicts_;
};

void count(const Evidence& item, Tally& tally) {
    if (item.problem) {
        ++(item.problem->unreadable() ? tally.unreadable : tally.rejected);
        if (tally.failures.size() < Tally::mostFailuresKept) {
            tally.failures.push_back({item.number, *item.problem});
        }
        return;
    }
    ++(item.written ? tally.entries : tally.capabilities);
    tally.payloads += item.written && item.written->withPayload ? 1 : 0;
    tally.spaces.insert(item.chain->namespaceId);
}

} // namespace

Outcome<std::vector<Evidence>> checkChains(const std::vector<UncheckedCapability>& chains, const Task& task) {
    std::vector<Evidence> items;
    items.reserve(chains.size());
    for (const UncheckedCapability& chain : chains) {
        // A misshapen chain has no bytes, and so no fingerprints.
        const std::int64_t number = std::ssize(items) + 1;
        items.push_back(checkShape(chain) ? Evidence{number, chain}
                                          : Evidence{.number = number, .problem = verify(chain).error()});
    }
    Checker().check(items, task);
    return task.cancelled() ? Outcome<std::vector<Evidence>>(Cause::Cancelled) : std::move(items);
}

Outcome<Tally> checkEvidence(const Bulk& bulk, const Task& task, const EvidenceVisitor& visit) {
    if (!bulk.source.device->isSequential()) {
        bulk.source.device->seek(0);
    }
    const auto stream = bulk.format == Bulk::Format::Drop ? openDrop(bulk.source) : openLines(bulk.source);
    Checker checker;
    Tally tally;
    // While one lot is being checked, this thread hands on the lot before it and reads the lot after it.
    std::vector<Evidence> checked;
    STILE_TRY(std::vector<Evidence> checking, stream->next(task));
    while (!checking.empty() || !checked.empty()) {
        auto background = std::async(std::launch::async, [&] { checker.check(checking, task); });
        for (const Evidence& item : checked) {
            count(item, tally);
            if (visit) {
                visit(item);
            }
        }
        checked.clear();
        STILE_TRY(std::vector<Evidence> waiting, stream->next(task));
        background.get();
        task.report(Tr::tr("Checked %1 so far…").arg(QLocale().toString(tally.total())), bulk.source.fraction());
        if (task.cancelled()) {
            return Cause::Cancelled;
        }
        checked = std::exchange(checking, std::move(waiting));
    }
    return tally;
}

Outcome<Tally> importEvidence(Session& session, const Bulk& bulk, const Task& task, const EvidenceVisitor& visit) {
    std::optional<Tally> nothingSound;
    const auto imported = session.home().write([&](Database& database) -> Outcome<Tally> {
        const std::int64_t event = recordEvent(database, {.kind = EventKind::Imported, .at = session.calendar().now});
        LinkWriter links(database, event);
        std::int64_t newEntries = 0;
        STILE_TRY(Tally tally, checkEvidence(bulk, task, [&](const Evidence& item) {
                      if (!item.problem) {
                          const auto link = links.add(*item.chain, item.fingerprints,
                                                      item.written ? Origin::Discovered : Origin::Imported);
                          newEntries += item.written && links.addUse(link, item.written->entry) ? 1 : 0;
                      }
                      if (visit) {
                          visit(item);
                      }
                  }));
        tally.newLinks = links.added();
        tally.newEntries = newEntries;
        if (tally.sound() == 0) {
            nothingSound = tally;
            return Cause::NothingToAccept;
        }
        completeEvent(database, event, tally.spaces.size() == 1 ? std::optional(*tally.spaces.begin()) : std::nullopt,
                      Tr::tr("%1: %2").arg(safeLine(bulk.source.name), tally.summary()));
        return tally;
    });
    return nothingSound ? *nothingSound : imported;
}

QString Tally::summary() const {
    QStringList parts;
    if (capabilities > 0 || entries == 0) {
        parts << Tr::tr("%Ln genuine grant(s)", nullptr, capabilities);
    }
    if (entries > 0) {
        parts << Tr::tr("%Ln properly signed item(s)", nullptr, entries);
    }
    if (rejected > 0) {
        parts << Tr::tr("%Ln that (is|are) not genuine", nullptr, rejected);
    }
    if (unreadable > 0) {
        parts << Tr::tr("%Ln that cannot be read", nullptr, unreadable);
    }
    return listText(parts);
}

QString Tally::describe(const Failure& failure, Bulk::Format format) {
    return (format == Bulk::Format::Drop ? Tr::tr("Entry %1: %2") : Tr::tr("Line %1: %2"))
        .arg(QString::number(failure.number), stile::describe(failure.problem));
}

} // namespace stile
