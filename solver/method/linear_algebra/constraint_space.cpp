#include "solver/method/linear_algebra/constraint_space.h"

namespace dwindle {
namespace {

using Eigen::Index;

// Well above the rounding left by a constraint that is stated twice, which is near 1e-16.
constexpr double rankTolerance = 1e-10;

/// The shortest-in-rank solution of M·z ≈ v for the factored M: z = P·R⁻¹·Qᵀv on the independent columns.
void solveLeastSquares(const PivotedQr& qr, dense::Values v, dense::Slots z) {
    const Matrix& R = qr.R();
    dense::Scratch scratch(qr.rank());
    const dense::Slots work = scratch.all();
    if (qr.rank() < std::ssize(z)) {
        std::ranges::fill(z, 0.0);
    }
    for (Index i = qr.rank() - 1; i >= 0; --i) {
        double sum = dense::dot(dense::column(qr.Q(), i), v);
        for (Index j = i + 1; j < qr.rank(); ++j) {
            sum -= R(i, j) * work[j];
        }
        work[i] = sum / R(i, i);
        z[qr.pivot(i)] = work[i];
    }
}

/// The shortest solution of Mᵀz = v for the factored M: z = Q·R⁻ᵀ·Pᵀv.
void solveShortest(const PivotedQr& qr, dense::Values v, dense::Slots z) {
    const Matrix& R = qr.R();
    dense::Scratch scratch(qr.rank());
    const dense::Slots work = scratch.all();
    std::ranges::fill(z, 0.0);
    for (Index i = 0; i < qr.rank(); ++i) {
        work[i] = (v[qr.pivot(i)] - dense::dot(dense::column(R, i).first(i), work)) / R(i, i);
        dense::addScaled(z, work[i], dense::column(qr.Q(), i));
    }
}

}  // namespace

void ConstraintSpace::factor(const Matrix& A) {
    qr_.factor(A, rankTolerance);
    if (!hasFullRank()) {
        factorTrapezoid();
    }
}

// With T = R·Pᵀ, A = Y·T for the orthonormal range basis Y, and Tᵀ has full column rank.
void ConstraintSpace::factorTrapezoid() {
    const Index m = qr_.R().cols();
    trapezoid_.setZero(m, qr_.rank());
    for (Index i = 0; i < qr_.rank(); ++i) {
        for (Index j = i; j < m; ++j) {
            trapezoid_(qr_.pivot(j), i) = qr_.R()(i, j);
        }
    }
    trapezoidQr_.factor(trapezoid_, 0);
    coordinates_.resize(qr_.rank());
}

void ConstraintSpace::fitMultiplier(const Vector& v, Vector& y) {
    if (hasFullRank()) {
        solveLeastSquares(qr_, dense::all(v), dense::all(y));
        return;
    }
    for (Index i = 0; i < qr_.rank(); ++i) {
        coordinates_[i] = dense::dot(dense::column(qr_.Q(), i), dense::all(v));
    }
    solveShortest(trapezoidQr_, dense::all(coordinates_), dense::all(y));
}

void ConstraintSpace::stepToLinearisation(const Vector& c, Vector& p) {
    if (hasFullRank()) {
        solveShortest(qr_, dense::all(c), dense::all(p));
    } else {
        solveLeastSquares(trapezoidQr_, dense::all(c), dense::all(coordinates_));
        p.setZero();
        for (Index i = 0; i < qr_.rank(); ++i) {
            dense::addScaled(dense::all(p), coordinates_[i], dense::column(qr_.Q(), i));
        }
    }
    for (double& entry : dense::all(p)) {
        entry = 0 - entry;  // Unlike −entry, this never makes a −0 for the tables to show.
    }
}

}  // namespace dwindle
