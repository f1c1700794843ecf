#include "links/terms.h"

#include "meadowcap/extend.h"

namespace stile::links {
namespace {

constexpr auto audienceNames = std::to_array<Named<Audience>>(
    {{Audience::Assigned, "assigned"}, {Audience::Transferable, "transferable"}, {Audience::Public, "public"}});

Answer<std::vector<Want>> wantsOrAll(const LinkOffer& offer, const UserKey& member, const std::vector<Want>& wants) {
    for (const Want& want : wants) {
        if (std::ranges::none_of(offer.backing.capabilities, [&](const UncheckedCapability& chain) {
                return chain.mode == want.mode && areaFor(offer, chain, member).includesPlaceOf(want.area);
            })) {
            return Refusal{Reason::TooWide, "the link does not cover all that was asked for"};
        }
    }
    return wants.empty() ? std::vector<Want>{{Mode::Read}, {Mode::Write}} : wants;
}

} // namespace

edn::Value ednOf(const Backing& backing) {
    return edn::map({{"capabilities", ednOf(backing.capabilities)}, {"about", ednOf(backing.about)}});
}

edn::Value ednOf(const LinkOffer& offer) {
    std::vector<edn::Value> own;
    std::ranges::transform(offer.ownSection, std::back_inserter(own), [](Mode mode) { return ednOf(mode); });
    edn::Value map = ednOf(offer.backing);
    map.put("type", edn::keyword("grant"));
    map.put("kind", ednOf(offer.audience, audienceNames));
    map.put("lease", edn::integer(offer.lease.count()));
    map.put("clock", edn::string(nameOf(offer.clock)));
    map.put("own-section", edn::set(std::move(own)));
    return map;
}

edn::Value ednOf(const Terms& terms) {
    edn::Value map = ednOf(terms.offer);
    map.put("key", ednOf(terms.seed.bytes));
    map.put("admin", ednOf(terms.admin));
    if (terms.offer.audience == Audience::Transferable) {
        map.put("seats", edn::integer(terms.seats));
    } else if (terms.offer.audience == Audience::Assigned) {
        std::vector<edn::Value> keys;
        std::ranges::transform(terms.assignees, std::back_inserter(keys),
                               [](const UserKey& key) { return ednOf(key); });
        map.put("assignees", edn::set(std::move(keys)));
    }
    return map;
}

Backing readBacking(Fields& fields) {
    Backing backing{fields.chains("capabilities"), fields.has("about") ? fields.bytes("about") : Bytes()};
    if (backing.about.size() > maxAbout) {
        fields.fail("about", "is longer than " + std::to_string(maxAbout) + " bytes");
    }
    return backing;
}

LinkOffer readOffer(Fields& fields) {
    LinkOffer offer{.audience = fields.choice("kind", audienceNames)};
    if (fields.has("lease")) {
        offer.lease = std::chrono::seconds(fields.integer("lease", 1, longestLease.count()));
    }
    if (fields.has("clock")) {
        const auto clock = willow::parseClock(fields.text("clock"));
        if (!clock) {
            fields.fail("clock", "names no clock");
        }
        offer.clock = clock.value_or(offer.clock);
    }
    if (fields.has("own-section")) {
        for (const edn::Value& item : fields.items("own-section", 2)) {
            if (item != ednOf(Mode::Read) && item != ednOf(Mode::Write)) {
                fields.fail("own-section", "may hold only :read and :write");
            }
            offer.ownSection.push_back(item == ednOf(Mode::Read) ? Mode::Read : Mode::Write);
        }
    }
    offer.backing = readBacking(fields);
    return offer;
}

Answer<Terms> readTerms(const edn::Value& step) {
    Fields fields(step);
    Terms terms{readOffer(fields), fields.token<Seed>("key"), fields.key("admin")};
    std::string_view particular = "kind";
    if (terms.offer.audience == Audience::Transferable) {
        particular = "seats";
        terms.seats = fields.integer(particular, 1, maxSeats);
    } else if (terms.offer.audience == Audience::Assigned) {
        particular = "assignees";
        terms.assignees = fields.keys(particular, maxAssignees);
        if (terms.assignees.empty()) {
            fields.fail(particular, "must name a key");
        }
    }
    fields.refuseOthers(
        {"type", "kind", "lease", "clock", "own-section", "capabilities", "about", "key", "admin", particular});
    return fields.finish(std::move(terms));
}

Answer<> checkBacking(const Backing& backing, const Terms& terms) {
    const Chains& fixed = terms.offer.backing.capabilities;
    for (const UncheckedCapability& chain : backing.capabilities) {
        const auto refuse = [&](const std::string& why) {
            return Refusal{Reason::Malformed,
                           "capability " + std::to_string(&chain - backing.capabilities.data() + 1) + ' ' + why};
        };
        const auto samePlace = [&](const UncheckedCapability& first) {
            return first.mode == chain.mode && first.grantedArea().includesPlaceOf(chain.grantedArea());
        };
        if (chain.receiver() != fixed.front().receiver()) {
            return refuse("is not made out to the link's key");
        }
        if (chain.namespaceId != fixed.front().namespaceId || std::ranges::none_of(fixed, samePlace)) {
            return refuse("lies outside the link's namespace or areas");
        }
        if (chain.grantedArea().subspace && std::ranges::count(terms.offer.ownSection, chain.mode) > 0) {
            return refuse("must cover all subspaces, since each requester gets their own");
        }
        if (chain.delegations.size() >= meadowcap::maxDelegations) {
            return refuse("is too long to be delegated again");
        }
        if (const auto valid = verify(chain); !valid) {
            return refuse("is not valid at step " + std::to_string(valid.error().step));
        }
    }
    return {};
}

willow::Area areaFor(const LinkOffer& offer, const UncheckedCapability& chain, const UserKey& member) {
    willow::Area area = chain.grantedArea();
    if (!area.subspace && std::ranges::count(offer.ownSection, chain.mode) > 0) {
        area.subspace = member;
    }
    return area;
}

Answer<Chains> makeLease(const LinkOffer& offer, const SecretKey& linkKey, const UserKey& member, Moment now,
                         const std::vector<Want>& wants) {
    STILE_TRY(const std::vector<Want> wanted, wantsOrAll(offer, member, wants));
    const willow::Timestamp present = toTimestamp(now, offer.clock);
    const willow::Area soFar{.times = {.end = toTimestamp(now + offer.lease, offer.clock)}};
    Chains lease;
    bool running = false;
    bool begun = false;
    for (const UncheckedCapability& chain : offer.backing.capabilities) {
        const willow::Area whole = areaFor(offer, chain, member);
        const auto due = intersection(whole, soFar);
        running = running || !whole.times.end || present < *whole.times.end;
        begun = begun || due;
        for (const Want& want : wanted) {
            const auto area = due && want.mode == chain.mode ? intersection(*due, want.area) : std::nullopt;
            if (!area) {
                continue;
            }
            auto longer = meadowcap::extended(chain, linkKey, *area, member);
            if (!longer || lease.size() == maxChains) {
                return Refusal{Reason::TooWide, "the link's capabilities cannot be delegated in this way"};
            }
            lease.push_back(std::move(*longer));
        }
    }
    if (!running) {
        return Refusal{Reason::Ended, "the link is past its end"};
    }
    if (lease.empty()) {
        return begun ? Refusal{Reason::TooWide, "the link does not cover the dates that were asked for"}
                     : Refusal{Reason::NotYet, "the link starts later"};
    }
    return lease;
}

} // namespace stile::links
