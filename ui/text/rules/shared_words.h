#pragma once

#include "ui/text/numbers.h"
#include "ui/text/rules/rule_words.h"

namespace dwindle {

// What more than one rule says. All of it is about the moment's focus.

/// Writes numbers with enough digits to tell a comparison's two sides apart.
struct Digits {
    explicit Digits(const Inequality& sides) : count(digitsToTellApart(sides.left, sides.right)) {}

    QString operator()(double number) const { return formatNumber(number, count); }

    int count;
};

/// A factor that only some methods have, in a formula and among the numbers: "μ" and "0.25 × ", or nothing.
struct Factor {
    QString symbol;
    QString number;
};
Factor muFactor(const Moment& moment, double mu, const Digits& text);
Factor alphaFactor(const Moment& moment, const Digits& text);

/// Puts a comparison's two sides in place of %1 and %2.
QString withSides(const QString& form, const Inequality& sides);

/// The same as rich text, with the relation between them.
QString writeSides(const Inequality& sides, const QString& relation = "≤");

ReasoningLine writeDefined(const Moment& moment, bool holds);
ReasoningLine writeSwitching(const Moment& moment, const Inequality& switching,
                             const QString& otherTest = "(2.7)");
ReasoningLine writeArmijo(const Moment& moment, const Inequality& armijo);

QString describeUndefined();
QString describeArmijo(const Moment& moment, const Inequality& armijo);

/// The reasons that differ among the rules that switch between Armijo's test and sufficient decrease.
struct OwnReasons {
    const char* decrease;
    const char* noDecrease;
    const char* refusal;
};
QString switchingReason(Verdict verdict, const OwnReasons& own);

/// "The start is off the constraints by θ = 2, and has objective f = 3."
QString describeStart(const Moment& moment);
/// "Here θ = 2 and f = 3."
QString describeIterate(const Moment& moment);

std::vector<GlossaryEntry> switchingTerms(const Options& options);

}  // namespace dwindle
