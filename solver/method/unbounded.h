#pragma once

#include <string>

#include "solver/method/point.h"

namespace dwindle {

/// Tells when a run has run off: −f or ‖x‖ passes a large bound at a point that is feasible for its size, and
/// later doubles at another. That is no proof of anything, but a reason to stop and look.
class UnboundedTest {
public:
    UnboundedTest() = default;
    UnboundedTest(const Point& start, double tolerance);

    /// To be asked once at each iterate.
    bool holdsAt(const Point& at);

    bool isPastBound(const Point& at) const;
    /// Whether the run has passed a bound, and is far out.
    bool isRunningAway(const Point& at) const;

    /// Whether x is a thousand times as far out as the start.
    bool isFarOut(const Point& at) const;

    /// Goes on with the bounds of a run in other units, which has come to the point where this one starts.
    void takeOverFrom(const UnboundedTest& before, const Point& at, double objectiveFactor);

    /// Which bound was passed.
    std::string cause(const Point& at) const;

private:
    double tolerance_ = 0;

    double lowestObjective_ = 0;
    double farthest_ = 0;
    /// f at the start, and then at the first pass.
    double objectiveToBeat_ = 0;
    bool passedOnce_ = false;

    double startSize_ = 1;
};

}  // namespace dwindle
