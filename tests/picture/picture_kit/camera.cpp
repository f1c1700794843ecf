#include "picture_kit/camera.h"

#include "picture_kit/samples.h"

#include <QRandomGenerator>
#include <QTransform>
#include <QtMath>

#include <algorithm>
#include <array>
#include <vector>

namespace stile::picture::samples {
namespace {

class Chance {
public:
    explicit Chance(quint32 seed) : random_(seed) {}
    double between(double low, double high) { return low + (high - low) * random_.generateDouble(); }
    /// Close to normal, with a deviation of 1.
    double bell() {
        const quint32 bits = random_.generate();
        return ((bits & 255) + (bits >> 8 & 255) + (bits >> 16 & 255) + (bits >> 24) - 510.0) / 147.8;
    }

private:
    QRandomGenerator random_;
};

struct Settings {
    Settings(Chance& chance, double pixelsPerModule)
        : turn(chance.between(0, 360)), tilt(chance.between(0, 35)), tiltAxis(chance.between(0, 360)),
          distance(chance.between(1.8, 5)), lens(chance.between(-0.02, 0.02)), curl(chance.between(-0.6, 0.6)),
          blur(chance.between(0.5, 0.5 + 0.25 * pixelsPerModule)), shake(chance.between(0, 0.7 * pixelsPerModule)),
          shakeAngle(chance.between(0, M_PI)), ink(chance.between(0.03, 0.25)), exposure(chance.between(0.5, 1)),
          falloff(chance.between(0, 0.6)), shadow(chance.between(0, 0.5)), noise(chance.between(2, 10)),
          quality(qRound(chance.between(40, 90))) {}

    double turn, tilt, tiltAxis; ///< Degrees.
    double distance;             ///< In widths of the code.
    double lens;                 ///< Radial distortion one code's width from the middle of the frame.
    double curl;                 ///< How many modules the page's sides are bent by.
    double blur, shake;          ///< Pixels: a Gaussian's deviation, and a straight smear's length.
    double shakeAngle;
    double ink, exposure, falloff, shadow; ///< Fractions of full light.
    double noise;                          ///< Deviation in grey levels.
    int quality;
};

struct Light {
    QSize size;
    std::vector<float> values;
};

/// From modules, counted from the middle of the code, to pixels.
QTransform projection(const Settings& s, double pixelsPerModule, int modules) {
    const double tilt = qDegreesToRadians(s.tilt);
    const QTransform leaning(std::cos(tilt), 0, std::sin(tilt) / (s.distance * modules), 0, 1, 0, 0, 0, 1);
    const double scale = pixelsPerModule / std::sqrt(std::cos(tilt));
    return QTransform().rotate(s.tiltAxis) * leaning * QTransform().rotate(s.turn).scale(scale, scale);
}

Light scene(const QImage& grid, const Settings& s, double pixelsPerModule, QSize frame, Chance& chance) {
    const int modules = grid.width();
    const double half = modules / 2.0;
    const QTransform toPixels = projection(s, pixelsPerModule, modules);
    const QRectF bounds = toPixels.mapRect(QRectF(-half, -half, modules, modules));
    const QSize size = frame.isValid() ? frame : (bounds.size() * 1.25).toSize();
    const double offsetX = chance.between(-0.07, 0.07) * bounds.width();
    const QPointF offset = bounds.center() + QPointF(offsetX, chance.between(-0.07, 0.07) * bounds.height());
    std::array<double, 997> desk{};
    std::ranges::generate(desk, [&] { return chance.between(0.05, 0.9); });
    const QTransform toModules = toPixels.inverted();
    const double lens = s.lens / std::pow(modules * pixelsPerModule, 2);

    const uchar* bits = grid.constBits();
    const qsizetype stride = grid.bytesPerLine();
    const auto reflectance = [&](QPointF p) {
        const double x = p.x() + half;
        const double y = p.y() + half + s.curl * p.x() * p.x() / (half * half);
        if (x >= 0 && y >= 0 && x < modules && y < modules) {
            return bits[static_cast<int>(y) * stride + static_cast<int>(x)] == 0 ? s.ink : 1;
        }
        const auto patch = [](double v) { return static_cast<quint32>(std::clamp(v / 3 + 1e5, 0.0, 2e5)); };
        return desk[(patch(x) * 31 + patch(y) * patch(y) * 17) % desk.size()];
    };
    const double lampAngle = chance.between(0, 2 * M_PI);
    const QPointF lamp(std::cos(lampAngle), std::sin(lampAngle));
    const double shadowEdge = chance.between(-half, half);
    Light light{size, {}};
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x) {
            QPointF pixel(x - size.width() / 2.0, y - size.height() / 2.0);
            pixel = pixel * (1 + std::clamp(lens * QPointF::dotProduct(pixel, pixel), -0.1, 0.1)) + offset;
            double sum = 0;
            QPointF p;
            for (const QPointF within : {QPointF(.125, .375), {.375, .875}, {.625, .125}, {.875, .625}}) {
                p = toModules.map(pixel + within);
                sum += reflectance(p) / 4;
            }
            const double far = std::clamp(QPointF::dotProduct(p, lamp) / modules + 0.5, 0.0, 1.0);
            const double shaded = std::clamp((p.x() * lamp.y() - p.y() * lamp.x() - shadowEdge) / 3, 0.0, 1.0);
            light.values.push_back(
                static_cast<float>(sum * s.exposure * (1 - s.falloff * far) * (1 - s.shadow * shaded)));
        }
    }
    return light;
}

