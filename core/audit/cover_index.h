#pragma once

#include "audit/folders.h"

#include <numeric>

namespace stile {

/// Finds a step of a person that includes a grant, without trying all that they hold.
class CoverIndex {
public:
    explicit CoverIndex(const std::vector<Step>& steps) : steps_(steps), folders_(steps) {
        std::unordered_map<UserKey, std::uint32_t> numbers;
        const auto numberOf = [&](const UserKey& key) {
            return numbers.try_emplace(key, static_cast<std::uint32_t>(numbers.size() + 1)).first->second;
        };
        keys_.reserve(steps.size());
        for (const Step& step : steps) {
            const auto& section = step.grant.area.subspace;
            keys_.push_back({numberOf(step.receiver), section ? numberOf(*section) : allSections});
        }
        groupByPerson(numbers.size() + 1);
    }

    /// Of two equal steps the earlier includes the later, and not the reverse. A wider place is preferred.
    [[nodiscard]] StepIndex coverOf(StepIndex index, const TimeRange& wanted) const {
        const std::span<const Holding> held = people_[keys_[index].person];
        const Place place = placeOf(index);
        StepIndex cover = noStep;
        for (FolderIndex folder = place.folder;; folder = folders_.all()[folder].parent) {
            for (const std::uint32_t section : {place.section, allSections}) {
                const Place around{folder, section, place.mode};
                const auto after = std::ranges::partition_point(held, [&](const Holding& other) {
                    return std::tie(other.place, other.times.start) <= std::tie(around, wanted.start);
                });
                if (after != held.begin() && after[-1].place == around && after[-1].step != index &&
                    after[-1].times.includes(wanted)) {
                    cover = after[-1].step;
                }
            }
            if (folder == Folders::top) {
                return cover;
            }
        }
    }

private:
    static constexpr std::uint32_t allSections = 0;

    struct Keys {
        std::uint32_t person;
        std::uint32_t section;
    };
    struct Place {
        FolderIndex folder = Folders::top;
        std::uint32_t section = allSections;
        Mode mode = Mode::Read;

        auto operator<=>(const Place&) const = default;
    };
    struct Holding {
        Place place;
        StepIndex step = noStep;
        TimeRange times;
    };

    [[nodiscard]] Place placeOf(StepIndex step) const {
        return {folders_.of(step), keys_[step].section, steps_[step].grant.mode};
    }

    void groupByPerson(std::size_t people) {
        std::vector<std::size_t> next(people + 1);
        for (const Keys& keys : keys_) {
            next[keys.person + 1] += 1;
        }
        std::partial_sum(next.begin(), next.end(), next.begin());
        holdings_.resize(steps_.size());
        for (StepIndex step = 0; step < steps_.size(); ++step) {
            holdings_[next[keys_[step].person]++] = {placeOf(step), step, steps_[step].grant.area.times};
        }
        for (std::size_t person = 0, start = 0; person < people; start = next[person++]) {
            people_.push_back(furthest(std::span(holdings_).subspan(start, next[person] - start)));
        }
    }

    /// Leaves, in order of place and start, those that end later than all in their place that start no later.
    static std::span<Holding> furthest(std::span<Holding> held) {
        std::ranges::sort(held, {}, [](const Holding& one) {
            const auto& [start, end] = one.times;
            return std::tuple(one.place, start, end.has_value(), ~end.value_or(Timestamp{}).micros, one.step);
        });
        std::size_t kept = 0;
        for (const Holding& one : held) {
            if (kept == 0 || held[kept - 1].place != one.place || !held[kept - 1].times.includes(one.times)) {
                held[kept++] = one;
            }
        }
        return held.first(kept);
    }

    const std::vector<Step>& steps_;
    Folders folders_;
    std::vector<Keys> keys_;
    std::vector<Holding> holdings_;
    std::vector<std::span<Holding>> people_;
};

} // namespace stile
