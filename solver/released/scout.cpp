#include "solver/released/scout.h"

#include <bit>

#include "solver/driver/driver.h"

namespace dwindle {

Scout::Scout(Functions& functions, const Options& options, const CancelCheck* cancelled)
    : functions_(functions),
      options_{.tolerance = options.tolerance, .hessian = options.hessian, .rescale = options.rescale},
      cancelled_(cancelled),
      isNeeded_(usualMeasure(options) == Measure::Objective) {}

bool Scout::isDueAt(int k) const {
    return isNeeded_ && k % safeguard::patience == 0 &&
           std::has_single_bit(static_cast<unsigned>(k / safeguard::patience));
}

Result Scout::report(const Vector& x, const Vector& start, Counts& counts) const {
    Result found = runFrom(x, counts);
    const bool isClear = found.status == Status::Converged || found.status == Status::Unbounded ||
                         found.status == Status::Infeasible;
    return isClear || x == start ? found : runFrom(start, counts);
}

Result Scout::runFrom(const Vector& x, Counts& counts) const {
    Driver run(functions_, x, options_, Ingredients(options_), cancelled_, Driver::Records::None);
    while (!run.prepare()) {
    }
    const Counts& spent = run.result().counts;
    counts.checkEvaluations += spent.valueEvaluations + spent.gradientEvaluations + spent.hessianEvaluations +
                               spent.checkEvaluations;
    return std::move(run.result());
}

}  // namespace dwindle
