#pragma once

// Reads a drop, the file in which Willow apps exchange entries and payloads, as a stream.
//
//     DropReader reader(fill);
//     while (const auto item = reader.next(); item && *item) { checkAuthorised((*item)->claim); }

#include "meadowcap/authorisation.h"

#include <functional>

namespace stile::meadowcap {

struct DropItem {
    enum class Payload : std::uint8_t { Absent, Partial, Whole, WrongDigest };

    /// Not checked: its areas need not even lie inside each other.
    SignedEntry claim;
    Payload payload = Payload::Absent;
};

class DropReader {
public:
    /// Puts bytes into the span and returns how many; 0 at the end.
    using Fill = std::function<std::size_t(std::span<std::uint8_t>)>;

    /// Sees an entry's payload as it passes, from its start and as far as it has no gap.
    using Watch = std::function<void(const SignedEntry& claim, ByteView payload)>;
    explicit DropReader(Fill fill, Watch watch = {});

    /// Empty after the drop's end mark. Payloads are hashed and let go. After a failure nothing more can be read.
    [[nodiscard]] Result<std::optional<DropItem>> next();

private:
    struct Slices;

    bool refill(std::size_t wanted);
    template <class Parse>
    bool parse(const Parse& parseSome);
    void pass(std::uint64_t count, willow::William3* hasher);
    void readSlice(Slices& slices, std::uint64_t gap, std::uint64_t length);
    void walk(Slices& slices, std::uint64_t low, std::uint64_t high);
    DropItem::Payload readPayload(unsigned mode);

    Fill fill_;
    Watch watch_;
    Bytes buffer_;
    std::size_t at_ = 0;
    std::optional<Error> error_;
    SignedEntry previous_;
};

} // namespace stile::meadowcap
