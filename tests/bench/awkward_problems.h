#pragma once

#include "tests/study/constructed_problems.h"

namespace dwindle::bench {

inline constexpr int awkwardKinds = 14;

/// Seeded problems of the kinds on which solvers go wrong, from a start at random. Its f is NaN if not known.
inline constructed::Known awkwardProblem(int kind, std::uint64_t seed) {
    ModelText t(seed);
    const double a = t.number(0.3, 3);
    const double b = t.number(0.3, 3);
    const double unknown = std::nan("");
    const auto typed = [&](int n, const std::string& objective, const std::string& constraints) {
        t.typed = {Sense::Minimise, objective, constraints, ""};
        t.startAt(Vector::NullaryExpr(n, [&] { return t.number(-2, 2); }));
        return t.typed;
    };
    const int degree = t.whole(3, 8);
    const auto polynomial = [&](double at, int power) {
        return ModelText::sum(degree + 1,
                              [&](int j) { return joined(std::pow(at, power * j), "*", ModelText::x(j)); });
    };
    const std::string next = ModelText::x(degree + 1);
    switch (kind) {
    case 0:
        return {typed(2, joined(-a, "*x1"), joined("x1*x2 = ", b)), Status::Unbounded};
    case 1:
        return {typed(2, joined(-a, "*x2"), joined("x2 = ", b, "*x1^2")), Status::Unbounded};
    case 2:
        return {typed(2, joined(a, "*x1 + x2"), joined("x1^2 + x2^2 = 1\n(x1 - ", 3 + b, ")^2 + x2^2 = 1")),
                Status::Infeasible};
    case 3:
        return {typed(2, joined(-a, "*x1"), joined("x2^2 = ", -b)), Status::Infeasible};
    case 4:
        return {typed(2, "x1", joined("x1 = 0\nx2 = 0\n", a, "*x1 + x2 = ", b)), Status::Infeasible};
    case 5:
        return {typed(3, "x1^2 + x2^2 + x3^2", joined("x1 + x2 = ", a, "\nx1 + x2 = ", a + b)),
                Status::Infeasible};
    case 6:  // A bound that only touches the curve.
        return {typed(2, joined("x1 + 0.1*x2"),
                      joined("x2 = ", a, " - x1^2\n-9 <= x2 <= ", a, "\n-1 <= x1 <= 1")),
                Status::Converged, 0.1 * (a - 1) - 1};
    case 7:  // A huge constraint, met at the start.
        return {{Sense::Minimise, joined("x1 + ", a, "*x2"),
                 joined(t.size(1e4, 1e7), "*(x1^2 + x2^2 - 2) = 0"), "-1, 1"},
                Status::Converged,
                -std::sqrt(2 + 2 * a * a)};
    case 8:  // The edge of a domain.
        return {
            {Sense::Minimise, joined("x1 + ", a, "*x2"), joined("sqrt(1 - x1^2) + sqrt(1 - x2^2) = ", b / 2),
             joined(t.number(-0.9, 0.9), ", ", t.number(-0.9, 0.9))},
            Status::Converged,
            unknown};
    case 9:
        return {{Sense::Minimise, joined("x1 + x2 + ", a, "*x3"),
                 joined("sqrt(1 - x1^2 - x2^2) + sqrt(1 - x3^2) = ", b / 2), ""},
                Status::Converged,
                unknown};
    case 10:  // Flat to second order at the start.
        return {{Sense::Minimise, "x1^2 + x2^2 + x3^2", joined("x1*x2*x3 = ", t.sign() * a), ""},
                Status::Converged,
                3 * std::cbrt(a * a)};
    case 11:  // A minimax fit, which is a linear programme with nearly level edges.
        for (int i = 0; i < 30; ++i) {
            const double at = i / 29.0;
            const double value = 1 / (1 + 10 * a * at * at);
            t.require("-", next, " <= ", polynomial(at, 1), " - ", value);
            t.require(polynomial(at, 1), " - ", value, " <= ", next);
        }
        t.typed.objective = next;
        return {t.typed, Status::Converged, unknown};
    case 12:  // An ill-conditioned fit.
        t.typed.objective = ModelText::sum(20, [&](int i) {
            const double at = 1.75 * (i + 1) / 20;
            return joined("(", polynomial(at, 2), " + ", next, "/(", ModelText::x(degree + 2), " + ", at * at,
                          ") - (", 80 * std::pow(at, 4) - 150 * at * at + 70 + 5 * a / (b / 5 + at * at),
                          "))^2");
        });
        t.require(next, " >= 0\n", ModelText::x(degree + 2), " >= 1e-5");
        t.startAt(Vector::Ones(degree + 3));
        return {t.typed, Status::Converged, 0};
    default:
        return {typed(2, "x2", joined("cos(x1) + cos(x2) = ", 2 + a)), Status::Infeasible};
    }
}

}  // namespace dwindle::bench
