#include "ui/text/rules/merit_words.h"

#include "ui/text/rules/shared_words.h"

namespace dwindle {
namespace {

double penaltyOf(const Iteration& iteration) {
    return iteration.basis.penalty.value_or(0);
}

/// s − νθ_k
double slopeOfMerit(const SearchBasis& basis) {
    return basis.slope - basis.penalty.value_or(0) * basis.current.theta;
}

QString describePenalty(const Moment& moment) {
    const Iteration& iteration = *moment.iteration();
    const QString now = formatNumber(penaltyOf(iteration), 3);
    if (holdsPenalty(moment.options())) {
        return QString("ν is held at %1. A solution is a minimum of f + νθ only if ν passes ‖y‖, here %2.")
            .arg(now, formatNumber(iteration.y.norm(), 3));
    }
    if (iteration.k == 0 || changesUnitsAt(moment.run(), iteration.k)) {
        return QString("ν begins at %1, and will rise whenever a step needs it.").arg(now);
    }
    const double before = penaltyOf(moment.run().iterations[iteration.k - 1]);
    if (before == penaltyOf(iteration)) {
        return QString(moment.hasStep() ? "ν stays at %1: it never falls, and this step needs no more."
                                        : "ν stays at %1.")
            .arg(now);
    }
    return withSides("ν rises from %1 to %2, so that p goes clearly downhill on " + meritSymbol(moment) +
                         ". The line tilts with it.",
                     {before, penaltyOf(iteration)});
}

class MeritWords final : public RuleWords {
public:
    const PlaneNames& names() const override { return names_; }
    std::vector<ListingLine> listing(const Options& options) const override;
    std::vector<GlossaryEntry> terms(const Options& options) const override;
    QString reason(Verdict verdict) const override;
    QString outcome(Verdict /*verdict*/) const override { return "merit fell"; }
    QString describeVerdict(const Moment& moment) const override;
    QString describeArrival(const Moment& moment) const override;
    QString describeDespair(const Moment& moment) const override;
    std::vector<ReasoningLine> write(const Moment& moment, const AppliedTest& test) const override;

private:
    PlaneNames names_{.title = "Merit function", .descent = "merit", .afresh = "ν starts afresh"};
};

std::vector<ListingLine> MeritWords::listing(const Options& options) const {
    return {holdsPenalty(options)
                ? ListingLine{AlgorithmLine::Weighing,
                              false,
                              "ν is held. If s − νθ is not negative, p is no sure way down: stop.",
                              {}}
                : ListingLine{AlgorithmLine::Weighing, false,
                              "If ν is below (gᵀp + ½ max(0, pᵀHp)) / 0.9θ, raise it to just above.",
                              "Nocedal and Wright, 18.36"},
            {AlgorithmLine::Refusal, true, "if it is not defined, reject it;", {}},
            {AlgorithmLine::Descent,
             true,
             "else accept it if f + νθ falls by the share η of what the model predicts.",
             {}},
            {AlgorithmLine::Restoration, false, "If none was accepted, restore: reduce θ alone.", {}}};
}

std::vector<GlossaryEntry> MeritWords::terms(const Options& /*options*/) const {
    return {
        {"Merit, f + νθ",
         "One number that weighs the objective against the violation. A trial must lower it by the share η "
         "of what the model predicts, s − νθ. In the (θ, f) plane its levels are lines of slope −ν."},
        {"Penalty ν",
         "The weight of θ. Below ‖y‖ the minimum of f + νθ lies off the constraints, and a step towards "
         "them can go uphill. Far above it, only short steps along a curved constraint are accepted."}};
}

QString MeritWords::reason(Verdict verdict) const {
    if (testNamedBy(verdict) == Test::Defined) {
        return "not defined";
    }
    return isAccepted(verdict) ? "merit falls enough" : "merit too high";
}

QString MeritWords::describeVerdict(const Moment& moment) const {
    const Trial& trial = *moment.focus();
    const AppliedTest test = decidingTest(moment.testsOf(trial));
    if (test.test == Test::Defined) {
        return describeUndefined();
    }
    const QString text = withSides(
        meritSymbol(moment) + (test.holds ? " = %1 meets the level %2." : " = %1 is above the level %2."),
        test.comparisons.front());
    const Pair current = moment.current();
    const bool hasFallen = trial.pair.value < current.value;
    const bool isNearer = trial.pair.theta < current.theta;
    if (test.holds || (hasFallen && trial.pair.theta <= current.theta) ||
        test.comparisons.front().left < current.value + penaltyOf(*moment.iteration()) * current.theta) {
        return text + (test.holds ? "" : " It falls, but by too little.");
    }
    if (!hasFallen && !isNearer) {
        return text + QString(" Neither %1 nor θ falls.").arg(valueSymbol(moment));
    }
    return text + QString(hasFallen ? " %1 falls, but ν charges more for the rise in θ."
                                    : " θ falls, but ν pays too little for the rise in %1.")
                      .arg(valueSymbol(moment));
}

QString MeritWords::describeArrival(const Moment& moment) const {
    const QString start = moment.cursor.iteration == 0 ? describeStart(moment) + ' ' : QString();
    return moment.views.layers.shows(Layer::Penalty) ? start + describePenalty(moment) : start.trimmed();
}

QString MeritWords::describeDespair(const Moment& moment) const {
    return QString("ν is too small: p goes uphill on %1, with slope s − νθ = %2")
        .arg(meritSymbol(moment), formatNumber(slopeOfMerit(moment.iteration()->basis), 3));
}

std::vector<ReasoningLine> MeritWords::write(const Moment& moment, const AppliedTest& test) const {
    if (test.test == Test::Defined) {
        return {writeDefined(moment, test.holds)};
    }
    const Trial& trial = *moment.focus();
    const SearchBasis basis = basisOf(*moment.iteration(), trial);
    const Inequality& sides = test.comparisons.front();
    const Digits text(sides);
    const QString nu = text(penaltyOf(*moment.iteration()));
    const Factor alpha = alphaFactor(moment, text);
    const QString value = valueSymbol(moment);
    return {{"Merit",
             QString("%1 ≤ %2<sub>k</sub> + νθ<sub>k</sub> + η%3·min(0, s − νθ<sub>k</sub>)")
                 .arg(meritSymbol(moment), value, alpha.symbol),
             QString("%1 + %2 × %3 = <b>%4</b><br>≤ %5 + %2 × %6 + %7 = <b>%8</b>")
                 .arg(text(trial.pair.value), nu, text(trial.pair.theta), text(sides.left),
                      text(basis.current.value), text(basis.current.theta),
                      text(moment.options().eta) + " × " + alpha.number +
                          formatFactor(std::min(0.0, slopeOfMerit(basis)), text.count),
                      text(sides.right)),
             test.holds, test.holds ? "accepted" : "rejected"}};
}

}  // namespace

const RuleWords& meritWords() {
    static const MeritWords words;
    return words;
}

}  // namespace dwindle
