#include "solver/diagnosis/nearby.h"

#include <span>
#include <utility>

#include "solver/diagnosis/cone_curvature.h"
#include "solver/method/linear_algebra/dual_qp.h"
#include "solver/method/random.h"

namespace dwindle {
namespace {

// A product of variables has the wanted sign along half of all lines.
constexpr int randomLineCount = 16;
// Newton's step on an exponential gains only a factor of e.
constexpr int mostReturnSteps = 60;

std::vector<Vector> linesThrough(Evaluator& evaluator, const Iterate& at, const Vector& spans,
                                 const Vector& hint) {
    std::vector<Vector> lines;
    for (Eigen::Index i = 0; i < spans.size(); ++i) {
        lines.emplace_back(spans[i] * Vector::Unit(spans.size(), i));
    }
    for (const Vector& way : {steepestBendOnCone(evaluator, at, Contact(at, 0)).value_or(Vector()), hint}) {
        if (const double length = way.size() > 0 ? way.cwiseQuotient(spans).norm() : 0;
            std::isnormal(length)) {
            lines.emplace_back(way / length);
        }
    }
    Random random(2);
    for (int count = 0; spans.size() > 1 && count < randomLineCount; ++count) {
        lines.emplace_back(spans.unaryExpr([&](double span) { return span * random.normal(); }));
    }
    // At a corner of many bounds, no line at random would leave them all.
    lines.emplace_back(spans);
    return lines;
}

}  // namespace

bool returnToConstraints(Evaluator& evaluator, Point& at, const Inequalities::Rows& held) {
    Inequalities::Rows equationRows = held;
    Inequalities::Rows otherRows;
    for (Eigen::Index row = 0; row < at.c.size(); ++row) {
        const Inequalities* rows = evaluator.inequalities();
        (rows != nullptr && rows->isInequality(row) ? otherRows : equationRows).push_back(row);
    }
    const std::span equations(equationRows);
    const std::span others(otherRows);
    ConstraintSpace space;
    DualQp qp;
    Vector step(at.x.size());
    double missBefore = std::numeric_limits<double>::infinity();
    for (int steps = 0; steps < mostReturnSteps; ++steps) {
        evaluator.gradients(at);
        if (!at.c.allFinite() || !at.A.allFinite()) {
            return at.theta == 0;
        }
        Vector misses = at.violations().cwiseAbs();
        misses(held) = at.c(held).cwiseAbs();
        if ((misses.array() <= at.roundingOfRows().array()).all()) {
            return true;
        }
        const Vector lengths = at.x.cwiseAbs().cwiseMax(1);
        const Matrix A = lengths.asDiagonal() * at.A;
        // A constant in a row rounds it too, which shows only in that the steps cease to gain.
        if (misses.sum() >= std::exchange(missBefore, misses.sum()) &&
            (misses.array() <= 1e-14 * A.cwiseAbs().colwise().sum().transpose().array()).all()) {
            return true;
        }
        space.factor(A(Eigen::all, equations));
        space.stepToLinearisation(at.c(equations), step);
        if (!qp.solve(space.nullBasis(), A(Eigen::all, others), at.c(others), at.roundingOfRows()(others),
                      step)) {
            return false;
        }
        at.x += step.cwiseProduct(lengths);
    }
    return false;
}

bool isFeasibleBeyondDoubt(Evaluator& evaluator, const Point& at, const Trail& trail) {
    if (!trail.bounds().isFarOut(at) || trail.hasBeenFeasible() || at.isSurelyFeasible(0)) {
        return true;
    }
    Point first = at;
    first.x = trail.start();
    return returnToConstraints(evaluator, first) && first.size() < 1e8 * std::max(1.0, trail.start().norm());
}

Sides compareSides(Evaluator& evaluator, const Iterate& at, const Vector& spans, double doubt,
                   const Vector& hint) {
    const Point& centre = at.point;
    Sides sides;
    for (const Vector& line : linesThrough(evaluator, at, spans, hint)) {
        for (const double side : {1, -1}) {
            Point sample = centre;
            sample.x += side * line;
            if (returnToConstraints(evaluator, sample) && std::isfinite(sample.f) &&
                (sample.x - centre.x).cwiseQuotient(spans).norm() > 0.3) {
                sides.samples.push_back({sample.x, sample.f});
            }
        }
    }
    std::ranges::stable_sort(sides.samples, {}, &FeasiblePoint::f);
    doubt += 4 * safeNorm(at.y.cwiseProduct(centre.violations())) + 1e-13 * std::abs(centre.f);
    if (sides.samples.empty()) {
        return sides;
    }
    const double least = sides.samples.front().f - centre.f;
    const double most = sides.samples.back().f - centre.f;
    if (least >= -doubt) {
        sides.curvature = {least > doubt ? PointKind::Minimum : PointKind::Degenerate, false};
    } else {
        sides.curvature = {
            most > doubt ? PointKind::Saddle : (most < -doubt ? PointKind::Maximum : PointKind::Degenerate),
            true};
    }
    return sides;
}

}  // namespace dwindle
