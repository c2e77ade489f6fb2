#include "solver/method/point.h"

#include <algorithm>
#include <utility>

#include "solver/method/linear_algebra/dense.h"

namespace dwindle {

double safeNorm(const Vector& v) {
    return dense::norm(dense::all(v));
}

bool Point::isDefined() const {
    return hasFiniteValues() && dense::isFinite(dense::all(g)) && dense::isFinite(dense::all(A));
}

double Point::violation(Eigen::Index row) const {
    return c[row] > 0 && inequalities != nullptr && inequalities->isInequality(row) ? 0 : c[row];
}

Vector Point::violations() const {
    return Vector::NullaryExpr(c.size(), [this](Eigen::Index row) { return violation(row); });
}

void Point::measureViolation() {
    // An inequality that is infinite is not met but undefined.
    if (inequalities == nullptr || !dense::isFinite(dense::all(c))) {
        theta = safeNorm(c);
        return;
    }
    dense::Scratch violated(c.size());
    for (Eigen::Index row = 0; row < c.size(); ++row) {
        violated.all()[row] = violation(row);
    }
    theta = dense::norm(violated.all());
}

double Point::complementarityError(const Vector& y) const {
    double sum = 0;
    if (inequalities != nullptr) {
        for (const Eigen::Index row : inequalities->inequalityRows()) {
            sum += std::pow(y[row] * c[row], 2);
        }
    }
    return sum / 2;
}

double Point::stationarityError(const Vector& y) const {
    return dense::squaredResidual(g, A, y) / 2;
}

double Point::size() const {
    return std::max(1.0, safeNorm(x));
}

double Point::sizeOfTerms(Eigen::Index constraint) const {
    return A.col(constraint).cwiseProduct(x).cwiseAbs().sum();
}

double Point::roundingOfRow(Eigen::Index row) const {
    return 1e-14 * (sizeOfTerms(row) + std::abs(c[row]));
}

Vector Point::roundingOfRows() const {
    return Vector::NullaryExpr(c.size(), [this](Eigen::Index row) { return roundingOfRow(row); });
}

bool Point::isFeasibleForItsSize(double tolerance) const {
    for (Eigen::Index j = 0; j < c.size(); ++j) {
        if (std::abs(violation(j)) > std::max(tolerance, 1e-14 * sizeOfTerms(j))) {
            return false;
        }
    }
    return true;
}

bool Point::isSurelyFeasible(double tolerance) const {
    const Vector rounding = roundingOfRows();
    for (Eigen::Index j = 0; j < (inequalities != nullptr ? inequalities->constraintCount() : c.size());
         ++j) {
        const bool isInequality = inequalities != nullptr && inequalities->isInequality(j);
        if (!((isInequality ? -c[j] : std::abs(c[j])) + rounding[j] <= tolerance)) {
            return false;
        }
    }
    return true;
}

void Point::forgetCurvatureOnBounds(Matrix& W) const {
    if (inequalities == nullptr) {
        return;
    }
    for (const auto& [i, sign, limit] : inequalities->bounds()) {
        if (x[i] == limit && !W.col(i).allFinite()) {
            W.col(i).setZero();
            W.row(i).setZero();
        }
    }
}

void Point::swap(Point& other) noexcept {
    x.swap(other.x);
    c.swap(other.c);
    g.swap(other.g);
    A.swap(other.A);
    std::swap(f, other.f);
    std::swap(theta, other.theta);
    std::swap(inequalities, other.inequalities);
}

}  // namespace dwindle
