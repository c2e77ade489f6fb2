#include "solver/driver/leg.h"

#include <utility>

#include "solver/diagnosis/contact.h"
#include "solver/method/steppers.h"

namespace dwindle {
namespace {

/// Products of powers of ten gather rounding, which would show in the factors.
double cleanPowerOfTen(double factor) {
    return std::pow(10.0, std::clamp(std::round(std::log10(factor)), -300.0, 300.0));
}

Scales composed(const Scales& first, const Scales& second) {
    if (!first.isRescaled()) {
        return second;
    }
    const Scales both{cleanPowerOfTen(first.objective * second.objective),
                      first.constraints.cwiseProduct(second.constraints).unaryExpr(&cleanPowerOfTen),
                      first.variables.cwiseProduct(second.variables).unaryExpr(&cleanPowerOfTen)};
    return changesNothing(both) ? Scales() : both;
}

}  // namespace

Leg::Leg(Functions& functions, const Vector& start, const Options& options, Ingredients ingredients,
         const CancelCheck* cancelled, const Scales& scales)
    : functions_(functions),
      options_(options),
      cancelled_(cancelled),
      scales_(scales),
      units_(scales.isRescaled() ? std::make_unique<ScaledFunctions>(functions, scales) : nullptr) {
    Functions& working = units_ ? *units_ : functions;
    const Vector first = units_ ? units_->anchorAt(start) : start;
    stepper_ =
        makeStepper(working, first, options, std::move(ingredients), scales, result_.counts, cancelled);
    options_.tolerance = judgedTolerance(options);
    if (const std::optional<Stop>& halt = stepper_->halt()) {
        endsAt(*halt);
    }
}

bool Leg::iterate(Iteration* record) {
    if (hasEnded_) {
        return false;
    }
    const std::vector<Stop> stops = stepper_->stops();
    if (std::ranges::any_of(stops, [this](const Stop& stop) { return endsAt(stop); })) {
        return false;
    }
    wasOverruled_ = !stops.empty() && stops.front().reason == Stop::Reason::TestHolds;
    const bool hasIterated = stepper_->iterate(record);
    if (hasIterated && units_ && record != nullptr) {
        units_->toUserUnits(*record);
    }
    if (const std::optional<Stop>& halt = stepper_->halt()) {
        endsAt(*halt);
    }
    return hasIterated;
}

bool Leg::isInDoubt() const {
    if (hasEnded_) {
        return result_.status != Status::Converged && result_.status != Status::Unbounded;
    }
    return stepper_->trail().progress().triesPatience();
}

bool Leg::endsAt(const Stop& stop) {
    if (std::optional<Conclusion> conclusion = diagnosis().of(stop)) {
        // Linearised constraints cannot lead past a point where they line up, though the constraints do.
        if (safeguard::slidePast && conclusion->caveat == Caveat::NoMultiplier && conclusion->curvesDown &&
            !options_.strict && !stepper_->halt() && stop.reason != Stop::Reason::Limit &&
            !std::exchange(hasSlid_, true)) {
            stepper_->restoreTo(conclusion->evidence.nearby.front().x);
        } else {
            finish(std::move(*conclusion));
        }
    }
    return hasEnded_;
}

void Leg::finish(Conclusion conclusion) {
    const Iterate& at = stepper_->current();
    hasEnded_ = true;
    result_ = {.status = conclusion.status,
               .point = conclusion.point,
               .curvesDown = conclusion.curvesDown,
               .cause = std::move(conclusion.cause),
               .x = at.point.x,
               .y = at.y,
               .f = at.point.f,
               .theta = at.point.theta,
               .residual = at.residual,
               .filter = {},
               .counts = result_.counts,
               .caveat = conclusion.caveat,
               .evidence = std::move(conclusion.evidence)};
    stepper_->describeEnd(result_);
    if (const Inequalities* inequalities = stepper_->evaluator().inequalities()) {
        inequalities->splitMultipliers(at.y, result_.y, result_.z);
        result_.active = inequalities->activeSetOf(Contact(at, options_.tolerance).touching());
    }
    if (units_) {
        units_->toUserUnits(result_);
    }
}

void Leg::restoreFrom(const Vector& x) {
    if (!std::exchange(hasRestoredFromAfar_, true)) {
        hasEnded_ = false;
        stepper_->demandFeasibility(units_ ? units_->workingPoint(x) : x);
    }
}

std::unique_ptr<Leg> Leg::inBetterUnits(Occasion occasion) {
    const Iterate& at = stepper_->current();
    const std::optional<Scales> change =
        at.isDefined ? betterScales(stepper_->evaluator(), at.point, occasion) : std::nullopt;
    if (!change) {
        return nullptr;
    }
    const Scales scales = composed(scales_, *change);
    auto leg =
        std::make_unique<Leg>(functions_, place(), options_, Ingredients(options_), cancelled_, scales);
    leg->takeOverFrom(*this, *change, scales);
    return leg->stepper_->current().isDefined ? std::move(leg) : nullptr;
}

void Leg::takeOverFrom(const Leg& before, const Scales& change, const Scales& scales) {
    const int ownEvaluations = result_.counts.gradientEvaluations;
    result_.counts = before.result_.counts;
    result_.counts.checkEvaluations += ownEvaluations;
    scales_ = scales;
    if (result_.counts.iterations > 0) {
        stepper_->trail().takeOverFrom(before.stepper_->trail(), before.stepper_->current().point, change);
    }
}

}  // namespace dwindle
