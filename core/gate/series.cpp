#include "gate/series.h"

namespace stile::gate {

Answer<Series::End> Series::end() const {
    End known;
    std::optional<std::int64_t> absent;
    while (absent != known.count) {
        const std::int64_t number =
            absent ? (known.count + *absent) / 2 : std::max<std::int64_t>(0, 2 * known.count - 1);
        STILE_TRY(auto content, records_.get(id_, label(number)));
        if (content) {
            known = {number + 1, std::move(content)};
        } else {
            absent = number;
        }
    }
    return known;
}

Answer<bool> Series::create(std::int64_t number, const edn::Value& content) const {
    return records_.create(id_, label(number), content);
}

Answer<> Series::amend(const Change& change) const {
    for (;;) {
        STILE_TRY(const End found, end());
        STILE_TRY(const auto next, change(found.last));
        STILE_TRY(const bool settled, next ? create(found.count, *next) : true);
        if (settled) {
            return {};
        }
    }
}

} // namespace stile::gate
