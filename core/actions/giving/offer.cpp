#include "actions/giving/offer.h"

namespace stile {
namespace {

struct Holding {
    StepIndex step;
    Grant grant;
    std::size_t length;
};

std::vector<Holding> holdingsOf(const SpaceView& view, Mode mode, bool withOwnSection) {
    std::vector<Holding> held;
    for (const StepIndex index : view.mySteps()) {
        if (const Step& step = view.steps()[index]; step.grant.mode == mode) {
            held.push_back({index, step.grant, std::size_t{step.depth} + 1});
        }
    }
    if (withOwnSection && isOpen(view.space().id)) {
        held.push_back({noStep, {mode, {view.me()}}, 1});
    }
    return held;
}

/// The cheapest run of holdings that covers the wanted dates: a shortest path over the moments at which they end.
Outcome<std::vector<Piece>> coverOne(const SpaceView& view, const Grant& wanted) {
    std::vector<Holding> held = holdingsOf(view, wanted.mode, wanted.area.subspace == view.me());
    std::erase_if(held, [&](const Holding& holding) { return !holding.grant.area.includesPlaceOf(wanted.area); });
    struct Route {
        std::pair<std::size_t, std::size_t> cost; // The number of pieces, then their total length.
        std::vector<Piece> pieces;
    };
    std::map<Timestamp, Route> routes{{wanted.area.times.start, {}}};
    std::optional<Route> best;
    for (const auto& [reached, route] : routes) {
        for (const Holding& holding : held) {
            if (!holding.grant.area.times.includes(reached)) {
                continue;
            }
            const TimeRange rest{reached, wanted.area.times.end};
            const TimeRange times = *intersection(rest, holding.grant.area.times);
            Route longer{{route.cost.first + 1, route.cost.second + holding.length}, route.pieces};
            longer.pieces.push_back({holding.step, {wanted.mode, {wanted.area.subspace, wanted.area.path, times}}});
            if (times == rest) {
                best = best && best->cost <= longer.cost ? best : longer;
            } else if (const auto [known, added] = routes.try_emplace(*times.end, longer);
                       !added && longer.cost < known->second.cost) {
                known->second = longer;
            }
        }
    }
    if (best) {
        return best->pieces;
    }
    Grant missing = wanted;
    missing.area.times.start = routes.rbegin()->first;
    for (const Holding& holding : held) {
        if (const Timestamp start = holding.grant.area.times.start;
            missing.area.times.includes(start) && start > missing.area.times.start) {
            missing.area.times.end = start;
        }
    }
    if (held.empty()) {
        missing.area.times = {};
    }
    return Problem(Cause::LacksAccess, {view.wording().lacking(missing)});
}

/// The offer, with what it leaves open filled in from `own`.
Area filledIn(const SpaceView& view, const Offer& offer, const Scope& scope, const std::optional<UserKey>& to,
              const Area& own) {
    Area area{own.subspace, scope.folder.value_or(own.path), {offer.from.value_or(own.times.start), own.times.end}};
    if (scope.sections != Sections::AsMine) {
        area.subspace = lookUp<std::optional<UserKey>>(
            scope.sections, {{Sections::One, scope.section}, {Sections::Theirs, to.value_or(newTicket)}});
    }
    if (offer.until == Until::Usual) {
        Calendar later = view.calendar();
        if (const QDateTime start = later.timeOf(area.times.start); start > later.now) {
            later.now = start;
        }
        area.times.end = std::min(later.defaultEnd(), own.times.end.value_or(later.defaultEnd()));
    } else if (offer.until != Until::AsMine) {
        area.times.end = offer.until == Until::Time ? std::optional(offer.end) : std::nullopt;
    }
    return area;
}

Outcome<std::vector<Piece>> planMode(const SpaceView& view, const Offer& offer, Mode mode, const Scope& scope,
                                     const std::optional<UserKey>& to) {
    const Area widest = filledIn(view, offer, scope, to, {});
    if (widest.times.empty()) {
        return willow::Error{willow::Fault::EmptyTimes};
    }
    std::vector<Grant> wanted;
    // Someone who only holds access to others' sections does not mean their own, unless they say so.
    const bool takesPart = view.mySteps().empty() || std::ranges::any_of(view.mySteps(), [&](StepIndex step) {
                               return view.steps()[step].parent == noStep;
                           });
    for (const Holding& holding : holdingsOf(view, mode, takesPart || widest.subspace == view.me())) {
        const Area& own = holding.grant.area;
        const Area area = filledIn(view, offer, scope, to, own);
        const bool spent =
            offer.until == Until::Usual && periodOf(own.times, view.calendar().present()) == Period::Past;
        if (own.includesPlaceOf(area) && intersection(own.times, area.times) && !spent) {
            wanted.push_back({mode, area});
        }
    }
    // Those that my access does not reach the end of drop out before merging, or they would take others with them.
    std::vector<Grant> covered;
    std::ranges::copy_if(wanted, std::back_inserter(covered),
                         [&](const Grant& grant) { return static_cast<bool>(coverOne(view, grant)); });
    if (!covered.empty()) {
        return cover(view, covered);
    }
    return coverOne(view, wanted.empty() ? Grant{mode, widest} : wanted.front());
}

} // namespace

Outcome<Offer> offerFor(Role role, const NamespaceId& space, const Scope& where) {
    Scope wide = where;
    if (wide.sections == Sections::AsMine && !isOpen(space) && role != Role::Custom) {
        wide.sections = Sections::All;
    }
    const Scope theirs{.sections = Sections::Theirs, .folder = where.folder};
    Offer offer{.until = Until::Usual};
    if (role != Role::DropOff) {
        offer.view = wide;
    }
    if (role == Role::Editor || role == Role::Custom) {
        offer.edit = wide;
    } else if (role != Role::Viewer && !isOpen(space)) {
        offer.edit = theirs;
    }
    return offer.view || offer.edit ? Outcome<Offer>(offer) : Cause::NoSectionToGive;
}

std::optional<Role> roleNamed(const QString& word) {
    using enum Role;
    return lookUp<std::optional<Role>>(word.toLower().remove('-'), {{"viewer", Viewer},
                                                                    {"contributor", Contributor},
                                                                    {"editor", Editor},
                                                                    {"dropoff", DropOff},
                                                                    {"custom", Custom}});
}

void letViewTheRest(Offer& offer) {
    if (offer.view) {
        offer.view->folder.reset();
    }
}

Role usualRole(const NamespaceId& space) {
    return isOpen(space) ? Role::Viewer : Role::Contributor;
}

QString roleCaveat(Role role, const NamespaceId& space) {
    return role == Role::Contributor && isOpen(space)
               ? Tr::tr("In an open space a Contributor can only view, since everyone has a section of their own "
                        "already. To let them add to yours, choose Editor.")
               : QString();
}

Outcome<std::vector<Piece>> cover(const SpaceView& view, const std::vector<Grant>& wanted) {
    std::vector<Piece> pieces;
    for (const Grant& grant : merged(wanted)) {
        STILE_TRY(const std::vector<Piece> some, coverOne(view, grant));
        pieces.insert(pieces.end(), some.begin(), some.end());
    }
    return pieces;
}

Outcome<std::vector<Piece>> coverDue(const SpaceView& view, const Membership& membership, const UserKey& to) {
    std::vector<Grant> held;
    Membership part = membership;
    for (const Right& right : membership.terms.rights) {
        part.terms.rights = {right};
        const std::vector<Grant> sections = dueHere(view, part, to);
        const auto isHeld = [&](const Grant& grant) { return static_cast<bool>(coverOne(view, grant)); };
        const bool choose = sections.size() > 1 && std::ranges::any_of(sections, isHeld);
        std::ranges::copy_if(sections, std::back_inserter(held),
                             [&](const Grant& grant) { return !choose || isHeld(grant); });
    }
    return cover(view, held);
}

Outcome<> checkCurrent(const SpaceView& view) {
    const Overview& known = view.overview();
    if (const auto next = view.space().replacedBy) {
        return Problem(Cause::Retired, {known.label(known.newestOf(*next))});
    }
    return known.headsOf(view.space().id).size() > 1 ? Problem(Cause::Forked, {view.space().name}) : Outcome<>();
}

Outcome<> canInvite(const SpaceView& view) {
    STILE_CHECK(checkCurrent(view));
    return canGive(view);
}

Outcome<> canGive(const SpaceView& view) {
    if (!view.me()) {
        return view.overview().me ? Problem(Cause::NothingHeld, {view.title()}) : Cause::NoIdentity;
    }
    return view.hasEnded(*view.me()) ? Problem(Cause::AccessEnded, {view.title()}) : Outcome<>();
}

Outcome<std::vector<Piece>> plan(const SpaceView& view, const Offer& offer, const std::optional<UserKey>& to) {
    STILE_CHECK(canInvite(view));
    if (to == view.me()) {
        return Cause::InvitingMyself;
    }
    std::vector<Grant> offered;
    for (const auto& [mode, scope] : {std::pair(Mode::Read, offer.view), std::pair(Mode::Write, offer.edit)}) {
        if (scope) {
            STILE_TRY(const std::vector<Piece> some, planMode(view, offer, mode, *scope, to));
            std::ranges::copy(grantsOf(some), std::back_inserter(offered));
        }
    }
    std::vector<Piece> pieces;
    for (const Terms& terms : termsOf(offered)) {
        STILE_TRY(const std::vector<Piece> some,
                  coverDue(view, {.key = to.value_or(newTicket), .terms = terms}, to.value_or(newTicket)));
        pieces.insert(pieces.end(), some.begin(), some.end());
    }
    return pieces.empty() ? Outcome<std::vector<Piece>>(Cause::NothingToSend) : pieces;
}

std::vector<Grant> grantsOf(const std::vector<Piece>& pieces) {
    std::vector<Grant> grants;
    std::ranges::transform(pieces, std::back_inserter(grants), &Piece::grant);
    return grants;
}

} // namespace stile
