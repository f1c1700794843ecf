#pragma once

// Writing versions with the access that I hold.

#include "store/file_store.h"
#include "words/dates.h"

namespace stile {

class Author {
public:
    using Secrets = std::function<Outcome<SecretKey>(const UserKey&)>;

    Author() = default;
    /// `chains` are my verified write capabilities in one space, best first. A key is fetched only when something is
    /// signed.
    Author(std::vector<WriteChain> chains, Secrets secrets)
        : chains_(std::move(chains)), secrets_(std::move(secrets)) {}

    /// Sets `version.chain` to one of mine that covers it as it is dated, if there is one.
    [[nodiscard]] bool covers(Version& version) const;
    /// The same for a new version, whose date may move on by `clockSlackMicros` to where the access begins.
    [[nodiscard]] bool coversNew(Version& version) const;
    /// Whether I hold or held access to its place, at any date.
    [[nodiscard]] bool everCovered(const Version& version) const;
    [[nodiscard]] const std::vector<WriteChain>& chains() const { return chains_; }

    /// Signs versions that are covered, on all cores, and adds them within the store's transaction.
    [[nodiscard]] Outcome<std::vector<VersionIndex>> write(FileStore& store, std::span<const Version> drafts) const;

private:
    std::vector<WriteChain> chains_;
    Secrets secrets_;
};

} // namespace stile
