#pragma once

// How things get into Open: by file, paste, screen or camera.

#include "actions/opening/open.h"
#include "ui/kit/arrival.h"
#include "ui/kit/dialog.h"

namespace stile::ui {

using Take = std::function<void(const std::vector<Arrival>&)>;

[[nodiscard]] QWidget* waysIn(Dialog* dialog, const Take& take, const std::function<void()>& paste,
                              const std::function<void()>& camera);

/// Whether a code in front of the camera is worth reading.
[[nodiscard]] bool mayBeOurs(const QString& code);

struct Reviewed {
    /// Those with a problem come last.
    std::vector<Review> reviews;
    std::vector<PartCollector::Progress> unfinished;
};

[[nodiscard]] Outcome<Reviewed> reviewArrivals(Session& session, Reader& reader, const std::vector<Arrival>& arrivals,
                                               const QStringList& codes, const Task& task);

} // namespace stile::ui
