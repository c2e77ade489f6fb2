#include "ui/plots/path/contours.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "solver/model/compiled_formulas.h"
#include "solver/model/value_batch.h"
#include "ui/plots/path/marching_squares.h"
#include "ui/state/geometry/constraint_rows.h"

namespace dwindle {
namespace {

constexpr double hatchesAcross = 37;

/// Fewer where a node costs more, so that a new plane at each step still fits into a frame.
double cellsAcross(const Problem& problem) {
    constexpr double budget = 6e5;
    const double cost =
        problem.formulas->programs.value.tape.slotCount() * (1 + problem.constraintCount / 8.0);
    return std::clamp(std::floor(std::sqrt(budget / cost)), 40.0, problem.variableCount() > 2 ? 74.0 : 110.0);
}

/// With room to spare for a search that sets out from the frame's edge.
bool allowsAllOf(const HalfPlane& side, const Frame& frame) {
    const Span x = frame.x.padded(1, 1);
    const Span y = frame.y.padded(1, 1);
    return std::ranges::all_of(
        std::array<QPointF, 4>{{{x.low, y.low}, {x.high, y.low}, {x.high, y.high}, {x.low, y.high}}},
        [&](QPointF corner) { return side.marginAt(corner) >= 0; });
}

class ContourTracer {
public:
    ContourTracer(const PlaneView& view, const std::optional<Weighing>& weighing)
        : functions_(makeFunctions(view.model->problem)),
          x_(view.origin),
          c_(functions_->constraintCount()),
          rows_(view.model->problem),
          bounds_(rows_.boundsIn(view)),
          canEvaluate_(!rows_.hasCrossedBounds()),
          rounding_(Vector::Zero(c_.size())) {
        // Nodes lie on multiples of the spacing, so curves hold still in a pan, and the axes are sampled.
        const double cells = cellsAcross(view.model->problem);
        cellsBetweenHatches_ = std::round(cells / hatchesAcross);
        spacing_ = std::max(view.frame.x.size(), view.frame.y.size()) / cells;
        first_ = {std::floor(view.frame.x.low / spacing_), std::floor(view.frame.y.low / spacing_)};
        contours_.view = view;
        contours_.weighing = weighing;
        contours_.columns = static_cast<int>(view.frame.x.size() / spacing_) + 3;
        contours_.rows = static_cast<int>(view.frame.y.size() / spacing_) + 3;
        contours_.gridFrame.include(node(0, 0));
        contours_.gridFrame.include(node(contours_.columns - 1, contours_.rows - 1));
        contours_.constraintLines.resize(rows_.count());
        // Of many bounds, few come into view.
        std::erase_if(bounds_,
                      [this](const HalfPlane& side) { return allowsAllOf(side, contours_.gridFrame); });
        openHatches_.resize(contours_.columns + contours_.rows);
    }

    Task<Contours> trace() {
        cAtNodes_.resize(c_.size(), Eigen::Index{contours_.columns} * contours_.rows);
        Vector total = Vector::Zero(c_.size());
        int nodesInBounds = 0;
        ValueBatch batch(contours_.view.model->problem);
        measureRounding();
        for (int row = 0; row < contours_.rows; ++row) {
            co_await nextStep();
            const Matrix points = pointsAlong(row);
            const Matrix values = canEvaluate_ ? batch.at(points)
                                               : Matrix::Constant(1 + c_.size(), points.cols(), std::nan(""));
            for (int column = 0; column < contours_.columns; ++column) {
                c_ = values.col(column).tail(c_.size());
                x_ = points.col(column);
                contours_.values.push_back(shownValue(values(0, column), x_));
                cAtNodes_.col(row * contours_.columns + column) = c_;
                contours_.grounds.push_back(groundAt(node(column, row)));
                if (contours_.grounds.back() != Contours::Ground::OutOfBounds) {
                    total += c_.cwiseAbs();
                    ++nodesInBounds;
                }
            }
        }
        findHoldingEverywhere(total / nodesInBounds);
        for (int row = 0; row + 1 < contours_.rows; ++row) {
            co_await nextStep();
            traceConstraints(row);
            hatch(row);
        }
        traceObjective();
        if (const std::optional<Weighing>& weighing = contours_.weighing;
            weighing && weighing->likelyLowest.size() > 0) {
            findBest(weighing->likelyLowest);
        }
        cutOffAtBounds(contours_.levelLines);
        for (std::vector<QLineF>& curve : contours_.constraintLines) {
            cutOffAtBounds(curve);
        }
        traceBounds();
        co_return std::move(contours_);
    }

private:
    QPointF node(int column, int row) const { return (first_ + QPointF(column, row)) * spacing_; }

