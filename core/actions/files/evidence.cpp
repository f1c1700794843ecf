#include "actions/files/evidence.h"

#include "actions/files/step_checker.h"
#include "meadowcap/shape.h"

#include <QFileDevice>
#include <QLocale>
#include <future>

namespace stile {
namespace {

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
    if (item.written) {
        tally.written.add(item);
    }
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
    StepChecker().check(items, task);
    return task.cancelled() ? Outcome<std::vector<Evidence>>(Cause::Cancelled) : std::move(items);
}

Outcome<Tally> checkEvidence(const Bulk& bulk, const Task& task, const EvidenceVisitor& visit) {
    if (!bulk.source.device->isSequential()) {
        bulk.source.device->seek(0);
    }
    const auto stream = bulk.format == Bulk::Format::Drop ? openDrop(bulk.source) : openLines(bulk.source);
    StepChecker checker;
    const auto* file = qobject_cast<const QFileDevice*>(bulk.source.device.get());
    Tally tally{.written =
                    DropSummary(file != nullptr ? file->fileTime(QFileDevice::FileModificationTime) : QDateTime())};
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
        StepWriter steps(database, event);
        std::int64_t newEntries = 0;
        STILE_TRY(Tally tally, checkEvidence(bulk, task, [&](const Evidence& item) {
                      newEntries += !item.problem && StepChecker::store(item, steps) ? 1 : 0;
                      if (visit) {
                          visit(item);
                      }
                  }));
        tally.newSteps = steps.added();
        tally.newEntries = newEntries;
        if (tally.sound() == 0) {
            nothingSound = tally;
            return Cause::NothingToAccept;
        }
        for (const Space& space : loadOverview(database).spaces) {
            if (space.clocksDiffer()) {
                saveSpace(database, tally.written.withClocks(space, session.calendar().now));
            }
        }
        completeEvent(database, event, tally.spaces.size() == 1 ? std::optional(*tally.spaces.begin()) : std::nullopt,
                      Tr::tr("“%1”: %2").arg(safeLine(bulk.source.name), tally.summary()));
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
