#include "ui/state/geometry/constraint_rows.h"

#include <algorithm>
#include <cmath>

#include "solver/method/evaluator.h"

namespace dwindle {

ConstraintRows::ConstraintRows(const Problem& problem)
    : constraintCount_(problem.constraintCount),
      inequalities_(problem.hasInequalities() ? Inequalities::of(*makeFunctions(problem)) : std::nullopt) {}

int ConstraintRows::count() const {
    return inequalities_ ? static_cast<int>(inequalities_->rowCount()) : constraintCount_;
}

bool ConstraintRows::hasEquations() const {
    return inequalities_ ? !inequalities_->equationRows().empty() : constraintCount_ > 0;
}

const Inequalities::Bound* ConstraintRows::boundOf(int row) const {
    return inequalities_ && row >= constraintCount_ ? &inequalities_->bounds()[row - constraintCount_]
                                                    : nullptr;
}

std::vector<int> ConstraintRows::rowsOf(const ActiveSet& active) const {
    std::vector<int> rows = active.constraints;
    for (int row = constraintCount_; row < count(); ++row) {
        const Inequalities::Bound& bound = *boundOf(row);
        if (std::ranges::binary_search(bound.sign > 0 ? active.lower : active.upper, bound.variable)) {
            rows.push_back(row);
        }
    }
    return rows;
}

void ConstraintRows::clip(Vector& x) const {
    if (inequalities_) {
        inequalities_->clip(x);
    }
}

HalfPlane ConstraintRows::sideOf(const Inequalities::Bound& bound, const PlaneView& view) {
    return HalfPlane::of(view, view.origin, bound.sign * (view.origin[bound.variable] - bound.limit),
                         bound.sign * Vector::Unit(view.origin.size(), bound.variable));
}

std::vector<HalfPlane> ConstraintRows::boundsIn(const PlaneView& view) const {
    if (hasCrossedBounds()) {
        return {HalfPlane{{}, -1, {}, 0}};
    }
    std::vector<HalfPlane> sides;
    for (int row = constraintCount_; row < count(); ++row) {
        const HalfPlane side = sideOf(*boundOf(row), view);
        sides.push_back(side);
        if (!isInequality(row)) {
            sides.push_back(side.opposite());
        }
    }
    return sides;
}

Point linearisedAt(const Problem& problem, const Vector& x) {
    const auto functions = makeFunctions(problem);
    Counts uncounted;
    Evaluator evaluator(*functions, uncounted);
    Point at = evaluator.newPoint();
    at.x = x;
    if (evaluator.inequalities() != nullptr && evaluator.inequalities()->crossedBound()) {
        at.f = at.theta = std::nan("");
        at.c.setConstant(at.f);
        at.g.setConstant(at.f);
        at.A.setConstant(at.f);
    } else {
        evaluator.gradients(at);
    }
    // They end with the evaluator.
    at.inequalities = nullptr;
    return at;
}

const ActiveSet& activeSetAt(const Moment& moment) {
    return moment.iteration() ? moment.iteration()->active : moment.run().result.active;
}

}  // namespace dwindle
