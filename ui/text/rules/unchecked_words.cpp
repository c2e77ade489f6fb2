#include "ui/text/rules/unchecked_words.h"

#include "ui/text/rules/shared_words.h"

namespace dwindle {
namespace {

QString describeChange(const QString& symbol, double from, double to) {
    if (from == to) {
        return QString("%1 stays at %2").arg(symbol, formatNumber(from, 3));
    }
    return withSides(symbol + (to < from ? " falls" : " rises") + " from %1 to %2", {from, to});
}

class UncheckedWords final : public RuleWords {
public:
    const PlaneNames& names() const override { return names_; }

    std::vector<ListingLine> listing(const Options& /*options*/) const override {
        return {
            {AlgorithmLine::Refusal, true, "accept it, unless a function is not defined there.", "no test"},
            {AlgorithmLine::Restoration, false, "If there is no step to take, restore: reduce θ alone.", {}}};
    }

    std::vector<GlossaryEntry> terms(const Options& /*options*/) const override { return {}; }

    QString reason(Verdict verdict) const override { return isAccepted(verdict) ? "no test" : "not defined"; }
    QString outcome(Verdict /*verdict*/) const override { return "unchecked"; }

    QString describeVerdict(const Moment& moment) const override {
        const Trial& trial = *moment.focus();
        if (!isAccepted(trial.judgement.verdict)) {
            return describeUndefined();
        }
        const Pair current = moment.current();
        const bool isWorse = trial.pair.theta > current.theta && trial.pair.value > current.value;
        return QString("Nothing is tested: %1, and %2.%3")
            .arg(describeChange("θ", current.theta, trial.pair.theta),
                 describeChange(valueSymbol(moment), current.value, trial.pair.value),
                 isWorse ? " Worse in both, so a filter or a merit function would refuse it." : "");
    }

    QString describeArrival(const Moment& moment) const override {
        const QString where = moment.cursor.iteration == 0 ? describeStart(moment) : describeIterate(moment);
        return where + (moment.hasStep() ? " The full step will be taken, wherever it leads." : "");
    }

    std::vector<ReasoningLine> write(const Moment& moment, const AppliedTest& test) const override {
        return {writeDefined(moment, test.holds)};
    }

private:
    PlaneNames names_{"No test"};
};

}  // namespace

const RuleWords& uncheckedWords() {
    static const UncheckedWords words;
    return words;
}

}  // namespace dwindle
