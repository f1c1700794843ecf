#pragma once

// The whole sentences in which access is told. Other languages bend the verb and move the dates about, so there is one
// for each case, and only names, places and days are filled in.

#include "words/dates.h"

namespace stile {

/// Each is safe text. At most one of `viewed` and `edited` is empty.
struct AccessParts {
    /// Empty for the reader.
    QString who;
    QString viewed;
    QString edited;
    TimeRange times;
};

/// "Ben can view everything, for items dated until 31 March 2027.", with the days marked.
[[nodiscard]] QString canSentence(const AccessParts& parts, const Calendar& calendar);

/// That the reader lacks one mode, and so cannot give it.
[[nodiscard]] QString cannotSentence(const AccessParts& parts, const Calendar& calendar);

} // namespace stile
