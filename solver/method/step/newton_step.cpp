#include "solver/method/step/newton_step.h"

#include "solver/method/safeguards.h"
#include "solver/method/step/boxed_subproblem.h"

namespace dwindle {
namespace {

// A record keeps H for problems up to this size.
constexpr Eigen::Index largestRecordedModel = 30;

/// The part of p in the range of the gradients of the equations and the active inequalities.
Vector rangePartOf(const Vector& p, const Point& at, Inequalities::Rows rows) {
    rows.insert(rows.end(), at.inequalities->equationRows().begin(), at.inequalities->equationRows().end());
    ConstraintSpace space;
    space.factor(at.A(Eigen::all, rows));
    return p - space.nullBasis() * (space.nullBasis().transpose() * p);
}

}  // namespace

void NewtonStep::prepareFor(const Point& start) {
    const Eigen::Index n = start.x.size();
    W_.setIdentity(n, n);
    multiplier_.resize(start.c.size());
    subproblem_ = newSubproblem(start, isBoxed_);
}

std::unique_ptr<Subproblem> NewtonStep::newSubproblem(const Point& start, bool isBoxed) const {
    if (isBoxed) {
        return std::make_unique<BoxedSubproblem>(start, radius_);
    }
    return start.inequalities != nullptr ? std::make_unique<InequalitySubproblem>(start.x.size())
                                         : std::make_unique<Subproblem>(start.x.size());
}

std::optional<Step> NewtonStep::find(Evaluator& evaluator, Iterate& at,
                                     const std::optional<Safeguards>& safeguards,
                                     std::optional<double> radius) {
    safeguards_ = safeguards;
    isBoxed_ = radius.has_value();
    radius_ = radius.value_or(0);
    if (!subproblem_) {
        prepareFor(at.point);
    }
    if (hessian_ == Hessian::Exact) {
        evaluator.hessian(at.point.x, 1, multiplierAt(at, safeguards.has_value()), W_);
        at.point.forgetCurvatureOnBounds(W_);
        if (!dense::isFinite(dense::all(W_))) {
            return std::nullopt;
        }
    } else if (safeguards && safeguards->startsAfresh) {
        W_.setIdentity();
    }
    return solve(at);
}

Step NewtonStep::findAgain(Iterate& at, double radius) {
    radius_ = radius;
    return solve(at);
}

Step NewtonStep::solve(Iterate& at) {
    subproblem_->solve(at, W_, safeguards_, multiplier_);
    if (multipliers_ == Multipliers::LeastSquares) {
        multiplier_ = at.y;
    }
    hasMultiplier_ = true;
    const Direction& direction = subproblem_->direction();
    return Step{direction.p, multiplier_, direction.hessianModified, direction.isUsable, direction.wasFlat};
}

const Vector* NewtonStep::stepFor(const Iterate& at, const Vector& c) {
    if (!spare_) {
        spare_ = newSubproblem(at.point, isBoxed_);
    }
    Iterate shifted = at;
    shifted.point.c = c;
    shifted.point.measureViolation();
    Vector y(c.size());
    spare_->solve(shifted, W_, safeguards_, y);
    return spare_->direction().isUsable ? &spare_->direction().p : nullptr;
}

double NewtonStep::curvature(const Iterate& at) {
    const Vector& p = subproblem_->direction().p;
    return p.dot(subproblem_->modelHessian(at, W_) * p);
}

bool NewtonStep::isBoxTooSmall(Iterate& at) {
    if (!isBoxed_ || subproblem_->direction().isUsable) {
        return false;
    }
    const std::unique_ptr<Subproblem> unboxed = newSubproblem(at.point, false);
    Vector y(at.y.size());
    unboxed->solve(at, W_, safeguards_, y);
    return unboxed->direction().isUsable;
}

void NewtonStep::describeMultipliers(const Iterate& at, Iteration& record) const {
    record.y = multiplier_;
    if (const Inequalities* inequalities = at.point.inequalities) {
        inequalities->splitMultipliers(multiplier_, record.y, record.z);
    }
}

void NewtonStep::describe(const Iterate& at, Iteration& record) {
    const Direction& direction = subproblem_->direction();
    record.p = direction.p;
    record.rangePart = direction.rangePart;
    describeMultipliers(at, record);
    record.hessianModified = direction.hessianModified;
    if (W_.rows() <= largestRecordedModel) {
        record.modelHessian = subproblem_->modelHessian(at, W_);
        record.boxHessian = isBoxed_ ? W_ : Matrix();
        record.boxFlatCurvature = isBoxed_ ? flatFloorOf(safeguards_) : std::nullopt;
    }
    if (const Inequalities* inequalities = at.point.inequalities) {
        record.active = inequalities->activeSetOf(subproblem_->activeRows());
        record.rangePart = rangePartOf(direction.p, at.point, subproblem_->activeRows());
    }
}

const Vector& NewtonStep::multiplierAt(const Iterate& at, bool isSafeguarded) const {
    // y_LS is near zero for an inequality that does not quite hold as an equation, and W would then lack that
    // constraint's curvature. So there even a detour keeps the step's own multiplier.
    const bool isTrusted =
        hasMultiplier_ && multipliers_ == Multipliers::Qp &&
        (!isSafeguarded || !safeguard::fittedMultiplier || at.point.inequalities != nullptr) &&
        safeNorm(multiplier_) <= safeguard::multiplierCap * std::max(1.0, safeNorm(at.y));
    return isTrusted ? multiplier_ : at.y;
}

void NewtonStep::noteStep(const Point& from, const Point& to) {
    if (hessian_ == Hessian::Bfgs) {
        bfgs_.apply(W_, from, to, multiplier_);
    }
}

}  // namespace dwindle
