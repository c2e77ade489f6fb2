#include "solver/diagnosis/local_model.h"

#include <numeric>
#include <span>

#include "solver/method/linear_algebra/reduced_hessian.h"

namespace dwindle {
namespace {

// A sum is rounding below this share of its terms.
constexpr double slopeRounding = 1e-14;
constexpr double curvatureRounding = 2e-14;
constexpr double rowRounding = 2e-16;
// An inequality further off than this share of the lengths is not active at any point nearby.
constexpr double nearShare = 1e-3;

Vector fitOnRows(ConstraintSpace& space, const Vector& gradient, std::span<const Eigen::Index> rows,
                 Eigen::Index m) {
    Vector fitted(rows.size());
    space.fitMultiplier(gradient, fitted);
    Vector y = Vector::Zero(m);
    y(rows) = fitted;
    return y;
}

}  // namespace

LocalModel::LocalModel(Evaluator& evaluator, const Point& at, Vector variableLengths,
                       Inequalities::Rows heldRows)
    : lengths(std::move(variableLengths)), held(std::move(heldRows)), W(at.x.size(), at.x.size()) {
    fitMultipliers(at);
    evaluator.hessian(at.x, 1, y, W);
    at.forgetCurvatureOnBounds(W);
    W = lengths.asDiagonal() * W * lengths.asDiagonal();
    findStep(at);
}

void LocalModel::hold(const Point& at, const Inequalities::Rows& heldRows) {
    if (heldRows != held) {
        held = heldRows;
        fitMultipliers(at);
        findStep(at);
    }
}

void LocalModel::fitMultipliers(const Point& at) {
    g_ = at.g.cwiseProduct(lengths);
    space_.factor(lengths.asDiagonal() * at.A(Eigen::all, std::span(held)));
    y = fitOnRows(space_, g_, held, at.c.size());
}

void LocalModel::findStep(const Point& at) {
    const std::span rows(held);
    ReducedHessian reduced;
    isDefined = reduced.project(W, space_) && y.allFinite();
    if (!isDefined) {
        return;
    }
    if (!W.allFinite()) {
        W.setZero();  // At a vertex, which needs no curvature.
    }
    rangePart.resize(g_.size());
    space_.stepToLinearisation(at.c(rows), rangePart);
    step = rangePart;
    // Of all the ways in which the rows may be rounded, the multipliers' signs move the point most.
    blur.resize(g_.size());
    space_.stepToLinearisation(
        rowRounding * (at.A.cwiseAbs().transpose() * lengths).cwiseProduct(y.cwiseSign())(rows), blur);
    blur = (std::min(1.0, nearShare / blur.norm()) * blur).cwiseProduct(lengths);
    slopeSize = g_.lpNorm<1>();
    errorInObjective = y(rows).cwiseProduct(at.c(rows)).lpNorm<1>();
    curvatures.resize(space_.nullity());
    if (space_.nullity() > 0) {
        const Matrix axes = space_.nullBasis() * reduced.spectrum().vectors();
        const Matrix magnitudes = W.cwiseAbs();
        const Vector gradient = g_ + W * rangePart;
        const Vector terms = g_.cwiseAbs() + (at.A.cwiseAbs() * y.cwiseAbs()).cwiseProduct(lengths);
        const Vector termsOfSlope = terms + magnitudes * at.x.cwiseAbs().cwiseQuotient(lengths);
        // Terms that cancel within f, as in sin² + cos², leave this much. A large constant leaves nothing.
        const double roundingOfObjective = 1e-15 * std::min(std::abs(at.f), 1e2);
        Vector axis;
        Vector weights;
        for (Eigen::Index k = 0; k < axes.cols(); ++k) {
            axis = axes.col(k);
            // The axis itself is only as exact as the factors that it comes from.
            weights = axis.cwiseAbs().array() + slopeRounding;
            const double curvature = axis.dot(W * axis);
            const bool isFlat =
                std::abs(curvature) <=
                curvatureRounding * weights.dot(magnitudes * weights + 50 * terms) + roundingOfObjective;
            curvatures[k] = isFlat ? 0 : curvature;
            const double slope = axis.dot(gradient);
            const double rounding = slopeRounding * weights.dot(termsOfSlope);
            if (std::abs(slope) > rounding) {
                // Where nothing curves, the slope goes on for a whole length.
                const double distance = isFlat ? std::copysign(1.0, slope) : slope / curvature;
                step -= distance * axis;
                errorInObjective += std::abs(slope * distance) / 2;
            } else if (!isFlat) {
                blur += std::min(nearShare, rounding / std::abs(curvature)) * axis.cwiseProduct(lengths);
            }
        }
        std::ranges::sort(curvatures);
    }
    nextY = fitOnRows(space_, g_ + W * step, held, at.c.size());
    step.array() *= lengths.array();
    rangePart.array() *= lengths.array();
    isDefined = step.allFinite();
}

LocalModel modelOnActiveRows(Evaluator& evaluator, const Point& at, const Vector& y, const Vector& lengths) {
    if (at.inequalities == nullptr) {
        Inequalities::Rows all(at.c.size());
        std::iota(all.begin(), all.end(), 0);
        return {evaluator, at, lengths, std::move(all)};
    }
    const Vector sizes = at.A.cwiseAbs().transpose() * lengths;
    Inequalities::Rows rows = at.inequalities->equationRows();
    std::ranges::copy_if(at.inequalities->inequalityRows(), std::back_inserter(rows),
                         [&](Eigen::Index row) { return y[row] > 0 && at.c[row] <= nearShare * sizes[row]; });
    LocalModel model(evaluator, at, lengths, rows);
    // y_LS is a little above zero for a slack inequality too, so the first guess may hold too many.
    constexpr int mostCorrections = 6;
    for (int correction = 0; correction < mostCorrections && model.isDefined; ++correction) {
        const std::size_t dropped = std::erase_if(rows, [&](Eigen::Index row) {
            return at.inequalities->isInequality(row) && model.nextY[row] < 0;
        });
        const Vector after = at.c + at.A.transpose() * model.step + 1e-12 * sizes;
        for (const Eigen::Index row : at.inequalities->inequalityRows()) {
            if (dropped == 0 && after[row] < 0 && at.c[row] <= nearShare * sizes[row] &&
                std::ranges::count(rows, row) == 0) {
                rows.push_back(row);
            }
        }
        if (rows == model.held) {
            break;
        }
        model.hold(at, rows);
    }
    return model;
}

}  // namespace dwindle
