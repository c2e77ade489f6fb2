#pragma once

#include <algorithm>

#include "solver/method/safeguards.h"
#include "solver/method/step/direction.h"

namespace dwindle {

/// The stand-in for a zero eigenvalue. Where f is linear, a fixed one would give steps of one length for
/// ever.
class Softening {
public:
    Softening() = default;
    explicit Softening(double curvature) : curvature_(curvature) {}

    void noteStep(double alpha, bool wasModified) {
        constexpr double softest = 1e-100;
        const double factor = alpha == 1 && wasModified ? safeguard::softening : 1 / alpha;
        curvature_ = std::clamp(factor * curvature_, softest, 1.0);
    }

    bool hasBegun() const { return curvature_ < 1; }

    /// A filter on f takes any step that lowers f, however far it strays, so a softened step has a cap.
    Safeguards safeguardsAt(const Point& at, bool startsAfresh = false) const {
        return {curvature_, safeguard::stepCap * at.size(), startsAfresh};
    }

private:
    double curvature_ = 1;
};

}  // namespace dwindle
