#pragma once

#include <string>

#include "solver/method/record.h"

/// Checks of a result's evidence, written from the claims themselves. They use nothing of the solver, and
/// each returns what is wrong, or nothing.
namespace dwindle::checks {

struct Values {
    Values(Functions& functions, const Vector& x)
        : c(functions.constraintCount()), g(x.size()), A(x.size(), c.size()) {
        f = functions.gradients(x, c, g, A);
    }

    Vector c;
    Vector g;
    Matrix A;
    double f;
};

inline std::string faultOfSample(Functions& functions, const FeasiblePoint& sample) {
    const Values at(functions, sample.x);
    for (int j = 0; j < at.c.size(); ++j) {
        const double violation = functions.isInequality(j) ? -at.c[j] : std::abs(at.c[j]);
        if (violation > 1e-9 + 1e-12 * at.A.col(j).cwiseAbs().dot(sample.x.cwiseAbs())) {
            return "a point is not feasible";
        }
    }
    const auto [lower, upper] = functions.variableBounds();
    if (lower.size() > 0 && (sample.x.array() < lower.array() || sample.x.array() > upper.array()).any()) {
        return "a point is outside the bounds";
    }
    const double terms = std::abs(at.f) + at.g.cwiseAbs().cwiseMin(1e300).dot(sample.x.cwiseAbs());
    return std::abs(at.f - sample.f) <= 1e-9 * terms + 1e-12 ? "" : "f is not as stated";
}

inline std::string faultOfFall(Functions& functions, const std::vector<FeasiblePoint>& fall) {
    for (std::size_t i = 0; i < fall.size(); ++i) {
        if (std::string fault = faultOfSample(functions, fall[i]); !fault.empty()) {
            return fault;
        }
        if (i > 0 && fall[i].f >= fall[i - 1].f) {
            return "f does not fall";
        }
        if (i > 2 && fall[i - 1].f - fall[i].f < 0.49 * (fall[i - 2].f - fall[i - 1].f)) {
            return "f levels off";
        }
    }
    return fall.size() >= 3 ? "" : "there are too few points";
}

/// For convex constraints this proves that there is no feasible point.
inline std::string faultOfConflict(Functions& functions, const Result& result) {
    const Vector& y = result.evidence.conflictY;
    const Values at(functions, result.x);
    if (result.evidence.conflict.empty() || !(y.dot(at.c) < 0)) {
        return "nothing is violated";
    }
    for (int j = 0; j < y.size(); ++j) {
        if (functions.isInequality(j) && y[j] < 0) {
            return "a weight has the wrong sign";
        }
    }
    const double terms = (at.A.cwiseAbs() * y.cwiseAbs()).norm();
    return (at.A * y + result.evidence.conflictZ).norm() <= 1e-4 * std::max(terms, y.norm())
               ? ""
               : "the gradients do not cancel";
}

inline std::string faultOfEvidence(Functions& functions, const Result& result) {
    const Evidence& evidence = result.evidence;
    for (const FeasiblePoint& sample : evidence.nearby) {
        if (std::string fault = faultOfSample(functions, sample); !fault.empty()) {
            return fault;
        }
    }
    if (const auto& tie = evidence.tie) {
        const double terms = Values(functions, tie->x).g.cwiseAbs().dot(tie->x.cwiseAbs());
        return tie->x == result.x || std::abs(tie->f - result.f) > 1e-7 * (1 + terms)
                   ? "the tie is none"
                   : faultOfSample(functions, *tie);
    }
    if (result.status == Status::Unbounded) {
        return faultOfFall(functions, evidence.fall);
    }
    return result.status == Status::Infeasible ? faultOfConflict(functions, result) : "";
}

}  // namespace dwindle::checks
