#include "ui/state/session/moment.h"

#include <algorithm>

#include "solver/method/ingredients.h"
#include "solver/method/measure.h"
#include "solver/method/probe.h"

namespace dwindle {

bool Moment::isUnfinished() const {
    return race ? std::ranges::any_of(race->lanes, &Solution::isUnfinished) : solution->isUnfinished;
}

bool Moment::onlyCompletes(const Moment& before) const {
    return solution && before.solution && before.solution->isUnfinished && !solution->isUnfinished &&
           solution->setup == before.solution->setup && cursor == before.cursor && views == before.views;
}

Moment Moment::lane(int index) const {
    Moment own;
    if (!race || index >= std::ssize(race->lanes)) {
        return own;
    }
    own.solution = race->lanes[index];
    own.cursor = clamped(raceCursor, own.run());
    own.views = views;
    own.views.basins = Basins::Off;
    own.views.filterFrame.reset();
    own.views.meritLine = own.views.meritContours = false;
    // A lane is too narrow for these.
    for (const Layer layer : {Layer::Switching, Layer::Magnifier, Layer::Ghosts}) {
        own.views.layers.setShown(layer, false);
    }
    own.previewsPath = previewsPath;
    own.litParameter = litParameter;
    // An α means nothing to a trust region, nor a Δ to a line search.
    if (acts(Parameter::Radius, own.options()) == acts(Parameter::Radius, options())) {
        own.explore(exploredLength);
    }
    if (Moment before = beforeGesture ? beforeGesture->lane(index) : Moment(); before.solution) {
        own.beforeGesture = std::make_shared<const Moment>(std::move(before));
    }
    return own;
}

bool Moment::canExplore() const {
    return hasLine() || (iteration() && iteration()->boxHessian.size() > 0 && hasStep());
}

std::optional<Trial> Moment::trialAt(double length) const {
    const auto functions = makeFunctions(problem());
    return hasLine() ? probe(*functions, *iteration(), length, options())
                     : probeBox(*functions, *iteration(), length, options());
}

void Moment::explore(std::optional<double> length) {
    if (length && hasLine()) {
        length = std::min(*length, longestStep());
    }
    const bool isOwn = trial() && trial()->kind == TrialKind::Step && length == lengthOf(*trial());
    exploredLength = canExplore() && !isOwn ? length : std::nullopt;
    explored = exploredLength ? trialAt(*exploredLength) : std::nullopt;
}

Stage Moment::stage() const {
    if (!iteration()) {
        return Stage::End;
    }
    if (cursor.trial == Cursor::beforeTrials) {
        return Stage::BeforeTrials;
    }
    return trial() ? Stage::Trial : Stage::NoStep;
}

const Iteration* Moment::iteration() const {
    return cursor.iteration < iterationCount(run()) ? &run().iterations[cursor.iteration] : nullptr;
}

const Trial* Moment::trial() const {
    const Iteration* now = iteration();
    return now && cursor.trial >= 0 && cursor.trial < std::ssize(now->trials) ? &now->trials[cursor.trial]
                                                                              : nullptr;
}

const Trial* Moment::focus() const {
    if (exploredLength) {
        return explored ? &*explored : nullptr;
    }
    return trial();
}

double Moment::alpha() const {
    return focus() ? focus()->alpha : longestStep();
}

std::span<const Trial> Moment::trialsSoFar() const {
    const Iteration* now = iteration();
    return now ? std::span(now->trials).first(std::min<std::size_t>(cursor.trial + 1, now->trials.size()))
               : std::span<const Trial>();
}

std::optional<Verdict> Moment::verdictOf(const Trial& shown) const {
    return awaitsGuess && (&shown == trial() || &shown == focus()) ? std::nullopt
                                                                   : std::optional(shown.judgement.verdict);
}

const Vector& Moment::x() const {
    return iterate(run(), cursor.iteration);
}

std::unique_ptr<const Rule> Moment::rule() const {
    if (const Iteration* now = iteration()) {
        return makeRule(options(), focus() ? basisOf(*now, *focus()) : now->basis);
    }
    const int last = cursor.iteration - 1;
    SearchBasis basis =
        last >= 0 && scalesAt(run(), last) == scales() ? run().iterations[last].basis : SearchBasis();
    basis.current = current();
    basis.slope = 0;
    basis.watch.reset();
    basis.filter = run().result.filter;
    return makeRule(options(), std::move(basis));
}

bool Moment::despairs() const {
    const Iteration* now = iteration();
    return now && now->trials.empty() && !now->restoration && !now->p.isZero(0) && rule()->despairsOfStep();
}

Vector Moment::step() const {
    const Trial* now = focus();
    return now && now->box && now->kind == TrialKind::Step ? Vector(now->x - x()) : iteration()->p;
}

std::optional<double> Moment::radius() const {
    if (exploredLength && !hasLine()) {
        return exploredLength;
    }
    if (const Trial* now = trial(); now && now->box) {
        return now->box->radius;
    }
    if (!iteration()) {
        return std::nullopt;
    }
    return stage() == Stage::NoStep ? iteration()->lastRadius : iteration()->firstRadius;
}

bool Moment::boxMisses() const {
    if (exploredLength) {
        return !explored;
    }
    const Iteration* now = iteration();
    return now && now->restoration && now->restoration->cause == RestorationCause::BoxMisses &&
           (now->trials.empty() || stage() == Stage::NoStep);
}

std::vector<AppliedTest> Moment::testsOf(const Trial& shown) const {
    return rule()->testsOf(shown.pair, shown.judgement);
}

int Moment::lastShownIterate() const {
    return showsWholeRun() ? iterationCount(run()) : cursor.iteration;
}

bool Moment::hasDecided(int k) const {
    return showsWholeRun() || k < cursor.iteration ||
           (k == cursor.iteration && !awaitsGuess &&
            (!iteration() || cursor.trial == lastStopIn(*iteration())));
}

Pair pairAt(const Run& run, int k) {
    if (k < iterationCount(run)) {
        return run.iterations[k].basis.current;
    }
    if (run.result.barrier) {
        return run.result.barrier->pair;
    }
    return {run.result.theta,
            run.result.measure == Measure::Omega ? omegaOf(run.result.residual) : workingObjective(run, k)};
}

Measure measureAt(const Run& run, int k) {
    return k < iterationCount(run) ? run.iterations[k].measure : run.result.measure;
}

const Scales& scalesAt(const Run& run, int k) {
    return k < iterationCount(run) ? run.iterations[k].scales : run.result.scales;
}

bool changesUnitsAt(const Run& run, int k) {
    return k == 0 ? scalesAt(run, k).isRescaled() : scalesAt(run, k) != scalesAt(run, k - 1);
}

double workingObjective(const Run& run, int k) {
    return scalesAt(run, k).objective * (k < iterationCount(run) ? run.iterations[k].f : run.result.f);
}

double optimalityError(const Run& run, int k) {
    if (measureAt(run, k) == Measure::Omega) {
        return pairAt(run, k).value;
    }
    return omegaOf(k < iterationCount(run) ? run.iterations[k].residual : run.result.residual);
}

double violation(const Run& run, int k) {
    return pairAt(run, k).theta;
}

const Vector& iterate(const Run& run, int k) {
    return k < iterationCount(run) ? run.iterations[k].x : run.result.x;
}

}  // namespace dwindle
