#include "ui/state/geometry/step_model.h"

#include <algorithm>
#include <cmath>

#include "ui/state/session/step_traits.h"

namespace dwindle {
namespace {

Eigen::Vector2d asColumn(QPointF point) {
    return {point.x(), point.y()};
}

PlaneQuadratic quadraticIn(const PlaneView& view, const Point& at, const Iteration& iteration) {
    Matrix axes(at.x.size(), 2);
    for (Eigen::Index i = 0; i < axes.rows(); ++i) {
        axes.row(i) = asColumn(view.project(Vector::Unit(axes.rows(), i))).transpose();
    }
    return {view.place(at.x), axes.transpose() * modelGradientOf(iteration, at),
            axes.transpose() * iteration.modelHessian * axes};
}

bool keepsEquations(const Vector& p, const Point& at, const ConstraintRows& rows) {
    const Vector rounding = at.roundingOfRows();
    for (int row = 0; row < rows.count(); ++row) {
        const double allowance = 100 * rounding[row] + 1e-7 * at.A.col(row).norm() * p.norm();
        if (!rows.isInequality(row) && std::abs(at.c[row] + at.A.col(row).dot(p)) > allowance) {
            return false;
        }
    }
    return true;
}

/// A model that is lower somewhere than at its local minimum p is not convex, so it is lowest on the edge.
bool isLowerElsewhere(const PlaneQuadratic& model, std::span<const QPointF> region, QPointF tip,
                      const Frame& frame) {
    const double reach = frame.x.size() + frame.y.size();
    const double allowance = 1e-6 * reach * (model.g.norm() + reach * model.H.norm());
    const bool isConvex = model.H(0, 0) >= 0 && model.H(1, 1) >= 0 &&
                          model.H(0, 0) * model.H(1, 1) >= model.H(0, 1) * model.H(1, 0);
    return !isConvex && model.at(model.lowestOnEdgeOf(region)) < model.at(tip) - allowance;
}

StepModel::Finding findingOf(const StepModel& model, const PlaneView& view, const Moment& moment,
                             bool doEquationsHold) {
    using enum StepModel::Finding;
    const Iteration& iteration = *moment.iteration();
    if (moment.boxMisses()) {
        return BoxMisses;
    }
    if (!moment.hasStep()) {
        // A slope that overflows also leaves no direction, and is not the constraints' doing.
        const bool hasNoSolution = iteration.restoration &&
                                   iteration.restoration->cause == RestorationCause::NoDirection &&
                                   std::isfinite(iteration.basis.slope);
        if (!model.region.empty()) {
            return RegionAlone;
        }
        return hasNoSolution ? Inconsistent : RegionElsewhere;
    }
    if (!doEquationsHold) {
        return EquationsConflict;
    }
    if (model.region.empty()) {
        return RegionElsewhere;
    }
    const Vector tip = iteration.x + moment.step();
    if (!view.holds(tip)) {
        return StepLeavesPlane;
    }
    if (!model.quadratic) {
        return RegionAlone;
    }
    return isLowerElsewhere(*model.quadratic, model.region, view.place(tip), view.frame) ? LowestNearby
                                                                                         : Lowest;
}

}  // namespace

double PlaneQuadratic::at(QPointF point) const {
    const double u = point.x() - iterate.x();
    const double v = point.y() - iterate.y();
    return u * (g[0] + H(0, 0) * u / 2 + H(0, 1) * v) + v * (g[1] + H(1, 1) * v / 2);
}

QPointF PlaneQuadratic::lowestOnEdgeOf(std::span<const QPointF> corners) const {
    std::vector<QPointF> candidates(corners.begin(), corners.end());
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const QLineF edge(corners[i], corners[(i + 1) % corners.size()]);
        const Eigen::Vector2d along = asColumn(edge.p2() - edge.p1());
        if (const double curvature = along.dot(H * along); curvature > 0) {
            const double slope = along.dot(g + H * asColumn(edge.p1() - iterate));
            candidates.push_back(edge.pointAt(std::clamp(-slope / curvature, 0.0, 1.0)));
        }
    }
    return std::ranges::min(candidates, {}, [this](QPointF point) { return at(point); });
}

const Vector& modelGradientOf(const Iteration& iteration, const Point& at) {
    return iteration.modelGradient.size() > 0 ? iteration.modelGradient : at.g;
}

Vector reachOfBox(const Iteration& iteration, double radius) {
    const Vector reach = Vector::Constant(iteration.x.size(), radius);
    return iteration.scales.isRescaled() ? Vector(reach.cwiseQuotient(iteration.scales.variables)) : reach;
}

std::vector<HalfPlane> sidesOfBox(const PlaneView& view, const Iteration& iteration, double radius) {
    const Vector reach = reachOfBox(iteration, radius);
    std::vector<HalfPlane> sides;
    for (Eigen::Index i = 0; i < reach.size(); ++i) {
        for (const double sign : {1.0, -1.0}) {
            sides.push_back(HalfPlane::of(view, iteration.x, reach[i], sign * Vector::Unit(reach.size(), i)));
        }
    }
    return sides;
}

std::optional<StepModel> stepModelIn(const PlaneView& view, const Moment& moment) {
    const Iteration& iteration = *moment.iteration();
    const ConstraintRows rows(view.model->problem);
    const Point at = linearisedAt(view.model->problem, iteration.x);
    if (!at.isDefined()) {
        return std::nullopt;
    }
    StepModel model;
    std::vector<HalfPlane> limits;
    for (int row = 0; row < rows.count(); ++row) {
        if (rows.isInequality(row) && !stepTraitsOf(moment.options()).hasActiveSet) {
            continue;
        }
        const HalfPlane side = HalfPlane::of(view, at.x, at.c[row], at.A.col(row));
        model.sides.push_back(side);
        model.rows.push_back(row);
        limits.push_back(side);
        if (!rows.isInequality(row)) {
            limits.push_back(side.opposite());
        }
    }
    // Once the search has failed, p is the first box's again.
    const std::optional<double> radius = moment.focus() ? moment.radius() : iteration.firstRadius;
    if (radius && moment.hasStep() && !moment.boxMisses()) {
        model.hasBox = true;
        std::ranges::copy(sidesOfBox(view, iteration, *radius), std::back_inserter(limits));
    }
    model.region = allowedPart(limits, view.frame);
    if (moment.hasStep() && !moment.boxMisses() && iteration.modelHessian.size() > 0 &&
        iteration.modelHessian.allFinite()) {
        model.quadratic = quadraticIn(view, at, iteration);
    }
    model.finding = findingOf(model, view, moment, keepsEquations(moment.step(), at, rows));
    return model;
}

}  // namespace dwindle
