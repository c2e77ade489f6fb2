#include "ui/state/jobs/basin_map.h"

#include "ui/state/jobs/stepwise_run.h"

namespace dwindle {

const Landing& BasinMap::at(QPointF point) const {
    return landings[frame.y.cellOf(point.y(), size) * size + frame.x.cellOf(point.x(), size)];
}

Task<BasinMap> mapBasins(PlaneView view, Options options, int size, Progress progress) {
    BasinMap map{view.frame, size, std::vector<Landing>(static_cast<std::size_t>(size) * size), {}};
    const std::function<Task<>(int)> mapRow = [&](int row) -> Task<> {
        const auto functions = makeFunctions(view.model->problem);
        Vector start = view.origin;
        for (int column = 0; column < size; ++column) {
            view.moveTo({view.frame.x.at((column + 0.5) / size), view.frame.y.at((row + 0.5) / size)}, start);
            const TimedResult run = co_await solveStepwise(*functions, start, options);
            Landing& landing = map.landings[row * size + column] = landingOf(run.result);
            if (view.slice.across == 1) {
                std::swap(landing.x, landing.y);
            }
        }
    };
    co_await forEachInParallel(size, progress, mapRow);
    // A run stops within about √ε of a flat minimum, however far the view is zoomed in.
    map.minima =
        numberMinima(map.landings, std::max(0.005 * view.frame.x.size(), std::sqrt(options.tolerance)),
                     mostColouredMinima);
    co_return std::move(map);
}

}  // namespace dwindle
