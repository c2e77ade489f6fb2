#pragma once

#include <optional>

#include "solver/method/linear_algebra/reduced_hessian.h"
#include "solver/method/point.h"

namespace dwindle {

/// How a detour shapes H beyond what Algorithm I does.
struct Safeguards {
    /// The least that stands in for a zero eigenvalue of the reduced Hessian.
    double flatCurvature;
    /// The reduced Hessian is scaled up until ‖p_N‖ is no more than this.
    double longestNullStep;
    /// B has learnt from the very steps that went wrong, so BFGS begins again from I.
    bool startsAfresh = false;
};

inline std::optional<double> flatFloorOf(const std::optional<Safeguards>& safeguards) {
    return safeguards ? std::optional(safeguards->flatCurvature) : std::nullopt;
}

/// The solution of (2.3) by the null-space method (2.5).
class Direction {
public:
    explicit Direction(Eigen::Index n) : p(n), rangePart(n), work_(n) {}

    /// `space` must hold the factors of the point's A. Where there is no finite direction, p is zero.
    void compute(const Point& at, const Matrix& W, ConstraintSpace& space, ReducedHessian& reduced,
                 const std::optional<Safeguards>& safeguards);

    /// The multiplier of (2.6), which solves Ay = g + Hp.
    void multiplier(const Point& at, const Matrix& W, ConstraintSpace& space, Vector& y);

    Vector p;
    /// p_Y
    Vector rangePart;
    bool hessianModified = false;
    /// Whether p is finite, and reduces the violation of the linearised constraints.
    bool isUsable = false;
    /// The share of p_N that the safeguards have left.
    double nullShare = 1;
    /// Whether a zero eigenvalue was replaced.
    bool wasFlat = false;

private:
    bool reducesViolation(const Point& at, double share) const;
    /// Leaves g + Wv in work_.
    void modelGradient(const Point& at, const Matrix& W, const Vector& v);

    Vector work_;
};

}  // namespace dwindle
