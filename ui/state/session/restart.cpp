#include "ui/state/session/restart.h"

#include "solver/method/endings/way_down.h"

namespace dwindle {

std::optional<Vector> startBelow(const Solution& solution) {
    return startBelow(solution, [] { return false; });
}

std::optional<Vector> startBelow(const Solution& solution, const CancelCheck& cancelled) {
    return findStartBelow(*makeFunctions(solution.setup.problem()), solution.run.result,
                          solution.setup.options, cancelled);
}

}  // namespace dwindle
