#include "ui/state/geometry/step_plane.h"

#include <algorithm>
#include <cmath>

#include "solver/method/linear_algebra/constraint_space.h"
#include "solver/method/point.h"
#include "ui/state/geometry/constraint_rows.h"
#include "ui/state/geometry/path_framing.h"

namespace dwindle {
namespace {

/// An orthonormal basis of the null space of Aᵀ.
Matrix nullBasisOf(const Matrix& A) {
    if (!A.allFinite()) {
        return Matrix::Identity(A.rows(), A.rows());
    }
    ConstraintSpace space;
    space.factor(A);
    Matrix N(A.rows(), space.nullity());
    for (Eigen::Index i = 0; i < N.cols(); ++i) {
        N.col(i) = Eigen::Map<const Vector>(space.nullVector(i).data(), N.rows());
    }
    return N;
}

/// The equations, and the inequalities that are held as such.
std::vector<int> rowsHeldAt(const Moment& moment) {
    const ConstraintRows rows(moment.problem());
    const std::vector<int> active = rows.rowsOf(activeSetAt(moment));
    std::vector<int> held;
    for (int row = 0; row < rows.count(); ++row) {
        if (!rows.isInequality(row) || std::ranges::binary_search(active, row)) {
            held.push_back(row);
        }
    }
    return held;
}

enum class Subspace { Span, Complement };

/// A unit vector in the span of an orthonormal basis, or in its complement: along the move's part there.
/// Where that is zero any direction would hold the move, and that in which f falls tells most.
Vector axisWithin(Subspace subspace, const Matrix& basis, const Vector& move, const Vector& g) {
    const auto partOf = [&](const Vector& v) -> Vector {
        const Vector inSpan = basis * (basis.transpose() * v);
        return subspace == Subspace::Span ? inSpan : Vector(v - inSpan);
    };
    for (const Vector& wanted : {move, Vector(-g)}) {
        const Vector part = partOf(wanted / safeNorm(wanted));
        if (part.norm() > 1e-13) {
            // Twice, as a small part is mostly rounding the first time.
            return partOf(part).normalized();
        }
    }
    const Vector shares = basis.rowwise().squaredNorm();
    const auto nearest =
        subspace == Subspace::Span ? std::ranges::max_element(shares) : std::ranges::min_element(shares);
    return partOf(Vector::Unit(move.size(), nearest - shares.begin())).normalized();
}

/// g without the variables that the move leaves on their bounds, if what remains leads off the move's line.
/// A plane along all of g may lie outside the bounds on both sides of that line.
Vector gradientAlongBounds(const Point& at, const Vector& move, const ConstraintRows& rows) {
    Vector g = at.g;
    for (int row = 0; row < rows.count(); ++row) {
        const Inequalities::Bound* bound = rows.boundOf(row);
        if (bound != nullptr &&
            std::abs(at.c[row]) + std::abs(move[bound->variable]) <= 1e-10 * safeNorm(move)) {
            g[bound->variable] = 0;
        }
    }
    const Vector along = move.normalized();
    return (g - along * along.dot(g)).norm() > 1e-6 * g.norm() ? g : at.g;
}

std::pair<StepPlane::Move, Vector> moveAt(const Moment& moment) {
    const Iteration* iteration = moment.iteration();
    if (!iteration) {
        return {StepPlane::Move::WholeRun, moment.x() - moment.solution->setup.start};
    }
    const bool isRestoring = iteration->trials.empty() || moment.stage() == Stage::NoStep;
    if (isRestoring && iteration->restoration && !iteration->restoration->points.empty()) {
        return {StepPlane::Move::Restoration, iteration->restoration->points.back().x - iteration->x};
    }
    return {StepPlane::Move::Step, moment.step()};
}

Frame frameOfMove(const PlaneView& view, StepPlane::Move kind, const Vector& move, const Moment& moment) {
    Frame frame;
    frame.include({0, 0});
    frame.include(view.project(move) * (kind == StepPlane::Move::WholeRun ? -1 : 1));
    const double length = std::max(frame.x.size(), frame.y.size());
    if (kind == StepPlane::Move::WholeRun) {
        // The path between, but for far-flung points.
        for (const Iteration& iteration : moment.run().iterations) {
            if (const QPointF point = view.place(iteration.x); point.manhattanLength() <= 3 * length) {
                frame.include(point);
            }
        }
    }
    for (const Trial& trial :
         kind == StepPlane::Move::Step ? moment.trialsSoFar() : std::span<const Trial>()) {
        // Corrections, and the step in the box before.
        if (const QPointF point = view.place(trial.x);
            (trial.box || trial.kind == TrialKind::Correction) && point.manhattanLength() <= 4 * length) {
            frame.include(point);
        }
    }
    // Closer in, the contours would be those of rounding.
    const double least = 1e-6 * std::max(1.0, safeNorm(view.origin));
    const double pad = length > 0 ? std::max(0.35 * length, least) : 1;
    return Frame{{frame.x.low - pad, frame.x.high + pad}, {frame.y.low - pad, frame.y.high + pad}}.drawable();
}

}  // namespace

StepPlane stepPlaneAt(const Moment& moment) {
    const Eigen::Index n = moment.x().size();
    const Point at = linearisedAt(moment.problem(), moment.x());
    auto [kind, move] = moveAt(moment);
    if (!move.allFinite()) {
        move.setZero();
    }
    const Matrix N = nullBasisOf(at.A(Eigen::all, rowsHeldAt(moment)));
    const bool isSplit = N.cols() > 0 && N.cols() < n;
    Matrix axes(n, 2);
    axes.col(0) = axisWithin(Subspace::Span, isSplit ? N : Matrix(Matrix::Identity(n, n)), move, at.g);
    axes.col(1) =
        axisWithin(Subspace::Complement, isSplit ? N : Matrix(axes.col(0)), move,
                   isSplit ? at.g : gradientAlongBounds(at, move, ConstraintRows(moment.problem())));

    PlaneView view{moment.solution->setup.model, moment.x(), {}, {}, axes};
    view.frame = withRoomForArrows(frameOfMove(view, kind, move, moment), moment.views);
    return {view, kind, isSplit};
}

}  // namespace dwindle
