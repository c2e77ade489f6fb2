#include "ui/plots/path/level_grid.h"

#include <algorithm>
#include <array>

#include "ui/plots/path/marching_squares.h"

namespace dwindle {
namespace {

constexpr int levelGridCells = 80;

}  // namespace

LevelGrid::LevelGrid(const Frame& frame, const std::function<double(QPointF)>& function) : frame_(frame) {
    for (int row = 0; row <= levelGridCells; ++row) {
        for (int column = 0; column <= levelGridCells; ++column) {
            values_.push_back(function(node(column, row)));
        }
    }
}

QPointF LevelGrid::node(int column, int row) const {
    return {frame_.x.at(1.0 * column / levelGridCells), frame_.y.at(1.0 * row / levelGridCells)};
}

std::vector<QLineF> LevelGrid::linesAt(double level) const {
    std::vector<QLineF> lines;
    for (int row = 0; row < levelGridCells; ++row) {
        for (int column = 0; column < levelGridCells; ++column) {
            const int a = row * (levelGridCells + 1) + column;
            const int b = a + levelGridCells + 1;
            const std::array values{values_[a], values_[a + 1], values_[b + 1], values_[b]};
            if (const auto [low, high] = std::ranges::minmax(values); low <= level && level < high) {
                traceCell({{node(column, row), node(column + 1, row), node(column + 1, row + 1),
                            node(column, row + 1)},
                           values},
                          level, interpolateCrossing, lines);
            }
        }
    }
    return lines;
}

std::vector<double> LevelGrid::spreadLevels() const {
    const std::vector<double> all = chooseLevels(values_);
    std::vector<double> levels;
    for (std::size_t i = 1; i + 1 < all.size(); i += 2) {
        levels.push_back(all[i]);
    }
    return levels;
}

}  // namespace dwindle
