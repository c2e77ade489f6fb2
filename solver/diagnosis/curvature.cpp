#include "solver/diagnosis/curvature.h"

namespace dwindle {

// Near a degenerate point the gradient is of the order of the curvature squared.
double curvatureDoubt(const ReducedHessian& reduced, double kktError) {
    return std::max(10 * std::sqrt(kktError), reduced.roundingLevel());
}

Curvature classifyPoint(ReducedHessian& reduced, double kktError) {
    const double doubt = curvatureDoubt(reduced, kktError);
    if (reduced.exceeds(doubt)) {
        return {PointKind::Minimum, false};
    }
    if (reduced.exceeds(-doubt)) {
        return {PointKind::Degenerate, false};
    }
    const double highest = reduced.spectrum().values().maxCoeff();
    if (std::abs(highest) <= doubt) {
        return {PointKind::Degenerate, true};
    }
    return {highest < 0 ? PointKind::Maximum : PointKind::Saddle, true};
}

}  // namespace dwindle
