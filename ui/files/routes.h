#pragma once

// How parcels can get to their people, besides by hand.

#include "actions/session.h"
#include "exchange/parcel.h"

namespace stile::ui {

struct Route {
    /// The post box takes it there.
    bool posted = false;
    /// What to call one file with it and the files. Empty where there can be none.
    QString bundleName;
    bool hasPostBox = false;
};

/// Whether `routesOf` could find any. It does not wait.
[[nodiscard]] bool mayHaveRoutes(Session& session, const Overview& known, const std::vector<Parcel>& parcels);
/// One for each parcel. Those that it calls posted are among the letters for the next sync.
[[nodiscard]] std::vector<Route> routesOf(Session& session, const std::vector<Parcel>& parcels);

} // namespace stile::ui
