#include "solver/diagnosis/close_look.h"

#include "solver/diagnosis/cone_curvature.h"

namespace dwindle {
namespace {

// Towards a zero of xᵏ, Newton's step changes the curvature by over a fifth for any k above 2.1. Towards a
// regular point it changes next to nothing.
constexpr double steadyShare = 0.2;
// No point is near if the step is longer than this share of the lengths.
constexpr double longestStep = 0.1;

bool isSteady(double before, double after) {
    return before != 0 && std::abs(after - before) <= steadyShare * std::abs(before);
}

}  // namespace

CloseLook::CloseLook(Evaluator& evaluator, const Iterate& at, const Yardsticks& yardsticks, double tolerance)
    : at_(at),
      here_(modelOnActiveRows(evaluator, at.point, at.y, at.point.x.cwiseAbs().cwiseMax(yardsticks.length))),
      next_(at.point) {
    if (!here_.isDefined) {
        // The Hessian is not finite, so there is nothing to set against the paper's test.
        nearness_ = Nearness::Close;
        return;
    }
    if (!isStepWithin(here_.step, 0, longestStep)) {
        // Where f is flat or levels off, the step's length means nothing, but what f would gain does.
        const bool isLevel = !evaluator.functions().isLinear() &&
                             isStepWithin(here_.rangePart, 0, 10 * tolerance) &&
                             here_.errorInObjective <= tolerance / 100 * yardsticks.firstObjective;
        nearness_ = (isLevel && leavesNoViolation(10 * tolerance)) || isNearToFirstOrder(tolerance)
                        ? Nearness::Close
                        : Nearness::Far;
        return;
    }
    next_.x += here_.step + here_.blur;
    evaluator.gradients(next_);
    if (!next_.isDefined()) {
        // Derivatives say nothing of how near such a place is, so f itself must.
        here_.errorInObjective = std::abs(next_.f - at.point.f);
        meetsInfiniteSlope_ = next_.hasFiniteValues();
        const bool isThere = here_.errorInObjective <=
                                 tolerance / 10 * std::max(yardsticks.firstObjective, std::abs(next_.f)) &&
                             leavesNoViolation(tolerance) && isStepWithin(here_.step, 0, tolerance);
        nearness_ = isThere ? Nearness::WithinRounding : Nearness::Far;
        return;
    }
    if (!there_.emplace(evaluator, next_, here_.lengths, here_.held).isDefined) {
        there_.reset();
    }
    for (const Eigen::Index row : there_ ? here_.held : Inequalities::Rows()) {
        noteChangeIn(row, *there_, yardsticks);
    }
    nearness_ = grade(yardsticks, tolerance);
    // At a degenerate vertex no one set of rows makes a good model, but multipliers that leave nothing settle
    // it.
    if (isNearToFirstOrder(1e-13)) {
        nearness_ = Nearness::WithinRounding;
        lacksMultiplier_ = false;
    }
}

void CloseLook::noteChangeIn(Eigen::Index row, const LocalModel& there, const Yardsticks& yardsticks) {
    const double size = at_.point.A.col(row).cwiseAbs().dot(here_.lengths);
    // A multiplier that carries none of g may change as it likes.
    const double force = std::abs(here_.y[row]) * size;
    const bool grows = there.y[row] / here_.y[row] > 1 + steadyShare &&
                       force > std::max(here_.slopeSize / 100, 1e-4 * yardsticks.objective);
    // Where two curves touch, rounding ends the growth, and leaves huge terms that cancel.
    const bool isErratic = force > 1e5 * std::max(here_.slopeSize, yardsticks.objective) &&
                           !isSteady(here_.y[row], there.y[row]);
    lacksMultiplier_ = lacksMultiplier_ || grows || isErratic;
}

Nearness CloseLook::grade(const Yardsticks& yardsticks, double tolerance) const {
    const Point& point = at_.point;
    if (isStepWithin(here_.step, 1e-9, 1e-13) && leavesNoViolation(1e-12)) {
        return Nearness::WithinRounding;
    }
    const double share = std::max(3 * tolerance, 1e-9);
    if (!leavesNoViolation(share)) {
        return isNearToFirstOrder(tolerance) ? Nearness::Close : Nearness::Far;
    }
    if (lacksMultiplier_) {
        // Until it is nearly there, a run to a solution at 1e-6 looks just like one to a cusp at 0.
        const Eigen::ArrayXd enough =
            3 * share * point.x.array().abs() + here_.blur.array().abs() + 1e-10 * yardsticks.firstLength;
        return (here_.step.array().abs() <= enough).all() ? Nearness::WithinRounding : Nearness::Far;
    }
    // A solution that is small, but not zero, is wanted to as many digits as any other.
    const double reach = (point.x + here_.step).lpNorm<Eigen::Infinity>();
    const double smallness =
        reach > here_.step.lpNorm<Eigen::Infinity>() ? std::min(1.0, reach / yardsticks.length) : 1;
    const double error = here_.errorInObjective;
    const double terms = point.g.cwiseProduct(point.x).lpNorm<1>();
    if (error <= 1e-13 * (std::abs(point.f) + terms) && isStepWithin(here_.step, 1e-4, 1e-6) &&
        isStepWithin(here_.rangePart, 0, 1e-9 * smallness)) {
        return Nearness::WithinRounding;
    }
    bool isRegular = true;
    for (Eigen::Index axis = 0; axis < here_.curvatures.size(); ++axis) {
        isRegular = isRegular && hasSteadyCurvature(axis);
    }
    const double size = std::max(terms, std::min(std::abs(point.f), yardsticks.objective));
    const double floor = 1e-4 * (isRegular ? yardsticks.objective : yardsticks.firstObjective);
    const double stepShare = isRegular ? share * smallness : share;
    const bool isClose = error <= share * std::max(size, floor) &&
                         isStepWithin(here_.rangePart, 0, stepShare) &&
                         (!isRegular || isStepWithin(here_.step, 0, 100 * stepShare));
    return isClose || (!isRegular && isNearToFirstOrder(tolerance)) ? Nearness::Close : Nearness::Far;
}

// Where many inequalities are nearly active, as in a minimax fit, no one set of them makes a good model. Then
// y_LS is the witness: what it leaves of g, and of the constraints, is tiny beside g itself.
bool CloseLook::isNearToFirstOrder(double tolerance) const {
    const Point& point = at_.point;
    const Vector sizes = point.A.cwiseAbs().transpose() * here_.lengths;
    const double error =
        (point.g - point.A * at_.y).cwiseProduct(here_.lengths).norm() + at_.y.cwiseProduct(point.c).norm();
    return point.inequalities != nullptr && error <= 3 * tolerance * here_.slopeSize &&
           (point.violations().array().abs() <= 3 * tolerance * sizes.array()).all();
}

bool CloseLook::isStepWithin(const Vector& step, double shareOfX, double shareOfLength) const {
    return (step.array().abs() <=
            shareOfX * at_.point.x.array().abs() + shareOfLength * here_.lengths.array())
        .all();
}

// For rows that the step does not hold, or cannot meet.
bool CloseLook::leavesNoViolation(double share) const {
    Point after = at_.point;
    after.c += after.A.transpose() * here_.rangePart;
    const Vector sizes = after.A.cwiseAbs().transpose() * here_.lengths;
    return (after.violations().array().abs() <= share * sizes.array() + 1e-15).all();
}

bool CloseLook::hasSteadyMultiplier(Eigen::Index row) const {
    const double force = here_.y[row] * at_.point.A.col(row).cwiseAbs().dot(here_.lengths);
    const double rounding =
        1e-12 *
        (here_.slopeSize + at_.point.A.col(row).cwiseSign().cwiseAbs().dot(here_.W.diagonal().cwiseAbs()));
    return force > rounding && (!there_ || isSteady(here_.y[row], there_->y[row]));
}

bool CloseLook::hasSteadyCurvature(Eigen::Index axis) const {
    return there_ && there_->curvatures.size() == here_.curvatures.size() &&
           isSteady(here_.curvatures[axis], there_->curvatures[axis]);
}

Curvature CloseLook::curvature() {
    if (!here_.isDefined) {
        return {};
    }
    const Point& point = at_.point;
    Contact contact;
    if (point.inequalities != nullptr) {
        contact.held = point.inequalities->equationRows();
        const Vector reach =
            point.A.cwiseAbs().transpose() * (3 * here_.step.cwiseAbs() + 1e-9 * here_.lengths);
        for (const Eigen::Index row : point.inequalities->inequalityRows()) {
            if (hasSteadyMultiplier(row)) {
                contact.pressed.push_back(row);
                contact.held.push_back(row);
            } else if (point.c[row] <= reach[row]) {
                contact.grazed.push_back(row);
            }
        }
        here_.hold(point, contact.held);
        if (there_) {
            there_->hold(next_, contact.held);
        }
    }
    Eigen::Index rising = 0;
    Eigen::Index falling = 0;
    const Eigen::Index count = here_.curvatures.size();
    for (Eigen::Index axis = 0; axis < count; ++axis) {
        if (hasSteadyCurvature(axis)) {
            ++(here_.curvatures[axis] > 0 ? rising : falling);
        }
    }
    if (rising == count) {
        return {PointKind::Minimum, false};
    }
    if (!contact.grazed.empty()) {
        const Vector inverse = here_.lengths.cwiseInverse();
        const Matrix W = inverse.asDiagonal() * here_.W * inverse.asDiagonal();
        const double drift =
            there_ ? (inverse.asDiagonal() * there_->W * inverse.asDiagonal() - W).norm() : 0;
        return curvatureOnCone(point, W, contact, drift / steadyShare + 1e-12 * W.norm());
    }
    if (falling == 0) {
        return {};
    }
    if (rising > 0 || !contact.pressed.empty()) {
        return {PointKind::Saddle, true};
    }
    return {falling == count ? PointKind::Maximum : PointKind::Degenerate, true};
}

}  // namespace dwindle
