#include "ui/state/session/barrier_view.h"
#include "ui/text/numbers.h"
#include "ui/text/row_names.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/rules/search_words.h"
#include "ui/text/rules/step_words.h"

namespace dwindle {
namespace {

/// "α = 0.41, where it has used 99% of the gap to x ≥ 0". Empty if the step is not cut.
QString placeOfCut(const Moment& moment, const BarrierStep& step) {
    const Iteration& iteration = *moment.iteration();
    if (!iteration.cuttingRow) {
        return {};
    }
    const ConstraintRows rows(moment.problem());
    const double left = 1 - step.boundaryFraction;
    return QString("α = %1, where %2 of the %3 %4 is left")
        .arg(formatNumber(iteration.basis.longestStep, 3),
             left >= 1e-4 ? formatNumber(100 * left, 2) + '%' : formatNumber(left, 2),
             rows.boundOf(*iteration.cuttingRow) ? "gap to" : "slack of",
             nameOfRow(moment.problem(), rows, *iteration.cuttingRow));
}

QString explainWeight(const BarrierStep& step) {
    const QString error = QString("The error at μʙ = %1 is E = %2")
                              .arg(formatNumber(step.formerWeight, 3), formatNumber(step.formerError, 3));
    if (step.from.weight < step.formerWeight) {
        return error +
               QString(", so the weight has fallen to <b>%1</b>.").arg(formatNumber(step.from.weight, 3));
    }
    return error + (step.formerError > 10 * step.formerWeight ? ", above 10μʙ, so the weight stays."
                                                              : ", and the weight is at its least.");
}

QString explainShifts(const Iteration& iteration) {
    QStringList refused;
    QString outcome = ", and no more is tried.";
    for (const auto& [size, gaveStep] : shiftsTriedIn(iteration)) {
        if (gaveStep) {
            outcome = QString(", and has one with <b>%1</b>.").arg(formatNumber(size, 3));
        } else {
            refused << formatNumber(size, 3);
        }
    }
    return "The model had no minimum with δ<sub>w</sub> = " + refused.join(", ") + outcome;
}

class BarrierStepWords final : public StepWords {
public:
    std::vector<ListingLine> listing(const Options& options) const override;
    QString inequalityNote() const override { return {}; }
    std::vector<GlossaryEntry> terms(const Problem& problem) const override;
    QString thetaMeaning(const Problem& /*problem*/) const override {
        return "Constraint violation: the sum of |c| over the equations, and of |c − slack| over the "
               "inequalities";
    }
    QString whyInside() const override { return "the barrier is infinite on them"; }
    QString describeUnits(const QString& factors, const QString& rest) const override {
        return "Scaled, as in Ipopt, so that no slope at the start is above 100" + factors +
               ". θ and B are in these units" + rest;
    }
    QStringList describeShaping(const Moment& moment) const override;
    QString explainStep(const Moment& moment) const override;
    QStringList describeModel(const Moment& moment) const override;
    QString whoseMultipliers(const Iteration& /*iteration*/) const override {
        return "The multipliers are those from before this step.";
    }
    QString whyNoDirection(const Moment& /*moment*/) const override {
        return "No correction of the Hessian gives a finite step";
    }
    QString explainStop(const Moment& moment) const override;
};

std::vector<ListingLine> BarrierStepWords::listing(const Options& options) const {
    std::vector<ListingLine> lines{
        {AlgorithmLine::Stop, false, "Stop if the error E(0) is at most ε.", {}},
        {AlgorithmLine::Weight,
         false,
         "While E(μʙ) ≤ 10μʙ, lower the weight μʙ to min(0.2μʙ, μʙ<sup>1.5</sup>), and empty the filter.",
         {}},
        {AlgorithmLine::Direction,
         false,
         "Find Newton's step p for the barrier problem, adding δ<sub>w</sub>I to H until that has a minimum. "
         "Cut it to α<sub>max</sub>, short of every boundary.",
         {}},
        {AlgorithmLine::Trial, false,
         QString("For ever shorter α from α<sub>max</sub> down to αₘᵢₙ, take (θ, B) at x + αp%1:")
             .arg(hasMu(options) ? ", and μ = μ(α/α<sub>max</sub>)" : ""),
         hasMu(options) ? "μ is ours" : ""}};
    if (corrects(options)) {
        lines.push_back(
            {AlgorithmLine::Correction,
             true,
             "If the first trial is rejected with θ no lower, first try up to four corrections (F, H).",
             {}});
    }
    return lines;
}

std::vector<GlossaryEntry> BarrierStepWords::terms(const Problem& problem) const {
    return {
        {"Barrier function",
         "B = f − μʙ·Σ ln d, summed over the gaps d to every limit. It is infinite on the boundary, so its "
         "minimum lies inside. A gap with no limit on its other side also adds 1e−5·μʙ·d."},
        {"Weight μʙ",
         "How hard the barrier pushes. Once its problem is roughly solved it falls, and the filter is "
         "emptied. Ipopt calls it mu. It is not the μ of dwindling."},
        {"Central path",
         "The barrier function's minimum on the equations, for every weight. There each gap times its "
         "multiplier equals μʙ. It ends at the solution."},
        {"Slack variable",
         "Each inequality becomes the equation c(x) − slack = 0, and the slack has the limits. So x may "
         "break an inequality while every gap is positive."},
        {"Fraction to the boundary",
         "A step is cut so that each gap keeps a share of its size: 1%, or μʙ if that is less."},
        {"θ", thetaMeaning(problem) + '.'},
        {"α",
         "The step length. The line search begins at αₘₐₓ, the longest that the fraction to the boundary "
         "allows, and shortens it until a point is accepted."},
        {"p", "The search direction: Newton's step on the barrier problem's optimality conditions."},
        {"Modified Hessian",
         "The inertia correction. Where the step's model has no minimum along the constraints, δw·I is added "
         "to its Hessian, with δw growing until it has. A grey underline on the timeline marks it."},
        {"Rescaling",
         "As in Ipopt, f and each constraint are scaled down until no slope at the start is above 100. θ, B "
         "and μʙ are then in those units."},
        {"Strict",
         "Ipopt's stopping test alone. Otherwise the weight goes on falling if that test holds too early."}};
}

QStringList BarrierStepWords::describeShaping(const Moment& moment) const {
    const BarrierStep step = moment.iteration()->barrier.value_or(BarrierStep());
    QStringList sentences;
    if (const QString place = placeOfCut(moment, step); !place.isEmpty()) {
        sentences << "The step is cut at " + place + '.';
    }
    if (step.shift > 0) {
        sentences << QString(
                         "This step's model had no minimum, so δw = %1 was added to the Hessian's diagonal.")
                         .arg(formatNumber(step.shift, 3));
    }
    return sentences;
}

QString BarrierStepWords::explainStep(const Moment& moment) const {
    const Iteration& iteration = *moment.iteration();
    const BarrierStep step = iteration.barrier.value_or(BarrierStep());
    QStringList sentences;
    if (const std::optional<Watch>& watch = iteration.basis.watch) {
        const bool hasReturned = moment.focus() && moment.focus()->kind == TrialKind::Return;
        sentences << QString(hasReturned ? "<b>The watchdog has gone back:</b> θ<sub>k</sub>, B<sub>k</sub> "
                                           "and s are iterate %1's."
                                         : "<b>The watchdog is on:</b> θ<sub>k</sub>, B<sub>k</sub>, s and α "
                                           "in the tests are iterate %1's.")
                         .arg(watch->iteration);
    }
    sentences << (weightOf(iteration) ? explainWeight(step)
                                      : "There is no gap to keep open, so there is no barrier term: B is f.");
    if (step.shift > 0) {
        sentences << explainShifts(iteration);
    }
    if (const QString place = placeOfCut(moment, step); !place.isEmpty()) {
        sentences << "The fraction-to-the-boundary rule cuts the step at " + place.toHtmlEscaped() + '.';
    }
    return sentences.join(' ');
}

QStringList BarrierStepWords::describeModel(const Moment& moment) const {
    const BarrierStep step = moment.iteration()->barrier.value_or(BarrierStep());
    const bool hasSlacks = step.from.slacks.size() > 0;
    QStringList notes{QString("g = ∇B, and A = ∇c for the equations. H is %1, plus (z/d)·aaᵀ for each gap d "
                              "with gradient a and multiplier z.")
                          .arg(moment.options().hessian == Hessian::Bfgs ? "the BFGS approximation"
                                                                         : "the Hessian of the Lagrangian")};
    if (step.shift > 0) {
        notes << QString(hasSlacks ? "δw = %1 is added to the diagonal, and to each slack's z/d."
                                   : "δw = %1 is added to the diagonal.")
                     .arg(formatNumber(step.shift, 3));
    }
    if (hasSlacks) {
        notes << "Each slack's step has been put in terms of p. That adds (z/d)·(c − slack)·a to g, so gᵀp "
                 "is not the slope s."
              << QString(
                     "The Lagrangian has the rows' own multipliers, %1. For an inequality that equals its z "
                     "only at a solution.")
                     .arg(formatPoint(step.from.y, 3));
    }
    if (moment.scales().isRescaled()) {
        notes << "The matrices are in your units, and δw and the multipliers in the scaled ones.";
    }
    return notes;
}

QString BarrierStepWords::explainStop(const Moment& moment) const {
    const BarrierPoint* end = barrierPointAt(moment.run(), moment.cursor.iteration);
    if (!end) {
        return "The stopping test needs a point where every function is defined.";
    }
    const double tolerance = moment.options().tolerance;
    return QString(
               "The stopping test is E(0) ≤ ε, where E(0) is the largest entry of ∇L, of the violations, and "
               "of the gaps times their multipliers. Here %1 ≤ %2 is <b>%3</b>.")
        .arg(formatNumber(end->error), formatNumber(tolerance), end->error <= tolerance ? "true" : "false");
}

}  // namespace

const StepWords& barrierStepWords() {
    static const BarrierStepWords words;
    return words;
}

}  // namespace dwindle
