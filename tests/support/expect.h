#pragma once

// For GoogleTest programs: readable failures for Qt's text and Stile's outcomes.

#include "words/problem.h"

#include <gtest/gtest.h>

// NOLINTNEXTLINE(readability-identifier-naming): GoogleTest looks for this name.
inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace stile::test {

inline testing::AssertionResult says(const QString& text, const QString& part) {
    return testing::AssertionResult(text.contains(part)) << text.toStdString();
}

inline testing::AssertionResult says(const QStringList& texts, const QString& part) {
    return says(texts.join('\n'), part);
}

/// Whether it failed for this cause, in a sentence that has `part`.
template <class T>
testing::AssertionResult fails(const Outcome<T>& outcome, Cause cause, const QString& part = {}) {
    if (outcome) {
        return testing::AssertionFailure() << "it succeeded";
    }
    const QString sentence = describe(outcome.error());
    return testing::AssertionResult(outcome.error().cause == cause && sentence.contains(part))
           << sentence.toStdString();
}

} // namespace stile::test
