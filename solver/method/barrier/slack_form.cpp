#include "solver/method/barrier/slack_form.h"

#include <limits>

namespace dwindle {
namespace {

// Keeps a variable with one bound from drifting away from it for ever.
constexpr double oneSidedDamping = 1e-5;

double roomAt(double writtenLimit, double range) {
    return std::min(std::max(1.0, std::abs(writtenLimit)), range);
}

}  // namespace

using Eigen::Index;

SlackForm::SlackForm(const Evaluator& evaluator)
    : n_(evaluator.functions().variableCount()), size_(n_), sourceCount_(evaluator.rowCount()) {
    const Functions& functions = evaluator.functions();
    rows_.reserve(functions.constraintCount());
    gaps_.reserve(sourceCount_);
    for (int i = 0; i < functions.constraintCount(); ++i) {
        if (functions.isInequality(i)) {
            addInequality(functions, i);
        } else {
            rows_.push_back({i});
        }
    }
    if (const Inequalities* inequalities = evaluator.inequalities()) {
        addBounds(*inequalities);
    }
}

void SlackForm::addInequality(const Functions& functions, int index) {
    const auto [limit, otherSide] = functions.writtenLimit(index);
    const double otherLimit = otherSide ? functions.writtenLimit(*otherSide).limit : 0;
    const double range = -(limit + otherLimit);
    // Limits that cross leave one slack no room, so each side then has its own.
    if (!otherSide || range < 0) {
        gaps_.push_back({size_, 1, 0, index, roomAt(limit, std::numeric_limits<double>::infinity()), true});
        rows_.push_back({index, size_++});
    } else if (index < *otherSide && range == 0) {
        rows_.push_back({index});
    } else if (index < *otherSide) {
        gaps_.push_back({size_, 1, 0, index, roomAt(limit, range), false});
        gaps_.push_back({size_, -1, range, *otherSide, roomAt(otherLimit, range), false});
        rows_.push_back({index, size_++});
    }
}

void SlackForm::addBounds(const Inequalities& inequalities) {
    for (Index row = inequalities.constraintCount(); const auto& [i, sign, limit] : inequalities.bounds()) {
        if (const double range = inequalities.upper()[i] - inequalities.lower()[i]; range == 0) {
            fixed_.push_back(i);
        } else {
            gaps_.push_back({i, sign, limit, row, roomAt(limit, range), std::isinf(range)});
        }
        ++row;
    }
}

void SlackForm::moveInside(Vector& v, double share) const {
    for (const Gap& gap : gaps_) {
        if (gap.entry < v.size() && !(gap.at(v) >= share * gap.room)) {
            v[gap.entry] = gap.limit + gap.sign * share * gap.room;
        }
    }
}

Vector SlackForm::slackened(const Point& point, double share) const {
    Vector v(size_);
    v.head(n_) = point.x;
    for (const Row& row : rows_) {
        if (row.slack) {
            v[*row.slack] = point.c[row.source];
        }
    }
    moveInside(v, share);
    return v;
}

void SlackForm::residuals(const Point& point, const Vector& v, Vector& r) const {
    r.resize(rowCount());
    for (Index i = 0; const Row& row : rows_) {
        r[i++] = row.at(point, v);
    }
}

void SlackForm::gradients(const Point& point, Vector& g, Matrix& A) const {
    g.setZero(size_);
    g.head(n_) = point.g;
    A.setZero(size_, rowCount());
    for (Index i = 0; const Row& row : rows_) {
        A.col(i).head(n_) = point.A.col(row.source);
        if (row.slack) {
            A(*row.slack, i) = -1;
        }
        ++i;
    }
    for (const Index i : fixed_) {
        g[i] = 0;
        A.row(i).setZero();
    }
}

Pair SlackForm::pairAt(const Point& point, const Vector& v, double weight) const {
    double theta = 0;
    for (const Row& row : rows_) {
        theta += std::abs(row.at(point, v));
    }
    double barrier = 0;
    for (const Gap& gap : gaps_) {
        const double size = gap.at(v);
        barrier += (gap.isOneSided ? oneSidedDamping * size : 0) - std::log(size);
    }
    return {theta, point.f + weight * barrier};
}

double SlackForm::pullOf(const Gap& gap, double size, double weight) {
    return (gap.isOneSided ? oneSidedDamping * weight : 0) - weight / size;
}

void SlackForm::spreadMultipliers(const Vector& y, Vector& all) const {
    all.setZero(sourceCount_);
    for (Index i = 0; const Row& row : rows_) {
        all[row.source] = y[i++];
    }
}

Vector SlackForm::rowPrices(const PrimalDual& at) const {
    Vector all;
    spreadMultipliers(at.y, all);
    for (Index j = 0; const Gap& gap : gaps_) {
        all[gap.row] = at.z[j++];
    }
    return all;
}

}  // namespace dwindle