    double cAt(Eigen::Index constraint, QPoint place) const {
        return cAtNodes_(constraint, place.y() * contours_.columns + place.x());
    }

    bool isOnGrid(QPoint place) const {
        return place.x() >= 0 && place.x() < contours_.columns && place.y() >= 0 &&
               place.y() < contours_.rows;
    }

    std::array<QPointF, 4> cornersOf(int column, int row) const {
        return {node(column, row), node(column + 1, row), node(column + 1, row + 1), node(column, row + 1)};
    }

    const Vector& placeInBounds(QPointF point) {
        x_ = contours_.view.origin;
        contours_.view.moveTo(point, x_);
        rows_.clip(x_);
        return x_;
    }

    Matrix pointsAlong(int row) {
        Matrix points(x_.size(), contours_.columns);
        for (int column = 0; column < contours_.columns; ++column) {
            points.col(column) = placeInBounds(node(column, row));
        }
        return points;
    }

    /// What the contours are of, from f and the present c.
    double shownValue(double f, const Vector& x) const {
        const std::optional<Weighing>& weighing = contours_.weighing;
        return contours_.view.model->problem.writtenObjective(
            weighing ? weighing->valueOf(f, c_, x, contours_.view.model->problem) : f);
    }

    double evaluate(QPointF point) {
        if (!canEvaluate_) {
            c_.setConstant(std::nan(""));
            return std::nan("");
        }
        const Vector& x = placeInBounds(point);
        return shownValue(functions_->values(x, c_), x);
    }

    void findBest(const Vector& likely) {
        const PlaneView& view = contours_.view;
        const auto height = [&](QPointF point) {
            const double value = view.model->problem.writtenObjective(evaluate(point));
            return std::isfinite(value) && allAllow(bounds_, point) ? value : qInf();
        };
        QPointF best = view.place(likely);
        double lowest = view.holds(likely) && view.frame.contains(best) ? height(best) : qInf();
        for (int i = 0; i < std::ssize(contours_.values); ++i) {
            const double value = view.model->problem.writtenObjective(contours_.values[i]);
            if (value < lowest && contours_.grounds[i] != Contours::Ground::OutOfBounds) {
                lowest = value;
                best = contours_.nodeAt(i);
            }
        }
        if (!std::isfinite(lowest)) {
            return;
        }
        best = descendFrom(best, spacing_, height);
        best.setY(x_.size() == 1 ? 0 : best.y());
        if (Frame{view.frame.x.padded(-0.02, -0.02), view.frame.y.padded(-0.02, -0.02)}.contains(best)) {
            contours_.best = best;
        }
    }

    /// A plane may lie within a constraint, as that of a step does within a linear one that it keeps. The
    /// signs of c are then those of rounding.
    void measureRounding() {
        const PlaneView& view = contours_.view;
        if (x_.size() <= 2) {
            return;
        }
        const Point middle =
            linearisedAt(view.model->problem, view.pointAt({view.frame.x.middle(), view.frame.y.middle()}));
        for (int i = 0; i < c_.size(); ++i) {
            const double rounding = 1e-13 * middle.A.col(i).norm() * (middle.x.norm() + view.frame.x.size());
            rounding_[i] = std::isfinite(rounding) ? rounding : 0;
        }
    }

    void findHoldingEverywhere(const Vector& meanViolation) {
        for (int i = 0; i < c_.size() && x_.size() > 2; ++i) {
            if (meanViolation[i] <= rounding_[i]) {
                contours_.holdingEverywhere.push_back(i);
            }
        }
    }

    bool holdsEverywhere(Eigen::Index constraint) const {
        return std::ranges::binary_search(contours_.holdingEverywhere, constraint);
    }

    /// Of the point last evaluated.
    Contours::Ground groundAt(QPointF point) const {
        if (!allAllow(bounds_, point)) {
            return Contours::Ground::OutOfBounds;
        }
        for (int i = 0; i < c_.size(); ++i) {
            if (rows_.isInequality(i) && !(std::isfinite(c_[i]) && c_[i] + rounding_[i] >= 0)) {
                return Contours::Ground::RuledOut;
            }
        }
        return Contours::Ground::Allowed;
    }

