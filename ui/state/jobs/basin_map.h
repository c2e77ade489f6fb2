#pragma once

#include <array>

#include "solver/study/basins.h"
#include "ui/platform/threads.h"
#include "ui/state/geometry/plane_view.h"

namespace dwindle {

inline constexpr std::array basinMapSizes{16, 32, 96, 256};
inline constexpr std::size_t mostColouredMinima = 5;

/// How the run ends from the middle of each cell of a square grid.
struct BasinMap {
    Frame frame;
    int size = 0;
    /// Row by row from the bottom.
    std::vector<Landing> landings;
    std::vector<Landing> minima;

    const Landing& at(QPointF point) const;
};

/// For a problem in two variables.
Task<BasinMap> mapBasins(PlaneView view, Options options, int size, Progress progress = {});

}  // namespace dwindle
