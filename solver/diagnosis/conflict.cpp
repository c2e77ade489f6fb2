#include "solver/diagnosis/conflict.h"

#include "solver/model/text/number_text.h"

namespace dwindle {

Evidence conflictAt(const Functions& functions, const Point& at) {
    // Restoration finds a minimum to about 1e-8, so a part this small may be none.
    constexpr double leastPart = 1e-6;
    const Vector weights = at.violations() / -at.theta;
    const Vector pull = at.A * weights;
    const Vector terms = at.A.cwiseAbs() * weights.cwiseAbs();
    Evidence evidence{.conflictY = weights.head(functions.constraintCount()),
                      .conflictZ = Vector::Zero(pull.size())};
    for (int j = 0; j < functions.constraintCount(); ++j) {
        if (std::abs(weights[j]) > leastPart) {
            evidence.conflict.push_back(functions.constraintName(j));
        }
    }
    for (int i = 0; at.inequalities != nullptr && i < pull.size(); ++i) {
        const double bound = (pull[i] < 0 ? at.inequalities->lower() : at.inequalities->upper())[i];
        if (std::abs(at.x[i] - bound) <= leastPart * at.size() &&
            std::abs(pull[i]) > leastPart * std::max(terms[i], leastPart)) {
            evidence.conflictZ[i] = -pull[i];
            evidence.conflict.push_back((pull[i] < 0 ? "the lower bound of " : "the upper bound of ") +
                                        functions.nameOfVariable(i));
        }
    }
    return evidence;
}

std::string crossedBoundsCause(const Evaluator& evaluator) {
    const Inequalities* inequalities = evaluator.inequalities();
    const std::optional<int> variable = inequalities != nullptr ? inequalities->crossedBound() : std::nullopt;
    if (!variable) {
        return {};
    }
    return evaluator.functions().nameOfVariable(*variable) + " must be at least " +
           writeDecimal(inequalities->lower()[*variable]) + " and at most " +
           writeDecimal(inequalities->upper()[*variable]);
}

}  // namespace dwindle
