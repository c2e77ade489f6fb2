#pragma once

#include <optional>

#include "solver/method/detour.h"
#include "solver/method/ingredients.h"
#include "solver/method/restoration/restoration.h"
#include "solver/method/stop.h"
#include "solver/method/trail.h"

namespace dwindle {

struct Step;

/// Algorithm I, in the units that it is given. It steps, and stops, and judges nothing.
class Stepper {
public:
    /// Keeps references to the functions, the counts and the check.
    Stepper(Functions& functions, const Vector& start, const Options& options, Ingredients ingredients,
            Counts& counts, const CancelCheck* cancelled);
    Stepper(const Stepper&) = delete;
    Stepper& operator=(const Stepper&) = delete;

    /// Step 1 (2.2). To be asked once at each iterate, before iterate().
    std::vector<Stop> stops();
    /// The rest of an iteration. Fills the record if there is one. Returns false if it could not begin.
    bool iterate(Iteration* record);
    /// Why no further iteration is possible, if that is so.
    const std::optional<Stop>& halt() const { return halt_; }

    /// The coming iteration goes straight to restoration, which must reach a feasible point.
    void demandFeasibility() { demand_ = RestorationCause::SeemsInfeasible; }
    /// The same, where that feasible point is given.
    void restoreTo(const Vector& x) {
        demand_ = RestorationCause::Caught;
        demandedPoint_ = x;
    }

    const Iterate& current() const { return current_; }
    Evaluator& evaluator() { return evaluator_; }
    Trail& trail() { return trail_; }
    const Trail& trail() const { return trail_; }
    Measure measure() const { return detour_.measure(); }
    const Filter& filter() const;

private:
    std::optional<Step> findStep();
    /// Returns α_min.
    double beginSearch(const Step& step, Iteration* record);
    Outcome searchOrRestore(const Step& step, double alphaMin, Iteration* record);
    std::optional<RestorationCause> reasonToSkipSearch(const Step& step);
    /// These two return whether the run has moved on.
    bool searchAndUpdate(const Step& step, double alphaMin, Iteration* record);
    bool restore(RestorationCause cause, Iteration* record);
    RestorationEnd restoreCandidate(RestorationCause cause, Iteration* record);

    Options options_;
    Vector start_;
    Counts& counts_;
    Evaluator evaluator_;

    Iterate current_;
    /// Room for the points that a search or restoration tries.
    Point candidate_;
    Trail trail_;
    std::optional<Stop> halt_;

    Ingredients parts_;
    /// Made on first use, as most runs never need it.
    std::optional<Restorer> restorer_;
    Detour detour_;
    /// For a method on f, while its steps meet zero eigenvalues. A detour has its own.
    Softening softening_;
    double leastFeasibleF_ = std::numeric_limits<double>::infinity();
    std::optional<RestorationCause> demand_;
    Vector demandedPoint_;
};

}  // namespace dwindle
