#include "solver/method/unbounded.h"

#include <algorithm>
#include <utility>

namespace dwindle {
namespace {

constexpr double objectiveBound = 1e20;
constexpr double distanceBound = 1e12;

}  // namespace

UnboundedTest::UnboundedTest(const Point& start, double tolerance)
    : tolerance_(tolerance),
      lowestObjective_(-objectiveBound * std::max(1.0, std::abs(start.f))),
      farthest_(distanceBound * start.size()),
      objectiveToBeat_(start.f),
      startSize_(start.size()) {}

void UnboundedTest::takeOverFrom(const UnboundedTest& before, const Point& at, double objectiveFactor) {
    const double lengthFactor = startSize_ / at.size();
    startSize_ = lengthFactor * before.startSize_;
    farthest_ = lengthFactor * before.farthest_;
    lowestObjective_ = objectiveFactor * before.lowestObjective_;
    objectiveToBeat_ = objectiveFactor * before.objectiveToBeat_;
}

bool UnboundedTest::holdsAt(const Point& at) {
    if (!isPastBound(at) || !at.isFeasibleForItsSize(tolerance_)) {
        return false;
    }
    if (!passedOnce_) {
        lowestObjective_ = std::min(lowestObjective_, 2 * at.f);
        farthest_ = std::max(farthest_, 2 * at.size());
        objectiveToBeat_ = at.f;
    }
    return std::exchange(passedOnce_, true);
}

bool UnboundedTest::isFarOut(const Point& at) const {
    return at.size() > 1e3 * startSize_;
}

bool UnboundedTest::isPastBound(const Point& at) const {
    return at.f < objectiveToBeat_ && (at.f < lowestObjective_ || at.size() > farthest_);
}

}  // namespace dwindle
