#pragma once

// Text from other people is only ever text: it cannot steer a terminal, turn its neighbours around or become markup.

#include "words/problem.h"

namespace stile {

inline constexpr qsizetype maxNameLength = 80;
inline constexpr qsizetype maxNoteLength = 2000;

/// More accents than this on one letter would pile up over the lines around.
inline constexpr int mostMarks = 3;

/// A control, direction or other character that does not show.
[[nodiscard]] bool isHidden(char32_t c);
[[nodiscard]] bool isBlank(char32_t c);

/// What a person sees of the text: nothing hidden, plain spaces and line breaks, and letters composed.
[[nodiscard]] QString visibleText(const QString& text);

/// One line without control, direction or invisible characters, cut to `longest` with an ellipsis.
[[nodiscard]] QString safeLine(const QString& text, qsizetype longest = maxNameLength);

/// A name that the user typed, cleaned. Refuses an empty or overlong one.
[[nodiscard]] Outcome<QString> checkedName(const QString& typed);

/// Keeps right-to-left text from reordering the sentence around it.
[[nodiscard]] QString isolated(const QString& safe);

/// For a phrase at the start of a sentence or a line.
[[nodiscard]] QString capitalised(QString phrase);

/// Equal for names that look alike, such as "Ben", "ben" and "Вen" with a Cyrillic letter.
[[nodiscard]] QString skeletonOf(const QString& name);

/// Words with emphasis, to be shown as plain text or as HTML.
class Sentence {
public:
    Sentence() = default;
    /// All that `marked` quotes must have passed through `safeLine` or `folderText`.
    Sentence(QString marked) : marked_(std::move(marked)) {}

    /// Marks `safe` for use inside a sentence.
    [[nodiscard]] static QString strong(const QString& safe);

    [[nodiscard]] QString plain() const;
    [[nodiscard]] QString html() const;
    [[nodiscard]] const QString& marked() const { return marked_; }
    [[nodiscard]] bool empty() const { return marked_.isEmpty(); }

private:
    QString marked_;
};

} // namespace stile
