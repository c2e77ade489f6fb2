#pragma once

#include <optional>
#include <utility>

#include "solver/method/evaluator.h"
#include "solver/method/iterate.h"

namespace dwindle {

/// An error, and the size of the terms that it is left from. The scale is at least 1, so it never vanishes.
struct Residual {
    double size = 0;
    double scale = 1;
};

/// The KKT conditions in the user's units, each by its worst entry. A bound counts as a constraint.
struct KktResiduals {
    /// g − Ay, against the largest entry of t = |g| + |A||y| + |∇²L||x|.
    Residual stationarity{};
    /// The violation of cⱼ, against |aⱼ|ᵀ|x|.
    Residual feasibility{};
    /// |yⱼcⱼ| for an inequality, against tᵀ|x|.
    Residual complementarity{};

    bool areWithin(double tolerance) const;
};

KktResiduals kktResiduals(Evaluator& evaluator, const Point& at, const Vector& y, const Scales& scales);

/// The numbers behind a converged result. They are worked out on demand, as few callers want them.
struct Measurements {
    KktResiduals kkt;
    /// The least and the greatest curvature of L on the feasible directions, if there are any.
    std::optional<std::pair<double, double>> curvature;
};

Measurements measureEnd(Functions& functions, const Result& result, const Options& options);

}  // namespace dwindle
