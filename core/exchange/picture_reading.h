#pragma once

// What the pictures and PDFs of one file say.

#include "words/problem.h"
#include "words/task.h"

#include <QByteArrayList>

namespace stile {

struct PictureReading {
    /// The texts of their codes, and the words of each document whose codes are not Stile's.
    QByteArray text;
    /// The likeliest reason, should that text hold nothing: a picture that could not be read, or a code in one.
    std::optional<Problem> whyNothing;
    bool hasDocument = false;
};

/// Fails only when cancelled: one bad picture costs no other.
[[nodiscard]] Outcome<PictureReading> readPictures(const QByteArrayList& pictures, const Task& task);

} // namespace stile
