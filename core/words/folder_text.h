#pragma once

// Folders as people read and type them. Willow compares bytes, and a grant cannot be taken back: so two folders never
// look alike, and whatever is not taken to the letter is pointed out.

#include "words/problem.h"
#include "words/sneakerweb.h"

namespace stile {

/// `recipes/soups`, with `%XX` for whatever would not show or would be read otherwise. `readFolder` reads it back.
[[nodiscard]] QString folderText(const Path& path, Spelling spelling = Spelling::Plain);

/// `folderText` for a sentence: shortened, and set apart from the words around it.
[[nodiscard]] QString folderName(const Path& path, Spelling spelling = Spelling::Plain);

struct TypedFolder {
    /// Empty where nothing that shows was typed. The top is `/`.
    std::optional<Path> path;
    /// How it was read, or why it may not be what was meant. Mostly empty.
    QString remark;
};

/// Takes a folder as people type paths: `Photos\2027`, `./Photos`, `Photos/*`, in quotes, with decomposed letters.
/// `%XX` is always exactly that byte, and any other `%` stands for itself.
[[nodiscard]] Outcome<TypedFolder> readFolder(const QString& typed, Spelling spelling = Spelling::Plain);

} // namespace stile