    /// Along every few diagonals of the grid. They lean the other way from a basin map's stripes.
    void hatch(int row) {
        for (int column = 0; column + 1 < contours_.columns; ++column) {
            if (std::fmod(first_.x() + first_.y() + column + row, cellsBetweenHatches_) != 0) {
                continue;
            }
            const QLineF diagonal(node(column + 1, row), node(column, row + 1));
            Span allowed{0, 1};
            for (const HalfPlane& side : bounds_) {
                keepAllowedShares(side.marginAt(diagonal.p1()), side.marginAt(diagonal.p2()), allowed);
            }
            for (int i = 0; i < c_.size() && !allowed.isEmpty(); ++i) {
                if (rows_.isInequality(i)) {
                    keepAllowedShares(cAt(i, {column + 1, row}) + rounding_[i],
                                      cAt(i, {column, row + 1}) + rounding_[i], allowed);
                }
            }
            hatchAllBut(allowed, diagonal, openHatches_[column + row]);
        }
    }

    void hatchAllBut(Span allowed, const QLineF& diagonal, std::optional<std::size_t>& open) {
        std::vector<QLineF>& lines = contours_.hatching;
        if (allowed.low > 0 || allowed.isEmpty()) {
            if (!open) {
                open = lines.size();
                lines.push_back(diagonal);
            }
            lines[*open].setP2(diagonal.pointAt(allowed.isEmpty() ? 1 : allowed.low));
        }
        if (allowed.isEmpty()) {
            return;
        }
        open.reset();
        if (allowed.high < 1) {
            open = lines.size();
            lines.emplace_back(diagonal.pointAt(allowed.high), diagonal.p2());
        }
    }

    void cutOffAtBounds(std::vector<QLineF>& lines) const {
        if (bounds_.empty()) {
            return;
        }
        std::vector<QLineF> kept;
        for (const QLineF& line : lines) {
            if (const auto part = allowedPart(bounds_, line)) {
                kept.push_back(*part);
            }
        }
        lines = std::move(kept);
    }

    void traceBounds() {
        for (int row = static_cast<int>(c_.size()); row < rows_.count(); ++row) {
            const HalfPlane side = ConstraintRows::sideOf(*rows_.boundOf(row), contours_.view);
            if (const std::optional<QLineF> edge = side.edgeAcross(contours_.gridFrame)) {
                contours_.constraintLines[row] = {*edge};
                // Crossed bounds enclose nothing, and must still be seen.
                if (canEvaluate_) {
                    cutOffAtBounds(contours_.constraintLines[row]);
                }
            } else if (std::abs(side.slackAtAnchor) <= side.allowance) {
                contours_.holdingEverywhere.push_back(row);
            }
        }
    }

    /// The second difference along a cell's side, if it and the sides before and after lie on one parabola.
    std::optional<double> bendAlong(Eigen::Index constraint, QPointF from, QPointF to) const {
        const QPoint first = (from / spacing_ - first_).toPoint();
        const QPoint step = ((to - from) / spacing_).toPoint();
        if (!isOnGrid(first - step) || !isOnGrid(first + 2 * step)) {
            return std::nullopt;
        }
        const auto at = [&](int steps) { return cAt(constraint, first + steps * step); };
        const double before = at(-1) - 2 * at(0) + at(1);
        const double after = at(0) - 2 * at(1) + at(2);
        return std::abs(after - before) < 0.04 * std::abs(at(1) - at(0)) ? std::optional((before + after) / 2)
                                                                         : std::nullopt;
    }

    /// Bisects, which keeps a thin curve true and tells a zero from a pole or a jump.
    std::optional<QPointF> findZero(Eigen::Index constraint, QPointF from, double atFrom, QPointF to,
                                    double atTo) {
        const double gap = std::abs(atFrom - atTo);
        // An evaluation costs as much as all the functions, so a parabola stands in where it can.
        std::optional<double> bend = bendAlong(constraint, from, to);
        bool isStraight = false;
        for (int halving = 0; halving < 5 && !isStraight; ++halving) {
            const QPointF middle = (from + to) / 2;
            const double onChord = (atFrom + atTo) / 2;
            if (bend) {
                *bend /= 4;
            } else {
                evaluate(middle);
            }
            const double atMiddle = bend ? onChord - *bend / 2 : c_[constraint];
            isStraight = std::abs(atMiddle - onChord) < 0.01 * std::abs(atFrom - atTo);
            const bool isOnFromSide = (atMiddle > 0) == (atFrom > 0);
            (isOnFromSide ? from : to) = middle;
            (isOnFromSide ? atFrom : atTo) = atMiddle;
        }
        return std::abs(atFrom - atTo) < 0.7 * gap ? interpolateCrossing(from, atFrom, to, atTo)
                                                   : std::nullopt;
    }

