#pragma once

// What the window shows of an app's request, a CACAO or a commit, beyond the sentence.

#include "ui/kit/widgets.h"

namespace stile {
struct AppEntry;
struct AppReview;
} // namespace stile

namespace stile::ui {

[[nodiscard]] QString appTechnicalText(const AppReview& app);
[[nodiscard]] QString appTechnicalText(const AppEntry& entry);

/// The chain from account to app to change, and the technical details.
[[nodiscard]] QLayout* appReviewDetails(const AppReview& app);

} // namespace stile::ui