using Kernel = std::vector<std::pair<QPoint, float>>;

void smear(Light& light, const Kernel& kernel) {
    float total = 0;
    for (const auto& tap : kernel) {
        total += tap.second;
    }
    const int width = light.size.width();
    std::vector<float> result(light.values.size());
    for (int y = 0; y < light.size.height(); ++y) {
        float* out = result.data() + y * width;
        for (const auto& [offset, weight] : kernel) {
            const float* in = light.values.data() + std::clamp(y + offset.y(), 0, light.size.height() - 1) * width;
            const float share = weight / total;
            for (int x = 0; x < width; ++x) {
                out[x] += share * in[std::min(std::max(x + offset.x(), 0), width - 1)];
            }
        }
    }
    light.values = std::move(result);
}

void defocusAndShake(Light& light, const Settings& s) {
    for (const QPoint direction : {QPoint(1, 0), QPoint(0, 1)}) {
        Kernel gaussian;
        for (int i = -qCeil(2.5 * s.blur); i <= qCeil(2.5 * s.blur); ++i) {
            gaussian.emplace_back(direction * i, std::exp(-i * i / (2 * s.blur * s.blur)));
        }
        smear(light, gaussian);
    }
    Kernel line;
    for (int i = -3; i <= 3; ++i) {
        line.emplace_back((QPointF(std::cos(s.shakeAngle), std::sin(s.shakeAngle)) * s.shake * i / 6).toPoint(), 1);
    }
    smear(light, line);
}

} // namespace

Photo photograph(const QString& text, double pixelsPerModule, quint32 seed, QSize frame) {
    Chance chance(seed);
    const Settings s(chance, pixelsPerModule);
    Light light = scene(code(text, 1).convertedTo(QImage::Format_Grayscale8), s, pixelsPerModule, frame, chance);
    defocusAndShake(light, s);

    // Blur acts on light and the gamma curve comes after it, which thins the dark modules as in a real photo.
    QImage image(light.size, QImage::Format_Grayscale8);
    auto value = light.values.begin();
    for (int y = 0; y < image.height(); ++y) {
        std::generate_n(image.scanLine(y), image.width(), [&] {
            return static_cast<uchar>(
                std::clamp(255 * std::pow(*value++, 1 / 2.2F) + s.noise * chance.bell(), 0.0, 255.0));
        });
    }
    return {encoded(image, "jpeg", s.quality),
            QString::asprintf(
                "%.1f px/module, tilt %.0f, distance %.1f, blur %.2f, shake %.1f, ink %.2f, noise %.0f, JPEG %d",
                pixelsPerModule, s.tilt, s.distance, s.blur, s.shake, s.ink, s.noise, s.quality)};
}

} // namespace stile::picture::samples
