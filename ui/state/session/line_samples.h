#pragma once

#include <vector>

#include "solver/method/solver.h"
#include "ui/platform/task.h"
#include "ui/state/geometry/frame.h"

namespace dwindle {

/// What the line search would have found between its trials.
struct LineSamples {
    struct Sample {
        double alpha = 0;
        Pair pair;
        Verdict verdict = Verdict::RejectedUndefined;
    };

    /// By rising α, in (0, 1].
    std::vector<Sample> samples;
    /// The stretches of α that would be accepted.
    std::vector<Span> acceptable;
    double trueSlope = 0;
};

/// The arguments must outlive the task.
Task<LineSamples> sampleLine(Functions& functions, const Iteration& iteration, const Options& options);

}  // namespace dwindle
