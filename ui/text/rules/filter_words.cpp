#include "ui/text/rules/filter_words.h"

#include <algorithm>

#include "ui/text/rules/method_words.h"
#include "ui/text/rules/shared_words.h"

namespace dwindle {
namespace {

ReasoningLine writeWall(const Inequality& wall) {
    return {"Upper bound", "θ &lt; θ<sub>max</sub>", writeSides(wall, "&lt;"), wall.holds,
            wall.holds ? "" : "rejected"};
}

/// Leaving either margin is enough, for a stored entry and for the current iterate alike.
std::vector<ReasoningLine> writeMargin(const Moment& moment, const QString& name, const AppliedTest& test,
                                       const Margin& margin, const QString& ifPassed) {
    const Options& options = moment.options();
    const QString index = margin.storedIn ? QString::number(*margin.storedIn) : "k";
    const Inequality& theta = test.comparisons[0];
    const Inequality& value = test.comparisons[1];
    const Digits across(theta);
    const Digits up(value);
    const Factor muAcross = muFactor(moment, margin.mu, across);
    const Factor muUp = muFactor(moment, margin.mu, up);
    return {{name, QString("θ ≤ (1 − %1γ<sub>θ</sub>)θ<sub>%2</sub>").arg(muAcross.symbol, index),
             QString("<b>%1</b> ≤ (1 − %2%3) × %4 = <b>%5</b>")
                 .arg(across(theta.left), muAcross.number, across(options.gammaTheta),
                      across(margin.from.theta), across(theta.right)),
             theta.holds, theta.holds && !value.holds ? ifPassed : ""},
            {"",
             QString("<i>or</i> %1 ≤ %1<sub>%2</sub> − %3γ<sub>%4</sub>θ<sub>%2</sub>")
                 .arg(valueSymbol(moment), index, muUp.symbol, valueSymbol(moment).right(1)),
             QString("<b>%1</b> ≤ %2 − %3%4 × %5 = <b>%6</b>")
                 .arg(up(value.left), up(margin.from.value), muUp.number, up(options.gammaOmega),
                      up(margin.from.theta), up(value.right)),
             value.holds, value.holds ? ifPassed : (theta.holds ? "" : "neither, so rejected")}};
}

/// From the pair with which the iterate was reached. Empty if it keeps that.
QString describeJump(Pair reached, const Moment& moment, const QString& ending) {
    const QString before = formatNumber(reached.value, 3);
    const QString now = formatNumber(moment.current().value, 3);
    return now != before && moment.measure() == Measure::Omega
               ? QString(" With the new multiplier y, ω jumps from %1 to %2").arg(before, now) + ending
               : QString();
}

bool dominates(const Margin& entry, Pair trial) {
    return trial.theta > entry.from.theta && trial.value > entry.from.value;
}

QString describeBlocked(const Moment& moment, const Margin& margin) {
    const Pair trial = moment.focus()->pair;
    const QString value = valueSymbol(moment);
    const int entry = margin.storedIn.value_or(0);
    if (dominates(margin, trial)) {
        return QString("The filter's entry from iteration %1 dominates it: that is better in both θ and %2.")
            .arg(QString::number(entry), value);
    }
    if (!moment.views.layers.shows(Layer::Envelope)) {
        return QString("It lies in the filter, blocked by the entry from iteration %1.").arg(entry);
    }
    const bool beatsTheta = trial.theta <= margin.from.theta;
    const QString beaten =
        beatsTheta && trial.value <= margin.from.value ? "θ and " + value : (beatsTheta ? "θ" : value);
    return QString(
               "It lies inside the envelope: it improves on the filter's entry from iteration %1 in %2, but "
               "by less than the margin.")
        .arg(QString::number(entry), beaten);
}

class FilterWords final : public RuleWords {
public:
    const PlaneNames& names() const override { return names_; }
    std::vector<ListingLine> listing(const Options& options) const override;
    std::vector<GlossaryEntry> terms(const Options& options) const override;
    QString reason(Verdict verdict) const override;
    QString reasonAt(const Moment& moment) const override;
    QString outcome(Verdict verdict) const override {
        return verdict == Verdict::AcceptedArmijo ? "Armijo" : "decrease, stored";
    }
    QString describeVerdict(const Moment& moment) const override;
    QString describeArrival(const Moment& moment) const override;
    std::vector<ReasoningLine> write(const Moment& moment, const AppliedTest& test) const override;

private:
    PlaneNames names_{"Filter",
                      "θₘₐₓ",
                      "dominated",
                      "envelope",
                      "Armijo",
                      "sufficient decrease",
                      " outside the filter",
                      "the filter starts empty"};
};

std::vector<ListingLine> FilterWords::listing(const Options& options) const {
    std::vector<ListingLine> lines{
        {AlgorithmLine::Refusal, true, "if it is in the filter, or not defined, reject it;", "(2.11)"},
        {AlgorithmLine::Descent, true,
         "else if switching holds, accept it if it passes Armijo, and store nothing;", "(2.8) (2.10)"},
        {AlgorithmLine::Decrease, true,
         QString("else accept it if θ or %1 falls by its margin, and store the old iterate in the filter.")
             .arg(usualSymbol(options)),
         "(2.7) (2.12)"},
        {AlgorithmLine::Restoration, false,
         "If none was accepted, restore: reduce θ alone, at least until the filter admits the point "
         "<i>(we go on, towards θ/1000)</i>. Store the old iterate.",
         "(2.12)"}};
    if (usualMeasure(options) == Measure::Omega) {
        lines.push_back({AlgorithmLine::Detour, false,
                         "<i>If stuck, and not strict, take a detour: empty the filter and use f in place of "
                         "ω for a while.</i>",
                         "not in the paper"});
    }
    return lines;
}

std::vector<GlossaryEntry> FilterWords::terms(const Options& options) const {
    const QString value = usualSymbol(options);
    std::vector<GlossaryEntry> entries{
        {"Filter", QString("A list of (θ, %1) pairs from earlier iterates. A trial that is worse in both "
                           "measures than one of them is refused.")
                       .arg(value)},
        {"Envelope",
         QString("The region that the entries dominate, widened by the margins %1γθ·θ and %1γ%2·θ.")
             .arg(hasMu(options) ? "μ" : "", value)},
        {"θₘₐₓ", "The filter's upper bound on θ, a wall: no trial with this much violation is accepted."}};
    std::ranges::move(switchingTerms(options), std::back_inserter(entries));
    entries.push_back({"Sufficient decrease",
                       QString("θ or %1 must fall by its margin. A step accepted so (θ-type) stores the old "
                               "iterate in the filter.")
                           .arg(value)});
    if (usualMeasure(options) == Measure::Omega) {
        entries.push_back({"Detour",
                           "Our addition, not the paper's: where the method gets stuck, the filter "
                           "holds f in place of ω for a while."});
    }
    return entries;
}

QString FilterWords::reason(Verdict verdict) const {
    return switchingReason(verdict, {.decrease = "sufficient decrease",
                                     .noDecrease = "no sufficient decrease",
                                     .refusal = "in the filter"});
}

QString FilterWords::reasonAt(const Moment& moment) const {
    const Trial& trial = *moment.focus();
    const AppliedTest test = decidingTest(moment.testsOf(trial));
    if (test.test == Test::Entries && test.margin && dominates(*test.margin, trial.pair)) {
        return "dominated";
    }
    return test.test == Test::Entries && moment.views.layers.shows(Layer::Envelope)
               ? "inside the envelope"
               : reason(trial.judgement.verdict);
}

QString FilterWords::describeVerdict(const Moment& moment) const {
    const AppliedTest test = decidingTest(moment.testsOf(*moment.focus()));
    const QString value = valueSymbol(moment);
    switch (test.test) {
    case Test::Wall:
        return withSides("Its θ = %1 is beyond the upper bound θₘₐₓ = %2.", test.comparisons.front());
    case Test::Entries:
        return test.margin ? describeBlocked(moment, *test.margin) : QString();
    case Test::Descent:
        return describeArmijo(moment, test.comparisons.front());
    case Test::Decrease:
        break;
    default:
        return describeUndefined();
    }
    if (!test.holds) {
        return QString("Neither θ nor %1 falls by its margin from the current iterate.").arg(value);
    }
    if (std::ranges::all_of(test.comparisons, &Inequality::holds)) {
        return QString("It is outside the filter, and both θ and %1 fall by their margins.").arg(value);
    }
    return QString("It is outside the filter, and %1 falls by its margin.")
        .arg(test.comparisons.front().holds ? "θ" : value);
}

QString FilterWords::describeArrival(const Moment& moment) const {
    if (moment.cursor.iteration == 0) {
        const bool hasBlue = moment.hasStep() && moment.views.layers.shows(Layer::IterateTest);
        return describeStart(moment) +
               (hasBlue ? " A trial must beat that clearly: in the blue it is refused." : "");
    }
    const Iteration& previous = moment.run().iterations[moment.cursor.iteration - 1];
    if (previous.outcome == Outcome::None) {
        return "The point has not moved.";
    }
    // What the last iteration stored is gone, and its values are in other units.
    if (changesUnitsAt(moment.run(), moment.cursor.iteration)) {
        return describeIterate(moment);
    }
    if (previous.outcome == Outcome::Restoration) {
        QString text = "The point that restoration left behind is now a filter entry.";
        if (const auto& restoration = previous.restoration;
            restoration && !restoration->points.empty() && restoration->points.back().x == moment.x()) {
            text += describeJump(restoration->points.back().pair, moment, ".");
        }
        return text;
    }
    const Trial& step = previous.trials.back();
    const auto liesInFilterAt = [&](double mu) {
        return isInFilter(moment.iteration()->basis.filter, moment.current(), mu, moment.options());
    };
    QString text = step.judgement.verdict == Verdict::AcceptedDecrease
                       ? QString("The last step stored iterate %1 in the filter.").arg(previous.k)
                       : "The last step passed Armijo, so nothing was stored.";
    text += describeJump(step.pair, moment,
                         liesInFilterAt(step.judgement.mu) ? ", and lands inside the filter." : ".");
    if (!liesInFilterAt(step.judgement.mu) && liesInFilterAt(1)) {
        text += " At α = 1 the envelope is thick again, and covers the iterate.";
    }
    return text;
}

std::vector<ReasoningLine> FilterWords::write(const Moment& moment, const AppliedTest& test) const {
    switch (test.test) {
    case Test::Defined:
        return {writeDefined(moment, test.holds)};
    case Test::Wall:
        return {writeWall(test.comparisons.front())};
    case Test::Switching:
        return {writeSwitching(moment, test.comparisons.front())};
    case Test::Descent:
        return {writeArmijo(moment, test.comparisons.front())};
    default:
        break;
    }
    if (!test.margin) {
        return {{"Filter (2.11)", "outside every envelope", "the filter is empty", true, ""}};
    }
    if (test.test == Test::Decrease) {
        return writeMargin(moment, "Decrease (2.7)", test, *test.margin, "so accepted");
    }
    const std::size_t count = moment.iteration()->basis.filter.entries.size();
    return writeMargin(moment, "Filter (2.11)", test, *test.margin,
                       count > 1 ? QString("clears all %1 entries").arg(count) : "clears the entry");
}

}  // namespace

const RuleWords& filterWords() {
    static const FilterWords words;
    return words;
}

}  // namespace dwindle
