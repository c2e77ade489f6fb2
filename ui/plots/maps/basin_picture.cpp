#include "ui/plots/maps/basin_picture.h"

#include <algorithm>
#include <cmath>

#include <QObject>

#include "solver/method/names.h"
#include "ui/text/named_values.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

QColor minimumHue(std::optional<int> minimum) {
    // No blue, orange or yellow, which mean the iterate, the envelope and a detour.
    constexpr std::array<QRgb, mostColouredMinima> hues{0x009e73, 0x8a6fd1, 0x8c5a3c, 0x9aab1f, 0x1f4d2b};
    return minimum ? hues.at(*minimum) : 0x9a8f7a;
}

Swatch minimumSwatch(std::optional<int> minimum, const Look& look) {
    return {look.tint(minimumHue(minimum), 0.55), minimumHue(minimum)};
}

QColor landingColour(const Landing& landing, const Look& look) {
    switch (landing.kind) {
    case Landing::Kind::Minimum:
        // One fixed scale, so that two maps can be compared: palest at 3 iterations, deepest from 40.
        return look.tint(minimumHue(landing.minimum),
                         std::clamp(0.18 + 0.3 * std::log(landing.iterations / 3.0), 0.18, 0.95));
    case Landing::Kind::NoMinimum:
        return 0xcc79a7;
    case Landing::Kind::Stalled:
        return 0xa01818;
    case Landing::Kind::NoSolution:
        break;
    }
    return look.tint(look.ink, 0.55);
}

QString notMinimumName(Sense sense) {
    return sense == Sense::Maximise ? QObject::tr("minimum or saddle") : QObject::tr("maximum or saddle");
}

}  // namespace

QImage basinPicture(const BasinMap& map, const Look& look) {
    constexpr int side = 2 * basinMapSizes.back();
    std::vector<std::pair<QRgb, QRgb>> plainAndStripe;
    for (const Landing& landing : map.landings) {
        const QColor colour = landingColour(landing, look);
        plainAndStripe.emplace_back(colour.rgb(),
                                    (landing.tookDetour ? blend(colour, look.ink, 0.4) : colour).rgb());
    }
    QImage picture(side, side, QImage::Format_RGB32);
    for (int y = 0; y < side; ++y) {
        auto* pixels = reinterpret_cast<QRgb*>(picture.scanLine(y));
        const int row = (side - 1 - y) * map.size / side;
        for (int x = 0; x < side; ++x) {
            const auto [plain, stripe] = plainAndStripe[row * map.size + x * map.size / side];
            pixels[x] = (x + y) % 9 < 2 ? stripe : plain;
        }
    }
    return picture;
}

std::vector<KeyItem> basinKey(const BasinMap* map, Sense sense, const Look& look) {
    std::vector<KeyItem> key;
    if (!map) {
        return key;
    }
    const auto add = [&](const QString& name, const Swatch& swatch, auto belongs) {
        const double percent = 100.0 * static_cast<double>(std::ranges::count_if(map->landings, belongs)) /
                               (map->size * map->size);
        if (percent > 0) {
            key.push_back({name + (percent < 1 ? ": <1%" : QString(": %1%").arg(qRound(percent))), swatch});
        }
    };
    for (const auto& [kind, name] : {std::pair(Landing::Kind::Stalled, QObject::tr("stalled or creeping")),
                                     std::pair(Landing::Kind::NoMinimum, notMinimumName(sense)),
                                     std::pair(Landing::Kind::NoSolution, QObject::tr("other failure"))}) {
        const QColor colour = landingColour({.kind = kind}, look);
        add(name, {colour, colour},
            [wanted = kind](const Landing& landing) { return landing.kind == wanted; });
    }
    add(QObject::tr("detour"), {look.paper, look.faint, true}, &Landing::tookDetour);
    for (int i = 0; i < std::ssize(map->minima); ++i) {
        add("f = " + formatNumber(map->minima[i].f * (sense == Sense::Maximise ? -1 : 1), 3),
            minimumSwatch(i, look), [i](const Landing& landing) { return landing.minimum == i; });
    }
    add(QObject::tr("other solutions"), minimumSwatch(std::nullopt, look),
        [](const Landing& landing) { return landing.kind == Landing::Kind::Minimum && !landing.minimum; });
    key.push_back({QObject::tr("deeper: more iterations"), Swatch{minimumHue(0), minimumHue(0)}});
    return key;
}

void markMinima(Canvas& canvas, const BasinMap& map) {
    for (int i = 0; const Landing& minimum : map.minima) {
        canvas.mark({minimum.x, minimum.y}, {Shape::Dot, canvas.look().ink, 7});
        canvas.mark({minimum.x, minimum.y}, {Shape::Dot, minimumHue(i++), 5});
    }
}

QString describeLanding(const BasinMap& map, QPointF start, const PlaneView& plane) {
    const Problem& problem = plane.model->problem;
    const Sense sense = problem.sense;
    const Landing& landing = map.at(start);
    QString text = toQString(nameOf(landing.status));
    if (landing.status == Status::Converged) {
        text += landing.kind == Landing::Kind::NoMinimum ? " to a " + notMinimumName(sense) + " at " : " to ";
        text += namedValues(problem, plane.pointAt({landing.x, landing.y}), 3);
    }
    return QObject::tr("From here: %1, %2%3.\nClick to start here.")
        .arg(text, formatCount(landing.iterations, "iteration"), landing.tookDetour ? ", with a detour" : "");
}

}  // namespace dwindle
