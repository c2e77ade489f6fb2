#include "ui/text/rules/barrier_rule_words.h"

#include "ui/state/session/barrier_view.h"
#include "ui/text/rules/filter_words.h"
#include "ui/text/rules/shared_words.h"

namespace dwindle {
namespace {

Emptying emptyingOf(const Iteration& iteration) {
    return iteration.barrier ? iteration.barrier->emptying : Emptying::None;
}

QString describeNewPlane(const Iteration& iteration) {
    const QString emptied = iteration.forgotten.empty() ? "" : ", so the filter is emptied";
    switch (emptyingOf(iteration)) {
    case Emptying::WeightFell: {
        if (!weightOf(iteration)) {
            return emptied.isEmpty()
                       ? emptied
                       : "With no barrier term B is f. But Ipopt lowers its weight all the same" + emptied +
                             '.';
        }
        const BarrierStep step = iteration.barrier.value_or(BarrierStep());
        return QString(
                   "The barrier problem for μʙ = %1 is solved well enough. The weight falls to %2, and B is "
                   "now another function%3.")
            .arg(formatNumber(step.formerWeight, 3), formatNumber(step.from.weight, 3), emptied);
    }
    case Emptying::KeptRefusing:
        return "The filter had the last word in five searches running, so it was emptied.";
    case Emptying::BeganAgain:
        return "The run begins afresh from here, with an empty filter.";
    case Emptying::None:
        break;
    }
    return {};
}

QString describeWatch(const Iteration& iteration) {
    const std::optional<Watch>& watch = iteration.basis.watch;
    if (!watch) {
        return {};
    }
    return watch->iteration == iteration.k
               ? "Ten steps in a row were shortened, so the watchdog remembers this iterate, and tries only "
                 "whole steps."
               : QString("The watchdog has taken %1 on trust. A trial must still beat iterate %2.")
                     .arg(formatCount(watch->failures, "step"), QString::number(watch->iteration));
}

ReasoningLine writeStoring(const Judgement& tests) {
    const bool isKeptOut = tests.verdict == Verdict::AcceptedArmijo;
    return {"Log's letter", "switching <i>and</i> Armijo, at any θ<sub>k</sub>",
            tests.switching.holds ? "switching holds, and Armijo is " + writeSides(tests.armijo)
                                  : "switching fails",
            isKeptOut, isKeptOut ? "f: nothing is stored" : "h: an entry is stored"};
}

/// Ipopt's filter is the paper's but for a few rules, and so are its words.
class BarrierRuleWords final : public RuleWords {
public:
    BarrierRuleWords() : names_(filter_.names()) { names_.beforeJump = "at the old\nweight"; }

    const PlaneNames& names() const override { return names_; }
    std::vector<ListingLine> listing(const Options& options) const override;
    std::vector<GlossaryEntry> terms(const Options& options) const override;
    QString titleNote(const Moment& moment) const override;
    QString describeEmptying(const Iteration& iteration) const override;
    QString reason(Verdict verdict) const override {
        // Armijo's test need not be the one that accepted a step which passes it.
        if (verdict == Verdict::AcceptedArmijo) {
            return "nothing stored";
        }
        return verdict == Verdict::AcceptedOnWatch ? "on trust, by the watchdog" : filter_.reason(verdict);
    }
    QString reasonAt(const Moment& moment) const override;
    QString outcome(Verdict verdict) const override {
        if (verdict == Verdict::AcceptedArmijo) {
            return reason(verdict);
        }
        return verdict == Verdict::AcceptedOnWatch ? "on trust" : filter_.outcome(verdict);
    }
    QString describeVerdict(const Moment& moment) const override;
    QString describeArrival(const Moment& moment) const override;
    std::vector<ReasoningLine> write(const Moment& moment, const AppliedTest& test) const override;

private:
    QString describeTest(const Moment& moment, const AppliedTest& test) const;

