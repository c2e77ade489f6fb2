#include "solver/method/linear_algebra/reduced_hessian.h"

#include <utility>

namespace dwindle {
namespace {

// An eigenvalue within this share of max(1, max|λ|) counts as zero.
constexpr double flatShare = 1e-12;

}  // namespace

using Eigen::Index;

bool ReducedHessian::project(const Matrix& W, const ConstraintSpace& space) {
    const Index size = space.nullity();
    dense::resize(projected_, size, size);
    dense::resize(factor_, size, size);
    isUnmodified_.reset();
    hasSpectrum_ = false;
    dense::Scratch scratch(W.rows());
    const dense::Slots product = scratch.all();
    for (Index j = 0; j < size; ++j) {
        std::ranges::fill(product, 0.0);
        dense::addProduct(product, W, space.nullVector(j));
        for (Index i = j; i < size; ++i) {
            // With no equations N is I.
            projected_(i, j) = projected_(j, i) =
                size == W.rows() ? product[i] : dense::dot(space.nullVector(i), product);
        }
    }
    return dense::isFinite(dense::all(projected_));
}

bool ReducedHessian::exceeds(double level) {
    isUnmodified_.reset();
    return factorShifted(level);
}

bool ReducedHessian::factorUnmodified() {
    if (!isUnmodified_) {
        isUnmodified_ = factorShifted(roundingLevel()) && factorShifted(0);
    }
    return *isUnmodified_;
}

const Spectrum& ReducedHessian::spectrum() {
    if (!std::exchange(hasSpectrum_, true)) {
        spectrum_.decompose(projected_);
    }
    return spectrum_;
}

double ReducedHessian::roundingLevel() const {
    return flatShare * std::max(1.0, dense::norm(dense::all(projected_)));
}

double ReducedHessian::flatLevel() const {
    return flatShare * std::max(1.0, spectrum_.largestMagnitude());
}

const Vector& ReducedHessian::modifiedValues(std::optional<double> flatFloor) {
    return modifiedValues_ =
               spectrum_.values().cwiseAbs().unaryExpr([&, level = flatLevel()](double curvature) {
                   return curvature > level ? curvature : (flatFloor ? std::max(curvature, *flatFloor) : 1);
               });
}

bool ReducedHessian::solveModified(dense::Slots v, std::optional<double> flatFloor) {
    // The usual case needs no eigenvalues: a Cholesky factorisation shows that none would change.
    if (factorUnmodified()) {
        solveFactored(v);
        return false;
    }
    const Spectrum& eigen = spectrum();
    const Vector& curvatures = modifiedValues(flatFloor);
    dense::Scratch weights(projected_.rows());
    for (Index i = 0; i < projected_.rows(); ++i) {
        weights.all()[i] = dense::dot(v, dense::column(eigen.vectors(), i)) / curvatures[i];
    }
    std::ranges::fill(v, 0.0);
    dense::addProduct(v, eigen.vectors(), weights.all());
    return eigen.values()[0] <= flatLevel();
}

Matrix ReducedHessian::modification(std::optional<double> flatFloor, double stiffening) {
    if (factorUnmodified()) {
        return (stiffening - 1) * projected_;
    }
    const Matrix& V = spectrum().vectors();
    return V * (stiffening * modifiedValues(flatFloor)).asDiagonal() * V.transpose() - projected_;
}

void ReducedHessian::inverseRoot(Matrix& root, std::optional<double> flatFloor) {
    if (factorUnmodified()) {
        root = factor_.diagonal().cwiseSqrt().asDiagonal();
        factor_.triangularView<Eigen::UnitUpper>().solveInPlace(root);
    } else {
        const Matrix& V = spectrum().vectors();
        root = V * modifiedValues(flatFloor).cwiseSqrt().cwiseInverse().asDiagonal();
    }
}

// Cholesky's method without square roots, on NᵀWN − shift·I. False if that is not positive definite.
// Eigen's LLT is little slower, but rounds otherwise, which would change the course of saved scenes.
bool ReducedHessian::factorShifted(double shift) {
    dense::Scratch scratch(projected_.rows());
    const dense::Slots work = scratch.all();
    for (Index j = 0; j < projected_.rows(); ++j) {
        double pivot = projected_(j, j) - shift;
        for (Index i = 0; i < j; ++i) {
            work[i] = projected_(i, j) - dense::dot(dense::column(factor_, i).first(i), work);
            factor_(i, j) = work[i] * factor_(i, i);
            pivot -= work[i] * factor_(i, j);
        }
        if (!(pivot > 0)) {
            return false;
        }
        factor_(j, j) = 1 / pivot;
    }
    return true;
}

void ReducedHessian::solveFactored(dense::Slots v) const {
    const Index size = factor_.rows();
    for (Index j = 0; j < size; ++j) {
        v[j] -= dense::dot(dense::column(factor_, j).first(j), v);
    }
    for (Index j = 0; j < size; ++j) {
        v[j] *= factor_(j, j);
    }
    for (Index j = size - 1; j > 0; --j) {
        dense::addScaled(v, -v[j], dense::column(factor_, j).first(j));
    }
}

}  // namespace dwindle
