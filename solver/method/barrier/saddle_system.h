#pragma once

#include "solver/method/linear_algebra/reduced_hessian.h"

namespace dwindle {

/// (H + δ_w·I)·p − A·y = −g and Aᵀp + δ_c·y = −r, by the null-space method.
class SaddleSystem {
public:
    /// Returns whether the shifted H is positive definite on the null space of Aᵀ, or with δ_c > 0 whether
    /// H + A·Aᵀ/δ_c is. Only then can the system be solved.
    bool factor(const Matrix& H, const Matrix& A, double shift, double rowShift);
    void solve(const Vector& g, const Vector& r, Vector& p, Vector& y);

private:
    void solveScaled(const Vector& g, const Vector& r, Vector& p, Vector& y);

    /// The diagonal of H spans many powers of ten, so all is kept multiplied by this.
    Vector scale_;
    /// With δ_c > 0 these have a further unknown √δ_c·y for each row.
    Matrix H_;
    Matrix A_;
    ConstraintSpace space_;
    ReducedHessian reduced_;

    Vector g_;
    Vector p_;
    Vector work_;
    Vector leftOfG_;
    Vector leftOfR_;
    Vector mendOfP_;
    Vector mendOfY_;
};

}  // namespace dwindle
