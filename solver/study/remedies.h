#pragma once

#include <optional>
#include <vector>

#include "solver/method/solver.h"

namespace dwindle {

/// The variables that began at zero or above, and were below it where a run was found unbounded. They are
/// often lengths or quantities whose bounds were left out.
std::vector<int> variablesRunningNegative(const Vector& start, const Result& result);

/// For a run that was undefined at its start: a short one to type from which it is solved, or failing that
/// one from which it gets under way. Nothing for any other ending, if none is found, or if cancelled.
std::optional<Vector> findWorkingStart(Functions& functions, const Vector& start, const Result& result,
                                       const Options& options, const CancelCheck& cancelled);

/// For a run from a blank start that was undefined at once or found no optimum: a start that does better.
/// Nothing for a run that is solved or unbounded, if none is found, or if cancelled.
std::optional<Vector> findBetterStart(Functions& functions, const Vector& start, const Result& result,
                                      const Options& options, const CancelCheck& cancelled);

}  // namespace dwindle
