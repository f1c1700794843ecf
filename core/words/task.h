#pragma once

#include <QString>
#include <functional>
#include <stop_token>

namespace stile {

/// How slow work tells whoever waits for it how far it is, and learns that they gave up.
struct Task {
    std::stop_token stop;
    /// Called on the working thread. `fraction` is negative where there is no telling.
    std::function<void(const QString& doing, double fraction)> onProgress;

    [[nodiscard]] bool cancelled() const { return stop.stop_requested(); }

    void report(const QString& doing, double fraction = -1) const {
        if (onProgress) {
            onProgress(doing, fraction);
        }
    }
};

} // namespace stile
