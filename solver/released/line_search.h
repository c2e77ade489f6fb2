#pragma once

#include <optional>
#include <vector>

#include "solver/method/evaluator.h"
#include "solver/method/measure.h"

namespace dwindle {

// Backtracking under the filter as plain functions, for callers of the library that drive their own search.

/// The points x + αp, and all that stays fixed while they are judged.
struct SearchLine {
    const Vector& x;
    const Vector& p;
    /// y_{k+1}
    const Vector& y;
    Measure measure;
    const SearchBasis& basis;
    SwitchingTerms switching;
    const Options& options;
};

/// Evaluates x + αp into `point` and judges it. The trial's own x is left empty.
Trial makeTrial(Evaluator& evaluator, const SearchLine& line, double alpha, Point& point);

struct SearchOutcome {
    int trials = 0;
    /// Of the last trial.
    double alpha = 1;
    Verdict verdict = Verdict::RejectedUndefined;
};

/// Backtracks from α = 1 until a trial is accepted or α falls below alphaMin. An accepted trial is left in
/// `point`, with its gradients. Every trial is added to `record`, if there is one.
SearchOutcome searchLine(Evaluator& evaluator, const SearchLine& line, double alphaMin, Point& point,
                         std::vector<Trial>* record);

}  // namespace dwindle
