#pragma once

#include "solver/diagnosis/curvature.h"
#include "solver/method/evaluator.h"
#include "solver/method/trail.h"

namespace dwindle {

/// Moves the point by Gauss–Newton steps until it is feasible to rounding, with the `held` inequalities as
/// equations. Returns whether it could. f need not be finite there.
bool returnToConstraints(Evaluator& evaluator, Point& at, const Inequalities::Rows& held = {});

/// Far out, rounding can hide a contradiction. So a point there that misses the constraints by rounding is
/// trusted only if they can also be met nearer to the start.
bool isFeasibleBeyondDoubt(Evaluator& evaluator, const Point& at, const Trail& trail);

/// What f itself shows round a point, as far as it was tried.
struct Sides {
    Curvature curvature;
    /// The lowest first.
    std::vector<FeasiblePoint> samples;
};

/// Compares f with its values at feasible points about `spans` away: along the axes, the way that ∇²L curves
/// down, the hint, and lines at random. Differences within the doubt, or within rounding, count as none.
Sides compareSides(Evaluator& evaluator, const Iterate& at, const Vector& spans, double doubt,
                   const Vector& hint = {});

}  // namespace dwindle
