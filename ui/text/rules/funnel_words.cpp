#include "ui/text/rules/funnel_words.h"

#include <algorithm>

#include "ui/text/rules/method_words.h"
#include "ui/text/rules/shared_words.h"

namespace dwindle {
namespace {

double funnelOf(const Iteration& iteration) {
    return iteration.basis.funnel.value_or(0);
}

class FunnelWords final : public RuleWords {
public:
    const PlaneNames& names() const override { return names_; }
    std::vector<ListingLine> listing(const Options& options) const override;
    std::vector<GlossaryEntry> terms(const Options& options) const override;
    QString reason(Verdict verdict) const override;
    QString outcome(Verdict verdict) const override {
        return verdict == Verdict::AcceptedArmijo ? "Armijo" : "decrease, narrowed";
    }
    QString describeVerdict(const Moment& moment) const override;
    QString describeArrival(const Moment& moment) const override;
    std::vector<ReasoningLine> write(const Moment& moment, const AppliedTest& test) const override;

private:
    PlaneNames names_{.title = "Funnel",
                      .wall = "θ̄",
                      .descent = "Armijo",
                      .decrease = "sufficient decrease",
                      .afresh = "the funnel starts afresh"};
};

std::vector<ListingLine> FunnelWords::listing(const Options& options) const {
    return {
        {AlgorithmLine::Refusal, true, "if θ is beyond the funnel θ̄, or it is not defined, reject it;", {}},
        {AlgorithmLine::Descent, true, "else if switching holds, accept it if it passes Armijo, and keep θ̄;",
         "(2.8) (2.10)"},
        {AlgorithmLine::Decrease, true,
         "else accept it if θ is inside θ̄ by a margin, and move θ̄ halfway to it.",
         hasMu(options) ? "its μ is ours" : ""},
        {AlgorithmLine::Restoration,
         false,
         "If none was accepted, restore: reduce θ alone, and move θ̄ halfway to it.",
         {}}};
}

std::vector<GlossaryEntry> FunnelWords::terms(const Options& options) const {
    std::vector<GlossaryEntry> entries = switchingTerms(options);
    entries.insert(entries.begin(),
                   {"Funnel θ̄",
                    "The most violation that a trial may have. It begins at max(1, 1.5·θ₀), and "
                    "never widens."});
    entries.push_back({"Sufficient decrease",
                       "θ must stay inside the funnel by a margin, though it may rise. A step accepted so "
                       "(θ-type) moves θ̄ halfway to its θ."});
    return entries;
}

QString FunnelWords::reason(Verdict verdict) const {
    return switchingReason(verdict, {.decrease = "well inside the funnel",
                                     .noDecrease = "too near the funnel",
                                     .refusal = "beyond the funnel"});
}

QString FunnelWords::describeVerdict(const Moment& moment) const {
    const AppliedTest test = decidingTest(moment.testsOf(*moment.focus()));
    switch (test.test) {
    case Test::Wall:
        return withSides("Its θ = %1 is beyond the funnel at θ̄ = %2.", test.comparisons.front());
    case Test::Descent:
        return describeArmijo(moment, test.comparisons.front());
    case Test::Decrease:
        return withSides(
            test.holds ? "Switching fails, so only θ counts, and %1 is within the funnel's margin at %2."
                       : "Switching fails, so only θ counts, and %1 is past the funnel's margin at %2.",
            test.comparisons.front());
    default:
        return describeUndefined();
    }
}

QString FunnelWords::describeArrival(const Moment& moment) const {
    const int k = moment.cursor.iteration;
    const double now = funnelOf(*moment.iteration());
    if (k == 0 || changesUnitsAt(moment.run(), k)) {
        return (k == 0 ? describeStart(moment) + ' ' : QString()) +
               QString("The funnel opens at θ̄ = %1: no trial may pass that wall.").arg(formatNumber(now, 3));
    }
    const Iteration& previous = moment.run().iterations[k - 1];
    if (previous.outcome == Outcome::Step &&
        previous.trials.back().judgement.verdict == Verdict::AcceptedArmijo) {
        return QString("The last step passed Armijo, so the funnel stays at θ̄ = %1.")
            .arg(formatNumber(now, 3));
    }
    return withSides("The funnel closes in from θ̄ = %1 to %2, halfway to the new iterate's θ.",
                     {funnelOf(previous), now});
}

std::vector<ReasoningLine> FunnelWords::write(const Moment& moment, const AppliedTest& test) const {
    if (test.test == Test::Defined) {
        return {writeDefined(moment, test.holds)};
    }
    const Inequality& sides = test.comparisons.front();
    const Digits text(sides);
    switch (test.test) {
    case Test::Wall:
        return {{"Funnel", "θ ≤ θ̄", writeSides(sides), test.holds, test.holds ? "" : "rejected"}};
    case Test::Switching:
        return {writeSwitching(moment, sides, "Decrease")};
    case Test::Descent:
        return {writeArmijo(moment, sides)};
    default:
        break;
    }
    const Factor mu = muFactor(moment, moment.focus()->judgement.mu, text);
    return {{"Decrease", QString("θ ≤ (1 − %1γ<sub>θ</sub>)θ̄").arg(mu.symbol),
             QString("<b>%1</b> ≤ (1 − %2%3) × %4 = <b>%5</b>")
                 .arg(text(sides.left), mu.number, text(moment.options().gammaTheta),
                      text(funnelOf(*moment.iteration())), text(sides.right)),
             test.holds, test.holds ? "accepted" : "rejected"}};
}

}  // namespace

const RuleWords& funnelWords() {
    static const FunnelWords words;
    return words;
}

}  // namespace dwindle
