#pragma once

// An envelope too long for one QR code travels as several parts, which are put together in any order.

#include "exchange/text_form.h"

#include <map>

namespace stile {

inline constexpr std::size_t oneCodeSize = 750;
inline constexpr std::size_t partSize = 450;
inline constexpr std::size_t maxParts = 48;

/// The texts of the codes, in upper case for the QR alphanumeric mode. Fails past `maxParts`.
[[nodiscard]] Outcome<QStringList> codeTexts(const Bytes& envelope);

class PartCollector {
public:
    /// Gives the envelope when this part completes it. Parts that come again change nothing.
    [[nodiscard]] Outcome<std::optional<Bytes>> add(ByteView part);

    struct Progress {
        int have = 0;
        int total = 0;
        /// Names the missing parts.
        Problem problem;
    };
    [[nodiscard]] std::vector<Progress> unfinished() const;

private:
    struct Set {
        std::map<int, Bytes> pieces;
        bool done = false;
    };
    /// By the start of the envelope's hash, and the number of parts.
    std::map<std::pair<Bytes, int>, Set> sets_;
};

} // namespace stile
