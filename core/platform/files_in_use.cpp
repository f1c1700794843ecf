#include "platform/files_in_use.h"

#include <QFile>
#include <algorithm>
#include <filesystem>
#include <utility>

namespace stile {
namespace {

thread_local FilesInUse* innermostUse = nullptr;

bool areOneFile(const QString& one, const QString& other) {
    std::error_code missing;
    return std::filesystem::equivalent(QFile(one).filesystemFileName(), QFile(other).filesystemFileName(), missing);
}

} // namespace

FilesInUse::FilesInUse() : outer_(std::exchange(innermostUse, this)) {}

FilesInUse::~FilesInUse() {
    innermostUse = outer_;
}

void FilesInUse::note(const QString& path) {
    if (innermostUse != nullptr) {
        innermostUse->paths_ << (path == "-" ? "/dev/stdin" : path);
    }
}

bool FilesInUse::includes(const QString& path) {
    QStringList inputs{qEnvironmentVariable("STILE_PASSPHRASE_FILE")};
    for (const FilesInUse* use = innermostUse; use != nullptr; use = use->outer_) {
        inputs << use->paths_;
    }
    return std::ranges::any_of(inputs, [&](const QString& input) { return areOneFile(input, path); });
}

} // namespace stile
