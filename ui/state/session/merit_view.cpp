#include "ui/state/session/merit_view.h"

#include "solver/method/ingredients.h"

namespace dwindle {
namespace {

Options asMerit(Options options) {
    options.rule = Acceptance::Merit;
    return options;
}

// A large problem's record keeps no H, and ν then grows by the slope alone.
StepForecast forecastOf(const Iteration& iteration) {
    const Matrix& H = iteration.modelHessian;
    const double curvature = H.size() > 0 ? iteration.scales.objective * iteration.p.dot(H * iteration.p) : 0;
    const double slope = iteration.basis.slope - (iteration.firstRadius ? curvature / 2 : 0);
    return {iteration.basis.current.theta, slope, curvature};
}

}  // namespace

std::unique_ptr<const Rule> meritRuleAt(const Moment& moment) {
    if (usualMeasure(moment.options()) != Measure::Objective) {
        return nullptr;
    }
    auto own = moment.rule();
    if (own->basis().penalty) {
        return own;
    }
    auto merit = makeRule(asMerit(moment.options()));
    for (const Iteration& iteration : moment.run().iterations) {
        if (iteration.k <= moment.cursor.iteration && iteration.scales == moment.scales() &&
            merit->weighsSteps()) {
            merit->weigh(forecastOf(iteration));
        }
    }
    merit->beginSearch(own->basis().current, own->basis().slope);
    return merit;
}

std::unique_ptr<const Rule> meritOverlay(const Moment& moment) {
    return moment.views.meritLine && moment.hasStep() && !moment.iteration()->basis.penalty
               ? meritRuleAt(moment)
               : nullptr;
}

std::optional<bool> dissentOfMerit(const Moment& moment, const Trial& trial) {
    const auto overlay = meritOverlay(moment);
    const std::optional<Verdict> verdict = moment.verdictOf(trial);
    if (!overlay || !verdict || verdict == Verdict::RejectedUndefined) {
        return std::nullopt;
    }
    SearchBasis basis = basisOf(*moment.iteration(), trial);
    basis.penalty = overlay->basis().penalty;
    const bool takes =
        isAccepted(makeRule(asMerit(moment.options()), basis)->judge(trial.alpha, trial.pair, true).verdict);
    return takes != isAccepted(*verdict) ? std::optional(takes) : std::nullopt;
}

}  // namespace dwindle
