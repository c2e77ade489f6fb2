#include "ui/state/geometry/path_framing.h"

#include <algorithm>
#include <cmath>

#include "ui/state/geometry/constraint_rows.h"
#include "ui/state/geometry/step_model.h"

namespace dwindle {
namespace {

/// A frame round what the inequalities allow of a view, found on a coarse grid. Empty if that runs on beyond
/// the view, since no frame would then show the whole.
Frame frameOfFeasibleRegion(const PlaneView& view) {
    constexpr int cells = 40;
    const Problem& problem = view.model->problem;
    const ConstraintRows rows(problem);
    const std::vector<HalfPlane> bounds = rows.boundsIn(view);
    const auto functions = makeFunctions(problem);
    Vector c(problem.constraintCount);
    const auto isAllowed = [&](QPointF point) {
        if (!allAllow(bounds, point)) {
            return false;
        }
        Vector x = view.pointAt(point);
        rows.clip(x);
        functions->values(x, c);
        int row = 0;
        return std::ranges::all_of(c, [&](double value) { return !rows.isInequality(row++) || value >= 0; });
    };
    const bool isLine = problem.variableCount() == 1;
    Frame frame;
    for (int up = 0; up <= (isLine ? 0 : cells); ++up) {
        for (int across = 0; across <= cells; ++across) {
            const QPointF point(view.frame.x.at(1.0 * across / cells),
                                isLine ? 0 : view.frame.y.at(1.0 * up / cells));
            if (!isAllowed(point)) {
                continue;
            }
            if (across % cells == 0 || (!isLine && up % cells == 0)) {
                return {};
            }
            frame.include(point);
        }
    }
    return frame;
}

/// The nearest point on each linearised inequality's edge, if together they left the iteration no step.
std::vector<Vector> feetOfConflict(const Problem& problem, const Iteration& iteration,
                                   RestorationCause cause) {
    std::vector<Vector> feet;
    if (!iteration.restoration || iteration.restoration->cause != cause) {
        return feet;
    }
    const Point at = linearisedAt(problem, iteration.x);
    for (Eigen::Index row = 0; row < at.c.size(); ++row) {
        feet.emplace_back(at.x - at.c[row] / at.A.col(row).squaredNorm() * at.A.col(row));
    }
    return feet;
}

/// The length that counts as ordinary: 1, unless the whole problem lives at a far smaller one.
double ordinaryLength(const Frame& ends, const Result& result) {
    const double size = std::max({-ends.x.low, ends.x.high, -ends.y.low, ends.y.high});
    // In the user's own units, a still smaller size is only how nearly the run has found the origin.
    const double least = result.scales.isRescaled() ? 0 : 1e-3;
    return size > least && size < 0.1 ? size : 1;
}

}  // namespace

Frame withRoomForArrows(const Frame& frame, const Views& views) {
    constexpr double room = 0.2;
    return views.gradients ? Frame{frame.x.padded(room, room), frame.y.padded(room, room)}.drawable() : frame;
}

Frame framePath(const Solution& solution, const Views& views) {
    const Slice slice = views.slice;
    const Run& run = solution.run;
    const QPointF start = slice.place(solution.setup.start);
    Frame frame;
    frame.include(start);
    frame.include(slice.place(iterate(run, 0)));
    if (run.result.status == Status::Converged || run.result.status == Status::Infeasible ||
        run.result.caveat == Caveat::PenaltyTooSmall) {
        frame.include(slice.place(run.result.x));
    }
    // Bounds that cross are all there is to see.
    const VariableBounds bounds = makeFunctions(solution.setup.problem())->variableBounds();
    for (Eigen::Index i = 0; i < std::min(bounds.lower.size(), bounds.upper.size()); ++i) {
        if (bounds.lower[i] > bounds.upper[i] && (i == slice.across || i == slice.up)) {
            Span& span = i == slice.across ? frame.x : frame.y;
            span.include(bounds.lower[i]);
            span.include(bounds.upper[i]);
        }
    }
    const double unit = ordinaryLength(frame, run.result);
    const double scale = std::max({frame.x.size(), frame.y.size(), unit, 0.1 * start.manhattanLength()});
    const QPointF centre(frame.x.middle(), frame.y.middle());
    const auto includeWithin = [&](const Vector& x, double reach) {
        const QPointF offset = slice.place(x) - centre;
        if (std::max(std::abs(offset.x()), std::abs(offset.y())) <= reach * scale) {
            frame.include(slice.place(x));
        }
    };
    for (const Iteration& iteration : run.iterations) {
        includeWithin(iteration.next, 2.5);
        if (views.stepParts && !iteration.trials.empty()) {
            includeWithin(iteration.trials.front().x, 2.5);
        }
        for (const Trial& trial : iteration.trials) {
            if (trial.kind == TrialKind::Correction) {
                includeWithin(iteration.trials.front().x, 1.5);
            } else if (trial.box) {
                const Vector reach = reachOfBox(iteration, trial.box->radius);
                // Only a box that held its step back is worth the room.
                if (((trial.x - iteration.x).array().abs() > 0.99 * reach.array()).any()) {
                    includeWithin(iteration.x + reach, 1.5);
                    includeWithin(iteration.x - reach, 1.5);
                }
            }
        }
        for (const Vector& foot :
             feetOfConflict(solution.setup.problem(), iteration, RestorationCause::BoxMisses)) {
            includeWithin(foot, 2.5);
        }
        // The trial just before the accepted one shows why the step was cut.
        if (iteration.trials.size() > 1) {
            includeWithin(iteration.trials[iteration.trials.size() - 2].x, 1);
        }
    }
    // With more variables the slice, and so the region, changes with the iterate.
    if (const Problem& problem = solution.setup.problem();
        problem.hasInequalities() && problem.variableCount() <= 2) {
        const double reach = 2.5 * scale;
        const Frame near{{centre.x() - reach, centre.x() + reach}, {centre.y() - reach, centre.y() + reach}};
        const Frame region =
            frameOfFeasibleRegion(PlaneView::of(solution.setup.model, run.result.x, slice, near));
        for (const Iteration& iteration : run.iterations) {
            for (const Vector& foot : feetOfConflict(problem, iteration, RestorationCause::NoDirection)) {
                includeWithin(foot, 3);
            }
        }
        frame.include({region.x.low, region.y.low});
        frame.include({region.x.high, region.y.high});
    }
    const double pad = 0.15 * std::max({frame.x.size(), frame.y.size(), scale});
    // A short path gets more room, so that c = 0 shows its shape. A correction is too small for that.
    const bool hasCorrection = std::ranges::any_of(run.iterations, [](const Iteration& iteration) {
        return iteration.trials.size() > 1 && iteration.trials[1].kind == TrialKind::Correction;
    });
    const double least = hasCorrection ? 0 : 1.25 * unit;
    const auto widened = [&](Span span) {
        const double half = std::max(span.size() / 2 + pad, least);
        return Span{span.middle() - half, span.middle() + half};
    };
    return withRoomForArrows(Frame{widened(frame.x), widened(frame.y)}.drawable(), views);
}

}  // namespace dwindle
