#include "support/sketch.h"

#include "support/dice.h"

namespace stile::test {

Sketch::Sketch() {
    space.bytes.fill(1);
    overview.spaces.push_back({.id = space, .name = "Family", .owner = me});
    overview.keys.push_back({me});
    overview.me = me;
    overview.names.add({.key = me, .name = "Anna", .kind = PersonKind::Me});
    overview.names.add({.key = ben, .name = "Ben"});
    overview.names.add({.key = cleo, .name = "Cleo"});
    overview.names.add({.key = ticket, .kind = PersonKind::Ticket});
    add(noStep, me);
    forest.steps[alongside(noStep, me)].grant.mode = Mode::Write;
}

StepIndex Sketch::add(StepIndex parent, const UserKey& to, const Area& area, Origin origin) {
    const std::int64_t id = std::ssize(forest.steps) + 1;
    Step step{.id = id, .event = id, .parent = parent, .origin = origin, .receiver = to, .grant = {Mode::Read, area}};
    if (parent != noStep) {
        step.depth = forest.steps[parent].depth + 1;
        step.grant.mode = forest.steps[parent].grant.mode;
    }
    forest.steps.push_back(step);
    return static_cast<StepIndex>(id - 1);
}

StepIndex Sketch::alongside(StepIndex parent, const UserKey& to, const Area& area) {
    const StepIndex step = add(parent, to, area, forest.steps.back().origin);
    forest.steps[step].event = forest.steps[step - 1].event;
    return step;
}

Timestamp Sketch::day(std::int64_t offset) const {
    return {calendar.present().micros + (offset * microsPerDay)};
}

Area Sketch::area(std::string_view folder, std::int64_t from, std::int64_t until) const {
    return {.path = path(folder), .times = {day(from), day(until)}};
}

SharedView Sketch::view() const {
    return std::make_shared<const SpaceView>(std::make_shared<const Overview>(overview), space, forest, calendar,
                                             LineRecords{DecisionLog(decisions)});
}

UserKey Sketch::key(std::uint32_t number) {
    UserKey key;
    for (std::size_t i = 0; i < 4; ++i) {
        key.bytes.at(i) = static_cast<std::uint8_t>(number >> (8 * i));
    }
    return key;
}

} // namespace stile::test
