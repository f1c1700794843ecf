#include "ui/workspace.h"

#include "platform/diagnostic_log.h"

#include <mutex>

namespace stile::ui {
namespace {

using namespace std::chrono_literals;

/// Work that is over sooner shows no progress.
constexpr auto patience = 300ms;
/// Views speak of "today" and "ends soon", so they age even while the home stays the same.
constexpr qint64 longestViewAgeSeconds = 1800;

/// What an action last said about itself. The worker writes, the window reads.
struct Progress {
    std::mutex mutex;
    QString doing = Tr::tr("Working…");
    double fraction = -1;
};

} // namespace

Workspace::Workspace(const QString& homeFolder, Purpose purpose) : session_(homeFolder), purpose_(purpose) {
    // Most of these threads only wait, for the keychain or the disk.
    pool_.setMaxThreadCount(8);
    auto* timer = new QTimer(this);
    timer->callOnTimeout(this, &Workspace::poll);
    timer->start(500ms);
    run([this]() -> Then {
        const auto overview = session_.overview();
        if (overview && !(*overview)->spaces.empty()) {
            // The space that is shown first loads while the window is still being built.
            pool_.start(
                [this, first = (*overview)->spacesInOrder().front()] { std::ignore = views_.view(session_, first); });
        }
        return [this, overview] { take(overview, true); };
    });
}

Workspace::~Workspace() {
    closing_.request_stop();
    pool_.waitForDone();
}

void Workspace::run(std::function<Then()> work) {
    ++running_;
    pool_.start([this, work = std::move(work)] {
        QMetaObject::invokeMethod(
            this,
            [this, then = work()] {
                then();
                --running_;
            },
            Qt::QueuedConnection);
    });
}

void Workspace::refresh() {
    run([this] { return [this, overview = session_.overview()] { take(overview, true); }; });
}

void Workspace::poll() {
    if (std::exchange(polling_, true)) {
        return;
    }
    const bool stale = lastChange_.secsTo(QDateTime::currentDateTimeUtc()) > longestViewAgeSeconds;
    run([this, stale, seen = known_->revision]() -> Then {
        if (!isExample()) {
            session_.vault().lock(vaultIdleTime);
        }
        const auto revision = session_.home().revision();
        const bool same = revision && *revision == seen && !stale;
        return [this, stale, overview = same ? std::nullopt : std::optional(session_.overview())] {
            polling_ = false;
            if (overview && !trouble_) {
                take(*overview, stale);
            }
        };
    });
}

void Workspace::take(const Outcome<SharedOverview>& overview, bool always) {
    if (!overview) {
        if (overview.error().cause == Cause::HomeBusy) {
            return;
        }
        logFailure(overview.error());
        trouble_ = overview.error();
        known_ = std::make_shared<const Overview>();
    } else if (always || (*overview)->revision > known_->revision || (*overview)->homeId != known_->homeId) {
        trouble_.reset();
        known_ = *overview;
    } else {
        return;
    }
    lastChange_ = QDateTime::currentDateTimeUtc();
    Q_EMIT changed();
}

void Workspace::start(QWidget* where, const Job& job) {
    const QPointer<QWidget> window = where->window();
    if (std::exchange(StatusWindow::around(window).busy, true)) {
        StatusWindow::around(window).waiting.emplace_back([this, job, asker = QPointer(where)] {
            if (asker != nullptr && asker->window()->isVisible()) {
                start(asker, job);
            }
        });
        return;
    }
    StatusWindow::around(window).status().say(Tone::Plain, {});
    const std::stop_source stop;
    const auto progress = std::make_shared<Progress>();
    const QPointer ticker = new QTimer(window);
    ticker->callOnTimeout(window, [window, progress, stop] {
        const std::scoped_lock lock(progress->mutex);
        StatusWindow::around(window).status().showProgress(progress->doing, progress->fraction,
                                                           [stop] { std::stop_source(stop).request_stop(); });
    });
    ticker->start(patience);

    run([this, job, stop, progress, window, ticker, asker = QPointer(where)]() -> Then {
        const std::stop_callback onClosing(closing_.get_token(), [stop] { std::stop_source(stop).request_stop(); });
        const Task task{stop.get_token(), [progress](const QString& doing, double fraction) {
                            const std::scoped_lock lock(progress->mutex);
                            progress->doing = doing;
                            progress->fraction = fraction;
                        }};
        const Outcome<Then> outcome = job(session_, task);
        if (!outcome) {
            logFailure(outcome.error());
        }
        return [this, job, outcome, window, ticker, asker, overview = session_.overview()] {
            if (window != nullptr) {
                delete ticker;
                StatusWindow::around(window).busy = false;
                StatusWindow::around(window).status().say(Tone::Plain, {});
            }
            if (!outcome && outcome.error().cause == Cause::HomeDamaged) {
                take(outcome.error(), true);
            } else if (!trouble_) {
                take(overview, false);
            }
            if (asker != nullptr && outcome) {
                (*outcome)();
            } else if (asker != nullptr) {
                onFailure(*this, asker, outcome.error(), [this, asker, job] {
                    if (asker != nullptr) {
                        start(asker, job);
                    }
                });
            }
            if (window != nullptr) {
                for (const auto& next : std::exchange(StatusWindow::around(window).waiting, {})) {
                    next();
                }
            }
        };
    });
}

void Workspace::start(Latest& latest, const Job& job) {
    run([this, job, stop = latest.renew()]() -> Then {
        return [this, stop, outcome = stop.stop_requested() ? Outcome<Then>(Cause::Cancelled) : job(session_, {stop})] {
            if (stop.stop_requested()) {
                return;
            }
            if (outcome) {
                (*outcome)();
            } else if (outcome.error().cause == Cause::HomeDamaged) {
                take(outcome.error(), true);
            } else {
                logFailure(outcome.error());
                Q_EMIT announced(Tone::Bad, describe(outcome.error()), {});
            }
        };
    });
}

} // namespace stile::ui
