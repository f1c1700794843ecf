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
    /// The pieces by their numbers, for each start of an envelope's hash and number of parts.
    std::map<std::pair<Bytes, int>, std::map<int, Bytes>> sets_;
};

} // namespace stile
