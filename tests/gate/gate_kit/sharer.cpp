#include "gate_kit/sharer.h"

namespace stile::test {

Sharer::Sharer(links::Audience audience, std::int64_t seats) {
    terms = {.offer = {.audience = audience, .ownSection = {links::Mode::Write}},
             .seed = links::randomToken<links::Seed>(),
             .admin = admin.userKey(),
             .seats = seats};
    terms.offer.backing = backing(end);
}

links::Backing Sharer::backing(links::Moment until, std::string_view folder) const {
    links::Backing made;
    for (const links::Mode mode : {links::Mode::Read, links::Mode::Write}) {
        const willow::Area area{.path = *willow::parsePath(folder), .times = {stamp(start), stamp(until)}};
        const auto root = meadowcap::Capability::owned(mode, space, owner.userKey());
        made.capabilities.push_back(root->delegate(owner, area, terms.key().userKey())->chain());
    }
    return made;
}

willow::Timestamp stamp(links::Moment moment) {
    return toTimestamp(moment, willow::defaultClock);
}

} // namespace stile::test
