#include "actions/apps/app_access.h"

#include "actions/giving/wrap.h"
#include "audit/queries.h"

namespace stile {
namespace {

Grant grantAsked(const SpaceView& view, const UserKey& app, const AppArea& area, Timestamp end) {
    using enum AppArea::Section;
    const auto section =
        lookUp<std::optional<UserKey>>(area.section, {{Mine, view.me()}, {Apps, app}, {One, area.owner}});
    return {area.mode, {section, area.folder, {{}, end}}};
}

bool isWithin(const Grant& grant, const std::vector<Grant>& others) {
    return std::ranges::any_of(others, [&](const Grant& other) { return other.includes(grant); });
}

bool hasEnded(const SpaceView& view, const Grant& grant) {
    return periodOf(grant.area.times, view.calendar().present()) == Period::Past;
}

/// The part of `allowed` that I hold today.
std::vector<Grant> heldPartOf(const SpaceView& view, const std::vector<Grant>& allowed) {
    std::vector<Grant> both;
    for (const Grant& own : view.me() ? accessOf(view, *view.me()) : std::vector<Grant>()) {
        for (const Grant& grant : allowed) {
            const auto area = own.mode == grant.mode ? intersection(own.area, grant.area) : std::nullopt;
            if (area && !hasEnded(view, {grant.mode, *area})) {
                both.push_back({grant.mode, *area});
            }
        }
    }
    return merged(both);
}

/// What the standing decisions allow the app in this space.
std::vector<Grant> allowedNow(const SpaceView& view, const UserKey& app) {
    std::vector<Grant> allowed;
    for (const Membership& membership : view.roster().membershipsOf(app)) {
        if (membership.standing == Standing::Kept && membership.space == view.space().id &&
            !hasLapsed(membership.terms, view.calendar().present())) {
            std::ranges::copy(dueHere(view, membership, app), std::back_inserter(allowed));
        }
    }
    return allowed;
}

Outcome<std::vector<Capability>> delegateToApp(Session& session, const SpaceView& view,
                                               const std::vector<Grant>& grants, const UserKey& app, const Task& task) {
    STILE_TRY(const std::vector<Piece> pieces, cover(view, grants));
    STILE_TRY(const SecretKey key, session.secret(*view.me(), task));
    Giver giver{key};
    return task.cancelled() ? Cause::Cancelled : delegateAll(session, view, pieces, giver, app);
}

/// Stores the chains, with whatever `change` does to the permission, then brings the app's file up to date.
Outcome<AppAnswer> recordForApp(Session& session, const SpaceView& view, const Event& event,
                                const std::vector<Capability>& given,
                                const std::function<void(Database&, DecisionWriter&, AppPermission&)>& change) {
    const NamespaceId& space = view.space().id;
    STILE_CHECK(session.decide(view, event, [&](Database& database, StepWriter& steps, DecisionWriter& decisions) {
        AppPermission permission =
            loadAppPermission(database, space, *event.person).value_or(AppPermission{space, *event.person});
        change(database, decisions, permission);
        permission.unsaved = true;
        saveAppPermission(database, permission);
        steps.add(given, Origin::MadeHere);
    }));
    STILE_TRY(AppAnswer answer, answerFor(session, space, *event.person));
    updateAnswerFile(session, answer);
    return answer;
}

} // namespace

Outcome<> checkIsApp(const Overview& known, const UserKey& key) {
    if (known.names.find(key) != nullptr && !known.names.isApp(key)) {
        return Problem(Cause::NotAnApp, {known.names.mention(key)});
    }
    return known.find(key) == nullptr ? Outcome<>() : Problem(Cause::NotAnApp, {Tr::tr("you")});
}

Outcome<AppPlan> planApp(const SpaceView& view, const AppRequest& request, const AppChoices& choices,
                         std::optional<Timestamp> longest) {
    STILE_CHECK(checkIsApp(view.overview(), request.key));
    STILE_CHECK(canGive(view));
    if (choices.end <= view.calendar().present()) {
        return Cause::EndsInThePast;
    }
    std::vector<Grant> asked;
    asked.reserve(request.areas.size());
    for (const AppArea& area : request.areas) {
        asked.push_back(grantAsked(view, request.key, area, longest.value_or(choices.end)));
    }
    AppPlan plan;
    Problem whyNothing = Cause::NothingForApp;
    for (const AppArea& area : choices.areas) {
        const Grant chosen = grantAsked(view, request.key, area, choices.end);
        if (!isWithin(chosen, asked)) {
            return Cause::MoreThanAsked;
        }
        const std::vector<Grant> held = heldPartOf(view, {chosen});
        if (held.empty()) {
            whyNothing = {Cause::LacksAccess,
                          {view.wording().lacking({chosen.mode, {chosen.area.subspace, area.folder}})}};
            plan.remarks << describe(whyNothing);
        }
        for (Grant grant : held) {
            grant.area.times.end = choices.end;
            plan.allowed.push_back(grant);
        }
    }
    if (plan.allowed.empty()) {
        return whyNothing;
    }
    plan.allowed = merged(plan.allowed);
    Timestamp soonest = choices.end;
    for (const Grant& grant : heldPartOf(view, plan.allowed)) {
        soonest = std::min(soonest, *grant.area.times.end);
    }
    if (soonest < choices.end) {
        plan.remarks << Tr::tr("Your own access ends on %1, and so does the app's for now. Each time yours is renewed, "
                               "Stile renews the app's without asking again.")
                            .arg(view.calendar().endText(soonest));
    }
    const bool edits = std::ranges::count(plan.allowed, Mode::Write, &Grant::mode) > 0;
    plan.remarks << (edits ? Tr::tr("Editing includes deleting, and the app can pass its access on.")
                           : Tr::tr("The app can pass its access on."));
    Directory names = Directory().spelling(view.names().spelling());
    names.add({.key = request.key, .name = safeLine(choices.name), .kind = PersonKind::App});
    for (const Grant& grant : plan.allowed) {
        if (const Person* owner = grant.area.subspace ? view.names().find(*grant.area.subspace) : nullptr) {
            names.add(*owner);
        }
    }
    plan.sentence = Wording{names, view.calendar()}.access(request.key, plan.allowed);
    return plan;
}

Outcome<AppAnswer> allowApp(Session& session, const SpaceView& view, const AppRequest& request,
                            const AppChoices& choices, std::optional<Timestamp> longest, const Task& task) {
    STILE_TRY(const QString name, checkedName(choices.name));
    STILE_TRY(const AppPlan plan, planApp(view, request, choices, longest));
    STILE_TRY(const auto given, delegateToApp(session, view, heldPartOf(view, plan.allowed), request.key, task));
    const NamespaceId& space = view.space().id;
    return recordForApp(session, view, {EventKind::Granted, space, request.key, plan.sentence.plain()}, given,
                        [&](Database& database, DecisionWriter& decisions, AppPermission& permission) {
                            permission.allowed = allowedNow(view, request.key);
                            std::ranges::copy(plan.allowed, std::back_inserter(permission.allowed));
                            permission.allowed = merged(permission.allowed);
                            permission.why = request.why;
                            savePerson(database, {request.key, name, request.name, PersonKind::App});
                            recordGiving(decisions, view, request.key, plan.allowed);
                        });
}

AppRequest blankRequest() {
    return {.areas = {{Mode::Read, AppArea::Section::All}, {Mode::Write, AppArea::Section::All}}};
}

Outcome<AppAnswer> connectApp(Session& session, const SpaceView& view, const AppChoices& choices, const Task& task) {
    const SecretKey key = SecretKey::generate();
    AppRequest request = blankRequest();
    request.key = key.userKey();
    STILE_TRY(AppAnswer answer, allowApp(session, view, request, choices, {}, task));
    answer.secret = key;
    return answer;
}

Timestamp allowedEnd(const AppPermission& permission) {
    Timestamp last;
    for (const Grant& grant : permission.allowed) {
        last = std::max(last, *grant.area.times.end);
    }
    return last;
}

AppRequest requestAgain(const SpaceView& view, const AppPermission& permission) {
    const Person* app = view.names().find(permission.app);
    AppRequest request{permission.app, app != nullptr ? app->claimed : QString(), permission.why,
                       idText(permission.space)};
    for (const auto& [mode, area] : permission.allowed) {
        const auto section = area.subspace == view.me() ? AppArea::Section::Mine : AppArea::Section::One;
        request.areas.push_back(
            {mode, area.subspace ? section : AppArea::Section::All, area.subspace.value_or(UserKey{}), area.path});
    }
    request.until = defaultLastDay(std::max(view.calendar().lastDay(allowedEnd(permission)), view.calendar().today()));
    return request;
}

std::vector<Grant> owedTo(const SpaceView& view, const AppPermission& permission) {
    if (view.space().replacedBy) {
        return {};
    }
    const std::vector<Grant> has = accessOf(view, permission.app);
    std::vector<Grant> owed = heldPartOf(view, allowedNow(view, permission.app));
    std::erase_if(owed, [&](const Grant& grant) { return isWithin(grant, has); });
    return owed;
}

Outcome<std::vector<AppAnswer>> supplyApps(Session& session, const NamespaceId& space, const Task& task) {
    STILE_TRY(auto permissions, appPermissions(session));
    std::erase_if(permissions, [&](const AppPermission& permission) { return permission.space != space; });
    std::vector<AppAnswer> answers;
    STILE_TRY(const SharedView view, permissions.empty() ? SharedView() : session.view(space));
    for (const AppPermission& permission : permissions) {
        const std::vector<Grant> owed = owedTo(*view, permission);
        if (owed.empty()) {
            continue;
        }
        STILE_TRY(const auto given, delegateToApp(session, *view, owed, permission.app, task));
        const Event event{EventKind::Renewed, space, permission.app,
                          view->wording().access(permission.app, owed).plain()};
        STILE_TRY(
            AppAnswer answer,
            recordForApp(session, *view, event, given, [&](Database& database, DecisionWriter&, AppPermission& now) {
                // The person may have ended it while the keychain was being asked.
                if (loadLine(database, view->overview(), space).log.latest() != view->roster().log().latest() ||
                    now.allowed.empty()) {
                    throw StorageFailure(Cause::HomeBusy);
                }
            }));
        answers.push_back(std::move(answer));
    }
    return answers;
}

QString withAppsRenewed(const QString& message, Session& session, const std::set<NamespaceId>& spaces,
                        const Task& task) {
    QStringList sentences{message};
    for (const NamespaceId& space : spaces) {
        const auto answers = supplyApps(session, space, task);
        if (!answers) {
            sentences << Tr::tr("Your apps still wait for their part; see Apps. %1").arg(describe(answers.error()));
            break;
        }
        for (const AppAnswer& answer : *answers) {
            sentences << (answer.savedIn.isEmpty() ? Tr::tr("%1 is renewed too; save its access under Apps.")
                                                   : Tr::tr("%1 is renewed too."))
                             .arg(answer.label);
        }
    }
    return sentences.join(' ').trimmed();
}

} // namespace stile
