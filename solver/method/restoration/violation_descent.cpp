#include "solver/method/restoration/violation_descent.h"

#include "solver/method/restoration/edge_step.h"
#include "solver/method/restoration/elastic_steps.h"
#include "solver/method/safeguards.h"

namespace dwindle {
namespace {

// Newton's step on xᵏ = 0 leaves less than 1/e of θ for any k, so a step that leaves over half is suspect.
constexpr double gaussNewtonShare = 0.5;
// The usual trust-region ratios of true to predicted fall: to accept a step, and to widen the region.
constexpr double acceptableRatio = 0.1;
constexpr double goodRatio = 0.7;
// A predicted fall below this share of θ would be lost in rounding.
constexpr double invisibleShare = 1e-15;

}  // namespace

ViolationDescent::ViolationDescent(Evaluator& evaluator, Eigen::Index n, Eigen::Index m)
    : evaluator_(evaluator),
      elastic_(evaluator.inequalities() != nullptr ? std::make_unique<ElasticSteps>() : nullptr),
      trial_(n, m),
      step_(n) {}

ViolationDescent::~ViolationDescent() = default;

bool ViolationDescent::step(Point& at) {
    return at.theta > 0 && (takeGaussNewtonStep(at) || takeStepShortOfEdge(at) ||
                            (elastic_ ? takeElasticStep(at) : takeTrustRegionStep(at)));
}

// Fast near a feasible point, and blind to how the constraints are scaled.
bool ViolationDescent::takeGaussNewtonStep(Point& at) {
    if (elastic_) {
        return elastic_->project(at, step_) && moveIfBelow(at, gaussNewtonShare * at.theta);
    }
    space_.factor(at.A);
    space_.stepToLinearisation(at.c, step_);
    return moveIfBelow(at, gaussNewtonShare * at.theta);
}

bool ViolationDescent::takeTrustRegionStep(Point& at) {
    if (!model_.build(evaluator_, at)) {
        return false;
    }
    while (radius_ > 0) {
        const double predicted = model_.minimise(radius_, step_);
        if (!(predicted > invisibleShare * at.theta)) {
            break;
        }
        const double length = safeNorm(step_);
        // The model is of ½θ², which cannot fall by more than all of itself.
        const Gain gain = moveAsPromised(at, std::min(1.0, 2 * predicted / at.theta));
        if (gain != Gain::TooLittle) {
            radius_ = gain == Gain::Good ? std::max(radius_, 3 * length) : radius_;
            return true;
        }
        radius_ = std::min(radius_, length) / 3;
    }
    return false;
}

// The radius is only a weight here, and the step is often far shorter.
bool ViolationDescent::takeElasticStep(Point& at) {
    elastic_->build(evaluator_, at);
    while (radius_ > 1e-15 * at.size()) {
        const double share = elastic_->minimise(at, radius_, step_);
        if (share <= invisibleShare) {
            break;
        }
        const Gain gain = std::isnan(share) ? Gain::TooLittle : moveAsPromised(at, std::min(1.0, share));
        if (gain != Gain::TooLittle) {
            radius_ = gain == Gain::Good ? std::min(4 * radius_, 1e8 * at.size()) : radius_;
            return true;
        }
        radius_ /= 3;
    }
    return false;
}

bool ViolationDescent::takeStepShortOfEdge(Point& at) {
    constexpr int mostHalvings = 12;
    EdgeSteps steps(evaluator_, at, model_, trial_);
    if (safeguard::summit && (at.A * at.violations()).isZero(0)) {
        const Evaluator::Checking looking(evaluator_);
        const std::optional<Vector> step = model_.build(evaluator_, at) ? steps.offSummit() : std::nullopt;
        if (!step) {
            return false;
        }
        step_ = *step;
        isNearEdge_ = true;
    } else if (isNearEdge_ && model_.build(evaluator_, at)) {
        step_ = steps.downSlopes();
    } else {
        return false;
    }
    for (int halvings = 0; halvings < mostHalvings; ++halvings) {
        if (moveIfBelow(at, (1 - 1e-4) * at.theta)) {
            return true;
        }
        step_ /= 2;
    }
    return false;
}

ViolationDescent::Gain ViolationDescent::moveAsPromised(Point& at, double share) {
    const double theta = at.theta;
    if (!moveIfBelow(at, theta * std::sqrt(1 - acceptableRatio * share))) {
        return Gain::TooLittle;
    }
    return at.theta < theta * std::sqrt(1 - goodRatio * share) ? Gain::Good : Gain::Enough;
}

bool ViolationDescent::moveIfBelow(Point& at, double theta) {
    trial_.x = at.x + step_;
    evaluator_.gradients(trial_);
    if (!(trial_.theta < theta) || !trial_.isDefined() || !trial_.x.allFinite()) {
        return false;
    }
    at.swap(trial_);
    return true;
}

// Rounding lets a descent find a minimum to about 1e-8, which leaves the model far less than this to promise.
const ViolationModel* ViolationDescent::modelIfStationary(const Point& at) {
    if (!model_.build(evaluator_, at)) {
        return nullptr;
    }
    if (elastic_) {
        elastic_->build(evaluator_, at);
        return elastic_->minimise(at, at.size(), step_) <= 1e-10 ? &model_ : nullptr;
    }
    return model_.minimise(1e-4 * at.size(), step_) <= 1e-10 * at.theta ? &model_ : nullptr;
}

}  // namespace dwindle
