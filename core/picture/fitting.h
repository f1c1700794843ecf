#pragma once

// What it takes to fit a known pattern to a picture.

#include <array>
#include <cmath>
#include <cstddef>

namespace stile::picture {

/// Pearson's coefficient, from -1 to 1: how well samples match a pattern, whatever their brightness and contrast.
class Correlation {
public:
    void add(double sample, bool light) {
        const double expected = light ? 1 : -1;
        count_ += 1;
        samples_ += sample;
        squares_ += sample * sample;
        expected_ += expected;
        products_ += sample * expected;
    }

    [[nodiscard]] double value() const {
        const double spread = (count_ * squares_ - samples_ * samples_) * (count_ * count_ - expected_ * expected_);
        return spread > 1 ? (count_ * products_ - samples_ * expected_) / std::sqrt(spread) : 0;
    }

private:
    double count_ = 0;
    double samples_ = 0;
    double squares_ = 0;
    double expected_ = 0;
    double products_ = 0;
};

/// Moves one parameter at a time for as long as `score` rises, with `step` halved after each of `rounds`.
template <std::size_t Count, class Score>
[[nodiscard]] std::array<double, Count> climb(std::array<double, Count> best, double step, int rounds, Score score) {
    constexpr int maxSweeps = 4;
    double bestScore = score(best);
    for (int round = 0; round < rounds; ++round, step /= 2) {
        bool moved = true;
        for (int sweep = 0; moved && sweep < maxSweeps; ++sweep) {
            moved = false;
            for (std::size_t move = 0; move < 2 * Count; ++move) {
                std::array<double, Count> trial = best;
                trial[move / 2] += move % 2 == 0 ? step : -step;
                if (const double trialScore = score(trial); trialScore > bestScore) {
                    best = trial;
                    bestScore = trialScore;
                    moved = true;
                }
            }
        }
    }
    return best;
}

} // namespace stile::picture
