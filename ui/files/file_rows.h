#pragma once

// The rows of the Files tab, and their words. It holds no widgets, and any thread may make rows.

#include "actions/files/listing.h"
#include "ui/kit/table.h"

#include <memory>

namespace stile::ui {

struct FileRow {
    /// From the top of the space's folder.
    QString name;
    /// For a folder, any file in it. Null where only this computer has it.
    const ListedFile* file = nullptr;
    const FileRemark* remark = nullptr;
    /// For a folder, how many files are in or below it.
    std::int64_t inside = 0;
    bool isFolder = false;

    [[nodiscard]] bool needsAttention() const;
    /// The folder that it is or lies in, as access names it. Empty unless that has a shared file.
    [[nodiscard]] std::optional<Path> sharedFolder() const;
};

/// All files by name: shared, waiting for their date, and not shared.
class FileIndex {
public:
    FileIndex(FileListing files, Spelling spelling);
    FileIndex(const FileIndex&) = delete;
    FileIndex& operator=(const FileIndex&) = delete;
    ~FileIndex() = default;

    [[nodiscard]] const FileListing& listing() const { return listing_; }
    [[nodiscard]] std::size_t size() const { return all_.size(); }
    /// What is directly in the folder, its folders first. The top is the empty name.
    [[nodiscard]] std::vector<FileRow> in(const QString& folder) const;
    [[nodiscard]] std::vector<FileRow> matching(const QString& words) const;
    [[nodiscard]] const std::vector<FileRow>& needingAttention() const { return needingAttention_; }

private:
    FileListing listing_;
    std::vector<FileRow> all_;
    std::vector<FileRow> needingAttention_;
};

/// A file's or a folder's name, which someone else may have chosen, as it is safe to show.
[[nodiscard]] QString shownName(const QString& name);

/// Name, whose it is, who can reach it, and how it stands. With `wholeNames`, a name begins with its folders.
[[nodiscard]] Cell fileCell(const SpaceView& view, const FileRow& entry, int place, bool wholeNames);

} // namespace stile::ui
