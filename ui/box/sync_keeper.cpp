#include "ui/box/sync_keeper.h"

#include "actions/box/sync.h"
#include "actions/files/stores.h"
#include "keys/unattended.h"
#include "platform/diagnostic_log.h"
#include "ui/box/sync_status.h"

#include <QGuiApplication>
#include <QTimer>
#include <mutex>

namespace stile::ui {

/// What a round last said about itself. The worker writes, the window reads.
struct RoundProgress {
    std::mutex mutex;
    QString doing;
    double fraction = -1;
};

namespace {

/// A round that is over sooner shows no progress.
constexpr std::chrono::milliseconds longRound(1500);
/// The same for one that nobody asked for. A server that does not answer must not pass for "up to date".
constexpr std::chrono::seconds longRoutineRound(8);
/// So that slow post boxes leave threads for what the user asks.
constexpr std::ptrdiff_t mostRoundsAtOnce = 3;

template <class Watchers, class... Arguments>
void callWatchers(Watchers& watchers, const Arguments&... arguments) {
    std::erase_if(watchers, [](const auto& each) { return each.first == nullptr; });
    // A watcher may add another.
    for (const auto& [context, call] : Watchers(watchers)) {
        if (context != nullptr) {
            call(arguments...);
        }
    }
}

} // namespace

struct SyncKeeper::Kept {
    SyncState state;
    SyncPace pace;
    /// What `syncNow` asked for, until a round begins.
    std::optional<MassDeletion> asked;
    /// Of the home, as far as a round has seen to it.
    std::int64_t revision = -1;
    /// Whether the last round was followed by another because the home changed during it.
    bool repeated = false;
    /// Set while a round runs.
    std::shared_ptr<RoundProgress> progress;
    /// Whether someone waits for that round. The routine look at a large folder is not worth showing.
    bool awaited = false;
    SyncPace::Clock::time_point began;
    std::stop_source giveUp;
    Latest running;
};

struct SyncKeeper::Round {
    SyncChoices choices;
    Outcome<SyncReport> outcome;
    std::int64_t revisionBefore = 0;
    std::int64_t revisionAfter = 0;
    std::optional<bool> ended;
};

SyncKeeper& SyncKeeper::of(Workspace& workspace) {
    auto* keeper = workspace.findChild<QObject*>("syncKeeper", Qt::FindDirectChildrenOnly);
    return keeper != nullptr ? static_cast<SyncKeeper&>(*keeper) : *new SyncKeeper(workspace);
}

SyncKeeper::SyncKeeper(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), stopped_(workspace.isExample()) {
    setObjectName("syncKeeper");
    auto* timer = new QTimer(this);
    timer->callOnTimeout(this, &SyncKeeper::look);
    timer->start(std::chrono::milliseconds(500));
    // The command line can give a space a folder without changing the home.
    auto* slowly = new QTimer(this);
    slowly->callOnTimeout(this, &SyncKeeper::list);
    slowly->start(std::chrono::seconds(5));
    connect(&workspace, &Workspace::changed, this, &SyncKeeper::list);
    // Whoever turns to the window wants to see how things stand, however seldom a large folder is looked at.
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
        for (const auto& [space, kept] : kept_) {
            if (state == Qt::ApplicationActive && SyncPace::Clock::now() - kept->began > std::chrono::seconds(10)) {
                kept->pace.hurry();
            }
        }
    });
    list();
}

SyncKeeper::~SyncKeeper() = default;

void SyncKeeper::syncNow(const NamespaceId& space, MassDeletion massDeletion) {
    if (stopped_) {
        return;
    }
    std::unique_ptr<Kept>& kept = kept_[workspace_.known()->newestOf(space)];
    if (!kept) {
        kept = std::make_unique<Kept>();
    }
    if (!kept->asked || massDeletion != MassDeletion::Hold) {
        kept->asked = massDeletion;
    }
    kept->state.paused = false;
    // What it lists is from before whatever led to this call.
    listing_.drop();
    look();
    tellStates();
}

