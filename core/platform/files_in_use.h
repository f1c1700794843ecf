#pragma once

#include <QStringList>

namespace stile {

/// The inputs of one piece of work, which none of its outputs may replace. While an object of this class lives, it
/// collects what its thread notes. Without one, noting does nothing.
class FilesInUse {
public:
    FilesInUse();
    FilesInUse(const FilesInUse&) = delete;
    FilesInUse& operator=(const FilesInUse&) = delete;
    ~FilesInUse();

    /// `-` is standard input.
    static void note(const QString& path);
    /// Under any name or link. The passphrase file that the environment names is always in use.
    [[nodiscard]] static bool includes(const QString& path);

private:
    FilesInUse* outer_;
    QStringList paths_;
};

} // namespace stile
