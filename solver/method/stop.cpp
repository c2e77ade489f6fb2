#include "solver/method/stop.h"

#include "solver/method/trail.h"

namespace dwindle {
namespace {

// A step of this share of x, which leaves over that share of the error, suggests that little is left to gain.
constexpr double tinyStep = 1e-4;
constexpr double slowShare = 0.1;

}  // namespace

bool standsStill(const Point& at, const Trail& trail) {
    const auto size = [&] {
        return std::max(at.x.lpNorm<Eigen::Infinity>(), tinyStep * trail.yardsticks().length);
    };
    return trail.lastStep() == 0 || (trail.lastShare() > slowShare && trail.lastStep() <= tinyStep * size());
}

std::vector<Stop> stopsAt(const Iterate& at, const Trail& trail, int k, const Options& options) {
    using enum Stop::Reason;
    if (!at.isDefined) {
        return {{Undefined}};
    }
    std::optional<Stop::Reason> nearEnd;
    if (stoppingTest(at.residual, at.point.theta, options.tolerance).holds) {
        nearEnd = TestHolds;
    } else if (!options.strict && standsStill(at.point, trail)) {
        nearEnd = StandsStill;
    }
    return stopsAfter(nearEnd, at.point, trail, k, options);
}

std::vector<Stop> stopsAfter(std::optional<Stop::Reason> nearEnd, const Point& at, const Trail& trail, int k,
                             const Options& options) {
    using enum Stop::Reason;
    std::vector<Stop> stops;
    if (nearEnd) {
        stops.push_back({*nearEnd});
    }
    if (trail.hasRunOff()) {
        stops.push_back({RanOff});
    }
    // A run that is far out is on its way to running off.
    if (!options.strict && trail.progress().triesPatience() && !trail.bounds().isFarOut(at)) {
        stops.push_back({NoProgress});
    }
    if (k >= options.maxIterations) {
        stops.push_back({Limit});
    }
    return stops;
}

}  // namespace dwindle
