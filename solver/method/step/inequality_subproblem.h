#pragma once

#include "solver/method/linear_algebra/dual_qp.h"
#include "solver/method/step/subproblem.h"

namespace dwindle {

/// The subproblem with inequalities, which is not in the paper: the paper's step if that keeps them, and
/// otherwise the solution of a QP. Where they have no solution the direction is zero, and not usable.
class InequalitySubproblem final : public Subproblem {
public:
    explicit InequalitySubproblem(Eigen::Index n)
        : Subproblem(n), equations_(n, 0), face_(n, 0), faceDirection_(n) {}

    void solve(Iterate& at, const Matrix& W, const std::optional<Safeguards>& safeguards, Vector& y) override;
    const Direction& direction() const override { return isOnFace_ ? faceDirection_ : direction_; }
    Inequalities::Rows activeRows() const override { return active_; }
    Matrix modelHessian(const Iterate& at, const Matrix& W) override;

private:
    /// With the reduced Hessian divided by `share`.
    bool solveQp(const Iterate& at, const std::optional<Safeguards>& safeguards, double share);
    bool keepsInequalities(const Vector& p) const;
    void readSolution(Iterate& at, const Matrix& W, Vector& y);
    bool stepAlongFace(const Point& at, const Matrix& W, const std::optional<Safeguards>& safeguards,
                       Vector& y);
    /// Moves p towards the goal as far as the inequalities allow, and returns the one that stops it.
    std::optional<Eigen::Index> walkTowards(const Vector& goal, Vector& p) const;
    /// Whether the step along the face does not turn a way down into a way up.
    bool keepsTheWayDown(const Point& at, const Matrix& W);

    /// The iterate with its equations alone, and the inequalities' part of it.
    Point equations_;
    Matrix normals_;
    Vector slacks_;
    Vector noise_;
    /// The dimension that the equations leave.
    Eigen::Index freedom_ = 0;

    DualQp qp_;
    /// The null-space part of the paper's step.
    Vector freePart_;
    Matrix root_;
    Matrix J_;
    Inequalities::Rows active_;
    /// The multipliers of the rows that are held as equations.
    Vector heldY_;

    /// The iterate with the QP's active set among its equations.
    Point face_;
    Inequalities::Rows faceRows_;
    /// How far the walk from face to face has come.
    Vector reached_;
    ConstraintSpace faceSpace_;
    ReducedHessian faceHessian_;
    Direction faceDirection_;
    bool isOnFace_ = false;
};

}  // namespace dwindle
