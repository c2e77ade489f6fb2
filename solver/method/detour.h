#pragma once

#include "solver/method/progress.h"
#include "solver/method/record.h"
#include "solver/method/step/direction.h"
#include "solver/method/step/softening.h"

namespace dwindle {

class Rule;

/// When to leave ω for the classic filter on f, what to guard against meanwhile, and when to return.
/// None of this is in the paper.
class Detour {
public:
    explicit Detour(const Options& options)
        : allowed_(!options.strict && usualMeasure(options) == Measure::Omega),
          usualMeasure_(usualMeasure(options)),
          tolerance_(options.tolerance) {}

    bool isActive() const { return active_; }
    bool isDue() const { return due_ != DetourEvent::None; }
    int count() const { return count_; }
    Measure measure() const { return active_ ? Measure::Objective : usualMeasure_; }

    void noteStep(double alpha, bool hessianModified, double theta);
    void noteRestoration();
    /// Notes that an iteration got nowhere. Returns whether a detour will follow.
    bool noteNoStep();

    /// Whether the coming direction is a detour's, with y_LS in its Hessian and these safeguards.
    bool shapesDirection() const { return active_ || isDue(); }
    std::optional<Safeguards> safeguardsAt(const Point& at) const;

    /// Notes what the coming step would do for f.
    void noteGain(const Point& at, const Vector& p);
    /// Once the iteration's Hessian is known: begins a detour that is due, or ends one that has settled.
    DetourEvent beginOrEnd(bool hessianModified);
    /// The same, and fits the rule to the measure that follows. To be called once at each iterate.
    DetourEvent steer(Rule& rule, const Point& at, bool hessianModified);
    /// Notes the stopping test's left side at a new iterate. With inequalities, ω can fall in every search
    /// while this stands still, as each new multiplier puts back what the step took.
    void noteError(double kktError);
    /// Notes a step and its multiplier before the search. Returns whether a detour's step must replace it.
    /// With inequalities a huge y fills ω with its products yᵢcᵢ, and any trial that shrinks them would pass.
    bool noteRunaway(const Point& at, double residual, const Vector& p, const Vector& y);

    /// A wall below this would hold a run to short steps for ever: one that starts on a constraint with huge
    /// coefficients, or one that escapes along a curve.
    static double lowestWallAt(const Point& at);

    /// Zero, unless the detour itself is creeping. Then restoration is better than another short step.
    double smallestWorthwhileStep() const;
    double raiseSmallestStep(double alphaMin, const Point& at) const;

    /// Whether many steps have passed since θ was last halved.
    bool hasStrayed() const;
    /// Whether an active detour must go back to the constraints before it searches again.
    bool mustReturnFrom(const Point& at, bool isPastBound) const;
    /// What restoration must improve on besides the iterate; infinite if nothing.
    double thetaToBeat(RestorationCause cause) const;

    /// Whether an accepted step on f leaves a feasible point where it was, so that nothing is left to try.
    bool isStuck(const Point& from, const Point& to) const;

private:
    bool allowed_;
    Measure usualMeasure_;
    double tolerance_;
    bool active_ = false;
    DetourEvent due_ = DetourEvent::None;
    int count_ = 0;
    int shortStepsInARow_ = 0;
    /// Of θ during a detour, and otherwise of the stopping test's left side.
    ProgressMeasure progress_;
    bool isGainHidden_ = false;
    bool lastStepWasFull_ = false;
    Softening softening_;
    /// Over all iterates so far.
    double leastTheta_ = std::numeric_limits<double>::infinity();
};

}  // namespace dwindle
