#pragma once

// A space drawn step by step, with no signatures and no home.

#include "audit/space_view.h"

namespace stile::test {

struct Sketch {
    /// A managed space of mine, in which I know Ben and Cleo, and have made one ticket.
    Sketch();

    /// Each step comes from an event of its own, unless it is added `alongside` the one before.
    StepIndex add(StepIndex parent, const UserKey& to, const Area& area = {}, Origin origin = Origin::MadeHere);
    StepIndex alongside(StepIndex parent, const UserKey& to, const Area& area = {});

    /// So many days from the sketch's present.
    [[nodiscard]] Timestamp day(std::int64_t offset) const;
    /// A folder in all sections, between two days.
    [[nodiscard]] Area area(std::string_view folder, std::int64_t from = -100, std::int64_t until = 100) const;
    [[nodiscard]] SharedView view() const;

    /// Some key, the same for the same number.
    [[nodiscard]] static UserKey key(std::uint32_t number);

    const UserKey me = key(1);
    const UserKey ben = key(2);
    const UserKey cleo = key(3);
    const UserKey ticket = key(4);
    const UserKey stranger = key(5);
    /// My two first steps.
    static constexpr StepIndex viewRoot = 0;
    static constexpr StepIndex editRoot = 1;

    NamespaceId space;
    Calendar calendar{willow::defaultClock, QDateTime({2030, 6, 15}, {12, 0}, Qt::UTC), QTimeZone::utc()};
    Overview overview;
    Forest forest;
    std::vector<DecisionLog::Entry> decisions;
};

} // namespace stile::test
