#include "solver/method/linear_algebra/dual_qp.h"

#include <algorithm>
#include <limits>
#include <span>

namespace dwindle {
namespace {

using Eigen::Index;

constexpr double endless = std::numeric_limits<double>::infinity();
// Shares of a constraint's terms: what counts as violated, and what is forgiven where nothing can mend it.
constexpr double violationShare = 1e-13;
constexpr double forgivenShare = 1e-9;
// A normal depends on the active ones if they leave less than this share of it.
constexpr double dependenceShare = 1e-10;

}  // namespace

bool DualQp::solve(const Matrix& J, const Matrix& A, const Vector& c, const Vector& noise, Vector& p) {
    const Data data{J, A, c, noise};
    qr_.reset(J.cols(), std::min(J.cols(), A.cols()));
    active_.clear();
    active_.reserve(J.cols());
    standing_.assign(A.cols(), Standing::Free);
    y_.setZero(A.cols());
    farthest_ = 0;
    lengths_ = A.colwise().norm();
    // Each round raises the dual objective, so only rounding could make the method go on for long.
    for (Index round = 0; round < 20 * (A.cols() + 5); ++round) {
        const std::optional<Index> entering = mostViolated(data, p);
        if (!entering) {
            return p.allFinite();
        }
        if (!takeIn(data, *entering, p)) {
            return false;
        }
    }
    return false;
}

std::optional<Index> DualQp::mostViolated(const Data& data, const Vector& p) const {
    std::optional<Index> worst;
    double farthest = 0;
    for (Index i = 0; i < data.c.size(); ++i) {
        const double lack = standing_[i] == Standing::Free ? -(data.c[i] + data.A.col(i).dot(p)) : 0;
        if (lack > 0 && lack > violationShare * data.A.col(i).cwiseAbs().dot(p.cwiseAbs()) &&
            lack / lengths_[i] > farthest) {
            farthest = lack / lengths_[i];
            worst = i;
        }
    }
    return worst;
}

// Raises the entering constraint's multiplier until it holds. An active one whose multiplier reaches zero on
// the way is released.
bool DualQp::takeIn(const Data& data, Index entering, Vector& p) {
    const auto a = data.A.col(entering);
    normal_.noalias() = data.J.transpose() * a;
    while (true) {
        qr_.split(normal_);
        qr_.weigh(dualStep_);
        primalStep_.noalias() = data.J * qr_.across();
        const double rate = qr_.across().squaredNorm();
        const bool isIndependent = qr_.size() < data.J.cols() &&
                                   rate > 1e-4 * std::pow(dependenceShare, 2) * normal_.squaredNorm() &&
                                   rate > dependenceShare * lengths_[entering] * primalStep_.norm();
        const double lack = -(data.c[entering] + a.dot(p));
        // At a degenerate vertex rounding alone must neither swap constraints nor pass for inconsistency.
        if (!isIndependent && y_[entering] == 0 &&
            lack <= data.noise[entering] + forgivenShare * lengths_[entering] * p.norm()) {
            standing_[entering] = Standing::Implied;
            return true;
        }

        double step = endless;
        if (isIndependent) {
            step = std::max(0.0, lack / rate);
        }
        std::optional<Index> blocking;
        for (Index place = 0; place < qr_.size(); ++place) {
            const Index i = active_[place];
            if (dualStep_[place] * lengths_[i] > 1e-2 * dependenceShare * lengths_[entering] &&
                y_[i] / dualStep_[place] < step) {
                step = y_[i] / dualStep_[place];
                blocking = place;
            }
        }
        if (step == endless) {
            return false;
        }
        if (isIndependent) {
            farthest_ = std::max(farthest_, p.norm());
            p += step * primalStep_;
        }
        for (Index place = 0; place < qr_.size(); ++place) {
            y_[active_[place]] = std::max(0.0, y_[active_[place]] - step * dualStep_[place]);
        }
        y_[entering] += step;
        if (!blocking) {
            qr_.append();
            active_.push_back(entering);
            standing_[entering] = Standing::Active;
            while (farthest_ > 1e3 * p.norm()) {
                farthest_ = p.norm();
                polish(data, p);
            }
            return true;
        }
        release(*blocking);
    }
}

void DualQp::release(Index place) {
    y_[active_[place]] = 0;
    standing_[active_[place]] = Standing::Free;
    active_.erase(active_.begin() + place);
    qr_.remove(place);
    std::ranges::replace(standing_, Standing::Implied, Standing::Free);
}

// Coming back from a far-off minimum leaves p with few true digits, so put it back on the active constraints.
void DualQp::polish(const Data& data, Vector& p) {
    const std::span active(active_);
    qr_.solveShortest(-(data.c(active) + data.A(Eigen::all, active).transpose() * p), normal_);
    p.noalias() += data.J * normal_;
}

}  // namespace dwindle