void SyncKeeper::pause(const NamespaceId& space) {
    if (const auto found = kept_.find(space); found != kept_.end()) {
        found->second->state.paused = true;
        found->second->asked.reset();
        found->second->giveUp.request_stop();
        tellStates();
    }
}

void SyncKeeper::stop() {
    stopped_ = true;
    listing_.drop();
    kept_.clear();
}

void SyncKeeper::watch(QObject* context, std::function<void(const NamespaceId&)> onSynced) {
    watchers_.emplace_back(context, std::move(onSynced));
}

void SyncKeeper::watchStates(QObject* context, std::function<void()> onChange) {
    stateWatchers_.emplace_back(context, std::move(onChange));
}

std::vector<NamespaceId> SyncKeeper::spaces() const {
    std::vector<NamespaceId> all;
    std::ranges::transform(kept_, std::back_inserter(all), [](const auto& each) { return each.first; });
    return all;
}

const SyncState* SyncKeeper::stateOf(const NamespaceId& space) const {
    const auto found = kept_.find(space);
    return found == kept_.end() ? nullptr : &found->second->state;
}

void SyncKeeper::tellStates() {
    callWatchers(stateWatchers_);
}

void SyncKeeper::list() {
    if (stopped_ || (kept_.empty() && workspace_.known()->spaces.empty())) {
        return;
    }
    workspace_.load(
        listing_,
        [](Session& session, const Task&) -> Outcome<std::optional<std::vector<NamespaceId>>> {
            // A home that is busy for a moment has not lost its spaces.
            return session.overview() ? std::optional(spacesToSync(session)) : std::nullopt;
        },
        [this](const std::optional<std::vector<NamespaceId>>& listed) {
            const std::vector<NamespaceId> before = spaces();
            const std::vector<NamespaceId>& wanted = listed ? *listed : before;
            // A round that took a move goes on in the new space, and has news to tell.
            std::erase_if(kept_, [&](const auto& each) {
                return !each.second->progress && std::ranges::count(wanted, each.first) == 0;
            });
            for (const NamespaceId& space : wanted) {
                if (!kept_.contains(space)) {
                    kept_.emplace(space, std::make_unique<Kept>());
                }
            }
            look();
            if (spaces() != before) {
                tellStates();
            }
        });
}

bool SyncKeeper::isDue(Kept& kept) {
    if (kept.progress || kept.state.paused) {
        return false;
    }
    if (kept.asked) {
        return true;
    }
    const bool homeChanged = workspace_.known()->revision > kept.revision;
    if (const auto& failure = kept.state.failure; failure && failure->keyIsLockedAway()) {
        // A locked keychain would ask for its password each time.
        return homeChanged || (failure->cause == Cause::VaultLocked && workspace_.session().vault().hasPassphrase());
    }
    return homeChanged || kept.pace.isDue();
}

void SyncKeeper::look() {
    std::ptrdiff_t running = 0;
    std::vector<std::pair<SyncPace::Clock::time_point, NamespaceId>> due;
    bool progressed = false;
    for (const auto& [space, kept] : kept_) {
        if (!workspace_.trouble() && isDue(*kept)) {
            due.emplace_back(kept->began, space);
        }
        running += kept->progress ? 1 : 0;
        if (kept->progress && SyncPace::Clock::now() - kept->began > longRound) {
            const std::scoped_lock lock(kept->progress->mutex);
            kept->awaited = kept->awaited || kept->progress->fraction >= 0 ||
                            SyncPace::Clock::now() - kept->began > longRoutineRound;
            kept->state.doing = kept->awaited ? kept->progress->doing : QString();
            kept->state.fraction = kept->progress->fraction;
            progressed = progressed || kept->awaited;
        }
    }
    // The one that has waited longest goes first.
    std::ranges::sort(due);
    for (const auto& [began, space] : due) {
        if (running++ < mostRoundsAtOnce) {
            begin(space, *kept_.at(space));
        }
    }
    if (progressed) {
        tellStates();
    }
}

