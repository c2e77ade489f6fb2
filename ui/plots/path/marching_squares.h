#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <vector>

#include <QLineF>

namespace dwindle {

/// Corners go round the cell from the bottom left.
struct GridCell {
    std::array<QPointF, 4> corners;
    std::array<double, 4> values;
};

/// Whether some corners lie above the level, and some do not.
inline bool straddles(const std::array<double, 4>& values, double level) {
    return std::ranges::count_if(values, [level](double value) { return value > level; }) % 4 != 0;
}

/// Marching squares. `crossing` places the level on an edge, or finds that it is not really there.
template <typename Crossing>
void traceCell(const GridCell& cell, double level, Crossing crossing, std::vector<QLineF>& lines) {
    const auto& [corners, values] = cell;
    if (!straddles(values, level) ||
        !std::ranges::all_of(values, [](double value) { return std::isfinite(value); })) {
        return;
    }
    std::array<QPointF, 4> found;
    std::size_t count = 0;
    for (std::size_t from = 0; from < 4; ++from) {
        const std::size_t to = (from + 1) % 4;
        if ((values[from] > level) != (values[to] > level)) {
            if (const std::optional<QPointF> point =
                    crossing(corners[from], values[from] - level, corners[to], values[to] - level)) {
                found[count++] = *point;
            }
        }
    }
    // At a saddle, the middle of the cell says which corners are joined.
    const double middle = (values[0] + values[1] + values[2] + values[3]) / 4;
    if (count == 4 && (middle > level) != (values[0] > level)) {
        std::rotate(found.begin(), found.begin() + 1, found.end());
    }
    for (std::size_t i = 0; i + 1 < count; i += 2) {
        lines.emplace_back(found[i], found[i + 1]);
    }
}

/// The crossing of a function that is linear along the edge.
inline std::optional<QPointF> interpolateCrossing(QPointF from, double atFrom, QPointF to, double atTo) {
    return from + (to - from) * (atFrom / (atFrom - atTo));
}

/// At quantiles, so that a pole or a steep wall does not take them all; closer together near the bottom.
std::vector<double> chooseLevels(const std::vector<double>& values);

}  // namespace dwindle
