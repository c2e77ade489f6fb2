#include "ui/state/session/restart.h"

#include "solver/study/way_down.h"
#include "ui/state/jobs/stepwise_run.h"

namespace dwindle {
namespace {

std::optional<Vector> startBelowUnless(const CancelCheck& cancelled, const Solution& solution) {
    return findStartBelow(*makeFunctions(solution.setup.problem()), solution.run.result,
                          solution.setup.options, cancelled);
}

}  // namespace

std::optional<Vector> startBelow(const Solution& solution) {
    return startBelowUnless([] { return false; }, solution);
}

Task<std::optional<Vector>> searchStartBelow(std::shared_ptr<const Solution> solution) {
    const Strand* strand = co_await ownStrand();
    co_return startBelowUnless(patienceOf(*strand), *solution);
}

}  // namespace dwindle
