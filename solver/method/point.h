#pragma once

#include <cmath>

#include "solver/method/inequalities.h"

namespace dwindle {

/// The 2-norm, also where the squares overflow or vanish.
double safeNorm(const Vector& v);

/// ‖g − Ay‖ from ω, and back.
inline double residualOf(double omega) {
    return std::sqrt(2 * omega);
}
inline double omegaOf(double residual) {
    return residual * residual / 2;
}

/// A point with the values and first derivatives there.
struct Point {
    Point(Eigen::Index n, Eigen::Index m) : x(n), c(m), g(n), A(n, m) {}

    Vector x;
    Vector c;
    Vector g;
    Matrix A;
    double f = 0;
    double theta = 0;
    /// Which rows of c and A are inequalities. Null if there are equations only.
    const Inequalities* inequalities = nullptr;

    bool hasFiniteValues() const { return std::isfinite(f) && std::isfinite(theta); }
    bool isDefined() const;

    /// cᵢ for an equation, and min(0, cᵢ) for an inequality.
    double violation(Eigen::Index row) const;
    Vector violations() const;
    /// Sets θ, the norm of the violations, from c.
    void measureViolation();

    /// ω(x, y) = ½‖g − Ay‖² + ½ Σ (yᵢcᵢ)², with the sum over the inequalities.
    double omega(const Vector& y) const { return stationarityError(y) + complementarityError(y); }
    double stationarityError(const Vector& y) const;
    double complementarityError(const Vector& y) const;

    /// The yardstick for distances from here: max(1, ‖x‖).
    double size() const;

    /// Σ|xᵢ·∂c/∂xᵢ|, which estimates how large the terms of a constraint are.
    double sizeOfTerms(Eigen::Index constraint) const;

    /// How far rounding may have put a row of c wrong.
    double roundingOfRow(Eigen::Index row) const;
    Vector roundingOfRows() const;

    /// Whether each constraint holds to the tolerance, or else to the rounding of its own terms.
    bool isFeasibleForItsSize(double tolerance) const;

    /// Whether each holds to the tolerance however it has been rounded.
    bool isSurelyFeasible(double tolerance) const;

    /// A curvature such as that of x^1.5 at x = 0 is infinite just where a bound puts the point. With none
    /// known in its place, this makes W flat along such a variable.
    void forgetCurvatureOnBounds(Matrix& W) const;

    /// Exchanges storage, so that accepting a trial copies nothing.
    void swap(Point& other) noexcept;
};

}  // namespace dwindle
