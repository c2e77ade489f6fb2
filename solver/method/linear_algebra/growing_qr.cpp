#include "solver/method/linear_algebra/growing_qr.h"

#include <Eigen/Jacobi>

#include "solver/method/linear_algebra/dense.h"

namespace dwindle {

void GrowingQr::reset(Eigen::Index rows, Eigen::Index mostColumns) {
    dense::resize(Q_, rows, mostColumns);
    dense::resize(R_, mostColumns, mostColumns);
    along_.resize(mostColumns);
    size_ = 0;
}

// Gram and Schmidt's method keeps Q orthogonal only if it is done twice.
void GrowingQr::split(const Vector& v) {
    across_ = v;
    along_.setZero();
    const dense::Slots rest = dense::all(across_);
    for (int pass = 0; pass < 2; ++pass) {
        for (Eigen::Index j = 0; j < size_; ++j) {
            const dense::Values q = dense::column(Q_, j);
            if (const double share = dense::dot(q, rest); share != 0) {
                dense::addScaled(rest, -share, q);
                along_[j] += share;
            }
        }
    }
}

void GrowingQr::append() {
    const double length = across_.norm();
    R_.col(size_) = along_;
    R_(size_, size_) = length;
    Q_.col(size_) = across_ / length;
    ++size_;
}

// Each later column moves left with one entry below the diagonal, which a rotation clears.
void GrowingQr::remove(Eigen::Index column) {
    --size_;
    for (Eigen::Index j = column; j < size_; ++j) {
        R_.col(j) = R_.col(j + 1);
    }
    for (Eigen::Index j = column; j < size_; ++j) {
        Eigen::JacobiRotation<double> rotation;
        rotation.makeGivens(R_(j, j), R_(j + 1, j));
        R_.middleCols(j, size_ - j).applyOnTheLeft(j, j + 1, rotation.adjoint());
        R_(j + 1, j) = 0;
        Q_.applyOnTheRight(j, j + 1, rotation);
    }
}

void GrowingQr::weigh(Vector& weights) const {
    weights = along_;
    for (Eigen::Index j = size_ - 1; j >= 0; --j) {
        weights[j] /= R_(j, j);
        dense::addScaled(dense::all(weights), -weights[j], dense::column(R_, j).first(j));
    }
}

void GrowingQr::solveShortest(const Vector& products, Vector& v) const {
    v.noalias() = Q_.leftCols(size_) *
                  R_.topLeftCorner(size_, size_).triangularView<Eigen::Upper>().transpose().solve(products);
}

}  // namespace dwindle
