#include "ui/text/rules/search_words.h"

#include <algorithm>

#include "solver/method/probe.h"
#include "ui/state/session/refusals.h"
#include "ui/text/numbers.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/rules/step_words.h"

namespace dwindle {
namespace {

QString formatRadius(std::optional<double> radius) {
    return formatNumber(radius.value_or(0), 3);
}

}  // namespace

bool corrects(const Options& options) {
    return options.correction == Correction::SecondOrder && ruleInUse(options) != Acceptance::None;
}

QString nameOfTrial(const Iteration& iteration, const Trial& trial) {
    if (trial.kind == TrialKind::Step) {
        return trial.box ? "Δ = " + formatRadius(trial.box->radius) : "α = " + formatStep(trial.alpha);
    }
    if (trial.kind == TrialKind::Return) {
        return "return, α = " + formatStep(trial.alpha);
    }
    // Corrections follow the first trial at once.
    const auto number =
        std::ranges::find_if(iteration.trials, [&](const Trial& each) { return &each == &trial; }) -
        iteration.trials.begin();
    return number > 1 ? QString("correction %1").arg(number) : "correction";
}

QString subjectOfTrial(const Iteration& iteration, const Trial& trial) {
    const QString name = nameOfTrial(iteration, trial);
    if (trial.kind == TrialKind::Correction) {
        return &trial == &iteration.trials[1] ? "The correction" : 'C' + name.mid(1);
    }
    if (trial.kind == TrialKind::Return) {
        return "Back on the remembered step, α = " + formatStep(trial.alpha);
    }
    return trial.box ? "The step for " + name : name;
}

QString describeOrigin(const Trial& trial) {
    if (trial.kind == TrialKind::Correction) {
        return "It is meant to bend the refused step back towards the constraints.";
    }
    return trial.box && trial.course == Course::OffLine ? "It was solved for again, in the smaller box." : "";
}

QString describeBox(const Moment& moment) {
    const Iteration& iteration = *moment.iteration();
    if (!iteration.firstRadius) {
        return {};
    }
    const QString radius = formatRadius(iteration.firstRadius);
    if (iteration.k == 0 || changesUnitsAt(moment.run(), iteration.k)) {
        return QString("The step must stay in a box of radius Δ = %1.").arg(radius);
    }
    const Iteration& previous = moment.run().iterations[iteration.k - 1];
    if (iteration.firstRadius <= previous.lastRadius) {
        return QString("The box stays at Δ = %1.").arg(radius);
    }
    return QString(previous.outcome == Outcome::Step ? "That step reached the box's edge, so Δ doubles to %1."
                                                     : "The box reopens to Δ = %1.")
        .arg(radius);
}

QString describeSearchAhead(const Iteration& iteration) {
    const QString slope = formatNumber(iteration.basis.slope);
    return iteration.firstRadius
               ? QString("In the box of radius Δ = %1, the model's change is s = gᵀp + ½pᵀHp = %2.")
                     .arg(formatRadius(iteration.firstRadius), slope)
               : QString("The model's slope is s = %1, and the search gives up below α<sub>min</sub> = %2.")
                     .arg(slope, formatNumber(iteration.alphaMin, 2));
}

QString whyNoStep(const Moment& moment) {
    const Iteration& iteration = *moment.iteration();
    if (moment.despairs()) {
        return wordsFor(moment.options()).describeDespair(moment);
    }
    switch (iteration.restoration ? iteration.restoration->cause : RestorationCause::NoStepAccepted) {
    case RestorationCause::BoxMisses:
        return QString("The box of radius Δ = %1 misses the linearised constraints")
            .arg(formatRadius(iteration.lastRadius));
    case RestorationCause::SeemsInfeasible:
        return "No iterate has been feasible, and a safeguarded run sent ahead found no feasible point "
               "either";
    case RestorationCause::Caught:
        return "The run is caught where the constraints line up, beside a feasible point with a better f";
    case RestorationCause::NoInterior:
        return "A gap has closed or no step is left, as where no point lies strictly inside the constraints";
    case RestorationCause::DetourStrayed:
        return "The detour has stayed off the constraints too long";
    case RestorationCause::NoStepAccepted:
    case RestorationCause::NoDirection:
        break;
    }
    if (!iteration.trials.empty()) {
        return iteration.lastRadius ? QString("No step was accepted down to a box of radius Δ = %1")
                                          .arg(formatRadius(iteration.lastRadius))
                                    : QString("%1 down to αₘᵢₙ = %2 was accepted")
                                          .arg(iteration.trials.size() > 1
                                                   ? QString("None of %1 trials").arg(iteration.trials.size())
                                                   : "No step",
                                               formatNumber(iteration.alphaMin, 2));
    }
    return stepWordsFor(moment.options()).whyNoDirection(moment);
}

QString whyShortStepsFail(const Moment& moment) {
    if (moment.trialsSoFar().empty()) {
        return {};
    }
    const Iteration& iteration = *moment.iteration();
    const Trial& last = moment.trialsSoFar().back();
    const Test test = testNamedBy(last.judgement.verdict);
    const QString value = valueSymbol(moment);
    if (test == Test::Defined) {
        return "A function is not defined along p, even that near to the iterate.";
    }
    if (test == Test::Entries) {
        const std::optional<Region> around = Refusals(moment, last).regionAround(moment.current());
        return around && around->test == Test::Entries
                   ? "The iterate itself lies in the filter, and so do the points near it."
                   : "Even the shortest trial lies in the filter.";
    }
    if (test == Test::Decrease && last.judgement.mu == 1 && moment.hasLine()) {
        return "The margins do not shrink with the step, so a short step cannot clear them.";
    }
    const double predicted = iteration.basis.slope;
    if (!moment.hasLine() || iteration.basis.penalty || !(predicted < 0)) {
        return {};
    }
    const double slope = trueSlope(*makeFunctions(moment.problem()), iteration);
    if (!(slope > moment.options().eta * predicted)) {
        return {};
    }
    return QString("The model says that %1 falls along p, with slope %2, but %3 with slope %4.")
        .arg(value, formatNumber(predicted, 3),
             slope > 0 ? "in truth it rises" : "it falls too slowly for Armijo,", formatNumber(slope, 3));
}

std::vector<ListingLine> listingOf(const Options& options) {
    std::vector<ListingLine> lines = stepWordsFor(options).listing(options);
    std::ranges::move(wordsFor(options).listing(options), std::back_inserter(lines));
    std::ranges::stable_sort(lines, {}, &ListingLine::role);
    return lines;
}

std::vector<GlossaryEntry> searchTerms(const Options& options) {
    std::vector<GlossaryEntry> entries;
    if (options.steps == Steps::TrustRegion) {
        entries = {
            {"Trust region",
             "A box round the iterate that the step must stay in: |pᵢ| ≤ Δ. After a rejection it halves and "
             "the step is solved for again, so the step turns as it shortens. A small box can miss the "
             "linearised constraints, and then only restoration is left."},
            {"s", "The change in f that the model predicts for the step: gᵀp + ½pᵀHp."}};
    } else {
        entries = {
            {"α",
             "The step length. The line search tries x + αp for α = 1, ½, ¼, … until a point is accepted."},
            {"αₘᵢₙ", "The shortest step worth trying. Below it the line search gives up."},
            {"s", usualMeasure(options) == Measure::Omega
                      ? "The slope that the method's model predicts for ω along p. The true slope may "
                        "differ, even in sign."
                      : QString("The slope of %1 along p.").arg(usualSymbol(options))}};
    }
    if (hasMu(options)) {
        entries.push_back({"μ(α)",
                           "The dwindling function, α to the power q. It scales every margin, so that a "
                           "short step has less to prove."});
    }
    if (corrects(options)) {
        entries.push_back(
            {"Correction",
             "A full step leaves a curved constraint, and may be refused however good it is: the "
             "Maratos effect. The step is then solved for again with the violation that it met, "
             "which bends it back. It is judged as that step was."});
    }
    return entries;
}

}  // namespace dwindle
