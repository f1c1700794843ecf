#include "cli/folder.h"

namespace stile::cli {

Outcome<Path> folderArgument(const QString& typed, const NamespaceId& space, IfEmpty ifEmpty) {
    // In a script, a stray % is more likely a broken escape than part of a name.
    STILE_CHECK(willow::unescape(typed.toStdString()));
    STILE_TRY(const TypedFolder folder, readFolder(typed, spellingOf(space)));
    if (!folder.path && ifEmpty == IfEmpty::Refuse) {
        return Cause::NoFolder;
    }
    Call::warn(folder.remark);
    return folder.path.value_or(Path());
}

Outcome<std::optional<Path>> folderOption(const Call& call, const NamespaceId& space, IfEmpty ifEmpty) {
    if (!call.has("path")) {
        return std::optional<Path>();
    }
    STILE_TRY(const Path path, folderArgument(call.value("path"), space, ifEmpty));
    return std::optional(path);
}

} // namespace stile::cli
