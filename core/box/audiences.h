#pragma once

#include "box/visit.h"

namespace stile {

/// Who may be sent each version. Readers who may see the same things cost as much as one.
class Audiences {
public:
    /// Equal for equal sets of readers. 0 is nobody.
    using Number = std::uint32_t;

    /// `me` is in every audience.
    Audiences(SpaceFolder& folder, const std::vector<BoxReader>& readers, const UserKey& me);

    /// Those who may have the version, and its payload if `withPayload`.
    [[nodiscard]] Number of(VersionIndex version, bool withPayload) const {
        return (withPayload ? viewers_ : receivers_)[version];
    }
    [[nodiscard]] const std::set<UserKey>& readers(Number audience) const { return audiences_[audience]; }

private:
    void widen(std::vector<Number>& numbers, const std::vector<bool>& versions, const std::vector<UserKey>& by);

    std::vector<std::set<UserKey>> audiences_ = std::vector<std::set<UserKey>>(1);
    std::map<std::set<UserKey>, Number> known_;
    std::vector<Number> viewers_;
    std::vector<Number> receivers_;
};

} // namespace stile