void SyncKeeper::begin(const NamespaceId& space, Kept& kept) {
    const bool homeChanged = workspace_.known()->revision > kept.revision;
    if (kept.asked || homeChanged || kept.state.failure) {
        kept.pace.hurry();
    }
    SyncChoices choices = kept.pace.choices();
    if (kept.asked) {
        choices.sharing = {.massDeletion = *kept.asked};
    }
    kept.awaited = kept.asked || (!kept.state.report && !kept.state.failure);
    kept.asked.reset();
    kept.began = SyncPace::Clock::now();
    kept.giveUp = {};
    kept.progress = std::make_shared<RoundProgress>();
    kept.progress->doing = Tr::tr("Looking for changes…");

    const auto work = [space, choices, seen = kept.revision, progress = kept.progress, giveUp = kept.giveUp,
                       holdsVault = holdsVault_](Session& session, const Task& outer) -> Outcome<Round> {
        const std::stop_callback onDrop(outer.stop, [giveUp] { std::stop_source(giveUp).request_stop(); });
        const Task task{giveUp.get_token(), [progress](const QString& doing, double fraction) {
                            const std::scoped_lock lock(progress->mutex);
                            progress->doing = doing;
                            progress->fraction = fraction;
                        }};
        const std::int64_t before = knownOrNothing(session)->revision;
        const Unattended unattended(!holdsVault);
        Round round{choices, syncSpace(session, space, choices, task), before};
        const SharedOverview known = knownOrNothing(session);
        round.revisionAfter = known->revision;
        if (const auto view = known->revision == seen ? Outcome<SharedView>(Cause::Empty) : session.view(space)) {
            round.ended = (*view)->me() && (*view)->hasEnded(*(*view)->me());
        }
        // Someone who is changing their files is not away.
        if (round.outcome && round.outcome->shared > 0 && known->me && session.vault().hasPassphrase()) {
            const Unattended attended(false);
            std::ignore = session.vault().read(*known->me);
        }
        return round;
    };
    workspace_.load(kept.running, work, [this, space](const Round& round) { finish(space, round); });
}

void SyncKeeper::finish(const NamespaceId& space, const Round& round) {
    Kept& kept = *kept_.at(space);
    SyncState& state = kept.state;
    kept.progress.reset();
    kept.pace.ran(kept.began, round.choices, round.outcome);
    // There is no telling who changed the home during the round, so one more follows, but never a third.
    const bool homeChanged = round.revisionAfter != round.revisionBefore;
    kept.repeated = homeChanged && !kept.repeated && round.outcome;
    kept.revision = kept.repeated ? round.revisionBefore : round.revisionAfter;
    state.doing.clear();
    state.ended = round.ended.value_or(state.ended);

    const auto causeOf = [](const std::optional<Problem>& problem) {
        return problem ? std::optional(problem->cause) : std::nullopt;
    };
    std::optional<Problem> failure = round.outcome ? std::nullopt : std::optional(round.outcome.error());
    if (causeOf(failure) == Cause::Cancelled) {
        failure.reset();
    }
    bool changed = homeChanged || causeOf(failure) != causeOf(state.failure);
    if (failure && changed) {
        logFailure(*failure);
    }
    state.failure = failure;
    if (round.outcome) {
        SyncReport report = *round.outcome;
        changed = changed || !state.report || report.shared + report.received > 0 ||
                  report.remarks != state.report->remarks || report.folder != state.report->folder;
        // A round that left the box alone has learnt nothing about it.
        if (state.report && !round.choices.readBox && !report.usedBox && !report.boxTrouble) {
            report.boxTrouble = state.report->boxTrouble;
        }
        if (const QStringList refusals = report.refusals(); !refusals.isEmpty() || !report.news.isEmpty()) {
            Q_EMIT workspace_.announced(refusals.isEmpty() ? Tone::Plain : Tone::Warning,
                                        (report.news + refusals).join(' '), {});
        }
        state.report = std::move(report);
    } else {
        // Some files may have come before it stopped.
        changed = changed || !failure;
    }
    if (homeChanged) {
        workspace_.refresh();
    }
    if (kept.asked) {
        look();
    }
    if (changed) {
        callWatchers(watchers_, round.outcome ? round.outcome->space : space);
    }
    tellStates();
}

} // namespace stile::ui
