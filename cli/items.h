#pragma once

// The members of `items`.

#include "actions/opening/open.h"
#include "exchange/parcel.h"

#include <QJsonObject>

namespace stile::cli {

/// A capability or a signed entry.
[[nodiscard]] QJsonObject itemFor(const Evidence& evidence, const Wording& wording);

/// The capabilities in parcels that were just made.
[[nodiscard]] QList<QJsonObject> itemsFor(const std::vector<Parcel>& parcels, const Overview& known,
                                          const Calendar& calendar);

/// What a review found, other than capabilities: a card, a request, a notice, an address, or a refusal.
[[nodiscard]] QJsonObject itemFor(const Review& review);

} // namespace stile::cli
