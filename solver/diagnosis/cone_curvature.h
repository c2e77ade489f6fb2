#pragma once

#include "solver/diagnosis/contact.h"
#include "solver/diagnosis/curvature.h"
#include "solver/method/evaluator.h"

namespace dwindle {

/// What ∇²L says of a KKT point, along the cone of directions that keep to the equations
/// and the pressed inequalities, and to the right side of the grazed ones.
Curvature curvatureOnCone(Evaluator& evaluator, const Iterate& at, double tolerance);

/// The same from a given ∇²L, whose curvatures have no sign within `doubt` of zero.
Curvature curvatureOnCone(const Point& at, const Matrix& W, const Contact& contact, double doubt);

/// The least and the greatest curvature on that cone. Empty where it holds no direction, as at a vertex.
std::optional<std::pair<double, double>> curvatureRange(Evaluator& evaluator, const Iterate& at,
                                                        const Contact& contact);

/// The unit vector of that cone, or its opposite, along which ∇²L curves down most. Empty if it nowhere does.
std::optional<Vector> steepestBendOnCone(Evaluator& evaluator, const Iterate& at, const Contact& contact);

}  // namespace dwindle
