#include "solver/diagnosis/undefined.h"

namespace dwindle {

std::string undefinedCause(const Functions& functions, const Point& at) {
    const auto notFinite = [](const std::string& what) { return what + " is not finite"; };
    if (!std::isfinite(at.f)) {
        return notFinite(functions.objectiveName());
    }
    for (int j = 0; j < functions.constraintCount(); ++j) {
        if (!std::isfinite(at.c[j])) {
            return notFinite(functions.constraintName(j));
        }
    }
    if (!at.g.allFinite()) {
        return notFinite("the gradient of " + functions.objectiveName());
    }
    for (int j = 0; j < functions.constraintCount(); ++j) {
        if (!at.A.col(j).allFinite()) {
            return notFinite("the gradient of " + functions.constraintName(j));
        }
    }
    return notFinite("the constraint violation");
}

std::string undefinedHessianCause(Evaluator& evaluator, const Point& at) {
    Matrix W(at.x.size(), at.x.size());
    const auto fails = [&](double objectiveWeight, const Vector& y) {
        evaluator.hessian(at.x, objectiveWeight, y, W);
        return !W.allFinite();
    };
    const auto hessianOf = [](const std::string& what) {
        return "the Hessian of " + what + " is not finite";
    };
    if (fails(1, Vector::Zero(at.c.size()))) {
        return hessianOf(evaluator.functions().objectiveName());
    }
    for (int j = 0; j < evaluator.functions().constraintCount(); ++j) {
        if (fails(0, Vector::Unit(at.c.size(), j))) {
            return hessianOf(evaluator.functions().constraintName(j));
        }
    }
    return hessianOf("the Lagrangian");
}

}  // namespace dwindle
