#include "picture/inflate.h"

#include <array>
#include <zlib.h>

namespace stile::picture {

std::optional<QByteArray> inflated(QByteArrayView packed, Deflated framing, qsizetype most) {
    z_stream stream{};
    if (inflateInit2(&stream, framing == Deflated::Bare ? -MAX_WBITS : MAX_WBITS) != Z_OK) {
        return std::nullopt;
    }
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));
    stream.avail_in = static_cast<uInt>(packed.size());
    QByteArray plain;
    std::array<char, 1 << 14> buffer{};
    int state = Z_OK;
    while (state == Z_OK && plain.size() <= most) {
        stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
        stream.avail_out = buffer.size();
        state = inflate(&stream, Z_NO_FLUSH);
        plain.append(buffer.data(), std::ssize(buffer) - stream.avail_out);
    }
    inflateEnd(&stream);
    return state == Z_STREAM_END && plain.size() <= most ? std::optional(plain) : std::nullopt;
}

} // namespace stile::picture
