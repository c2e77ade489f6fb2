#include "ui/text/terms.h"

#include <algorithm>

#include "solver/method/endings/ending.h"
#include "solver/method/methods.h"
#include "solver/method/names.h"
#include "ui/text/numbers.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/rules/search_words.h"
#include "ui/text/rules/step_words.h"

namespace dwindle {
namespace {

void amendGlossary(std::vector<GlossaryEntry>& entries, const std::vector<GlossaryEntry>& amendments) {
    std::ptrdiff_t added = 0;
    for (const GlossaryEntry& entry : amendments) {
        if (const auto found = std::ranges::find(entries, entry.term, &GlossaryEntry::term);
            found != entries.end()) {
            *found = entry;
        } else {
            entries.insert(entries.begin() + added++, entry);
        }
    }
}

}  // namespace

QString endingPhrase(const Result& result, Sense sense) {
    if (result.status == Status::Converged && result.caveat == Caveat::StoppedEarly) {
        return "converged by the paper's test, but too early";
    }
    const QString place = result.caveat == Caveat::Kink            ? " on a kink"
                          : result.caveat == Caveat::NoMultiplier  ? " with no multiplier"
                          : result.caveat == Caveat::InfiniteSlope ? " with an infinite slope"
                                                                   : "";
    if (!result.point) {
        return toQString(nameOf(result.status)).replace('-', ' ') + place;
    }
    return "converged to a " + toQString(nameOf(writtenPoint(*result.point, sense))) +
           (result.point == PointKind::Degenerate ? " point" : "") + place;
}

QString runSummary(const Result& result, Sense sense) {
    const Counts& counts = result.counts;
    QString summary = endingPhrase(result, sense) + ", " + formatCount(counts.iterations, "iteration") +
                      ", " + formatCount(counts.trials, "trial");
    if (counts.restorations > 0) {
        summary += ", " + formatCount(counts.restorations, "restoration");
    }
    if (counts.detours > 0) {
        summary += ", " + formatCount(counts.detours, "detour");
    }
    return summary;
}

QString symbolUnder(const Options& options, Parameter parameter) {
    return toQString(parameterInfo(parameter).symbol).replace("ω", usualSymbol(options));
}

QString richSymbol(const ParameterInfo& parameter) {
    const QString symbol = toQString(parameter.symbol);
    return symbol.size() > 1 && symbol[0].isLetter() ? symbol.left(1) + "<sub>" + symbol.mid(1) + "</sub>"
                                                     : symbol;
}

QString asPlainRichText(const QString& text) {
    return "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>";
}

std::vector<GlossaryEntry> glossary(const Problem& problem, const Options& options) {
    std::vector<GlossaryEntry> entries{
        {"θ", "Constraint violation, ‖c(x)‖. It is zero exactly at the feasible points."},
        {"ω",
         "Optimality error, ½‖g − Ay‖², with g = ∇f, A = ∇c and the multipliers y. A feasible point with ω = "
         "0 is a KKT point."},
        {"KKT point",
         "A feasible point where ∇f is a combination of the constraints' gradients: a minimum, a maximum or "
         "a saddle."},
        {"Shadow price",
         "A constraint's Lagrange multiplier, signed for the problem as written: the rate at which f at the "
         "solution changes as the constraint's limit rises. The limit is its constant side, or else its "
         "right side."},
        {"k, l", "The number of the iteration, and of the trial within it. Both count from 0."},
        {"p",
         "The search direction. Its range-space part reaches the linearised constraints, and its null-space "
         "part moves along them."},
    };
    const RuleWords& words = wordsFor(options);
    std::ranges::move(searchTerms(options), std::back_inserter(entries));
    std::ranges::move(words.terms(options), std::back_inserter(entries));
    const bool isOnOmega = usualMeasure(options) == Measure::Omega;
    entries.insert(
        entries.end(),
        {
            {"Restoration",
             QString("When no step is accepted, θ alone is reduced, to a point%1 that is clearly nearer "
                     "to the constraints.")
                 .arg(words.names().restoredWhere)},
            {"Modified Hessian",
             "The step goes to the minimum of a quadratic model. Where that curves down or is flat along the "
             "constraints, it is first bent upward. A grey underline on the timeline marks it."},
            {"Rescaling",
             "Our addition, not the paper's: where a problem's numbers are very large or small, f, the "
             "constraints and the variables are multiplied by powers of ten. θ and ω are then in those "
             "units."},
            {"Strict", isOnOmega ? "Algorithm I alone, with no detour and no rescaling."
                                 : "The paper's stopping test alone, with no rescaling."},
        });
    amendGlossary(entries, stepWordsFor(options).terms(problem));
    if (const QString credit = methodCredit(options); !credit.isEmpty()) {
        const std::optional<Method> method = methodOf(options);
        entries.insert(
            entries.begin(),
            {"Method", credit + ". " + (method ? toQString(methodInfo(*method).idea) : QString())});
    }
    return entries;
}

}  // namespace dwindle
