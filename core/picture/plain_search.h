#pragma once

// zxing-cpp's own search, so that Stile reads whatever that library reads by itself. Version 1.4 cannot be interrupted,
// runs on and on over a picture tiled with finder patterns, and as Debian builds it has assertions that abort. So it
// runs in a child process, which can be ended and may crash.

#include <QImage>
#include <QStringList>

#include <stop_token>

namespace stile::picture {

/// The texts that it had found when it finished, crashed, ran out of time or was stopped.
[[nodiscard]] QStringList searchWithZxing(const QImage& image, const std::stop_token& stop);

} // namespace stile::picture
