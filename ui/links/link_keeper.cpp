#include "ui/links/link_keeper.h"

#include "actions/links/link_members.h"
#include "actions/links/link_upkeep.h"
#include "ui/links/gate_dialog.h"
#include "ui/links/link_actions.h"

namespace stile::ui {

LinkKeeper::LinkKeeper(Workspace& workspace, QWidget* window)
    : QObject(window), workspace_(workspace), window_(window) {
    auto* timer = new QTimer(this);
    timer->callOnTimeout(this, &LinkKeeper::look);
    timer->start(std::chrono::seconds(5));
    connect(&workspace, &Workspace::changed, this, &LinkKeeper::look);
}

void LinkKeeper::look() {
    const SharedOverview known = workspace_.known();
    if (known->sharing.serving != address_) {
        serve();
    }
    if (tending_ || starting_ || known->sharing.links.empty()) {
        return;
    }
    const Calendar calendar = workspace_.session().calendar();
    std::vector<SharedLink> due;
    for (const auto& [key, link] : known->sharing.links) {
        const auto pause = pauses_.find(key);
        const bool paused =
            pause != pauses_.end() && !pause->second.end.hasExpired() &&
            (pause->second.cause != Cause::VaultLocked || !workspace_.session().vault().hasPassphrase());
        if (!paused && upkeepIsDue(*known, link, calendar)) {
            due.push_back(link);
        }
    }
    if (!due.empty()) {
        tend(std::move(due));
    }
}

void LinkKeeper::serve() {
    gate_.reset();
    address_ = workspace_.known()->sharing.serving;
    starting_ = !address_.isEmpty();
    if (!starting_) {
        start_.drop();
        return;
    }
    using Started = Outcome<LocalGate>;
    workspace_.load(
        start_,
        [address = address_](Session& session, const Task&) {
            return Outcome<std::optional<Started>>(std::optional(startLocalGate(session, address)));
        },
        [this](const std::optional<Started>& started) {
            starting_ = false;
            if (*started) {
                gate_ = **started;
            } else {
                Q_EMIT workspace_.announced(
                    Tone::Bad, describe(started->error()),
                    {{"retry", Tr::tr("Retry"), [this] { serve(); }},
                     {"chooseGate", Tr::tr("Gate for links…"), [this] { openGateDialog(workspace_, window_); }}});
            }
            look();
        });
}

void LinkKeeper::tend(std::vector<SharedLink> due) {
    tending_ = true;
    workspace_.load(
        tend_,
        [due = std::move(due)](Session& session, const Task& task) -> Outcome<std::vector<Tended>> {
            std::vector<Tended> all;
            for (const SharedLink& link : due) {
                const auto done = task.cancelled() ? Cause::Cancelled : tendLink(session, link.key, task);
                all.push_back({link, done ? std::nullopt : std::optional(done.error())});
            }
            return all;
        },
        [this](const std::vector<Tended>& all) {
            tending_ = false;
            std::ranges::for_each(all, [this](const Tended& tended) { report(tended); });
            workspace_.refresh();
        });
}

void LinkKeeper::report(const Tended& tended) {
    const SharedLink& link = tended.link;
    const std::chrono::seconds pause = std::min<std::chrono::seconds>(link.margin(), std::chrono::minutes(5));
    if (!tended.problem) {
        // Briefly, since what is known here may not show the success yet.
        pauses_.insert_or_assign(link.key, Pause{{}, QDeadlineTimer(std::chrono::seconds(2))});
        std::erase_if(reported_, [&](const auto& said) { return said.first == link.key; });
        return;
    }
    const Cause cause = tended.problem->cause;
    pauses_.insert_or_assign(link.key, Pause{cause, QDeadlineTimer(std::max(pause, std::chrono::seconds(10)))});

    // Being offline is no news until half of the lease has gone.
    const qint64 age = workspace_.session().calendar().now.toSecsSinceEpoch() - link.checked.time_since_epoch().count();
    const bool passing = cause == Cause::GateUnreachable || cause == Cause::GateBusy || cause == Cause::NotAGate;
    const bool matters = link.mine() ? !pendingTakeovers(workspace_.known()->names, link).empty()
                                     : !passing || age > link.lease.count() / 2;
    if (!matters || !reported_.emplace(link.key, cause).second) {
        return;
    }
    const QString space = workspace_.known()->label(link.space);
    const QString what = link.mine() ? Tr::tr("A link to “%1” still serves someone's old key. %2")
                                     : Tr::tr("Your access to “%1” was not renewed. %2");
    std::vector<Action> actions;
    if (cause != Cause::LeaseClosed) {
        actions.push_back(tendAction(workspace_, window_, link));
    }
    Q_EMIT workspace_.announced(Tone::Warning, what.arg(space, describe(*tended.problem)), actions);
}

} // namespace stile::ui
