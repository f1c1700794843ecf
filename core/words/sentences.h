#pragma once

// Access, in words.

#include "words/dates.h"
#include "words/directory.h"
#include "words/folder_text.h"
#include "words/safe_text.h"

namespace stile {

/// The same access in the fewest grants: none inside another, and touching dates of one place joined.
[[nodiscard]] std::vector<Grant> merged(std::vector<Grant> grants);

/// Speaks about one space, to one user.
struct Wording {
    Directory names;
    Calendar calendar;

    /// "Ben can view everything and edit recipes in their own section, for items dated until 31 March 2027."
    [[nodiscard]] Sentence access(const UserKey& who, const std::vector<Grant>& grants) const;

    /// What follows for someone who had the key of a ticket with these grants. Empty for none.
    [[nodiscard]] Sentence mayAlso(const UserKey& who, const std::vector<Grant>& grants) const;
    /// "You can only give what you have, and you cannot edit recipes in all sections."
    [[nodiscard]] QString lacking(const Grant& grant) const;

    /// "recipes in Ben's section", with emphasis marked. `holder`'s section is "their own".
    [[nodiscard]] QString place(const Area& area, const std::optional<UserKey>& holder = {}) const;
    [[nodiscard]] QString section(const UserKey& whose, const std::optional<UserKey>& holder = {}) const;

    [[nodiscard]] QString folder(const Path& path) const { return folderName(path, names.spelling()); }

    /// For the columns of a table.
    [[nodiscard]] static QString modesCell(const std::vector<Grant>& grants);
    [[nodiscard]] static QString modesCell(bool view, bool edit);
    [[nodiscard]] QString placesCell(const UserKey& holder, const std::vector<Grant>& grants) const;
    [[nodiscard]] QString datesCell(const Area& area) const;

    /// What `inner` gives up compared with `outer`: "view only; only recipes; until 31 March 2027".
    [[nodiscard]] QString narrowing(const std::vector<Grant>& outer, const std::vector<Grant>& inner) const;
};

/// The warning that goes with editing that has no end.
[[nodiscard]] QString noEndWarning();
/// Goes before the sentence for access that a notice stops.
[[nodiscard]] QString stoppedText();
/// What every view of known access has to admit.
[[nodiscard]] QString knownHereNotice();

[[nodiscard]] QString listText(const QStringList& items);
/// "3.4 MB".
[[nodiscard]] QString sizeText(std::uint64_t bytes);

} // namespace stile
