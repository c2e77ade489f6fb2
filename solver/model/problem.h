#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "solver/model/functions.h"

namespace dwindle {

enum class Sense { Minimise, Maximise };

struct CompiledFormulas;

/// One limit that a stated constraint puts on the method.
struct ConstraintSide {
    enum class Kind { Equation, Inequality, LowerBound, UpperBound };

    Kind kind = Kind::Equation;
    /// Among the constraints of Functions, or for a bound among the variables.
    int index = 0;
    /// Of a bound. Where a variable has several, the tightest is the method's.
    double limit = 0;
    /// 1 if the method's c falls as the written right-hand side or limit rises, and otherwise −1.
    double sign = 1;
};

/// A constraint as its author wrote it, or a variable's declared bounds.
struct StatedConstraint {
    /// As a formula would write it: "x^2 + y^2 <= 1", "0 <= x <= 1". One that would fill pages is only named.
    std::string text;
    std::vector<ConstraintSide> sides;
};

/// A number with a name, such as a budget: a typed `const`, or a model's scalar `param`.
struct NamedConstant {
    std::string name;
    /// As the problem was read with it.
    double value = 0;
    /// Where the author wants its slider to begin and end.
    std::optional<std::pair<double, double>> range{};
    /// It counts or indexes something.
    bool isWhole = false;
};

/// Values that take the place of those which a problem's text gives its constants.
using ConstantValues = std::map<std::string, double, std::less<>>;

/// A problem as read from text. Copies are cheap and may be shared between threads.
struct Problem {
    /// From a model's "# title:" comment.
    std::string title;
    /// From a model's "# published f:" comment, which the benchmark problems carry.
    std::optional<double> publishedOptimum;
    /// The method always minimises: under Maximise, its f is minus the written objective.
    Sense sense = Sense::Minimise;
    /// As a formula would write them: x, x1, q[2,3].
    std::vector<std::string> variableNames;
    /// Of Functions: a two-sided constraint counts twice, and a bound not at all.
    int constraintCount = 0;
    Vector start;
    std::shared_ptr<const CompiledFormulas> formulas;
    /// Each constraint as written, then each variable with declared bounds.
    std::vector<StatedConstraint> stated{};
    /// What was read otherwise than it was written, such as < for ≤, in sentences.
    std::vector<std::string> notes{};
    /// Those that the problem uses, in the order of their declaration.
    std::vector<NamedConstant> constants{};
    /// The text gives no variable a start, so `start` is all zeros for want of one.
    bool isStartBlank = false;

    bool hasInequalities() const;
    int variableCount() const { return static_cast<int>(variableNames.size()); }
    /// The objective with the sign in which it was written, from the method's f.
    double writtenObjective(double f) const { return sense == Sense::Maximise ? -f : f; }
};

/// The problem's functions with their exact derivatives, for use by one thread.
std::unique_ptr<Functions> makeFunctions(const Problem& problem);

}  // namespace dwindle
