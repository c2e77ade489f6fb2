#pragma once

#include "solver/method/linear_algebra/reduced_hessian.h"
#include "solver/method/record.h"

namespace dwindle {

struct Curvature {
    PointKind kind = PointKind::Degenerate;
    bool curvesDown = false;
};

/// Within this of zero, an eigenvalue has no sign that can be trusted.
double curvatureDoubt(const ReducedHessian& reduced, double kktError);

/// What NᵀWN says of a KKT point that is known to within kktError.
Curvature classifyPoint(ReducedHessian& reduced, double kktError);

}  // namespace dwindle
