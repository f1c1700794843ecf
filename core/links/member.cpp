#include "links/member.h"

#include "links/call.h"

namespace stile::links {

edn::Value ednOf(const Member& member) {
    edn::Value map = edn::map({{"seat", edn::integer(member.seat)},
                               {"key", ednOf(member.key)},
                               {"name", edn::string(member.name)},
                               {"joined", ednOf(member.joined)}});
    if (member.removed) {
        map.put("removed", ednOf(*member.removed));
    }
    return map;
}

Answer<Member> readMember(const edn::Value& map) {
    Fields fields(map);
    Member member{fields.integer("seat", 0, maxSeats - 1), fields.key("key"), fields.text("name", maxClaimedName),
                  fields.moment("joined")};
    if (fields.has("removed")) {
        member.removed = fields.moment("removed");
    }
    return fields.finish(std::move(member));
}

} // namespace stile::links
