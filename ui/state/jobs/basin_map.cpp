#include "ui/state/jobs/basin_map.h"

namespace dwindle {

const Landing& BasinMap::at(QPointF point) const {
    return landings[frame.y.cellOf(point.y(), size) * size + frame.x.cellOf(point.x(), size)];
}

std::optional<BasinMap> mapBasins(const PlaneView& view, const Options& options, int size,
                                  const Progress& progress) {
    BasinMap map{view.frame, size, std::vector<Landing>(static_cast<std::size_t>(size) * size), {}};
    const bool isWhole = forEachInParallel(size, progress, [&](int row) {
        const auto functions = makeFunctions(view.model->problem);
        Vector start = view.origin;
        for (int column = 0; column < size; ++column) {
            view.moveTo({view.frame.x.at((column + 0.5) / size), view.frame.y.at((row + 0.5) / size)}, start);
            if (const std::optional<Result> result = solve(*functions, start, options, progress.cancelled)) {
                Landing& landing = map.landings[row * size + column] = landingOf(*result);
                if (view.slice.across == 1) {
                    std::swap(landing.x, landing.y);
                }
            }
        }
    });
    if (!isWhole) {
        return std::nullopt;
    }
    // A run stops within about √ε of a flat minimum, however far the view is zoomed in.
    map.minima =
        numberMinima(map.landings, std::max(0.005 * view.frame.x.size(), std::sqrt(options.tolerance)),
                     mostColouredMinima);
    return map;
}

}  // namespace dwindle
