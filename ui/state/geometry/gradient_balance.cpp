#include "ui/state/geometry/gradient_balance.h"

#include "solver/method/iterate.h"
#include "ui/state/geometry/constraint_rows.h"

namespace dwindle {

GradientBalance gradientBalanceAt(const Solution& solution, int k) {
    const Run& run = solution.run;
    const Problem& problem = solution.setup.problem();
    const std::optional<Inequalities> inequalities = Inequalities::of(*makeFunctions(problem));
    Point point = linearisedAt(problem, iterate(run, k));
    point.inequalities = inequalities ? &*inequalities : nullptr;
    Iterate at(point.x.size(), point.c.size());
    at.moveTo(point);
    // As in optimalityError(): a search under ω has its own multiplier, and elsewhere it is y_LS.
    Vector y = at.y;
    if (k < iterationCount(run) && measureAt(run, k) == Measure::Omega) {
        const Iteration& iteration = run.iterations[k];
        y = inequalities ? inequalities->joinMultipliers(iteration.y, iteration.z) : iteration.y;
    }
    std::vector<int> rows;
    for (int row = 0; row < y.size(); ++row) {
        if (y[row] != 0 || !inequalities || !inequalities->isInequality(row)) {
            rows.push_back(row);
        }
    }
    const Matrix pulls = at.point.A * y.asDiagonal();
    return {at.point.g, pulls(Eigen::all, rows), at.point.g - at.point.A * y, rows,
            at.point.complementarityError(y)};
}

}  // namespace dwindle
