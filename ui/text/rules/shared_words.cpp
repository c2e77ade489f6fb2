#include "ui/text/rules/shared_words.h"

#include "ui/text/rules/method_words.h"

namespace dwindle {

Factor muFactor(const Moment& moment, double mu, const Digits& text) {
    return hasMu(moment.options()) ? Factor{"μ", text(mu) + " × "} : Factor{};
}

Factor alphaFactor(const Moment& moment, const Digits& text) {
    const std::optional<Watch> watch = basisOf(*moment.iteration(), *moment.focus()).watch;
    return moment.focus()->box ? Factor{}
                               : Factor{"α", text(watch ? watch->longestStep : moment.alpha()) + " × "};
}

QString withSides(const QString& form, const Inequality& sides) {
    const int digits = Digits(sides).count - 1;
    return form.arg(formatNumber(sides.left, digits), formatNumber(sides.right, digits));
}

QString writeSides(const Inequality& sides, const QString& relation) {
    const Digits text(sides);
    return QString("<b>%1</b> %2 <b>%3</b>").arg(text(sides.left), relation, text(sides.right));
}

ReasoningLine writeDefined(const Moment& moment, bool holds) {
    const Trial& trial = *moment.focus();
    const bool isOnOmega = moment.measure() == Measure::Omega;
    return {
        "Defined",
        isOnOmega ? "θ, ω and f are finite"
                  : QString("θ, %1 and their gradients are finite").arg(valueSymbol(moment).right(1)),
        QString("θ = %1, %2 = %3")
                .arg(formatNumber(trial.pair.theta), valueSymbol(moment), formatNumber(trial.pair.value)) +
            (isOnOmega ? ", f = " + formatNumber(trial.f) : QString()),
        holds, holds ? "accepted" : "rejected"};
}

ReasoningLine writeSwitching(const Moment& moment, const Inequality& switching, const QString& otherTest) {
    const Options& options = moment.options();
    const SearchBasis basis = basisOf(*moment.iteration(), *moment.focus()).remembered();
    const Digits text(switching);
    const Factor alpha = alphaFactor(moment, text);
    const auto base = [&](double number) {
        return text(number).contains('e') ? '(' + text(number) + ')' : text(number);
    };
    return {"Switching (2.8)", alpha.symbol + "(−s)<sup>τ</sup> &gt; δθ<sub>k</sub><sup>φ</sup>",
            basis.slope < 0 ? QString("%1%2<sup>%3</sup> = <b>%4</b> &gt; %5 × %6<sup>%7</sup> = <b>%8</b>")
                                  .arg(alpha.number, base(-basis.slope), text(options.tau),
                                       text(switching.left), text(options.delta), base(basis.current.theta),
                                       text(options.phi), text(switching.right))
                            : QString("it needs s &lt; 0, and s = <b>%1</b>").arg(text(basis.slope)),
            switching.holds, switching.holds ? "so Armijo applies" : "so " + otherTest + " applies"};
}

ReasoningLine writeArmijo(const Moment& moment, const Inequality& armijo) {
    const SearchBasis basis = basisOf(*moment.iteration(), *moment.focus()).remembered();
    const Digits text(armijo);
    const Factor alpha = alphaFactor(moment, text);
    return {"Armijo (2.10)", QString("%1 ≤ %1<sub>k</sub> + η%2s").arg(valueSymbol(moment), alpha.symbol),
            QString("<b>%1</b> ≤ %2 + %3 × %4%5 = <b>%6</b>")
                .arg(text(armijo.left), text(basis.current.value), text(moment.options().eta), alpha.number,
                     formatFactor(basis.slope, text.count), text(armijo.right)),
            armijo.holds, armijo.holds ? "accepted" : "rejected"};
}

QString describeUndefined() {
    return "A function or its gradient is not finite there.";
}

QString describeArmijo(const Moment& moment, const Inequality& armijo) {
    const QString value = valueSymbol(moment);
    return withSides(
        armijo.holds ? "Switching holds, and " + value + " = %1 meets the Armijo level %2."
                     : "Switching holds, so Armijo decides, and " + value + " = %1 is above the level %2.",
        armijo);
}

QString switchingReason(Verdict verdict, const OwnReasons& own) {
    switch (testNamedBy(verdict)) {
    case Test::Defined:
        return "not defined";
    case Test::Descent:
        return isAccepted(verdict) ? "passes Armijo" : "fails Armijo";
    case Test::Decrease:
        return isAccepted(verdict) ? own.decrease : own.noDecrease;
    default:
        return own.refusal;
    }
}

QString describeStart(const Moment& moment) {
    const bool isWithin = moment.current().theta == 0;
    return QString("The start is %1, and has %2 = %3.")
        .arg(isWithin ? "feasible" : "off the constraints by θ = " + formatNumber(moment.current().theta, 3),
             valueLabel(moment).section("  ", 1) + ' ' + valueSymbol(moment),
             formatNumber(moment.current().value, 3));
}

QString describeIterate(const Moment& moment) {
    return QString("Here θ = %1 and %2 = %3.")
        .arg(formatNumber(moment.current().theta, 3), valueSymbol(moment),
             formatNumber(moment.current().value, 3));
}

std::vector<GlossaryEntry> switchingTerms(const Options& options) {
    const QString value = usualSymbol(options);
    return {
        {"Switching condition",
         QString("Holds when the predicted fall of %1 is large beside θ. The Armijo test then decides, in "
                 "place of sufficient decrease.")
             .arg(value)},
        {"Armijo test", QString("%1 must fall by at least the share η of what the model predicts. A step "
                                "accepted so (%1-type) stores nothing.")
                            .arg(value)}};
}

}  // namespace dwindle
