#pragma once

#include "ui/state/session/moment.h"

namespace dwindle {

/// g = Ay + z + leftover at one iterate, with the multipliers that its ω is taken with.
/// So ω = ½‖leftover‖² + complementarity.
struct GradientBalance {
    /// Of the f that is minimised.
    Vector g;
    /// yᵢ∇cᵢ, for each equation, and each inequality or bound whose multiplier is not zero.
    Matrix pulls;
    Vector leftover;
    /// Which of the method's rows each pull belongs to.
    std::vector<int> rows{};
    /// ½ Σ (yᵢcᵢ)², over the inequalities and bounds.
    double complementarity = 0;
};

/// The result counts as an iterate.
GradientBalance gradientBalanceAt(const Solution& solution, int k);

}  // namespace dwindle
