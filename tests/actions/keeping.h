#pragma once

#include "actions/keys/restore.h"
#include "circle.h"
#include "support/disk.h"

namespace stile::test {

/// With an empty home to restore into.
struct Keeping : Circle {
    Keeping() { fresh.vault().offer(Passphrase("a new computer")); }

    QString backUpAnna(const QString& name = "backup") {
        must(backUp(anna.session, anna.folder.filePath(name), phrase, {}));
        return anna.folder.filePath(name);
    }

    Outcome<OpenedBackup> opened(const QByteArray& file) { return openBackup(Source::memory({}, file), phrase, {}); }
    void restoreInto(Session& session, const QString& file) {
        must(restore(session, must(opened(contentOf(file))), {}));
    }
    static auto identify(const QByteArray& file) { return identifyForRestore(Source::memory({}, file), {}); }
    [[nodiscard]] UserKey familyKey() const { return {family.bytes}; }

    Passphrase phrase = Passphrase("twelve words");
    Session fresh{anna.folder.filePath("fresh")};
};

} // namespace stile::test
