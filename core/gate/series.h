#pragma once

#include "gate/records.h"

#include <functional>

namespace stile::gate {

/// Records numbered from 0 without gaps, of which the last one counts. This is how something changes in a store that
/// cannot overwrite: only one writer can create the next number.
class Series {
public:
    /// A record's label is `before`, its number and `after`.
    Series(Records& records, const LinkId& id, std::string before, std::string after = {})
        : records_(records), id_(id), before_(std::move(before)), after_(std::move(after)) {}

    struct End {
        std::int64_t count = 0;
        std::optional<edn::Value> last;
    };

    /// Takes a number of reads that grows with the logarithm of the count.
    [[nodiscard]] Answer<End> end() const;

    /// From the last record, if any, to the next one, or to nothing if all is as it should be.
    using Change = std::function<Answer<std::optional<edn::Value>>(const std::optional<edn::Value>&)>;
    /// Calls `change` again if another writer came first.
    [[nodiscard]] Answer<> amend(const Change& change) const;

    [[nodiscard]] Answer<bool> create(std::int64_t number, const edn::Value& content) const;

private:
    [[nodiscard]] std::string label(std::int64_t number) const { return before_ + std::to_string(number) + after_; }

    Records& records_;
    LinkId id_;
    std::string before_;
    std::string after_;
};

} // namespace stile::gate
