#pragma once

#include "solver/method/linear_algebra/dense.h"
#include "solver/method/linear_algebra/pivoted_qr.h"

namespace dwindle {

/// ℝⁿ split into the range of A and the null space of Aᵀ (2.5), for an A of any shape and rank.
class ConstraintSpace {
public:
    void factor(const Matrix& A);

    bool hasFullRank() const { return qr_.rank() == qr_.R().cols(); }

    /// The number of columns of N, the orthonormal basis of the null space, and one of them.
    Eigen::Index nullity() const { return qr_.Q().cols() - qr_.rank(); }
    dense::Values nullVector(Eigen::Index index) const { return dense::column(qr_.Q(), qr_.rank() + index); }
    auto nullBasis() const { return qr_.Q().rightCols(nullity()); }

    /// The shortest y that minimises ‖v − Ay‖.
    void fitMultiplier(const Vector& v, Vector& y);

    /// The shortest p that minimises ‖Aᵀp + c‖.
    void stepToLinearisation(const Vector& c, Vector& p);

private:
    void factorTrapezoid();

    PivotedQr qr_;
    /// Where A loses rank, R's rows form a trapezoid T. This factors Tᵀ, which completes the decomposition.
    PivotedQr trapezoidQr_;
    Matrix trapezoid_;
    Vector coordinates_;
};

}  // namespace dwindle