    std::optional<QPointF> zeroOnSide(Eigen::Index constraint, QPointF from, double atFrom, QPointF to,
                                      double atTo) {
        const QPointF middle = (from + to) / 2;
        const auto [zero, isNew] = zeros_.try_emplace({constraint, middle.x(), middle.y()});
        if (isNew) {
            zero->second = findZero(constraint, from, atFrom, to, atTo);
        }
        return zero->second;
    }

    void traceConstraints(int row) {
        for (int column = 0; column + 1 < contours_.columns; ++column) {
            for (Eigen::Index i = 0; i < c_.size(); ++i) {
                const std::array values{cAt(i, {column, row}), cAt(i, {column + 1, row}),
                                        cAt(i, {column + 1, row + 1}), cAt(i, {column, row + 1})};
                // Signs that are only rounding's would have a curve sought in every other cell.
                if (straddles(values, 0) && !holdsEverywhere(i)) {
                    traceCell(
                        {cornersOf(column, row), values}, 0,
                        [&](auto... edge) { return zeroOnSide(i, edge...); }, contours_.constraintLines[i]);
                }
            }
        }
    }

    void traceObjective() {
        std::vector<double> inBounds;
        for (std::size_t i = 0; i < contours_.values.size(); ++i) {
            if (contours_.grounds[i] != Contours::Ground::OutOfBounds) {
                inBounds.push_back(contours_.values[i]);
            }
        }
        const std::vector<double> levels = chooseLevels(inBounds);
        const int bands = static_cast<int>(levels.size()) - 1;
        std::vector<int> bandOf;
        for (const double f : contours_.values) {
            const int band =
                std::clamp(static_cast<int>(std::ranges::lower_bound(levels, f) - levels.begin()) - 1, 0,
                           std::max(0, bands - 1));
            const double within =
                bands > 0 ? std::clamp((f - levels[band]) / (levels[band + 1] - levels[band]), 0.0, 1.0) : 0;
            bandOf.push_back(band);
            contours_.heights.push_back(std::isfinite(f) ? (band + within) / std::max(1, bands)
                                                         : std::nan(""));
        }
        const int columns = contours_.columns;
        for (int row = 0; row + 1 < contours_.rows; ++row) {
            for (int column = 0; column + 1 < columns; ++column) {
                const int a = row * columns + column;
                const int b = a + columns;
                const auto [lowest, highest] =
                    std::minmax({bandOf[a], bandOf[a + 1], bandOf[b + 1], bandOf[b]});
                for (int band = lowest + 1; band <= highest; ++band) {
                    traceCell({cornersOf(column, row),
                               {contours_.values[a], contours_.values[a + 1], contours_.values[b + 1],
                                contours_.values[b]}},
                              levels[band], interpolateCrossing, contours_.levelLines);
                }
            }
        }
    }

    std::unique_ptr<Functions> functions_;
    Vector x_;
    Vector c_;
    Matrix cAtNodes_;
    ConstraintRows rows_;
    std::vector<HalfPlane> bounds_;
    bool canEvaluate_;
    Vector rounding_;
    /// For each diagonal, the line of the hatching that has reached the row being traced.
    std::vector<std::optional<std::size_t>> openHatches_;
    /// By constraint and the middle of a cell's side, for the second of the two cells that share it.
    std::map<std::tuple<Eigen::Index, double, double>, std::optional<QPointF>> zeros_;
    double cellsBetweenHatches_ = 1;
    double spacing_ = 1;
    QPointF first_;
    Contours contours_;
};

}  // namespace

QPointF Contours::nodeAt(int index) const {
    const int row = index / columns;
    return {gridFrame.x.at(index % columns / (columns - 1.0)), gridFrame.y.at(row / (rows - 1.0))};
}

Task<Contours> traceContours(PlaneView view, std::optional<Weighing> weighing) {
    ContourTracer tracer(view, weighing);
    Contours contours = co_await tracer.trace();
    co_return std::move(contours);
}

}  // namespace dwindle
