#include "picture/modules.h"

#include "picture/decode.h"
#include "picture/mesh.h"

#include <array>
#include <numeric>

namespace stile::picture {
namespace {

/// A number for each module, and for two modules of the margin all round, whose light blurs into the code.
class Field {
public:
    static constexpr int rim = 2;

    /// Filled with `value(x, y)`.
    template <class Value>
    Field(int modules, Value value) : modules_(modules) {
        for (int y = -rim; y < modules + rim; ++y) {
            for (int x = -rim; x < modules + rim; ++x) {
                values_.push_back(value(x, y));
            }
        }
    }

    [[nodiscard]] int modules() const { return modules_; }
    [[nodiscard]] double at(int x, int y) const { return values_[(y + rim) * (modules_ + 2 * rim) + x + rim]; }

private:
    int modules_;
    std::vector<double> values_;
};

/// Takes out the brightness and contrast of each module's surroundings: light comes out near 1, dark near -1.
Field levelled(const Field& samples) {
    constexpr int reach = 4;
    constexpr int count = (2 * reach + 1) * (2 * reach + 1);
    return Field(samples.modules(), [&](int x, int y) {
        const int centreX = std::clamp(x, reach, samples.modules() - 1 - reach);
        const int centreY = std::clamp(y, reach, samples.modules() - 1 - reach);
        double sum = 0;
        double squares = 0;
        for (int row = centreY - reach; row <= centreY + reach; ++row) {
            for (int column = centreX - reach; column <= centreX + reach; ++column) {
                const double sample = samples.at(column, row);
                sum += sample;
                squares += sample * sample;
            }
        }
        const double mean = sum / count;
        return (samples.at(x, y) - mean) / std::sqrt(squares / count - mean * mean + 1);
    });
}

/// Undoes blur as a modem undoes echo: a filter over each module's neighbours that learns from its own decisions,
/// most of which are right from the start.
class Equaliser {
public:
    explicit Equaliser(double sharpening) {
        weights_[middle] = 1 + sharpening;
        for (const int neighbour : {middle - side, middle - 1, middle + 1, middle + side}) {
            weights_[neighbour] = -sharpening / 2;
        }
    }

    [[nodiscard]] bool isLight(const Field& field, int x, int y) const { return output(inputs(field, x, y)) > 0; }

    void learn(const Field& field) {
        constexpr double rate = 0.003;
        for (int y = 0; y < field.modules(); ++y) {
            for (int x = 0; x < field.modules(); ++x) {
                const Taps in = inputs(field, x, y);
                const double out = output(in);
                const double error = std::clamp((out > 0 ? 1 : -1) - out, -1.0, 1.0);
                for (std::size_t tap = 0; tap < in.size(); ++tap) {
                    weights_[tap] += rate * error * in[tap];
                }
            }
        }
    }

private:
    static constexpr int side = 2 * Field::rim + 1;
    static constexpr int middle = side * side / 2;
    using Taps = std::array<double, std::size_t{side} * side>;

    static Taps inputs(const Field& field, int x, int y) {
        Taps in;
        for (int tap = 0; tap < side * side; ++tap) {
            in[tap] = field.at(x + tap % side - Field::rim, y + tap / side - Field::rim);
        }
        return in;
    }

    [[nodiscard]] double output(const Taps& in) const {
        return std::inner_product(in.begin(), in.end(), weights_.begin(), 0.0);
    }

    Taps weights_{};
};

/// The finders are drawn as they should be, since zxing measures the code by them.
QImage redrawn(const Field& field, const Equaliser& equaliser) {
    constexpr int margin = 4;
    const int modules = field.modules();
    QImage image(modules + 2 * margin, modules + 2 * margin, QImage::Format_Grayscale8);
    image.fill(Qt::white);
    const auto ringOf = [](int x, int y) { return std::max(std::abs(x - 3), std::abs(y - 3)); };
    for (int y = 0; y < modules; ++y) {
        uchar* row = image.scanLine(y + margin) + margin;
        for (int x = 0; x < modules; ++x) {
            const int ring = std::min({ringOf(x, y), ringOf(modules - 1 - x, y), ringOf(x, modules - 1 - y)});
            const bool light = ring <= 4 ? ring == 2 || ring == 4 : equaliser.isLight(field, x, y);
            row[x] = light ? 255 : 0;
        }
    }
    return image.scaled(image.size() * 2);
}

} // namespace

std::optional<QString> readModules(const Level& level, const Layout& layout) {
    const Mesh mesh(level, layout);
    const Field samples(layout.modules(),
                        [&](int x, int y) { return layout.corners.topLeft.polarity * level.at(mesh.map({x, y})); });
    const Field field = levelled(samples);
    for (const double sharpening : {0.3, 0.8}) {
        Equaliser equaliser(sharpening);
        for (int lesson = 0; lesson < 3; ++lesson, equaliser.learn(field)) {
            if (auto text = decodeClean(redrawn(field, equaliser))) {
                return text;
            }
        }
    }
    return std::nullopt;
}

} // namespace stile::picture
