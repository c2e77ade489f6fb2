#pragma once

#include <optional>
#include <string>

#include "solver/diagnosis/conclusion.h"
#include "solver/method/evaluator.h"
#include "solver/method/iterate.h"
#include "solver/method/trail.h"
#include "solver/method/unbounded.h"
#include "solver/released/diagnosis.h"

namespace dwindle {

/// Infeasible, if some variable's bounds leave it no value.
std::optional<Conclusion> crossedBounds(const Evaluator& evaluator);

/// Watches the iterates, and says when the run is over, by the stops and the diagnosis of a solve.
class Referee {
public:
    Referee() = default;
    Referee(const Point& start, const Options& options)
        : options_(options), trail_(start, options.tolerance) {}

    /// For a run in other units than the user's.
    void setScales(Scales scales) { scales_ = std::move(scales); }
    /// For a run that goes on from where another, in units that differ by `change`, has come to.
    void takeOverFrom(const Referee& before, const Point& at, const Scales& change) {
        trail_.takeOverFrom(before.trail_, at, change);
    }

    /// To be asked once at each iterate, with its number.
    std::optional<Conclusion> judge(Evaluator& evaluator, const Iterate& at, int k);

    /// What to say of a run that can go no further, which may be a solution after all.
    Conclusion lastWord(Evaluator& evaluator, const Iterate& at, Conclusion failure) const;

    /// Whether the paper's test held at the last iterate, though that was no solution.
    bool hasOverruledTest() const { return hasOverruledTest_; }

    /// Whether the paper's test would hold in the user's own units, but for rounding.
    bool holdsInUserUnits(const Iterate& at) const;

    /// Whether f or ‖x‖ is large enough to suggest an unbounded problem.
    bool isPastBound(const Point& at) const { return trail_.bounds().isPastBound(at); }
    bool isFarOut(const Point& at) const { return trail_.bounds().isFarOut(at); }

private:
    Options options_;
    Scales scales_;
    Trail trail_;
    bool hasOverruledTest_ = false;
};

}  // namespace dwindle
