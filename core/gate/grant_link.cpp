#include "gate/grant_link.h"

namespace stile::gate {

using links::SignedCall;
using links::Verb;

Answer<Response> GrantLink::serve(const Request& request, Runner& runner) {
    STILE_CHECK(load());
    const auto call = links::readCall(request.authorization, link_.id, request.body);
    const bool fromAdmin = call && call->key == standing_.admin;
    if (link_.closed && (!fromAdmin || call->action == Verb::Lease || call->action == Verb::Close)) {
        return noSuchLink();
    }
    if (request.method == "GET" && !links::isCall(request.authorization)) {
        return preview();
    }
    if (!call) {
        return call.error();
    }
    STILE_CHECK(admit(*call, request.method));
    if (call->action == Verb::Lease) {
        STILE_TRY(const edn::Value results, runner.run(link_.plan, [&] { return lease(*call); }));
        return respond(200, results);
    }
    if (call->action == Verb::List) {
        return list(call->seat.value_or(0));
    }
    STILE_CHECK(administer(*call, request.body));
    return Response{204};
}

Answer<> GrantLink::load() {
    STILE_TRY(standing_, ledger_.standing());
    if (link_.seat) {
        STILE_TRY(holder_, ledger_.member(*link_.seat));
        if (!holder_ || holder_->removed || standing_.emptied) {
            STILE_CHECK(records_.remove(link_.id, ""));
            return noSuchLink();
        }
    }
    return {};
}

Answer<> GrantLink::admit(const SignedCall& call, std::string_view method) const {
    if (method != methodFor(call.action)) {
        return Refusal{Reason::Malformed, "this action goes with " + std::string(methodFor(call.action))};
    }
    if (std::chrono::abs(call.time - arrived_) > links::callWindow) {
        return Refusal{Reason::Clock, "the request's time is more than five minutes from the gate's, which is " +
                                          std::to_string(arrived_.time_since_epoch().count())};
    }
    // A call dated ahead is good for two windows. The third is for gates whose clocks differ.
    STILE_TRY(const bool fresh,
              records_.claim(link_.id, "nonce/" + call.key.hex() + call.nonce.hex(), 3 * links::callWindow));
    if (!fresh) {
        return Refusal{Reason::Replayed, "this request was seen before"};
    }
    if (call.action != Verb::Lease && call.key != standing_.admin) {
        return Refusal{Reason::NotAdmin, "only the link's admin key may do this"};
    }
    return {};
}

links::LinkOffer GrantLink::offer() const {
    links::LinkOffer current = terms_.offer;
    if (standing_.backing) {
        current.backing = *standing_.backing;
    }
    return current;
}

Answer<Response> GrantLink::preview() const {
    STILE_TRY(const std::int64_t taken, holder_ || standing_.emptied ? terms_.seats : ledger_.seatsTaken());
    edn::Value shown = ednOf(offer());
    shown.put("seats-left", edn::integer(terms_.seats - taken));
    return respond(200, shown);
}

Answer<edn::Value> GrantLink::lease(const SignedCall& call) const {
    if (holder_ && holder_->key != call.key) {
        return Refusal{Reason::NotAssigned, "the link is for another key"};
    }
    // Made first, so that a request which gets nothing takes no seat.
    STILE_TRY(const links::Chains chains, makeLease(offer(), terms_.key(), call.key, arrived_, call.wants));
    STILE_TRY(const LinkId own, holder_ ? link_.id : join(call));
    return edn::map(
        {{"type", edn::keyword("grant")}, {"capabilities", links::ednOf(chains)}, {"link", links::ednOf(own.bytes)}});
}

Answer<LinkId> GrantLink::join(const SignedCall& call) const {
    const Refusal removed{Reason::Removed, "this key was removed from the link"};
    if (standing_.emptied) {
        return removed;
    }
    STILE_TRY(const Member member, ledger_.seat({.key = call.key, .name = call.name, .joined = arrived_}));
    if (member.removed) {
        return removed;
    }
    // Whoever closes the link and then lists it must see everyone who got a lease.
    STILE_TRY(const auto stillOpen, records_.get(link_.id, ""));
    if (!stillOpen) {
        return noSuchLink();
    }
    return storeOwnLink(records_, link_, member.seat, member.key);
}

Answer<Response> GrantLink::list(std::int64_t first) const {
    std::vector<edn::Value> members;
    while (members.size() < links::membersPerPage) {
        STILE_TRY(auto member, ledger_.member(first + std::ssize(members)));
        if (!member) {
            break;
        }
        member->removed = member->removed ? member->removed : standing_.emptied;
        members.push_back(ednOf(*member));
    }
    return respond(200, edn::map({{"members", edn::vector(std::move(members))},
                                  {"closed", edn::boolean(link_.closed)},
                                  {"now", links::ednOf(links::presentMoment())}}));
}

Answer<> GrantLink::administer(const SignedCall& call, const std::string& body) const {
    if (call.action == Verb::Extend) {
        return extend(body);
    }
    if (call.action == Verb::Move) {
        return ledger_.move(*call.seat, *call.to);
    }
    if (call.action == Verb::Close && !link_.seat) {
        return closeLink(records_, link_);
    }
    if (const auto seat = call.action == Verb::Close ? link_.seat : call.seat) {
        STILE_CHECK(ledger_.remove(*seat));
        return records_.remove(ownLinkId(records_, link_.shared, *seat), "");
    }
    return ledger_.amendStanding(
        [](Standing& standing) { standing.emptied = standing.emptied.value_or(links::presentMoment()); });
}

Answer<> GrantLink::extend(const std::string& body) const {
    STILE_TRY(const edn::Value map, edn::read(body));
    links::Fields fields(map);
    const links::Backing backing = readBacking(fields);
    fields.refuseOthers({"capabilities", "about"});
    STILE_CHECK(fields.finish(true));
    STILE_CHECK(checkBacking(backing, terms_));
    return ledger_.amendStanding([&](Standing& standing) { standing.backing = backing; });
}

Answer<> GrantLink::replaceAdmin(const UserKey& admin) const {
    return ledger_.amendStanding([&](Standing& standing) { standing.admin = admin; });
}

} // namespace stile::gate
