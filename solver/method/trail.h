#pragma once

#include <limits>
#include <vector>

#include "solver/method/iterate.h"
#include "solver/method/progress.h"
#include "solver/method/unbounded.h"
#include "solver/method/units/scales.h"

namespace dwindle {

/// Sizes from the whole run, which stand in for what shrinks to nothing at a solution.
struct Yardsticks {
    /// min(1, the largest |xᵢ| so far), and the first Σ|gᵢ|·lengthᵢ that was not zero.
    double length = 1;
    double objective = 1;
    /// The same from before any change of units in mid-run. A run to a degenerate point shrinks in any units.
    double firstLength = 1;
    double firstObjective = 1;
};

/// Where a run has been.
class Trail {
public:
    Trail() = default;
    Trail(const Point& start, double tolerance)
        : tolerance_(tolerance), start_(start.x), bounds_(start, tolerance) {}

    /// To be called once at each defined iterate.
    void add(const Iterate& at);
    /// Goes on from a run that has come to `at`, in units that differ from these by `change`.
    void takeOverFrom(const Trail& before, const Point& at, const Scales& change);

    const Vector& start() const { return start_; }
    std::size_t pointCount() const { return count_; }
    Eigen::Map<const Vector> pointAt(std::size_t k) const {
        const std::size_t n = coordinates_.size() / count_;
        return {coordinates_.data() + k * n, static_cast<Eigen::Index>(n)};
    }
    /// Of the stopping test's left side. Below ε there is none left to make.
    const ProgressMeasure& progress() const { return progress_; }
    /// The last step's largest entry, and the share of the error that it left.
    double lastStep() const { return lastStep_; }
    double lastShare() const { return lastShare_; }
    Yardsticks yardsticks() const;

    bool hasBeenFeasible() const { return hasBeenFeasible_; }
    const UnboundedTest& bounds() const { return bounds_; }
    /// Whether the last iterate has passed those bounds, and not for the first time.
    bool hasRunOff() const { return hasRunOff_; }

private:
    void append(const Vector& x);

    double tolerance_ = 0;
    Vector start_;
    UnboundedTest bounds_;
    /// The points, one after another.
    std::vector<double> coordinates_;
    std::size_t count_ = 0;
    ProgressMeasure progress_;
    double lastError_ = std::numeric_limits<double>::min();
    double lastStep_ = std::numeric_limits<double>::infinity();
    double lastShare_ = 1;
    double length_ = 0;
    /// |g| and |x| at the first iterate where f has a slope.
    Vector firstSlopes_;
    Vector firstPlace_;
    /// From before a change of units.
    double formerLength_ = 0;
    double formerObjective_ = 0;
    bool hasBeenFeasible_ = false;
    bool hasRunOff_ = false;
};

}  // namespace dwindle
