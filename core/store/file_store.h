#pragma once

// The versions of one line's files, in an SQLite file of their own. It stays out of the home's main file, and so out of
// backups. Failures are thrown as `StorageFailure`, after which the object is of no further use.

#include "home/database.h"
#include "store/version.h"

#include <functional>
#include <unordered_map>

namespace stile {

class FileStore {
public:
    /// Makes the file if need be.
    explicit FileStore(const QString& path);

    /// For the tables of the folder and the post box.
    [[nodiscard]] Database& database() { return *database_; }
    /// All of `work` is on the disk afterwards, or none of it.
    /// It may return an `Outcome`, after whose failure the object is of no further use either.
    template <class Work>
    auto write(const Work& work) {
        database_->script("BEGIN IMMEDIATE");
        if constexpr (std::is_void_v<std::invoke_result_t<Work>>) {
            work();
            database_->script("COMMIT");
        } else {
            auto outcome = work();
            database_->script(outcome ? "COMMIT" : "ROLLBACK");
            return outcome;
        }
    }

    /// Empty if it was never set.
    [[nodiscard]] Bytes setting(const char* name);
    /// Writes nothing if it has that value.
    void set(const char* name, ByteView value);

    /// Read when first asked for.
    [[nodiscard]] const Versions& versions();
    [[nodiscard]] std::int64_t count();
    [[nodiscard]] VersionIndex find(const VersionKey& key);
    [[nodiscard]] VersionSignatures signaturesOf(VersionIndex version);

    /// For a chain that has been verified. Returns its place in `versions().chains`.
    std::uint32_t add(const WriteChain& chain);
    /// For a version that has been checked and identified, and whose chain was added. It may be here already.
    VersionIndex add(const SignedVersion& checked);
    void drop(VersionIndex version);

private:
    std::unique_ptr<Database> database_;
    std::optional<Versions> versions_;
    std::unordered_map<VersionKey, VersionIndex> byKey_;
    std::unordered_map<meadowcap::Fingerprint, std::uint32_t> chains_;
};

} // namespace stile
