#include "solver/method/trail.h"

#include <algorithm>

namespace dwindle {

void Trail::add(const Iterate& at) {
    const Point& point = at.point;
    const double error = std::max(at.residual, point.theta);
    if (count_ > 0) {
        lastStep_ = (point.x - pointAt(count_ - 1)).lpNorm<Eigen::Infinity>();
    }
    append(point.x);
    lastShare_ = error / lastError_;
    lastError_ = error;
    progress_.note(std::max(error, tolerance_));
    if (length_ < 1) {
        length_ = std::clamp(point.x.lpNorm<Eigen::Infinity>(), length_, 1.0);
    }
    if (firstSlopes_.isZero(0)) {
        firstSlopes_ = point.g.cwiseAbs();
        firstPlace_ = point.x.cwiseAbs();
    }
    hasBeenFeasible_ = hasBeenFeasible_ || (bounds_.isFarOut(point) ? point.isSurelyFeasible(tolerance_)
                                                                    : point.theta <= tolerance_);
    hasRunOff_ = bounds_.holdsAt(point);
}

void Trail::takeOverFrom(const Trail& before, const Point& at, const Scales& change) {
    formerLength_ = before.yardsticks().firstLength * change.variables.maxCoeff();
    formerObjective_ = before.yardsticks().firstObjective * change.objective;
    hasBeenFeasible_ = before.hasBeenFeasible_;
    bounds_.takeOverFrom(before.bounds_, at, change.objective);
    for (std::size_t k = 0; k < before.count_; ++k) {
        if (before.pointAt(k) != at.x) {
            append(before.pointAt(k).cwiseProduct(change.variables));
        }
    }
}

void Trail::append(const Vector& x) {
    constexpr std::size_t usualCount = 24;
    if (count_++ == 0) {
        coordinates_.reserve(usualCount * x.size());
    }
    coordinates_.insert(coordinates_.end(), x.data(), x.data() + x.size());
}

Yardsticks Trail::yardsticks() const {
    const double length = length_ > 0 ? length_ : 1;
    const double objective = firstSlopes_.dot(firstPlace_.cwiseMax(length));
    return {length, objective, std::max(formerLength_, length), std::max(formerObjective_, objective)};
}

}  // namespace dwindle
