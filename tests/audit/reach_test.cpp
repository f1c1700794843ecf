#include "audit/queries.h"
#include "support/grove.h"
#include "support/user.h"

#include <gtest/gtest.h>

using namespace stile;
using namespace stile::test;

namespace {

/// The definition, spelt out with none of `Area`'s own tests. No section stands for one that nobody was given.
bool reaches(const Area& area, const Spot& spot) {
    const auto outer = area.path.components();
    const auto inner = spot.path.components();
    return (!area.subspace || (spot.section && area.subspace->bytes == spot.section->bytes)) &&
           outer.size() <= inner.size() && std::equal(outer.begin(), outer.end(), inner.begin()) &&
           area.times.start.micros <= spot.time.micros &&
           (!area.times.end || spot.time.micros < area.times.end->micros);
}

bool reaches(const std::vector<Grant>& grants, Mode mode, const Spot& spot) {
    return std::ranges::any_of(grants, [&](const Grant& one) { return one.mode == mode && reaches(one.area, spot); });
}

/// A seeded forest as the home gives it back, beside the plain list of its chains.
class Reaches : public testing::TestWithParam<std::tuple<int, NamespaceKind>> {
protected:
    Reaches() {
        home_.import(grove.held);
        view = must(home_.session.view(grove.space));
        std::vector<std::optional<UserKey>> sections{std::nullopt};
        for (const SecretKey& person : grove.people) {
            people.push_back(person.userKey());
            sections.emplace_back(person.userKey());
        }
        for (const auto& section : sections) {
            for (const Path& folder : Grove::folders()) {
                for (std::uint64_t time = 0; time <= Grove::lastMoment; ++time) {
                    spots.push_back({section, folder, {time}});
                }
                spots.push_back({section, folder, {~std::uint64_t{0}}});
            }
        }
    }

    [[nodiscard]] std::optional<std::size_t> shortest(const UserKey& who, Mode mode, const Spot& spot) const {
        std::optional<std::size_t> least;
        for (const Held& held : grove.held) {
            const UncheckedCapability& chain = held.capability.chain();
            if (chain.mode == mode && chain.receiver() == who && reaches(chain.grantedArea(), spot)) {
                least = std::min(chain.delegations.size(), least.value_or(chain.delegations.size()));
            }
        }
        return least;
    }

    [[nodiscard]] bool can(const UserKey& who, Mode mode, const Spot& spot) const {
        return (std::get<1>(GetParam()) == NamespaceKind::Communal && spot.section == who) || shortest(who, mode, spot);
    }

    void check(const Reach& reach, const Spot& spot) {
        for (const Mode mode : {Mode::Read, Mode::Write}) {
            ASSERT_EQ(reach.can(mode), can(reach.who, mode, spot));
            const StepIndex step = mode == Mode::Read ? reach.view : reach.edit;
            const auto length = shortest(reach.who, mode, spot);
            ASSERT_EQ(step != noStep, length.has_value());
            if (length) {
                const UncheckedCapability& chain = chainOf(step);
                ASSERT_TRUE(chain.mode == mode && chain.receiver() == reach.who && reaches(chain.grantedArea(), spot));
                ASSERT_EQ(chain.delegations.size(), length);
            }
        }
    }

    Grove grove{static_cast<std::uint64_t>(std::get<0>(GetParam())), std::get<1>(GetParam()), 60};
    SharedView view;
    std::vector<UserKey> people;
    std::vector<Spot> spots;

private:
    const UncheckedCapability& chainOf(StepIndex step) {
        if (!chains_.contains(step)) {
            chains_[step] = must(home_.session.capability(view->steps().at(step))).chain();
        }
        return chains_[step];
    }

    BareHome home_;
    std::map<StepIndex, UncheckedCapability> chains_;
};

} // namespace

TEST_P(Reaches, ofOnePersonMatchTheModel) {
    for (const Spot& spot : spots) {
        for (const UserKey& who : people) {
            ASSERT_NO_FATAL_FAILURE(check(reachOf(*view, who, spot), spot));
        }
    }
}

TEST_P(Reaches, ofEveryoneMatchTheModel) {
    for (const Spot& spot : spots) {
        const std::vector<Reach> all = whoCan(*view, spot);
        for (const UserKey& who : people) {
            const bool listed = can(who, Mode::Read, spot) || can(who, Mode::Write, spot);
            ASSERT_EQ(std::ranges::count(all, who, &Reach::who), listed ? 1 : 0);
        }
        for (const Reach& reach : all) {
            ASSERT_NO_FATAL_FAILURE(check(reach, spot));
        }
    }
}

TEST_P(Reaches, areWhatThePersonViewSaysWithNoGrantToSpare) {
    for (const UserKey& who : people) {
        const std::vector<Grant> access = accessOf(*view, who);
        for (const Spot& spot : spots) {
            for (const Mode mode : {Mode::Read, Mode::Write}) {
                ASSERT_EQ(reaches(access, mode, spot), can(who, mode, spot));
            }
        }
        for (std::ptrdiff_t i = 0; i < std::ssize(access); ++i) {
            std::vector<Grant> others = access;
            others.erase(others.begin() + i);
            EXPECT_TRUE(std::ranges::any_of(spots, [&](const Spot& spot) {
                return reaches(access[i].area, spot) && !reaches(others, access[i].mode, spot);
            }));
        }
    }
}

TEST_P(Reaches, inPartAreThoseOfSomeSmallerSpot) {
    for (std::size_t i = 0; i < spots.size(); i += 7) {
        const Spot& spot = spots[i];
        std::vector<Spot> inside;
        std::ranges::copy_if(spots, std::back_inserter(inside), [&](const Spot& other) {
            return other.time == spot.time && reaches({spot.section, spot.path}, other);
        });
        std::set<RowIndex> wanted;
        for (StepIndex step = 0; step < view->steps().size(); ++step) {
            const auto reached = [&](const Spot& other) { return reaches(view->steps()[step].grant.area, other); };
            if (!reached(spot) && std::ranges::any_of(inside, reached)) {
                wanted.insert(view->rowOf(step));
            }
        }
        ASSERT_EQ(partlyReaching(*view, spot), std::vector(wanted.begin(), wanted.end()));
    }
}

INSTANTIATE_TEST_SUITE_P(Seeded, Reaches,
                         testing::Combine(testing::Values(1, 2, 3),
                                          testing::Values(NamespaceKind::Owned, NamespaceKind::Communal)));
