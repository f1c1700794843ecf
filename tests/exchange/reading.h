#pragma once

// What the one reader makes of some bytes, in words that a test can compare and print.

#include "exchange/reader.h"
#include "samples.h"

#include <gtest/gtest.h>

namespace stile::test {

using Words = std::vector<std::string>;

inline std::string said(const Problem& problem) {
    return describe(problem).toStdString();
}

inline std::string said(Cause cause) {
    return said(Problem(cause));
}

inline std::string said(willow::Fault fault, std::size_t step = 0) {
    return said(Problem(willow::Error{fault, step}));
}

/// A problem as its sentence, an envelope in hex, and each item of a batch as its number and one of the two.
Words wordsFor(const std::vector<Found>& all);
Words readFiles(const QByteArrayList& files);

inline Words readFile(const QByteArray& file) {
    return readFiles({file});
}

inline QByteArray textOf(const Bytes& envelope) {
    return spell({Form::Envelope, envelope}).toLatin1();
}

/// A text, and what reading it should give.
struct Sent {
    QByteArray text;
    Words words;
};

/// Its secret starts with `start`.
Sent sentLink(Dice& dice, const QByteArray& start = {});
Sent sentEnvelope(Dice& dice);

} // namespace stile::test
