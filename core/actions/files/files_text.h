#pragma once

#include "words/folder_text.h"
#include "words/safe_text.h"
#include "words/sentences.h"

namespace stile {

/// The first few by name, and how many more.
[[nodiscard]] inline QString filesText(const std::vector<Path>& paths, Spelling spelling) {
    constexpr std::size_t mostListed = 5;
    QStringList some;
    for (const Path& path : std::span(paths).first(std::min(paths.size(), mostListed))) {
        some << Sentence(folderName(path, spelling)).plain();
    }
    if (paths.size() > mostListed) {
        some << Tr::tr("%n more", nullptr, std::ssize(paths) - some.size());
    }
    return listText(some);
}

} // namespace stile
