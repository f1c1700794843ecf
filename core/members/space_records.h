#pragma once

// What travels between the owners of a space, and between my computers. docs/formats.md has the layout.

#include "members/decision.h"
#include "words/directory.h"

namespace stile {

struct SpaceRecords {
    /// One space of the line takes the place of `old`, on the word of `signer`.
    struct Move {
        NamespaceId space;
        NamespaceId old;
        UserKey signer;
        Signature proof;
    };

    NamespaceId space;
    /// Newest first.
    std::vector<Move> moves;
    std::vector<Person> people;
    std::vector<Decision> decisions;
    /// Of `space`.
    std::vector<UncheckedCapability> chains;
};

[[nodiscard]] Bytes encode(const SpaceRecords& records);
/// Names come out as safe text. No signature is checked.
[[nodiscard]] Outcome<SpaceRecords> decodeRecords(ByteView bytes);

} // namespace stile
