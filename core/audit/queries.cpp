#include "audit/queries.h"

#include "audit/folders.h"

namespace stile {
namespace {

void consider(const SpaceView& view, StepIndex index, Reach& reach) {
    const Step& step = view.steps()[index];
    StepIndex& best = step.grant.mode == Mode::Read ? reach.view : reach.edit;
    if (best == noStep || step.depth < view.steps()[best].depth) {
        best = index;
    }
}

} // namespace

bool covers(const Area& area, const Spot& spot) {
    return area.times.includes(spot.time) && area.includesPlaceOf({spot.section, spot.path});
}

std::vector<Reach> whoCan(const SpaceView& view, const Spot& spot) {
    std::vector<Reach> all;
    std::unordered_map<UserKey, std::size_t> places;
    if (isOpen(view.space().id) && spot.section) {
        places[*spot.section] = 0;
        all.push_back({.who = *spot.section, .ownSection = true});
    }
    for (StepIndex i = 0; i < view.steps().size(); ++i) {
        if (const Step& step = view.steps()[i]; covers(step.grant.area, spot)) {
            const auto [place, added] = places.try_emplace(step.receiver, all.size());
            if (added) {
                all.push_back({step.receiver});
            }
            consider(view, i, all[place->second]);
        }
    }
    return all;
}

Reach reachOf(const SpaceView& view, const UserKey& who, const Spot& spot) {
    Reach reach{.who = who, .ownSection = isOpen(view.space().id) && spot.section == who};
    for (const StepIndex step : view.stepsOf(who)) {
        if (covers(view.steps()[step].grant.area, spot)) {
            consider(view, step, reach);
        }
    }
    return reach;
}

Reach reachOfPerson(const SpaceView& view, const UserKey& person, const Spot& spot, Mode mode) {
    for (const UserKey& key : view.persons().keysOf(person)) {
        if (const Reach reach = reachOf(view, key, spot); reach.can(mode)) {
            return reach;
        }
    }
    return {person};
}

std::vector<RowIndex> partlyReaching(const SpaceView& view, const Spot& spot) {
    std::vector<RowIndex> rows;
    for (RowIndex row = 0; row < view.rows().size(); ++row) {
        if (std::ranges::any_of(view.rows()[row].steps, [&](StepIndex step) {
                const Area& area = view.steps()[step].grant.area;
                return area.times.includes(spot.time) && !covers(area, spot) && related(area.path, spot.path) &&
                       (!spot.section || !area.subspace || area.subspace == spot.section);
            })) {
            rows.push_back(row);
        }
    }
    return rows;
}

std::vector<Grant> accessOf(const SpaceView& view, const UserKey& who) {
    std::vector<Grant> grants;
    for (const StepIndex step : view.stepsOf(who)) {
        grants.push_back(view.steps()[step].grant);
    }
    if (isOpen(view.space().id)) {
        grants.insert(grants.end(), {{Mode::Read, {who}}, {Mode::Write, {who}}});
    }
    return merged(std::move(grants));
}

} // namespace stile
