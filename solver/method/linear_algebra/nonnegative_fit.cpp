#include "solver/method/linear_algebra/nonnegative_fit.h"

#include <algorithm>

#include "solver/method/linear_algebra/dense.h"

namespace dwindle {

using Eigen::Index;

const Vector& NonnegativeFit::solve(const Matrix& A, const Vector& d, const Vector& b) {
    // A column depends on those in use if they leave less than this share of it.
    constexpr double leastOwnShare = 1e-10;
    const Index m = A.cols();
    used_.clear();
    used_.reserve(m);
    isClosed_.assign(m, 0);
    y_.setZero(m);
    lengths_ = (A.colwise().squaredNorm().transpose() + d.cwiseAbs2()).cwiseSqrt();
    residual_ = b;
    qr_.reset(A.rows() + m, m);
    target_.setZero(A.rows() + m);
    target_.head(A.rows()) = b;
    const double rounding = 1e-15 * b.norm();
    for (Index round = 0; round < 4 * m; ++round) {
        const std::optional<Index> entering = mostPromising(A, rounding);
        if (!entering) {
            break;
        }
        column_.setZero(target_.size());
        column_.head(A.rows()) = A.col(*entering);
        column_[A.rows() + *entering] = d[*entering];
        qr_.split(column_);
        isClosed_[*entering] = 1;
        if (qr_.across().norm() > leastOwnShare * lengths_[*entering] && qr_.across().dot(target_) > 0) {
            qr_.append();
            used_.push_back(*entering);
            refit();
        }
    }
    return y_;
}

std::optional<Index> NonnegativeFit::mostPromising(const Matrix& A, double rounding) const {
    std::optional<Index> best;
    double steepest = rounding;
    for (Index j = 0; j < A.cols(); ++j) {
        if (isClosed_[j] != 0) {
            continue;
        }
        if (const double rise = dense::dot(dense::column(A, j), dense::all(residual_));
            rise > steepest * lengths_[j]) {
            steepest = rise / lengths_[j];
            best = j;
        }
    }
    return best;
}

void NonnegativeFit::refit() {
    while (true) {
        qr_.split(target_);
        qr_.weigh(weights_);
        double share = 1;
        std::optional<Index> blocking;
        for (Index place = 0; place < qr_.size(); ++place) {
            const double now = y_[used_[place]];
            if (weights_[place] < 0 && now / (now - weights_[place]) < share) {
                share = now / (now - weights_[place]);
                blocking = place;
            }
        }
        for (Index place = 0; place < qr_.size(); ++place) {
            double& weight = y_[used_[place]];
            weight = std::max(0.0, (1 - share) * weight + share * weights_[place]);
        }
        if (!blocking) {
            residual_ = qr_.across().head(residual_.size());
            return;
        }
        y_[used_[*blocking]] = 0;
        used_.erase(used_.begin() + *blocking);
        qr_.remove(*blocking);
        std::ranges::fill(isClosed_, 0);
        for (const Index j : used_) {
            isClosed_[j] = 1;
        }
    }
}

}  // namespace dwindle
