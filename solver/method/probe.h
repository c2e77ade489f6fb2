#pragma once

#include <optional>

#include "solver/method/record.h"

namespace dwindle {

/// The trial that a recorded iteration would have made at any α, by the line search's own code.
Trial probe(Functions& functions, const Iteration& iteration, double alpha, const Options& options);

/// The same for a trust region of any Δ. Needs the record's boxHessian. Empty if that box holds no step.
std::optional<Trial> probeBox(Functions& functions, const Iteration& iteration, double radius,
                              const Options& options);

/// θ, and the two parts of ω.
struct Errors {
    double theta = 0;
    /// ½‖g − Ay − z‖²
    double stationarity = 0;
    /// ½ Σ (yᵢcᵢ)², over the inequalities and bounds.
    double complementarity = 0;
};

/// At a point, which is first clipped to the bounds, with the multipliers and in the units of a record.
Errors errorsAt(Functions& functions, const Vector& x, const Vector& y, const Vector& z,
                const Scales& scales = {});

/// Whether the trial was accepted, and would not be with μ = 1.
bool passesOnlyByDwindling(const Iteration& iteration, const Trial& trial, Options options);

/// The true derivative of the second measure along p at α = 0, to set beside the model's slope.
double trueSlope(Functions& functions, const Iteration& iteration);

}  // namespace dwindle
