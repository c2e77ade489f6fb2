#include "solver/method/detour.h"

#include <algorithm>
#include <utility>

#include "solver/method/acceptance/rule.h"

namespace dwindle {

void Detour::noteStep(double alpha, bool hessianModified, double theta) {
    lastStepWasFull_ = alpha == 1;
    shortStepsInARow_ = alpha <= safeguard::shortStep ? shortStepsInARow_ + 1 : 0;
    if (allowed_ && !active_ && shortStepsInARow_ >= safeguard::shortSteps) {
        due_ = DetourEvent::BeganAfterShortSteps;
    }
    if (active_) {
        softening_.noteStep(alpha, hessianModified);
        progress_.note(theta);
    }
}

void Detour::noteError(double kktError) {
    if (allowed_ && !shapesDirection()) {
        progress_.note(kktError);
        due_ = progress_.idle() > safeguard::stagnation ? DetourEvent::BeganAfterStagnation : due_;
    }
}

bool Detour::noteRunaway(const Point& at, double residual, const Vector& p, const Vector& y) {
    const bool hasRunAway = allowed_ && at.inequalities != nullptr && !shapesDirection() &&
                            p.norm() > safeguard::runawayStep * at.size() &&
                            residualOf(at.omega(y)) > safeguard::runawayResidual * residual;
    if (hasRunAway) {
        due_ = DetourEvent::BeganAfterRunaway;
    }
    return hasRunAway;
}

void Detour::noteRestoration() {
    if (active_) {
        progress_.forget();
    }
    lastStepWasFull_ = false;
    shortStepsInARow_ = 0;
}

bool Detour::noteNoStep() {
    if (!allowed_ || active_) {
        return false;
    }
    due_ = DetourEvent::BeganAfterNoStep;
    return true;
}

std::optional<Safeguards> Detour::safeguardsAt(const Point& at) const {
    return shapesDirection() ? std::optional(softening_.safeguardsAt(at, isDue() && safeguard::freshBfgs))
                             : std::nullopt;
}

void Detour::noteGain(const Point& at, const Vector& p) {
    isGainHidden_ =
        active_ && at.theta <= tolerance_ && std::abs(at.g.dot(p)) < safeguard::hiddenGain * std::abs(at.f);
}

DetourEvent Detour::beginOrEnd(bool hessianModified) {
    if (isDue()) {
        active_ = true;
        ++count_;
        progress_.forget();
        shortStepsInARow_ = 0;
        return std::exchange(due_, DetourEvent::None);
    }
    const bool hasSettled =
        isGainHidden_ ? count_ <= safeguard::lastDetour : lastStepWasFull_ && count_ < safeguard::lastDetour;
    if (active_ && hasSettled && !hessianModified) {
        active_ = false;
        softening_ = {};
        progress_.forget();
        return DetourEvent::Ended;
    }
    return DetourEvent::None;
}

DetourEvent Detour::steer(Rule& rule, const Point& at, bool hessianModified) {
    leastTheta_ = std::min(leastTheta_, at.theta);
    const DetourEvent event = beginOrEnd(hessianModified);
    if (event != DetourEvent::None) {
        rule.forgetEntries();  // Entries in one measure mean nothing in the other.
    }
    if (active_) {
        rule.raiseWallTo(lowestWallAt(at));
    }
    return event;
}

double Detour::lowestWallAt(const Point& at) {
    double terms = 0;
    for (Eigen::Index j = 0; j < at.c.size(); ++j) {
        terms = std::max(terms, at.sizeOfTerms(j));
    }
    return safeguard::risingWall * terms;
}

bool Detour::hasStrayed() const {
    return active_ && progress_.idle() > safeguard::straying;
}

double Detour::smallestWorthwhileStep() const {
    return active_ && shortStepsInARow_ >= safeguard::shortSteps ? safeguard::creepFloor : 0;
}

double Detour::raiseSmallestStep(double alphaMin, const Point& at) const {
    return at.theta > tolerance_ ? std::max(alphaMin, smallestWorthwhileStep()) : alphaMin;
}

// Only near the constraints can a falling f show that the problem is unbounded rather than infeasible.
bool Detour::mustReturnFrom(const Point& at, bool isPastBound) const {
    return (hasStrayed() || isPastBound) && !at.isFeasibleForItsSize(tolerance_);
}

// Merely undoing the straying would let an infeasible problem do it again and again.
double Detour::thetaToBeat(RestorationCause cause) const {
    return cause == RestorationCause::DetourStrayed && leastTheta_ > tolerance_
               ? leastTheta_
               : std::numeric_limits<double>::infinity();
}

bool Detour::isStuck(const Point& from, const Point& to) const {
    return measure() == Measure::Objective && from.x == to.x && to.isFeasibleForItsSize(tolerance_);
}

}  // namespace dwindle
