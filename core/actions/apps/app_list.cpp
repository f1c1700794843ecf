#include "actions/apps/app_list.h"

#include "actions/apps/ceramic_words.h"
#include "actions/members/end_access.h"
#include "actions/spaces/spaces.h"

namespace stile {
namespace {

using AppState = AppEntry::State;

AppEntry entryFor(const SpaceView& view, const AppPermission& permission) {
    const Calendar& calendar = view.calendar();
    const bool stopped = view.roster().standingOf(permission.app) != Standing::Kept;
    AppEntry entry{.id = AppEntry::idOf(permission.app, permission.space),
                   .name = view.names().isSaved(permission.app) ? view.names().find(permission.app)->name
                                                                : view.names().label(permission.app),
                   .where = view.title(),
                   .willow = permission,
                   .owed = !owedTo(view, permission).empty()};
    std::vector<Grant> given;
    Timestamp reach;
    for (const StepIndex index : view.stepsOf(permission.app)) {
        const Step& step = view.steps()[index];
        given.push_back(step.grant);
        reach = std::max(reach, step.grant.area.times.end.value_or(Timestamp{~std::uint64_t{0}}));
        entry.step = step.id;
    }
    const bool over = (stopped || view.space().replacedBy) && !given.empty();
    const Timestamp end = over ? reach : std::max(reach, allowedEnd(permission));
    entry.sentence =
        view.wording().access(permission.app, over || reach > allowedEnd(permission) ? given : permission.allowed);
    entry.end = calendar.timeOf(end);
    entry.endText = entry.end.isValid() ? calendar.endText(end) : Tr::tr("No end");
    entry.ifEnded =
        Tr::tr("Stile stops renewing it. A permission already given cannot be taken back: it lasts until it "
               "expires. %1")
            .arg(endingFor(view, permission.app).ifNotRenewed);
    if (end <= calendar.present()) {
        entry.state = AppState::Ended;
    } else if (over) {
        entry.state = AppState::Stopped;
    } else if (entry.owed || reach <= calendar.present()) {
        entry.state = AppState::Waiting;
    } else if (permission.unsaved) {
        entry.state = AppState::Unsaved;
    }
    if (reach < end && entry.state != AppState::Ended) {
        entry.remarks << (entry.owed ? Tr::tr("Your own access was renewed, and the app's has not followed yet.")
                                     : Tr::tr("For now it reaches to %1, like your own access. It is renewed whenever "
                                              "yours is.")
                                           .arg(calendar.endText(reach)));
    }
    if (!permission.why.isEmpty()) {
        entry.remarks << Tr::tr("Its reason: “%1”").arg(isolated(permission.why));
    }
    if (!permission.file.isEmpty()) {
        entry.remarks << Tr::tr("Stile saves its access in %1.").arg(isolated(safeLine(permission.file, 300)));
    }
    return entry;
}

AppEntry entryFor(const Overview& known, const Calendar& calendar, const StoredCacao& stored,
                  const cacao::Cacao& cacao) {
    AppEntry entry{.id = stored.cid,
                   .name = stored.name.isEmpty() ? safeLine(cacao.message().domain) : stored.name,
                   .where = "Ceramic",
                   .sentence = describeMessage(known, cacao.message(), calendar),
                   .state = stored.stopped ? AppState::Stopped : AppState::Active,
                   .end = cacao.end(),
                   .endText = cacao.end().isValid() ? ceramicEndText(cacao.end(), calendar) : Tr::tr("No end"),
                   .cacao = cacao,
                   .mine = stored.mine};
    if (const auto inDate = cacao.checkTimes(calendar.now); !inDate) {
        const AppState early = stored.stopped ? AppState::Stopped : AppState::Ahead;
        entry.state = inDate.error().cause == Cause::CacaoEnded ? AppState::Ended : early;
    }
    entry.ifEnded =
        Tr::tr("Stile marks it as not to be renewed. A permission already given cannot be taken back: it "
               "lasts until it expires. %1")
            .arg(entry.end.isValid() ? Tr::tr("The app can go on using this one until %1.").arg(entry.endText)
                                     : Tr::tr("This one never expires."));
    if (!stored.mine) {
        entry.remarks << Tr::tr("You kept this for the record. It was not given from here.");
    }
    return entry;
}

bool isOutlastedBy(const AppEntry& early, const AppEntry& late) {
    if (!early.cacao || !late.cacao || !early.end.isValid() || (late.end.isValid() && late.end <= early.end)) {
        return false;
    }
    const cacao::Message& old = early.cacao->message();
    const cacao::Message& renewed = late.cacao->message();
    return old.account.is(renewed.account) && old.uri == renewed.uri && old.domain == renewed.domain &&
           late.state != AppState::Ahead &&
           std::ranges::all_of(early.cacao->claim().resources(),
                               [&](const QString& uri) { return late.cacao->claim().resources().contains(uri); });
}

} // namespace

QString AppEntry::stateText() const {
    switch (state) {
    case State::Active: return Tr::tr("Allowed");
    case State::Waiting: return Tr::tr("Waiting for renewal");
    case State::Unsaved: return Tr::tr("Not handed over yet");
    case State::Stopped: return Tr::tr("Running out");
    case State::Ahead: return Tr::tr("Not started");
    case State::Ended: return Tr::tr("Ended");
    }
    return {};
}

Outcome<std::vector<AppEntry>> listApps(Session& session) {
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_TRY(const auto permissions, appPermissions(session));
    STILE_TRY(const auto cacaos, session.home().read(loadCacaos));
    std::vector<AppEntry> all;
    for (const Space& space : known->spaces) {
        SharedView view;
        for (const AppPermission& permission : permissions) {
            if (permission.space == space.id) {
                STILE_TRY(view, view != nullptr ? view : session.view(space.id));
                all.push_back(entryFor(*view, permission));
            }
        }
    }
    for (const StoredCacao& stored : cacaos) {
        const auto checked = cacao::verify(stored.block);
        if (!checked) {
            return Cause::HomeDamaged;
        }
        all.push_back(entryFor(*known, session.calendar(), stored, *checked));
    }
    std::vector<AppEntry> listed;
    for (const bool ended : {false, true}) {
        std::ranges::copy_if(all, std::back_inserter(listed), [&](const AppEntry& entry) {
            return (entry.state == AppState::Ended) == ended &&
                   std::ranges::none_of(all, [&](const AppEntry& other) { return isOutlastedBy(entry, other); });
        });
    }
    return listed;
}

Outcome<AppEntry> findApp(Session& session, const QString& text, const QString& space) {
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_TRY(const Space within, space.isEmpty() ? Space{} : findSpace(*known, space));
    STILE_TRY(std::vector<AppEntry> matches, listApps(session));
    std::erase_if(matches, [&](const AppEntry& entry) {
        const QString id = entry.willow ? hexText(entry.willow->app.bytes) : entry.id;
        const bool named = entry.name.compare(text, Qt::CaseInsensitive) == 0 || id == text.toLower();
        return !named || (!space.isEmpty() && (!entry.willow || entry.willow->space != within.id));
    });
    if (matches.size() > 1) {
        return Problem(Cause::AmbiguousApp, {text});
    }
    return matches.empty() ? Outcome<AppEntry>(Problem(Cause::UnknownApp, {text})) : matches.front();
}

Outcome<> endApp(Session& session, const AppEntry& entry) {
    if (entry.willow) {
        return stopRenewing(session, entry.willow->space, entry.willow->app);
    }
    return session.commit({.kind = EventKind::CacaoNotRenewed, .detail = entry.sentence.plain()},
                          [&](Database& database, StepWriter&) {
                              noteCacao(database, {entry.id, entry.cacao->block(), {}, entry.mine, true});
                          });
}

Outcome<> dropCacao(Session& session, const AppEntry& entry) {
    if (!entry.cacao || (entry.mine && entry.state != AppState::Ended)) {
        return Cause::CacaoStillCounts;
    }
    return session.home().write([&](Database& database) {
        for (const StoredCacao& stored : loadCacaos(database)) {
            const auto other = cacao::verify(stored.block);
            if (stored.cid == entry.id || (other && isOutlastedBy({.end = other->end(), .cacao = *other}, entry))) {
                removeCacao(database, stored.cid);
            }
        }
    });
}

} // namespace stile
