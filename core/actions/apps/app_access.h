#pragma once

// Letting a Willow app act for me, with a key of its own. What the person allows may outlast their own access: the app
// is given as much as they hold, and the rest each time that theirs is renewed.

#include "actions/apps/app_answer.h"
#include "exchange/app_request.h"

namespace stile {

/// What the person leaves of a request.
struct AppChoices {
    /// What to call the app here.
    QString name;
    std::vector<AppArea> areas;
    Timestamp end;
};

struct AppPlan {
    /// The chosen areas, cut to the places that I hold.
    std::vector<Grant> allowed;
    Sentence sentence;
    /// What I cannot give or not yet, and what else to know first.
    QStringList remarks;
};

/// Refuses a key that is mine or a person's.
[[nodiscard]] Outcome<> checkIsApp(const Overview& known, const UserKey& key);

/// Refuses areas outside the request, and an end after its own. Without `longest`, any end will do.
[[nodiscard]] Outcome<AppPlan> planApp(const SpaceView& view, const AppRequest& request, const AppChoices& choices,
                                       std::optional<Timestamp> longest);

/// Adds to what the app was allowed before. If its last answer was saved, that file is brought up to date.
[[nodiscard]] Outcome<AppAnswer> allowApp(Session& session, const SpaceView& view, const AppRequest& request,
                                          const AppChoices& choices, std::optional<Timestamp> longest,
                                          const Task& task);

/// The widest request, for an app that cannot ask.
[[nodiscard]] AppRequest blankRequest();
/// `allowApp` for a fresh key. Its secret is in the answer and is not kept.
[[nodiscard]] Outcome<AppAnswer> connectApp(Session& session, const SpaceView& view, const AppChoices& choices,
                                            const Task& task);

/// The request that renews a permission: the same places, for three months more.
[[nodiscard]] AppRequest requestAgain(const SpaceView& view, const AppPermission& permission);
[[nodiscard]] Timestamp allowedEnd(const AppPermission& permission);

/// What the app is allowed and I hold, but have not passed on yet.
[[nodiscard]] std::vector<Grant> owedTo(const SpaceView& view, const AppPermission& permission);

/// Gives each app of the space what it is owed. Needs my key only if something is.
[[nodiscard]] Outcome<std::vector<AppAnswer>> supplyApps(Session& session, const NamespaceId& space, const Task& task);

/// `supplyApps`, for after my own access has grown. A failure must not undo that, so whatever happens only adds a
/// sentence to `message`.
[[nodiscard]] QString withAppsRenewed(const QString& message, Session& session, const std::set<NamespaceId>& spaces,
                                      const Task& task);

} // namespace stile
