#pragma once

#include <optional>

#include "solver/method/linear_algebra/constraint_space.h"
#include "solver/method/linear_algebra/spectrum.h"

namespace dwindle {

/// NᵀWN, and the positive definite NᵀHN that Assumption G3 wants in its place.
class ReducedHessian {
public:
    /// Forms NᵀWN. Returns whether it is finite.
    bool project(const Matrix& W, const ConstraintSpace& space);

    /// Whether every eigenvalue of NᵀWN is above the level. Far cheaper than spectrum().
    bool exceeds(double level);
    /// Overwrites v with (NᵀWN − level·I)⁻¹v, after exceeds(level) has been true.
    void solveFactored(dense::Slots v) const;
    const Spectrum& spectrum();

    /// Below this magnitude an eigenvalue is rounding. An upper bound, taken from the entries.
    double roundingLevel() const;

    /// Overwrites v with (NᵀHN)⁻¹v, where NᵀHN has |λ| for each eigenvalue λ of NᵀWN, but for those that
    /// are zero to rounding: 1, or max(|λ|, flatFloor) if that is given. Returns whether H differs from W.
    bool solveModified(dense::Slots v, std::optional<double> flatFloor);
    /// Whether an eigenvalue is zero to rounding, after a solve that modified H.
    bool hasFlat() const { return spectrum_.values().cwiseAbs().minCoeff() <= flatLevel(); }

    /// That NᵀHN less NᵀWN, once its eigenvalues are also multiplied by `stiffening`.
    Matrix modification(std::optional<double> flatFloor, double stiffening);
    /// A root of the inverse: root·rootᵀ = (NᵀHN)⁻¹.
    void inverseRoot(Matrix& root, std::optional<double> flatFloor);

private:
    /// Whether NᵀHN is NᵀWN, which is then factored.
    bool factorUnmodified();
    /// The eigenvalues of NᵀHN, with the spectrum at hand.
    const Vector& modifiedValues(std::optional<double> flatFloor);
    double flatLevel() const;
    bool factorShifted(double shift);

    Matrix projected_;
    /// The upper triangle holds U of UᵀDU, with 1/D on its diagonal.
    Matrix factor_;
    Spectrum spectrum_;
    Vector modifiedValues_;
    /// What is known of this NᵀWN already, as a QP asks again what the step has asked.
    std::optional<bool> isUnmodified_;
    bool hasSpectrum_ = false;
};

}  // namespace dwindle
