#pragma once

// The pieces that every Willow encoding is made of: fixed-size values and compact integers.

#include "willow/bytes.h"
#include "willow/result.h"

namespace stile::willow {

/// The tag of `width` bits for the shortest form of `value`.
[[nodiscard]] std::uint8_t compactTag(std::uint64_t value, unsigned width);

/// Appends the bytes that follow `compactTag(value, width)`.
void writeCompact(Bytes& out, std::uint64_t value, unsigned width);

/// Appends an eight-bit tag and its bytes.
void writeStandalone(Bytes& out, std::uint64_t value);

/// Walks over bytes. The first failure sticks and later reads give zeros, so a caller checks once, at the end.
class Reader {
public:
    explicit Reader(ByteView bytes) : rest_(bytes) {}

    [[nodiscard]] std::uint8_t byte();
    [[nodiscard]] ByteView take(std::uint64_t count);
    /// Only the low `width` bits of `tag` count. Forms wider than needed are accepted.
    [[nodiscard]] std::uint64_t compact(unsigned tag, unsigned width);
    [[nodiscard]] std::uint64_t standalone() { return compact(byte(), 8); }

    template <class FixedType>
    [[nodiscard]] FixedType fixed() {
        return FixedType::from(take(FixedType::size)).value_or(FixedType{});
    }

    void fail(Fault fault);
    /// Later failures are reported at this step of a chain.
    void atStep(std::size_t step) { step_ = step; }

    [[nodiscard]] const std::optional<Error>& error() const { return error_; }
    [[nodiscard]] bool ok() const { return !error_; }
    [[nodiscard]] std::size_t remaining() const { return rest_.size(); }

    /// `value`, if nothing failed and nothing is left over.
    template <class T>
    [[nodiscard]] Result<T> finish(T value) {
        if (!rest_.empty()) {
            fail(Fault::TrailingBytes);
        }
        if (error_) {
            return *error_;
        }
        return value;
    }

private:
    ByteView rest_;
    std::size_t step_ = 0;
    std::optional<Error> error_;
};

} // namespace stile::willow
