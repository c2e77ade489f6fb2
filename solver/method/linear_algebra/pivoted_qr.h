#pragma once

#include <vector>

#include "solver/model/functions.h"

namespace dwindle {

/// M·P = Q·R, stopping at the rank of M. A column counts as dependent when the others leave less than
/// `tolerance` of its own length, so the rank does not change when a column is scaled.
///
/// Eigen's ColPivHouseholderQR took a third of the whole solve on the benchmark problems, which are small.
class PivotedQr {
public:
    void factor(const Matrix& M, double tolerance);

    Eigen::Index rank() const { return rank_; }
    /// Square and orthogonal. Its first rank() columns span those of M.
    const Matrix& Q() const { return Q_; }
    /// Only the first rank() rows count, from the diagonal on.
    const Matrix& R() const { return R_; }
    /// The column of M that stands at this place in M·P.
    Eigen::Index pivot(Eigen::Index place) const { return columns_[place].source; }

private:
    struct Column {
        Eigen::Index source;
        double length;
        /// R's diagonal entry, whose place the reflector holds until Q is formed.
        double diagonal;
    };

    void normaliseColumns(const Matrix& M);
    /// Brings forward the column with the most left below the rows done, and returns that length.
    double choosePivot();
    void eliminate(double length);
    void formQ();

    Matrix Q_;
    Matrix R_;
    std::vector<Column> columns_;
    Eigen::Index rank_ = 0;
};

}  // namespace dwindle
