#pragma once

#include "solver/method/evaluator.h"
#include "solver/method/linear_algebra/constraint_space.h"

namespace dwindle {

/// Newton's view of a point, with some rows held as equations. It modifies no curvature and compares nothing
/// with a fixed number, so that it is the same in any units.
class LocalModel {
public:
    /// Each variable is measured by its length.
    LocalModel(Evaluator& evaluator, const Point& at, Vector variableLengths, Inequalities::Rows heldRows);

    /// Holds these rows instead, with the same Hessian.
    void hold(const Point& at, const Inequalities::Rows& heldRows);

    Vector lengths;
    Inequalities::Rows held;
    /// If not, nothing below is known.
    bool isDefined = false;
    /// ∇²L, with each variable in units of its length.
    Matrix W;
    /// One for each row: fitted to g, and to the gradient that the step would leave.
    Vector y;
    Vector nextY;
    Vector step;
    Vector rangePart;
    /// How far off the stationary point may be besides, for all that rounding lets the slopes say.
    Vector blur;
    /// The principal curvatures along the held rows, in rising order, and 0 where they are mere rounding.
    Vector curvatures;
    /// How far f may be from its stationary value.
    double errorInObjective = 0;
    /// Σ|gᵢ|·lengthᵢ
    double slopeSize = 0;

private:
    void fitMultipliers(const Point& at);
    void findStep(const Point& at);

    /// g, and the factors of the held rows, in units of the lengths.
    Vector g_;
    ConstraintSpace space_;
};

/// The model that holds the equations, and those inequalities near the point that its own step presses on.
LocalModel modelOnActiveRows(Evaluator& evaluator, const Point& at, const Vector& y, const Vector& lengths);

}  // namespace dwindle
