#include "solver/method/linear_algebra/pivoted_qr.h"

#include <utility>

#include "solver/method/linear_algebra/dense.h"

namespace dwindle {
namespace {

/// Applies the Householder reflection I − vvᵀ/|v₀|, for v = u ± e₁ with a unit vector u.
/// `product` is vᵀ·target.
inline void reflect(dense::Values v, dense::Slots target, double product) {
    dense::addScaled(target, -product / std::abs(v[0]), v);
}

}  // namespace

using Eigen::Index;

void PivotedQr::factor(const Matrix& M, double tolerance) {
    normaliseColumns(M);
    for (rank_ = 0; rank_ < std::min(M.rows(), M.cols()); ++rank_) {
        const double length = choosePivot();
        if (!(length > tolerance)) {
            break;
        }
        eliminate(length);
    }
    formQ();
    for (Index j = 0; j < M.cols(); ++j) {
        if (j < rank_) {
            R_(j, j) = columns_[j].diagonal;
        }
        for (Index i = 0; i < std::min(j + 1, rank_); ++i) {
            R_(i, j) *= columns_[j].length;
        }
    }
}

void PivotedQr::normaliseColumns(const Matrix& M) {
    dense::resize(R_, M.rows(), M.cols());
    columns_.resize(R_.cols());
    for (Index j = 0; j < R_.cols(); ++j) {
        const dense::Values given = dense::column(M, j);
        const double length = dense::norm(given);
        columns_[j] = {j, length, 0};
        std::ranges::transform(given, dense::column(R_, j).begin(),
                               [length](double entry) { return length > 0 ? entry / length : 0; });
    }
}

double PivotedQr::choosePivot() {
    Index best = rank_;
    double mostSquares = 0;
    for (Index j = rank_; j < R_.cols(); ++j) {
        const dense::Values rest = dense::column(R_, j, rank_);
        if (const double squares = dense::dot(rest, rest); squares > mostSquares) {
            best = j;
            mostSquares = squares;
        }
    }
    if (best != rank_) {
        std::ranges::swap_ranges(dense::column(R_, rank_), dense::column(R_, best));
        std::swap(columns_[rank_], columns_[best]);
    }
    return std::sqrt(mostSquares);
}

void PivotedQr::eliminate(double length) {
    const dense::Slots v = dense::column(R_, rank_, rank_);
    for (double& entry : v) {
        entry /= length;
    }
    // The sign that adds to v₀ avoids cancellation.
    const double side = std::copysign(1.0, v[0]);
    v[0] += side;
    columns_[rank_].diagonal = -side * length;
    for (Index j = rank_ + 1; j < R_.cols(); ++j) {
        const dense::Slots target = dense::column(R_, j, rank_);
        reflect(v, target, dense::dot(v, target));
    }
}

// Last reflection first, so that each touches only the corner that is no longer the identity.
void PivotedQr::formQ() {
    dense::resize(Q_, R_.rows(), R_.rows());
    Q_.setZero();
    Q_.diagonal().setOnes();
    for (Index k = rank_ - 1; k >= 0; --k) {
        const dense::Values v = dense::column(R_, k, k);
        for (Index j = k; j < Q_.cols(); ++j) {
            const dense::Slots target = dense::column(Q_, j, k);
            const bool isUntouched = j == k || k == rank_ - 1;
            if (const double product = isUntouched ? v[j - k] : dense::dot(v, target); product != 0) {
                reflect(v, target, product);
            }
        }
    }
}

}  // namespace dwindle
