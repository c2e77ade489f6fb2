#pragma once

#include "solver/method/solver.h"
#include "ui/platform/task.h"

// A run is first tried in one go, which needs no records and can be stopped at any evaluation. On a thread
// that is all. One that outlasts its slice begins again, and takes a step for each iteration.

namespace dwindle {

struct TimedResult {
    Result result;
    /// Without the time for which it was put aside.
    double seconds = 0;
};

/// The arguments must outlive these tasks.
Task<TimedResult> solveStepwise(Functions& functions, const Vector& start, const Options& options);
/// Gives nothing once `isEnough`, which is shown the records after each iteration, has said true.
Task<std::optional<Run>> recordStepwise(Functions& functions, const Vector& start, const Options& options,
                                        std::function<bool(const std::vector<Iteration>&)> isEnough);

/// For a search of the solver's that is made of whole runs and cannot be put aside. In slices it is given up
/// after a quarter of a second, so it suits only what the user can do without.
CancelCheck patienceOf(const Strand& strand);

}  // namespace dwindle
