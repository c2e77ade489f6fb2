#pragma once

#include "solver/diagnosis/curvature.h"
#include "solver/diagnosis/local_model.h"
#include "solver/method/trail.h"

namespace dwindle {

/// How near a stationary point an iterate is, for the problem's own sizes. Each grade implies those before.
enum class Nearness {
    Far,
    /// As the tolerance asks.
    Close,
    /// So that neither x nor f has more right digits to gain.
    WithinRounding
};

/// The paper's stopping test compares θ and ω with a fixed number, so its verdict hangs on the units. This
/// asks instead how far Newton's step would still go, and what changes when it is taken.
class CloseLook {
public:
    /// Keeps a reference to the iterate.
    CloseLook(Evaluator& evaluator, const Iterate& at, const Yardsticks& yardsticks, double tolerance);

    Nearness nearness() const { return nearness_; }
    /// Whether a multiplier grows without bound on the way to the point.
    bool lacksMultiplier() const { return lacksMultiplier_; }
    /// Whether a gradient is infinite where the step ends, although f is finite.
    bool meetsInfiniteSlope() const { return meetsInfiniteSlope_; }
    /// How far f may be from its value at the stationary point.
    double errorInObjective() const { return here_.errorInObjective; }
    /// Whether f has no curvature at all in some direction, and whether it slopes on far beyond the point.
    bool isFlat() const { return (here_.curvatures.array() == 0).any(); }
    bool slopesOn() const { return here_.isDefined && !isStepWithin(here_.step, 0, 0.01); }
    /// For a point that is not Far.
    Curvature curvature();

private:
    void noteChangeIn(Eigen::Index row, const LocalModel& there, const Yardsticks& yardsticks);
    Nearness grade(const Yardsticks& yardsticks, double tolerance) const;
    bool isNearToFirstOrder(double tolerance) const;
    bool isStepWithin(const Vector& step, double shareOfX, double shareOfLength) const;
    bool leavesNoViolation(double share) const;
    /// Whether this row's multiplier, or that principal curvature, is much the same after the step.
    bool hasSteadyMultiplier(Eigen::Index row) const;
    bool hasSteadyCurvature(Eigen::Index axis) const;

    const Iterate& at_;
    LocalModel here_;
    Point next_;
    /// After the step, if all is defined there.
    std::optional<LocalModel> there_;
    bool lacksMultiplier_ = false;
    bool meetsInfiniteSlope_ = false;
    Nearness nearness_ = Nearness::Far;
};

}  // namespace dwindle
