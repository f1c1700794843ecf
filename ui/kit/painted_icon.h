#pragma once

// Icons that are drawn when they are needed, so that they are sharp at any scale and follow the theme.

#include "words/basics.h"

#include <QIcon>
#include <functional>

namespace stile::ui {

using IconPainter = std::function<void(QPainter&, const QRectF& square, QIcon::Mode)>;

[[nodiscard]] QIcon paintedIcon(IconPainter paint);
[[nodiscard]] QIcon avatarIcon(const UserKey& key);

} // namespace stile::ui
