#pragma once

#include <optional>
#include <vector>

#include "solver/method/linear_algebra/growing_qr.h"

namespace dwindle {

/// Least squares with weights that may not be negative, by the active-set method of Lawson and Hanson (1974).
class NonnegativeFit {
public:
    /// The y ≥ 0 that minimises ‖b − Ay‖² + ‖diag(d)·y‖².
    const Vector& solve(const Matrix& A, const Vector& d, const Vector& b);

private:
    std::optional<Eigen::Index> mostPromising(const Matrix& A, double rounding) const;
    /// Refits the columns in use, and drops those whose weights would turn negative.
    void refit();

    GrowingQr qr_;
    std::vector<Eigen::Index> used_;
    /// In use, or found to add nothing to those that are.
    std::vector<char> isClosed_;
    Vector lengths_;
    /// b and one column, each with a further row for every entry of d.
    Vector target_;
    Vector column_;
    Vector residual_;
    Vector weights_;
    Vector y_;
};

}  // namespace dwindle
