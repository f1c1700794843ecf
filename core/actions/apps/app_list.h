#pragma once

// Every permission that an app has from me, for Willow and for Ceramic, and what can be done about ending one.

#include "actions/apps/app_access.h"
#include "cacao/cacao.h"

namespace stile {

struct AppEntry {
    enum class State : std::uint8_t {
        Active,
        /// My own access has ended, or has been renewed and not passed on yet.
        Waiting,
        /// The app has been given something that it has not received.
        Unsaved,
        Stopped,
        Ahead,
        Ended,
    };

    /// The app's key and the space, or the CACAO's id.
    QString id;
    QString name;
    /// The space's name, or "Ceramic".
    QString where;
    Sentence sentence;
    State state = State::Active;
    /// Until when it is allowed or, once stopped, until when what it has lasts. Invalid for no end.
    QDateTime end;
    QString endText;
    QStringList remarks;
    /// What End access does and does not do.
    QString ifEnded;

    std::optional<AppPermission> willow;
    /// Whether `supplyApps` would give it something.
    bool owed = false;
    /// The id of its newest step.
    std::int64_t step = 0;

    std::optional<cacao::Cacao> cacao;
    /// False for a CACAO of somebody else's account, which is only on record here.
    bool mine = true;

    [[nodiscard]] QString stateText() const;
    [[nodiscard]] static QString idOf(const UserKey& app, const NamespaceId& space) {
        return hexText(app.bytes) + idText(space);
    }
};

/// Those that have ended come last. A CACAO that a later one includes is left out.
[[nodiscard]] Outcome<std::vector<AppEntry>> listApps(Session& session);

/// By name, by key or by a CACAO's id. `space` picks among the permissions of one app.
[[nodiscard]] Outcome<AppEntry> findApp(Session& session, const QString& text, const QString& space = {});

/// Stops renewals. What the app has been given lasts until it expires.
[[nodiscard]] Outcome<> endApp(Session& session, const AppEntry& entry);
/// Takes a CACAO that has expired, or is somebody else's, off the list.
[[nodiscard]] Outcome<> dropCacao(Session& session, const AppEntry& entry);

} // namespace stile
