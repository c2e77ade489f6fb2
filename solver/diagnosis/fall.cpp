#include "solver/diagnosis/fall.h"

#include "solver/diagnosis/nearby.h"

namespace dwindle {
namespace {

// Each point lies this many times as far on as the last, or as near to the pole.
constexpr double stride = 10;
// A fall is followed out this far, or in through so many strides.
constexpr double endOfNumbers = 1e100;
constexpr int stridesToPole = 10;
// Along −log x each stride gains as much as the one before. Along 1/√x the gains die away.
constexpr double leastShareOfGain = 0.5;
// A gain below this share of its own terms may be rounding, as along a level ray.
constexpr double leastShareOfTerms = 1e-9;
// Rounding may end a fall that has lasted for so many points, and taken x this many times as far out.
constexpr std::size_t enoughPoints = 8;
constexpr double leastGrowth = 1e3;

/// Feasible points, for as long as the gains in f keep up.
class Descent {
public:
    Descent(Evaluator& evaluator, const Point& first) : last(first), evaluator_(evaluator), next_(first) {
        points.push_back({first.x, first.f});
    }

    /// Whether there is a feasible point near x, which is then the one to take.
    bool aimAt(const Vector& x) {
        next_.x = x;
        return returnToConstraints(evaluator_, next_);
    }

    const Point& aim() const { return next_; }

    /// Takes that point if f falls on to it.
    bool falls() {
        const double gain = last.f - next_.f;
        const double terms = last.g.cwiseProduct(next_.x - last.x).lpNorm<1>();
        // Once f has overflowed, only the constraints are left to follow.
        hasOverflowed_ = !std::isfinite(next_.f) && (hasOverflowed_ || next_.f < 0);
        if (!hasOverflowed_) {
            if (!(gain > leastShareOfGain * bestGain_ && gain > leastShareOfTerms * terms)) {
                return false;
            }
            bestGain_ = std::max(bestGain_, gain);
            points.push_back({next_.x, next_.f});
        }
        last = next_;
        return true;
    }

    /// Whether f failed to fall only because its terms have grown too large to show it.
    bool isLostInRounding() {
        Matrix W(last.x.size(), last.x.size());
        evaluator_.hessian(next_.x, 1, Vector::Zero(last.c.size()), W);
        const Vector x = next_.x.cwiseAbs();
        const double rounding = 1e-15 * x.dot(next_.g.cwiseAbs() + W.cwiseAbs() * x);
        return points.size() >= enoughPoints && safeNorm(last.x) > leastGrowth * safeNorm(points.front().x) &&
               rounding > std::max(bestGain_, next_.f - last.f);
    }

    std::vector<FeasiblePoint> points;
    Point last;

private:
    Evaluator& evaluator_;
    Point next_;
    double bestGain_ = 0;
    bool hasOverflowed_ = false;
};

std::vector<FeasiblePoint> fallOutwards(Evaluator& evaluator, const Point& from, Vector step) {
    Descent descent(evaluator, from);
    while (descent.last.size() < std::max(endOfNumbers, leastGrowth * from.size())) {
        const double lengthBefore = safeNorm(step);
        if (!descent.aimAt(descent.last.x + stride * step)) {
            return {};
        }
        step = descent.aim().x - descent.last.x;
        // A bound or a constraint is in the way.
        if (!(safeNorm(step) > 2 * lengthBefore)) {
            return {};
        }
        if (!descent.falls()) {
            return descent.isLostInRounding() ? descent.points : std::vector<FeasiblePoint>();
        }
    }
    return descent.points;
}

std::vector<FeasiblePoint> fallTowards(Evaluator& evaluator, const Point& from, const Vector& guess) {
    Descent descent(evaluator, from);
    if (!descent.aimAt(guess) || std::isfinite(descent.aim().f)) {
        return {};
    }
    const Vector pole = descent.aim().x;
    for (int strides = 0; strides < stridesToPole; ++strides) {
        if (!descent.aimAt(pole + (descent.last.x - pole) / stride) || !std::isfinite(descent.aim().f) ||
            !descent.falls()) {
            return {};
        }
    }
    return descent.points;
}

/// Where steps that shrink by a fixed ratio would end, as a short decimal: only there is f exactly infinite.
Vector limitOf(const Vector& first, const Vector& second, const Vector& third) {
    const double ratio = (third - second).norm() / (second - first).norm();
    const double perUnit = std::pow(10.0, 4 - std::round(std::log10((third - second).norm())));
    return ((third + ratio / (1 - ratio) * (third - second)) * perUnit).array().round() / perUnit;
}

std::vector<FeasiblePoint> fallAfter(Evaluator& evaluator, const Trail& trail, std::size_t k) {
    Point before = evaluator.newPoint();
    Point after = before;
    before.x = trail.pointAt(k - 1);
    after.x = trail.pointAt(k);
    if (!returnToConstraints(evaluator, before) || !returnToConstraints(evaluator, after) ||
        !after.isDefined() || !(after.f < before.f) || !isFeasibleBeyondDoubt(evaluator, after, trail)) {
        return {};
    }
    const Vector step = after.x - before.x;
    std::vector<FeasiblePoint> points = fallOutwards(evaluator, after, step);
    if (points.empty()) {
        points = fallTowards(evaluator, after, after.x + stride * step);
    }
    if (points.empty() && k >= 2) {
        points = fallTowards(evaluator, after,
                             limitOf(trail.pointAt(k - 2), trail.pointAt(k - 1), trail.pointAt(k)));
    }
    if (!points.empty()) {
        points.insert(points.begin(), {before.x, before.f});
        points.resize(std::min(points.size(), enoughPoints));
    }
    return points;
}

}  // namespace

// Early steps give points that are easy to check, and late ones have the truest direction.
std::vector<FeasiblePoint> findFall(Evaluator& evaluator, const Trail& trail) {
    const std::size_t count = trail.pointCount();
    std::vector<FeasiblePoint> points;
    for (std::size_t k = 1; points.empty() && k < count;
         k = k + 1 == count ? count : std::min(2 * k, count - 1)) {
        points = fallAfter(evaluator, trail, k);
    }
    return points;
}

}  // namespace dwindle
