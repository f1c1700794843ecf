#pragma once

// Capabilities and signed entries in bulk, from lines of hex or from a drop. Both are read as streams.

#include "exchange/source.h"
#include "meadowcap/authorisation.h"
#include "meadowcap/codec.h"
#include "words/task.h"

namespace stile {

struct Bulk {
    enum class Format : std::uint8_t { Lines, Drop };

    Source source;
    Format format = Format::Lines;
};

/// One capability or signed entry, or the reason why its place held none.
struct Evidence {
    struct Written {
        willow::Entry entry;
        Signature signature;
        /// Whether the whole payload was there to be checked.
        bool withPayload = false;
    };

    /// Its line, or its place in the drop, from 1.
    std::int64_t number = 0;
    std::optional<UncheckedCapability> chain;
    std::optional<Written> written;
    std::optional<Problem> problem;
    /// One for each step of `chain`, once `prepare` has run.
    std::vector<meadowcap::Fingerprint> fingerprints;
    /// A line that `prepare` has yet to decode.
    std::string line;

    /// The part of reading that can be done for many items at once.
    void prepare();
};

class EvidenceStream {
public:
    EvidenceStream() = default;
    EvidenceStream(const EvidenceStream&) = delete;
    EvidenceStream& operator=(const EvidenceStream&) = delete;
    virtual ~EvidenceStream() = default;

    /// The next few thousand items, or none at the end.
    [[nodiscard]] virtual Outcome<std::vector<Evidence>> next(const Task& task) = 0;

protected:
    static constexpr std::size_t itemsAtOnce = 2048;
    static constexpr std::size_t bytesAtOnce = 4 << 20;
};

[[nodiscard]] std::unique_ptr<EvidenceStream> openLines(const Source& source);
[[nodiscard]] std::unique_ptr<EvidenceStream> openDrop(const Source& source);

enum class LineKind : std::uint8_t {
    Ignored,  ///< Blank, a comment, or the first line of a `.stile` file.
    Evidence, ///< Meant as a capability or a signed entry, though it may be damaged.
    Envelope, ///< A `stile:` text.
    Other,
};

[[nodiscard]] LineKind kindOfLine(std::string_view line);

/// A signed entry as one line: a version word, then entry, capability and signature in hex.
[[nodiscard]] QByteArray entryLine(const meadowcap::SignedEntry& claim);

} // namespace stile
