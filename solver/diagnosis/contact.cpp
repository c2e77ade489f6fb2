#include "solver/diagnosis/contact.h"

#include <algorithm>
#include <numeric>

namespace dwindle {

// The stopping test bounds only the product of a multiplier and its constraint's value. So where one is not
// clearly above zero, both may be as large as the root of that product.
Contact::Contact(const Iterate& at, double tolerance) {
    const Point& point = at.point;
    if (point.inequalities == nullptr || !at.isDefined) {
        held.resize(point.c.size());
        std::iota(held.begin(), held.end(), 0);
        return;
    }
    const double doubt =
        std::sqrt(std::clamp(std::max(at.residual, point.theta), 1e-16, std::max(1e-16, tolerance)));
    for (const Eigen::Index row : point.inequalities->inequalityRows()) {
        const double length = point.A.col(row).norm();
        if (point.c[row] <= doubt * length + 1e-12 * point.sizeOfTerms(row)) {
            (at.y[row] * length > doubt ? pressed : grazed).push_back(row);
        }
    }
    held = point.inequalities->equationRows();
    held.insert(held.end(), pressed.begin(), pressed.end());
}

Inequalities::Rows Contact::touching() const {
    Inequalities::Rows rows = pressed;
    rows.insert(rows.end(), grazed.begin(), grazed.end());
    return rows;
}

}  // namespace dwindle
