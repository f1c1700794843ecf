#pragma once

// Which versions count. A pure function of the known versions, the stop notices and the date, whatever their order.

#include "store/version.h"

#include <functional>

namespace stile {

enum class Fate : std::uint8_t {
    /// Nothing replaces it. A deletion can be current too.
    Current,
    Replaced,
    /// Written with a stopped chain, and not listed in the notice.
    SetAside,
    /// Waits for its date.
    Ahead,
};

/// What a folder shows of one section and path. There are several where changes did not know of each other.
struct ShownFile {
    /// The current versions with this content, each once.
    std::vector<VersionIndex> versions;
    /// `noVersion` for the one that keeps the name. For a copy, the change with which it parted from the others.
    VersionIndex branch = noVersion;
};

class Fates {
public:
    /// Versions dated after `latest` wait. `versions` must outlive this, and not grow meanwhile. `ignored` ones count
    /// as set aside.
    Fates(const Versions& versions, const meadowcap::StopNotices& notices, Timestamp latest,
          const std::function<bool(const Version&)>& ignored = {});

    [[nodiscard]] Fate of(VersionIndex version) const { return fates_[version]; }
    /// Whether it is current or will be, and has content.
    [[nodiscard]] bool isLive(VersionIndex version) const;
    /// For a replaced version, one that replaces it. That may lie above it.
    [[nodiscard]] VersionIndex replacedBy(VersionIndex version) const { return replacedBy_[version]; }
    /// Oldest first.
    [[nodiscard]] std::span<const VersionIndex> at(const UserKey& section, const Path& path) const;
    /// Calls `visit` with the versions of each section and path.
    void eachPlace(const std::function<void(std::span<const VersionIndex>)>& visit) const;
    /// `place` is from `at` or `eachPlace`.
    [[nodiscard]] std::vector<ShownFile> shownAt(std::span<const VersionIndex> place) const;
    /// The first date that something waits for.
    [[nodiscard]] std::optional<Timestamp> nextDate() const { return nextDate_; }

private:
    struct Erasers;
    void judgePlace(std::span<const VersionIndex> place, Erasers& erasers);
    [[nodiscard]] bool counts(VersionIndex version) const { return fates_[version] <= Fate::Replaced; }
    [[nodiscard]] bool isNewer(VersionIndex a, VersionIndex b) const;
    void findBranches(std::span<const VersionIndex> place, std::vector<ShownFile>& shown) const;

    const std::vector<Version>& all_;
    std::vector<VersionIndex> order_;
    std::vector<Fate> fates_;
    std::vector<VersionIndex> replacedBy_;
    std::optional<Timestamp> nextDate_;
};

} // namespace stile
