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
    add(noLink, me);
    forest.links[alongside(noLink, me)].grant.mode = Mode::Write;
}

LinkIndex Sketch::add(LinkIndex parent, const UserKey& to, const Area& area, Origin origin) {
    const std::int64_t id = std::ssize(forest.links) + 1;
    Link link{.id = id, .event = id, .parent = parent, .origin = origin, .receiver = to, .grant = {Mode::Read, area}};
    if (parent != noLink) {
        link.depth = forest.links[parent].depth + 1;
        link.grant.mode = forest.links[parent].grant.mode;
    }
    forest.links.push_back(link);
    return static_cast<LinkIndex>(id - 1);
}

LinkIndex Sketch::alongside(LinkIndex parent, const UserKey& to, const Area& area) {
    const LinkIndex link = add(parent, to, area, forest.links.back().origin);
    forest.links[link].event = forest.links[link - 1].event;
    return link;
}

Timestamp Sketch::day(std::int64_t offset) const {
    return {calendar.present().micros + (offset * microsPerDay)};
}

Area Sketch::area(std::string_view folder, std::int64_t from, std::int64_t until) const {
    return {.path = path(folder), .times = {day(from), day(until)}};
}

SharedView Sketch::view() const {
    return std::make_shared<const SpaceView>(std::make_shared<const Overview>(overview), space, forest, calendar);
}

UserKey Sketch::key(std::uint32_t number) {
    UserKey key;
    for (std::size_t i = 0; i < 4; ++i) {
        key.bytes.at(i) = static_cast<std::uint8_t>(number >> (8 * i));
    }
    return key;
}

} // namespace stile::test
