#pragma once

#include <QByteArray>
#include <QByteArrayView>

#include <cstdint>
#include <optional>

namespace stile::picture {

enum class Deflated : std::uint8_t { Bare, WithZlibHeader };

/// Empty if the stream is cut or corrupt, or gives more than `most` bytes. What follows its end is ignored.
[[nodiscard]] std::optional<QByteArray> inflated(QByteArrayView packed, Deflated framing, qsizetype most);

} // namespace stile::picture
