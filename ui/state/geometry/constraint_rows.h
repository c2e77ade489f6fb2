#pragma once

#include "solver/method/point.h"
#include "ui/state/geometry/half_plane.h"
#include "ui/state/session/moment.h"

namespace dwindle {

/// A problem's constraints as the method's rows, the bounds last, whether or not it has inequalities.
class ConstraintRows {
public:
    explicit ConstraintRows(const Problem& problem);

    int count() const;
    bool isInequality(int row) const { return inequalities_ && inequalities_->isInequality(row); }
    bool hasEquations() const;
    /// Null unless the row is a bound.
    const Inequalities::Bound* boundOf(int row) const;
    bool hasBounds() const { return count() > constraintCount_; }
    bool hasCrossedBounds() const { return inequalities_ && inequalities_->crossedBound(); }
    /// In rising order.
    std::vector<int> rowsOf(const ActiveSet& active) const;

    void clip(Vector& x) const;
    static HalfPlane sideOf(const Inequalities::Bound& bound, const PlaneView& view);
    /// Together, the part of the plane where functions may be evaluated.
    std::vector<HalfPlane> boundsIn(const PlaneView& view) const;

private:
    int constraintCount_;
    std::optional<Inequalities> inequalities_;
};

/// f and every row at an iterate, with their gradients. All is NaN if the bounds leave no point to take.
Point linearisedAt(const Problem& problem, const Vector& x);

/// The set that the cursor's step holds as equations, or at the end the result's.
const ActiveSet& activeSetAt(const Moment& moment);

}  // namespace dwindle
