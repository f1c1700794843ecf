#include "gate/stored_link.h"

namespace stile::gate {

Refusal noSuchLink() {
    return {Reason::NotFound, "there is no such capability"};
}

edn::Value recordOfPlan(const edn::Value& plan) {
    return edn::map({{"plan", plan}});
}

Answer<LinkId> storePlan(Records& records, const edn::Value& plan) {
    const auto id = links::randomToken<LinkId>();
    STILE_TRY(const bool created, records.create(id, "", recordOfPlan(plan)));
    return created ? Answer<LinkId>(id) : Refusal{Reason::Unavailable, "a random id was taken"};
}

Answer<StoredLink> loadLink(Records& records, const LinkId& id) {
    StoredLink link{.id = id, .shared = id};
    STILE_TRY(auto record, records.get(id, ""));
    if (!record) {
        link.closed = true;
        STILE_TRY(record, records.get(id, "closed"));
    }
    if (!record) {
        return noSuchLink();
    }
    links::Fields fields(*record);
    STILE_TRY(link.plan, readPlan(fields.any("plan")));
    if (fields.has("shared")) {
        link.shared = fields.token<LinkId>("shared");
        link.seat = fields.integer("seat", 0, links::maxSeats);
    }
    return fields.finish(std::move(link));
}

LinkId ownLinkId(const Records& records, const LinkId& shared, std::int64_t seat) {
    return records.derivedId(shared, "own/" + std::to_string(seat));
}

Answer<LinkId> storeOwnLink(Records& records, const StoredLink& shared, std::int64_t seat,
                            const links::UserKey& member) {
    links::Terms terms = *shared.plan.terms;
    terms.offer.audience = links::Audience::Assigned;
    terms.offer.backing.about.clear();
    terms.assignees = {member};
    edn::Value record = recordOfPlan(ednOf(terms));
    record.put("shared", links::ednOf(shared.id.bytes));
    record.put("seat", edn::integer(seat));
    const LinkId own = ownLinkId(records, shared.id, seat);
    STILE_CHECK(records.create(own, "", record));
    return own;
}

Answer<> closeLink(Records& records, const StoredLink& link) {
    if (link.plan.terms) {
        links::Terms terms = *link.plan.terms;
        terms.seed = {};
        terms.offer.backing.about.clear();
        STILE_CHECK(records.create(link.id, "closed", recordOfPlan(ednOf(terms))));
    }
    return records.remove(link.id, "");
}

} // namespace stile::gate
