#pragma once

#include <array>

#include "solver/study/basins.h"
#include "ui/state/geometry/plane_view.h"
#include "ui/state/jobs/parallel_runs.h"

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

/// For a problem in two variables. Empty if cancelled.
std::optional<BasinMap> mapBasins(const PlaneView& view, const Options& options, int size,
                                  const Progress& progress);

}  // namespace dwindle
