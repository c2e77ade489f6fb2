#pragma once

#include <memory>
#include <optional>
#include <span>

#include "solver/method/acceptance/rule.h"
#include "ui/state/session/line_samples.h"
#include "ui/state/session/race.h"
#include "ui/state/session/scene.h"

namespace dwindle {

/// Iterate k in the plane of its own measure. The result counts as an iterate.
Pair pairAt(const Run& run, int k);
Measure measureAt(const Run& run, int k);
/// The units of that plane.
const Scales& scalesAt(const Run& run, int k);
/// Whether iterate k is the first in its units, and those are not simply the user's from the start.
bool changesUnitsAt(const Run& run, int k);
/// f at iterate k, in those units.
double workingObjective(const Run& run, int k);
/// ω at iterate k, the result included. Where the filter holds f instead, it is taken with y_LS.
double optimalityError(const Run& run, int k);
double violation(const Run& run, int k);
const Vector& iterate(const Run& run, int k);

/// What a search varies from trial to trial: α, or under a trust region Δ.
inline double lengthOf(const Trial& trial) {
    return trial.box ? trial.box->radius : trial.alpha;
}

enum class Stage { BeforeTrials, Trial, NoStep, End };

/// One stop of one run, as every view shows it. A plain value: views keep a copy.
struct Moment {
    std::shared_ptr<const Solution> solution;
    std::shared_ptr<const Solution> pinned;
    /// Always a stop of the run.
    Cursor cursor;
    Views views;
    /// Null until sampled, and where there was no line search.
    std::shared_ptr<const LineSamples> line;
    /// A freely dragged α or Δ, and its trial, which is no part of the run. A box may hold none.
    std::optional<double> exploredLength;
    std::optional<Trial> explored;
    /// Predict mode is holding back the verdict at the cursor.
    bool awaitsGuess = false;
    /// The start has just been moved, so the whole path is worth a glimpse.
    bool previewsPath = false;
    /// While a slider is being moved, the moment from before it began.
    std::shared_ptr<const Moment> beforeGesture;
    /// The parameter whose slider is under the pointer or being moved.
    std::optional<Parameter> litParameter;
    /// The editor holds text that cannot be read, so this is the run of the problem before.
    bool isOutdated = false;
    /// Null unless other methods race this one. `cursor` is then where this one has got to by `raceCursor`.
    std::shared_ptr<const Race> race;
    Cursor raceCursor;

    const Run& run() const { return solution->run; }
    const Options& options() const { return solution->run.options; }
    const Problem& problem() const { return solution->setup.problem(); }

    /// What is stepped through, and the stop in it: the race's, or else the run's.
    const Run& course() const { return race ? race->course : run(); }
    Cursor position() const { return race ? raceCursor : cursor; }
    bool isAtEndOfCourse() const { return position().iteration == iterationCount(course()); }
    /// Whether this run, or any that races it, is still being solved.
    bool isUnfinished() const;
    /// Whether this is that same moment, but with the whole run in place of its head.
    bool onlyCompletes(const Moment& before) const;
    /// This moment of one lane of the race, as a run by itself. It has no solution if there is no such lane.
    Moment lane(int index) const;

    /// Whether the search at the cursor can be tried at any α, or under a trust region at any Δ.
    bool canExplore() const;
    /// The trial that it would have made there. Empty if that box holds no step.
    std::optional<Trial> trialAt(double length) const;
    /// Puts that in the focus, or else the trial at the cursor.
    void explore(std::optional<double> length);

    Stage stage() const;
    /// Null at the end of the run.
    const Iteration* iteration() const;
    /// The trial at the cursor, or null.
    const Trial* trial() const;
    /// The explored point while there is exploring, else the trial at the cursor. May be null.
    const Trial* focus() const;
    /// The α whose margins apply: the focus's, or the first trial's.
    double alpha() const;
    /// No trial of this search has a larger α.
    double longestStep() const { return iteration() ? iteration()->basis.longestStep : 1; }
    /// This iteration's trials up to the cursor.
    std::span<const Trial> trialsSoFar() const;
    /// Nothing while the class is guessing.
    std::optional<Verdict> verdictOf(const Trial& shown) const;

    const Vector& x() const;
    Measure measure() const { return measureAt(run(), cursor.iteration); }
    const Scales& scales() const { return scalesAt(run(), cursor.iteration); }
    Pair current() const { return pairAt(run(), cursor.iteration); }
    /// The rule as it stood for the focus, or during this search, or as the run left it.
    std::unique_ptr<const Rule> rule() const;
    /// Whether the rule gave up on this iteration's step before any trial.
    bool despairs() const;
    /// Whether this iteration has a step to show, and whether that is searched along a line.
    bool hasStep() const { return iteration() && (!iteration()->trials.empty() || despairs()); }
    bool hasLine() const { return hasStep() && !iteration()->firstRadius; }
    /// p, or under a trust region the step in the box at the cursor. Needs an iteration.
    Vector step() const;
    /// The Δ of that box. Once the search has failed, of the box that it failed in.
    std::optional<double> radius() const;
    /// Whether the cursor is at a box that leaves the linearised constraints no solution.
    bool boxMisses() const;
    std::vector<AppliedTest> testsOf(const Trial& shown) const;

    bool showsWholeRun() const { return views.wholeRun && !views.predict; }
    /// The last iterate that tables and plots may show; the result counts as an iterate.
    int lastShownIterate() const;
    /// Whether the outcome of iteration k may be shown.
    bool hasDecided(int k) const;
};

}  // namespace dwindle
