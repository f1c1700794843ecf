#pragma once

#include "cli/call.h"

namespace stile::cli {

/// Where an unset variable in a script would otherwise give or erase everything, the top has to be written as `/`.
enum class IfEmpty : std::uint8_t { Top, Refuse };

/// A folder from the command line. Says how it was read, unless that was to the letter.
[[nodiscard]] Outcome<Path> folderArgument(const QString& typed, const NamespaceId& space, IfEmpty ifEmpty);

/// `--path`, if it is given.
[[nodiscard]] Outcome<std::optional<Path>> folderOption(const Call& call, const NamespaceId& space, IfEmpty ifEmpty);

} // namespace stile::cli
