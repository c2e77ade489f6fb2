#include "solver/method/stop.h"
#include "ui/text/constraint_words.h"
#include "ui/text/numbers.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/rules/search_words.h"
#include "ui/text/rules/step_words.h"

namespace dwindle {
namespace {

std::vector<ListingLine> lineSearchListing(const Options& options) {
    return {{AlgorithmLine::Direction, false,
             "Find the direction p, the multiplier y, the slope s and the smallest step αₘᵢₙ.",
             usualMeasure(options) == Measure::Omega ? "(2.5) (2.6) (2.9) (2.13)" : "(2.5) (2.6) (2.13)",
             "Solve a quadratic program for p, its active set and y. Find the slope s and αₘᵢₙ."},
            {AlgorithmLine::Trial, false,
             QString("For ever shorter α from 1 down to αₘᵢₙ, take (θ, %1) at x + αp%2:")
                 .arg(usualSymbol(options), hasMu(options) ? ", and μ = μ(α)" : ""),
             hasMu(options) ? "Definition 2.1" : ""}};
}

std::vector<ListingLine> trustRegionListing() {
    return {{AlgorithmLine::Direction,
             false,
             "Solve a quadratic program for p and y, with every |pᵢ| ≤ Δ. Let s = gᵀp + ½pᵀHp.",
             {}},
            {AlgorithmLine::Trial, false, "As long as the box holds a step, take (θ, f) at x + p:", {}},
            {AlgorithmLine::Shrinking, true,
             "If rejected, let Δ = ½ min(Δ, ‖p‖∞) and solve again. If accepted at the box's edge, double Δ.",
             "Fletcher and Leyffer"}};
}

class SqpWords final : public StepWords {
public:
    std::vector<ListingLine> listing(const Options& options) const override;
    QString inequalityNote() const override {
        return "Inequalities and bounds are our extension, not the paper's. They change θ, ω and the step.";
    }
    std::vector<GlossaryEntry> terms(const Problem& problem) const override;
    QString thetaMeaning(const Problem& problem) const override {
        return problem.hasInequalities()
                   ? "Constraint violation: the norm of the amounts by which the constraints fail"
                   : "Constraint violation ‖c(x)‖";
    }
    QString whyInside() const override { return "a function is undefined on them"; }
    QString describeUnits(const QString& factors, const QString& rest) const override {
        return "Rescaled for its very large or small numbers (not part of the paper)" + factors +
               ". θ and ω are in these units" + rest;
    }
    QStringList describeShaping(const Moment& moment) const override;
    QString explainStep(const Moment& /*moment*/) const override { return {}; }
    QStringList describeModel(const Moment& moment) const override;
    QString whoseMultipliers(const Iteration& iteration) const override {
        return iteration.firstRadius ? "The multipliers are those of this search's last box." : "";
    }
    QString whyNoDirection(const Moment& moment) const override;
    QString explainStop(const Moment& moment) const override;
};

std::vector<ListingLine> SqpWords::listing(const Options& options) const {
    std::vector<ListingLine> lines =
        options.steps == Steps::TrustRegion ? trustRegionListing() : lineSearchListing(options);
    lines.push_back({AlgorithmLine::Stop, false, "Stop if θ and ‖g − Ay‖ are at most ε.", "(2.2)",
                     "Stop if θ and √(2ω) are at most ε."});
    if (corrects(options)) {
        lines.push_back(
            {AlgorithmLine::Correction, true,
             "If the first trial is rejected with θ no lower, first try up to four corrections: p "
             "again, with c(x + p) − Aᵀp for c.",
             "Wächter and Biegler"});
    }
    return lines;
}

std::vector<GlossaryEntry> SqpWords::terms(const Problem& problem) const {
    if (!problem.hasInequalities()) {
        return {};
    }
    return {
        {"Inequalities",
         "Our extension, not the paper's, which has equations only. Each is taken as cᵢ(x) ≥ 0, with a "
         "multiplier yᵢ ≥ 0. They change θ, ω and the step, but not the tests of a trial."},
        {"Bound",
         "An inequality between one variable and a constant. It holds at every point that is tried, so a "
         "start outside is moved onto it."},
        {"Active set",
         "The inequalities whose linearisations the step holds as equations; the iterate may not be on them "
         "yet. At the end, those that hold as equations there. One that holds with room to spare is slack."},
        {"θ",
         "Constraint violation: the norm of the equations' c(x) and of the amounts by which inequalities "
         "fail. It is zero exactly at the feasible points."},
        {"ω",
         "Optimality error, ½‖g − Ay‖² + ½Σ(yᵢcᵢ)², with g = ∇f, A = ∇c and the multipliers y, bounds "
         "included. The first part is stationarity. The second, complementarity, sums over the inequalities, "
         "and vanishes when no slack or violated one has a multiplier. A feasible point with ω = 0 is a KKT "
         "point."},
        {"KKT point",
         "A feasible point where ∇f is a combination of the gradients of the equations and the active "
         "inequalities, the latter with yᵢ ≥ 0. Every minimum with independent such gradients is one, but so "
         "may a maximum or a saddle be."},
        {"p",
         "The search direction: the minimum of a quadratic model where the linearised constraints hold. Its "
         "range-space part reaches the active ones, and its null-space part moves along them."},
    };
}

QStringList SqpWords::describeShaping(const Moment& moment) const {
    if (moment.iteration()->hessianModified && moment.cursor.iteration > 0) {
        return {"The step's model had no clear minimum, so it was bent upward (a modified Hessian)."};
    }
    return {};
}

QStringList SqpWords::describeModel(const Moment& moment) const {
    const QString hessian =
        moment.options().hessian == Hessian::Bfgs
            ? "H is the BFGS approximation"
            : "H is the Hessian of the Lagrangian f − yᵀc, with the y from before this step";
    QStringList notes{
        moment.problem().sense == Sense::Maximise ? "g = −∇f, as f is maximised, and A = ∇c."
                                                  : "g = ∇f and A = ∇c.",
        hessian + (moment.iteration()->hessianModified ? ", modified to curve upward along the constraints."
                                                       : ".")};
    if (moment.options().multipliers == Multipliers::LeastSquares && moment.problem().constraintCount > 0) {
        notes << "The run goes on with least-squares multipliers, and not with this system's.";
    }
    return notes;
}

QString SqpWords::whyNoDirection(const Moment& moment) const {
    const Iteration& iteration = *moment.iteration();
    // At a feasible point p = 0 is a common point, so there the cause is another.
    const bool areInconsistent = moment.problem().hasInequalities() && iteration.restoration &&
                                 lacksStep(iteration) && moment.current().theta > 0;
    return areInconsistent ? "The linearised constraints have no common point"
                           : "The linearised constraints give no usable direction";
}

QString SqpWords::explainStop(const Moment& moment) const {
    const Result& result = moment.run().result;
    const Inequality test = stoppingTest(result.residual, result.theta, moment.options().tolerance);
    return QString("The stopping test is max(θ, %1) ≤ ε. Here max(%2, %3) ≤ %4 is <b>%5</b>.")
        .arg(moment.problem().hasInequalities() ? "√(2ω)" : "‖g − Ay‖", formatNumber(result.theta),
             formatNumber(result.residual), formatNumber(test.right), test.holds ? "true" : "false");
}

}  // namespace

const StepWords& sqpWords() {
    static const SqpWords words;
    return words;
}

const StepWords& stepWordsFor(const Options& options) {
    return options.steps == Steps::Barrier ? barrierStepWords() : sqpWords();
}

}  // namespace dwindle
