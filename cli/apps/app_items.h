#pragma once

// Apps' requests, CACAOs and commits as members of `items`.

#include "actions/opening/open.h"
#include "cli/call.h"

namespace stile::cli {

[[nodiscard]] QJsonObject itemFor(const Review& review, const AppReview& app);

/// Explains the review and adds its item.
[[nodiscard]] Status reportApp(Call& call, const Review& review);

/// The one document of this kind in a file, or in a `stile:` link.
[[nodiscard]] Outcome<AppDocument> documentIn(const Call& call, const QString& given, AppDocument::Kind kind);

/// To `--out`, or else to standard output; with `--json`, as `text`.
[[nodiscard]] Outcome<> emitText(Call& call, const QByteArray& text);

} // namespace stile::cli
