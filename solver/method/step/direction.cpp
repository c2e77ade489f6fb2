#include "solver/method/step/direction.h"

#include "solver/method/safeguards.h"

namespace dwindle {

void Direction::compute(const Point& at, const Matrix& W, ConstraintSpace& space, ReducedHessian& reduced,
                        const std::optional<Safeguards>& safeguards) {
    space.stepToLinearisation(at.c, rangePart);
    p = rangePart;
    hessianModified = wasFlat = false;
    nullShare = 1;
    const bool projects = reduced.project(W, space);
    if (projects) {
        // (NᵀHN)p_N = −Nᵀ(g + H·p_Y). H and W differ only within the null space, so H·p_Y = W·p_Y.
        modelGradient(at, W, rangePart);
        dense::Scratch nullPart(space.nullity());
        const dense::Slots pN = nullPart.all();
        for (Eigen::Index i = 0; i < space.nullity(); ++i) {
            pN[i] = -dense::dot(space.nullVector(i), dense::all(work_));
        }
        hessianModified = reduced.solveModified(pN, flatFloorOf(safeguards));
        wasFlat = hessianModified && reduced.hasFlat();
        if (safeguards && dense::norm(pN) > safeguards->longestNullStep) {
            nullShare = safeguards->longestNullStep / dense::norm(pN);
            hessianModified = true;
        }
        for (Eigen::Index i = 0; i < space.nullity(); ++i) {
            dense::addScaled(dense::all(p), nullShare * pN[i], space.nullVector(i));
        }
    }
    isUsable = projects && dense::isFinite(dense::all(p));
    if (!isUsable) {
        p.setZero();
        rangePart.setZero();
    }
    isUsable = isUsable && (space.hasFullRank() || reducesViolation(at, safeguard::rankLoss));
}

// (H − W)p is orthogonal to the range of A, so the fit is the same with W.
void Direction::multiplier(const Point& at, const Matrix& W, ConstraintSpace& space, Vector& y) {
    modelGradient(at, W, p);
    space.fitMultiplier(work_, y);
}

bool Direction::reducesViolation(const Point& at, double share) const {
    const double remainder = safeNorm(at.c + at.A.transpose() * rangePart);
    return remainder <= std::max(share * at.theta, 1e-8 * std::max(1.0, at.theta));
}

void Direction::modelGradient(const Point& at, const Matrix& W, const Vector& v) {
    work_ = at.g;
    dense::addProduct(dense::all(work_), W, dense::all(v));
}

}  // namespace dwindle
