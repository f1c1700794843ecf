#pragma once

// The one reader's part for apps: it tells what a file is meant to be, and leaves judging it to the review.

#include "words/problem.h"

namespace stile {

inline constexpr qint64 maxAppDocumentMiB = 1;

struct AppDocument {
    enum class Kind : std::uint8_t { Request, SignIn, Cacao, Commit };

    Kind kind = Kind::Request;
    /// May hold an app's secret key.
    QByteArray content;
};

/// For a file that is one document. `head` is its first mebibyte.
[[nodiscard]] std::optional<Outcome<AppDocument>> appDocumentIn(const QByteArray& head);

/// Ceramic's encoded forms among other text, each on one line. Stops after `most`.
[[nodiscard]] std::vector<AppDocument> findAppDocuments(const QByteArray& text, std::size_t most);

} // namespace stile
