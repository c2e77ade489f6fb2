#include "solver/method/barrier/saddle_system.h"

namespace dwindle {
namespace {

// No scaled entry of H exceeds 1, so a curvature below this is rounding.
constexpr double leastCurvature = 1e-15;
// A smaller column of H is scaled as if it were this large, or it would swamp its row of A.
constexpr double leastScaled = 1e-4;

}  // namespace

using Eigen::Index;

bool SaddleSystem::factor(const Matrix& H, const Matrix& A, double shift, double rowShift) {
    const Index n = H.rows();
    const Index m = A.cols();
    const Index size = n + (rowShift > 0 ? m : 0);
    H_ = H;
    H_.diagonal().array() += shift;
    A_ = A;
    if (size > n) {
        H_.conservativeResizeLike(Matrix::Identity(size, size));
        A_.conservativeResize(size, m);
        A_.bottomRows(m) = std::sqrt(rowShift) * Matrix::Identity(m, m);
    }

    scale_.resize(size);
    for (Index j = 0; j < size; ++j) {
        const double largest = H_.col(j).lpNorm<Eigen::Infinity>();
        scale_[j] = 1 / std::sqrt(std::max(largest, leastScaled));
    }
    for (Index j = 0; j < size; ++j) {
        H_.col(j).array() *= scale_[j] * scale_.array();
    }
    A_.array().colwise() *= scale_.array();
    space_.factor(A_);
    return reduced_.project(H_, space_) && reduced_.exceeds(leastCurvature);
}

void SaddleSystem::solveScaled(const Vector& g, const Vector& r, Vector& p, Vector& y) {
    const auto slopeAtP = [&] {
        work_ = g;
        dense::addProduct(dense::all(work_), H_, dense::all(p));
    };
    p.resize(g.size());
    space_.stepToLinearisation(r, p);
    slopeAtP();
    dense::Scratch scratch(space_.nullity());
    const dense::Slots nullPart = scratch.all();
    for (Index i = 0; i < space_.nullity(); ++i) {
        nullPart[i] = dense::dot(space_.nullVector(i), dense::all(work_));
    }
    reduced_.solveFactored(nullPart);
    for (Index i = 0; i < space_.nullity(); ++i) {
        dense::addScaled(dense::all(p), -nullPart[i], space_.nullVector(i));
    }
    y.resize(r.size());
    if (y.size() > 0) {
        slopeAtP();
        space_.fitMultiplier(work_, y);
    }
}

void SaddleSystem::solve(const Vector& g, const Vector& r, Vector& p, Vector& y) {
    const Index n = g.size();
    g_.setZero(scale_.size());
    g_.head(n) = g.cwiseProduct(scale_.head(n));
    solveScaled(g_, r, p_, y);

    // Solving once more for what is left brings back the digits of the small entries.
    leftOfG_ = g_;
    dense::addProduct(dense::all(leftOfG_), H_, dense::all(p_));
    mendOfY_ = -y;
    dense::addProduct(dense::all(leftOfG_), A_, dense::all(mendOfY_));
    dense::transposedProduct(leftOfR_, A_, p_);
    leftOfR_ += r;
    solveScaled(leftOfG_, leftOfR_, mendOfP_, mendOfY_);
    p = (p_ + mendOfP_).head(n).cwiseProduct(scale_.head(n));
    y += mendOfY_;
}

}  // namespace dwindle
