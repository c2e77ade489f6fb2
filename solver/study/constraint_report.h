#pragma once

#include <vector>

#include "solver/method/record.h"
#include "solver/model/problem.h"

namespace dwindle {

/// How one of a problem's stated constraints stands at a point.
struct ConstraintState {
    /// Of the constraint's varying part: the middle of a two-sided one, the side that is not a constant, or
    /// else left − right. For a bound, the variable.
    double value = 0;
    /// By how much it fails to hold; 0 where it does.
    double violation = 0;
    /// An equation always is.
    bool isActive = false;
    /// The rate at which the objective, as written, changes with the active right-hand side or bound.
    double shadowPrice = 0;
};

/// One for each of Problem::stated, from a record's point, multipliers and active set. Nothing is evaluated
/// outside the bounds; what cannot be evaluated is NaN.
std::vector<ConstraintState> constraintStates(const Problem& problem, const Vector& x, const Vector& y,
                                              const Vector& z, const ActiveSet& active);

/// The rates at which the objective, as written, changes as a constraint's limit rises and as it falls, both
/// per unit of rise. They are its shadow price, unless the active constraints depend on one another. One is
/// infinite if no feasible point is left on that side.
struct PriceRange {
    double rise = 0;
    double fall = 0;

    bool isUnique() const { return rise == fall; }
};

/// One for each of Problem::stated. Empty unless the result has converged, with multipliers.
std::vector<PriceRange> priceRanges(const Problem& problem, const Result& result);

}  // namespace dwindle
