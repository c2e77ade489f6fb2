#include "solver/study/multiplier_ranges.h"

#include "solver/method/linear_algebra/constraint_space.h"
#include "solver/method/linear_algebra/dual_qp.h"

namespace dwindle {

// Each end is a linear programme. A point far enough out in its direction projects onto its solution.
MultiplierRanges multiplierRanges(const Matrix& A, const Vector& y, const Vector& signs) {
    constexpr double farOut = 1e6;
    constexpr double nothing = 1e-8;
    const Vector lengths = (A.colwise().norm().array() > 0).select(A.colwise().norm(), 1).transpose();
    ConstraintSpace space;
    space.factor((A * lengths.cwiseInverse().asDiagonal()).transpose());
    const Matrix N =
        (space.nullBasis().array().abs() > nothing * nothing * farOut).select(space.nullBasis(), 0);
    const Matrix sides = signs.asDiagonal();
    const Vector room = signs.cwiseProduct(y).cwiseProduct(lengths).cwiseMax(0);
    const double size = y.isZero(0) ? 1 : y.cwiseProduct(lengths).norm();
    const Vector zero = Vector::Zero(y.size());
    MultiplierRanges ranges{y, y};
    DualQp qp;
    for (Eigen::Index j = 0; j < y.size(); ++j) {
        for (const double side : {-1, 1}) {
            double& end = (side < 0 ? ranges.least : ranges.most)[j];
            Vector ray = side * N * N.row(j).normalized().transpose();
            Vector move = farOut * size * ray;
            if (qp.solve(N, sides, zero, Vector::Constant(y.size(), nothing), ray) &&
                side * ray[j] > nothing) {
                end = side * HUGE_VAL;
            } else if (qp.solve(N, sides, room, zero, move) && side * move[j] > nothing * size) {
                end += move[j] / lengths[j];
                end = std::abs(end) * lengths[j] > nothing * size ? end : 0;
            }
        }
    }
    return ranges;
}

}  // namespace dwindle
