#pragma once

#include <optional>

#include "solver/method/solver.h"

namespace dwindle {

/// For a run that converged where f curves down along the constraints: a start a little way down that
/// curvature, from which a run with these options ends lower. Nothing for any other ending, if no such start
/// is found, or if cancelled.
std::optional<Vector> findStartBelow(Functions& functions, const Result& result, const Options& options,
                                     const CancelCheck& cancelled);

}  // namespace dwindle
