#include "solver/method/step/inequality_subproblem.h"

#include <span>

#include "solver/method/safeguards.h"

namespace dwindle {
namespace {

/// Makes `part` the point with only these rows, all as equations.
void keepRows(const Point& at, std::span<const Eigen::Index> rows, Point& part) {
    part.g = at.g;
    part.c = at.c(rows);
    part.A = at.A(Eigen::all, rows);
    part.theta = at.theta;
    part.x = at.x;
}

// Where equations conflict, the paper's step is a compromise, which could break a variable's equal bounds.
bool meetsAll(const Point& equations, const Vector& p) {
    const Vector terms = equations.c.cwiseAbs() + p.norm() * equations.A.colwise().norm().transpose();
    return ((equations.c + equations.A.transpose() * p).array().abs() <=
            (1e-8 * terms + 100 * equations.roundingOfRows()).array())
        .all();
}

}  // namespace

void InequalitySubproblem::solve(Iterate& at, const Matrix& W, const std::optional<Safeguards>& given,
                                 Vector& y) {
    const Point& point = at.point;
    const std::span I(point.inequalities->inequalityRows());
    keepRows(point, point.inequalities->equationRows(), equations_);
    normals_ = point.A(Eigen::all, I);
    slacks_ = point.c(I);
    noise_ = Vector::NullaryExpr(std::ssize(I), [&](Eigen::Index i) { return point.roundingOfRow(I[i]); });
    // Flatter than gives the longest step allowed is of no use, and would only cost the QP its digits. What
    // drives that step is the part of g that the constraints leave, which along an edge may be tiny.
    std::optional<Safeguards> safeguards = given;
    if (safeguards) {
        const double pull = std::max(at.residual, 1e-6 * point.g.norm());
        safeguards->flatCurvature =
            std::max(safeguards->flatCurvature,
                     std::min(1.0, safeguard::flatFloor * pull / safeguards->longestNullStep));
    }
    flatFloor_ = flatFloorOf(safeguards);
    isOnFace_ = false;
    active_.clear();
    freedom_ = at.space.nullity();

    // The inequalities may cut the step short themselves, so its length is guarded only afterwards.
    std::optional<Safeguards> anyLength = safeguards;
    if (anyLength) {
        anyLength->longestNullStep = std::numeric_limits<double>::infinity();
    }
    direction_.compute(equations_, W, at.space, reduced_, anyLength);
    freePart_ = direction_.p - direction_.rangePart;
    if (!direction_.isUsable || (!at.space.hasFullRank() && !meetsAll(equations_, direction_.rangePart)) ||
        !solveQp(at, safeguards, 1)) {
        direction_.isUsable = false;
        direction_.p.setZero();
        direction_.rangePart.setZero();
        y = at.y;
        return;
    }
    readSolution(at, W, y);
    if (!direction_.hessianModified || active_.empty() || !safeguard::faceStep) {
        return;
    }
    isOnFace_ = stepAlongFace(point, W, safeguards, y);
    faceDirection_.wasFlat = faceDirection_.wasFlat || direction_.wasFlat;
    // H is then far stiffer along the constraints than W, so it softens as long as full steps succeed.
    if (safeguard::faceSoftening && !isOnFace_ && safeguards && safeguards->flatCurvature < 1) {
        const Direction stiff = direction_;
        if (solveQp(at, safeguards, 1 / safeguards->flatCurvature)) {
            readSolution(at, W, y);
        } else {
            direction_ = stiff;
        }
    }
}

// From the paper's step, which is the QP's minimum with the inequalities left out.
bool InequalitySubproblem::solveQp(const Iterate& at, const std::optional<Safeguards>& safeguards,
                                   double share) {
    constexpr int mostStiffenings = 4;
    Vector& p = direction_.p;
    for (int round = 0;; ++round) {
        direction_.nullShare = share;
        p = direction_.rangePart + share * freePart_;
        // The QP looks at J only if it has a constraint to take in.
        if (!keepsInequalities(p)) {
            reduced_.inverseRoot(root_, flatFloor_);
            J_.noalias() = std::sqrt(share) * at.space.nullBasis() * root_;
        }
        if (!qp_.solve(J_, normals_, slacks_, noise_, p)) {
            return false;
        }
        // What the inequalities themselves demand of the step, no stiffer Hessian takes away.
        const double length = (p - direction_.rangePart).norm();
        if (!safeguards || round == mostStiffenings || length <= 1.01 * safeguards->longestNullStep ||
            at.point.g.dot(p - direction_.rangePart) >= 0) {
            return true;
        }
        share *= safeguards->longestNullStep / length;
        direction_.hessianModified = true;
    }
}

bool InequalitySubproblem::keepsInequalities(const Vector& p) const {
    for (Eigen::Index i = 0; i < slacks_.size(); ++i) {
        if (slacks_[i] + normals_.col(i).dot(p) < 0) {
            return false;
        }
    }
    return true;
}

// A_E·y_E = g + Hp − A_I·y_I, where (H − W)p is orthogonal to the range of A_E.
void InequalitySubproblem::readSolution(Iterate& at, const Matrix& W, Vector& y) {
    const Inequalities& rows = *at.point.inequalities;
    if (!rows.equationRows().empty()) {
        heldY_.resize(equations_.c.size());
        at.space.fitMultiplier(at.point.g + W * direction_.p - normals_ * qp_.multipliers(), heldY_);
        y(std::span(rows.equationRows())) = heldY_;
    }
    y(std::span(rows.inequalityRows())) = qp_.multipliers();
    active_.clear();
    for (const Eigen::Index i : qp_.active()) {
        active_.push_back(rows.inequalityRows()[i]);
    }
}

// W need be positive definite only along the active constraints, so a step from the modified H may converge
// only linearly. This takes the paper's step with those constraints as its equations. Where another
// constraint stops that step, or one of its own pulls the wrong way, a detour tries again with another set.
bool InequalitySubproblem::stepAlongFace(const Point& at, const Matrix& W,
                                         const std::optional<Safeguards>& safeguards, Vector& y) {
    const Eigen::Index n = at.x.size();
    const Eigen::Index equationCount = equations_.c.size();
    Inequalities::Rows& rows = faceRows_;
    rows = at.inequalities->equationRows();
    rows.insert(rows.end(), active_.begin(), active_.end());
    reached_ = direction_.p;
    // A face costs n³.
    Eigen::Index facesLeft =
        safeguards && safeguard::faceWalk ? std::clamp<Eigen::Index>(2'000'000 / (n * n * n), 1, 2 * n) : 1;
    for (; facesLeft > 0; --facesLeft) {
        keepRows(at, rows, face_);
        faceSpace_.factor(face_.A);
        faceDirection_.compute(face_, W, faceSpace_, faceHessian_, safeguards);
        if (!faceDirection_.isUsable || faceSpace_.nullity() + std::ssize(rows) - equationCount != freedom_) {
            return false;
        }
        if (const std::optional<Eigen::Index> blocking = walkTowards(faceDirection_.p, reached_)) {
            rows.push_back(at.inequalities->inequalityRows()[*blocking]);
            continue;
        }
        heldY_.resize(face_.c.size());
        faceDirection_.multiplier(face_, W, faceSpace_, heldY_);
        const auto weakest = std::min_element(heldY_.begin() + equationCount, heldY_.end());
        if (weakest == heldY_.end() || *weakest >= 0) {
            break;
        }
        rows.erase(rows.begin() + (weakest - heldY_.begin()));
    }
    if (facesLeft == 0 || (safeguard::wayDown && !keepsTheWayDown(at, W))) {
        return false;
    }
    active_.assign(rows.begin() + equationCount, rows.end());
    y.setZero();
    y(std::span(rows)) = heldY_;
    return true;
}

std::optional<Eigen::Index> InequalitySubproblem::walkTowards(const Vector& goal, Vector& p) const {
    std::optional<Eigen::Index> blocking;
    double share = 1;
    for (Eigen::Index i = 0; i < slacks_.size(); ++i) {
        const double atGoal = slacks_[i] + normals_.col(i).dot(goal);
        if (atGoal < -noise_[i] - 1e-10 * normals_.col(i).norm() * goal.norm()) {
            const double now = std::max(0.0, slacks_[i] + normals_.col(i).dot(p));
            if (now / (now - atGoal) <= share) {
                share = now / (now - atGoal);
                blocking = i;
            }
        }
    }
    p += share * (goal - p);
    return blocking;
}

bool InequalitySubproblem::keepsTheWayDown(const Point& at, const Matrix& W) {
    const Vector& p = faceDirection_.p;
    const bool mustRise = at.theta > 0 && at.g.dot(direction_.p) >= 0;
    return at.g.dot(p) < 0 || mustRise ||
           p.dot(modified(W, faceSpace_, faceHessian_, faceDirection_) * p) > 0;
}

Matrix InequalitySubproblem::modelHessian(const Iterate& at, const Matrix& W) {
    return isOnFace_ ? modified(W, faceSpace_, faceHessian_, faceDirection_)
                     : Subproblem::modelHessian(at, W);
}

}  // namespace dwindle