    const RuleWords& filter_ = filterWords();
    PlaneNames names_;
};

std::vector<ListingLine> BarrierRuleWords::listing(const Options& /*options*/) const {
    return {
        {AlgorithmLine::Refusal, true,
         "if it is not defined, or in the filter (which is tested last), reject it;", "(2.11)"},
        {AlgorithmLine::Descent, true,
         "if switching holds and θ<sub>k</sub> ≤ θₘᵢₙ, it needs Armijo. A step with switching and Armijo "
         "stores nothing (f);",
         "(2.8) (2.10)"},
        {AlgorithmLine::Decrease, true,
         "else θ or B must fall by its margin. Any other step stores the old iterate (h).", "(2.7) (2.12)"},
        {AlgorithmLine::Watchdog,
         false,
         "After ten shortened steps, take up to three whole ones on trust (w). If none beats the iterate "
         "that they left, nor the next, go back to it.",
         {}},
        {AlgorithmLine::Restoration,
         false,
         "If none was accepted, restore: reduce θ alone, and store the old iterate. <i>We use our own "
         "restoration, not Ipopt's.</i>",
         {}}};
}

std::vector<GlossaryEntry> BarrierRuleWords::terms(const Options& options) const {
    std::vector<GlossaryEntry> entries = filter_.terms(options);
    entries.push_back({"θₘᵢₙ",
                       "Armijo's test is asked for only from an iterate with θ at most this: 1e−4 times the "
                       "start's θ, or 1e−4."});
    entries.push_back({"Watchdog",
                       "After ten shortened steps in a row, up to three whole steps are taken although they "
                       "fail. If they lead nowhere better, the run goes back."});
    return entries;
}

QString BarrierRuleWords::titleNote(const Moment& moment) const {
    const std::optional<double> weight = moment.iteration() ? ownWeight(moment) : std::nullopt;
    return weight ? ", μʙ = " + formatNumber(*weight, 2) : QString();
}

QString BarrierRuleWords::describeEmptying(const Iteration& iteration) const {
    const QString count =
        iteration.forgotten.size() == 1 ? "1 entry" : QString("%1 entries").arg(iteration.forgotten.size());
    return (emptyingOf(iteration) == Emptying::WeightFell && weightOf(iteration)
                ? "μʙ fell, so the filter\nis emptied of "
                : "The filter is\nemptied of ") +
           count;
}

QString BarrierRuleWords::reasonAt(const Moment& moment) const {
    const Trial& trial = *moment.focus();
    const Verdict verdict = trial.judgement.verdict;
    const Test deciding = decidingTest(moment.testsOf(trial)).test;
    if (verdict == Verdict::AcceptedArmijo) {
        return filter_.reason(deciding == Test::Decrease ? Verdict::AcceptedDecrease : verdict);
    }
    if (isAccepted(verdict)) {
        return reason(verdict);
    }
    return deciding == Test::Ceiling ? "B rises hugely" : filter_.reasonAt(moment);
}

QString BarrierRuleWords::describeTest(const Moment& moment, const AppliedTest& test) const {
    if (test.test == Test::Ceiling) {
        return withSides("θ falls, but B = %1 is above the ceiling %2.", test.comparisons.front());
    }
    if (test.test == Test::Decrease && !test.holds && moment.iteration()->basis.watch) {
        return "Neither θ nor B falls by its margin from the remembered iterate.";
    }
    return filter_.describeVerdict(moment);
}

QString BarrierRuleWords::describeVerdict(const Moment& moment) const {
    const Trial& trial = *moment.focus();
    const AppliedTest test = decidingTest(moment.testsOf(trial));
    QString text = describeTest(moment, test);
    const std::optional<Watch> watch = basisOf(*moment.iteration(), trial).watch;
    if (trial.judgement.verdict == Verdict::AcceptedOnWatch) {
        return text + QString(" But the watchdog takes it on trust: number %1 of at most 3.")
                          .arg(watch ? watch->failures + 1 : 1);
    }
    if (watch && !moment.explored) {
        return text +
               (isAccepted(trial.judgement.verdict)
                    ? QString(" So the watch ends.")
                    : QString(" The watchdog gives up, and goes back to iterate %1.").arg(watch->iteration));
    }
    if (test.test == Test::Decrease && trial.judgement.verdict == Verdict::AcceptedArmijo) {
        return text + " Switching and Armijo hold too, so nothing is stored.";
    }
    return text;
}

QString BarrierRuleWords::describeArrival(const Moment& moment) const {
    const Iteration& iteration = *moment.iteration();
    QStringList sentences{describeNewPlane(iteration), describeWatch(iteration)};
    sentences.removeAll(QString());
    if (!sentences.isEmpty()) {
        return sentences.join(' ');
    }
    if (iteration.k > 0) {
        const Iteration& previous = moment.run().iterations[iteration.k - 1];
        if (const std::optional<Watch>& watch = previous.basis.watch;
            watch && previous.outcome == Outcome::Step &&
            previous.trials.back().judgement.verdict == Verdict::AcceptedDecrease) {
            return QString("The watch is over, and iterate %1 is stored in the filter.")
                .arg(watch->iteration);
        }
    }
    return filter_.describeArrival(moment);
}

std::vector<ReasoningLine> BarrierRuleWords::write(const Moment& moment, const AppliedTest& test) const {
    const Verdict verdict = moment.focus()->judgement.verdict;
    const QString refusal = verdict == Verdict::AcceptedOnWatch ? "fails, but taken on trust" : "rejected";
    if (test.test == Test::Wall) {
        return {{"Upper bound", "θ ≤ θ<sub>max</sub>", writeSides(test.comparisons.front()), test.holds,
                 test.holds ? "" : refusal}};
    }
    if (test.test == Test::Ceiling) {
        return {{"Ceiling", "B ≤ B<sub>k</sub> + 10⁵·max(10, |B<sub>k</sub>|)",
                 writeSides(test.comparisons.front()), false, refusal}};
    }
    std::vector<ReasoningLine> lines = filter_.write(moment, test);
    if (test.test == Test::Switching) {
        lines.front().consequence.clear();
        lines.push_back({"", "<i>and</i> θ<sub>k</sub> ≤ θ<sub>min</sub>",
                         writeSides(test.comparisons.back()), test.comparisons.back().holds,
                         test.holds ? "so Armijo applies" : "so (2.7) applies"});
    } else if (!test.holds) {
        lines.back().consequence = refusal;
    } else if (test.test == Test::Entries) {
        lines.back().consequence = "accepted";
        if (moment.verdictOf(*moment.focus())) {
            lines.push_back(writeStoring(moment.focus()->judgement));
        }
    } else {
        // The entries have the last word.
        std::ranges::for_each(lines, [](ReasoningLine& line) { line.consequence.clear(); });
    }
    return lines;
}

}  // namespace

const RuleWords& barrierRuleWords() {
    static const BarrierRuleWords words;
    return words;
}

}  // namespace dwindle
