#include "solver/diagnosis/tie.h"

#include <numbers>

#include "solver/diagnosis/nearby.h"
#include "solver/method/linear_algebra/dual_qp.h"

namespace dwindle {

// The optima are the feasible points that keep every row with a price. A pull away from all the other rows
// that are touched has a part along those points, unless they are only this one.
std::optional<FeasiblePoint> findTie(Evaluator& evaluator, const Iterate& at, double length) {
    const Evaluator::Checking checking(evaluator);
    // Below this share of its terms, a price, a slack or a move is rounding.
    constexpr double nothing = 1e-9;
    const Point& point = at.point;
    const Vector lengths = point.x.cwiseAbs().cwiseMax(length);
    const Matrix A = lengths.asDiagonal() * point.A;
    const Vector terms = point.g.cwiseAbs() + point.A.cwiseAbs() * at.y.cwiseAbs();
    Inequalities::Rows kept;
    Inequalities::Rows open;
    Vector pull = Vector::Zero(lengths.size());
    for (Eigen::Index row = 0; row < point.c.size(); ++row) {
        const bool isEquation = point.inequalities == nullptr || !point.inequalities->isInequality(row);
        const bool isTouched = point.c[row] <= 1e3 * nothing * A.col(row).norm();
        const bool hasPrice = isTouched &&
                              at.y[row] * A.col(row).norm() > 1e-5 * nothing * terms.dot(lengths) &&
                              ((at.y[row] * point.A.col(row)).array().abs() > nothing * terms.array()).any();
        (isEquation || hasPrice ? kept : open).push_back(row);
        pull += isTouched && !isEquation && !hasPrice ? A.col(row).normalized() : Vector::Zero(pull.size());
    }
    ConstraintSpace space;
    space.factor(A(Eigen::all, kept));
    if (space.nullity() == 0) {
        return std::nullopt;
    }
    const Matrix N = space.nullBasis();
    DualQp qp;
    // The last two are for an edge that leaves no row, or runs along all that are touched.
    const Vector along = N * Vector::LinSpaced(N.cols(), 1, std::numbers::pi).array().sqrt().matrix();
    for (Vector step : {Vector(N * (N.transpose() * pull)), along, Vector(-along)}) {
        if (qp.solve(N, A(Eigen::all, open), point.c(open).cwiseMax(0), point.roundingOfRows()(open), step) &&
            step.norm() > 1e4 * nothing) {
            Point other = point;
            other.x += step.cwiseProduct(lengths);
            returnToConstraints(evaluator, other);
            return FeasiblePoint{other.x, other.f};
        }
    }
    return std::nullopt;
}

}  // namespace dwindle
