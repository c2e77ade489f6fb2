#include "solver/study/constraint_report.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "solver/model/compiled_formulas.h"
#include "solver/study/multiplier_ranges.h"

namespace dwindle {
namespace {

/// The value at x of each node of the graph. Outside the bounds, only bare variables and constants have one.
std::vector<double> nodeValues(const CompiledFormulas& formulas, const Vector& x) {
    const auto& [lower, upper] = formulas.bounds;
    const bool isWithin =
        lower.size() == 0 || (x.array() >= lower.array() && x.array() <= upper.array()).all();
    const ExpressionGraph& graph = formulas.written.graph;
    std::vector<double> values(graph.size(), undefinedValue);
    const auto valueOf = [&values](NodeId id) { return id == noNode ? 0.0 : values[id]; };
    for (NodeId id = 0; id < graph.size(); ++id) {
        const Node node = graph[id];
        if (node.operation == Operation::Constant) {
            values[id] = node.number;
        } else if (node.operation == Operation::Variable) {
            values[id] = x[node.variable()];
        } else if (isWithin) {
            const auto [a, b, c] = node.operands;
            values[id] = applyOperation(node.operation, valueOf(a), valueOf(b), valueOf(c));
        }
    }
    return values;
}

class StateFinder {
public:
    StateFinder(const Problem& problem, const Vector& x, const Vector& y, Vector z, const ActiveSet& active)
        : problem_(problem),
          formulas_(*problem.formulas),
          x_(x),
          y_(y),
          unclaimedZ_(std::move(z)),
          active_(active),
          values_(nodeValues(formulas_, x)) {}

    ConstraintState stateOf(const WrittenConstraint& constraint) {
        const std::vector<NodeId>& parts = constraint.parts;
        ConstraintState state{.value = constraint.varyingPart ? values_[parts[*constraint.varyingPart]]
                                                              : values_[parts[0]] - values_[parts[1]]};
        for (const ConstraintSide& side : constraint.sides) {
            const double shortfall = shortfallOf(side);
            state.violation = std::isnan(shortfall) ? shortfall : std::max(state.violation, shortfall);
            if (isActive(side)) {
                state.isActive = true;
                state.shadowPrice += problem_.writtenObjective(claimPrice(side));
            }
        }
        return state;
    }

    /// The gradient that the constraint's price weighs, from the method's. Returns the sign that the price
    /// must have, or 0 if it may have either.
    double describePrice(const WrittenConstraint& constraint, const Matrix& A,
                         Eigen::Ref<Vector> gradient) const {
        double sign = 0;
        for (const ConstraintSide& side : constraint.sides) {
            if (isActive(side)) {
                gradient = isBound(side) ? Vector(Vector::Unit(A.rows(), side.index))
                                         : side.sign * A.col(side.index);
                sign += side.kind == Kind::Equation ? 0 : side.sign;
            }
        }
        return sign;
    }

private:
    using Kind = ConstraintSide::Kind;

    static bool isBound(const ConstraintSide& side) {
        return side.kind == Kind::LowerBound || side.kind == Kind::UpperBound;
    }

    double shortfallOf(const ConstraintSide& side) const {
        if (isBound(side)) {
            return side.sign * (side.limit - x_[side.index]);
        }
        const WrittenEquation& row = formulas_.written.constraints[side.index];
        const double c = values_[row.left] - values_[row.right];
        return row.isInequality ? -c : std::abs(c);
    }

    bool isActive(const ConstraintSide& side) const {
        const auto isAmong = [&side](const std::vector<int>& indices) {
            return std::ranges::binary_search(indices, side.index);
        };
        switch (side.kind) {
        case Kind::Inequality:
            return isAmong(active_.constraints);
        case Kind::LowerBound:
            return isAmong(active_.lower) && side.limit == formulas_.bounds.lower[side.index];
        case Kind::UpperBound:
            return isAmong(active_.upper) && side.limit == formulas_.bounds.upper[side.index];
        case Kind::Equation:
            break;
        }
        return true;
    }

    /// For the method's f. A bound that is stated twice has its price once, where it first stands.
    double claimPrice(const ConstraintSide& side) {
        if (side.index >= (isBound(side) ? unclaimedZ_ : y_).size()) {
            return undefinedValue;
        }
        if (!isBound(side)) {
            return side.sign * y_[side.index];
        }
        double& z = unclaimedZ_[side.index];
        return side.sign * z < 0 ? 0 : std::exchange(z, 0);
    }

    const Problem& problem_;
    const CompiledFormulas& formulas_;
    const Vector& x_;
    const Vector& y_;
    Vector unclaimedZ_;
    const ActiveSet& active_;
    std::vector<double> values_;
};

}  // namespace

std::vector<ConstraintState> constraintStates(const Problem& problem, const Vector& x, const Vector& y,
                                              const Vector& z, const ActiveSet& active) {
    StateFinder finder(problem, x, y, z, active);
    std::vector<ConstraintState> states;
    states.reserve(problem.stated.size());
    for (const WrittenConstraint& constraint : problem.formulas->written.stated) {
        states.push_back(finder.stateOf(constraint));
    }
    return states;
}

std::vector<PriceRange> priceRanges(const Problem& problem, const Result& result) {
    if (result.status != Status::Converged || !hasMultipliers(result) ||
        result.caveat == Caveat::StoppedEarly) {
        return {};
    }
    const Eigen::Index n = result.x.size();
    Vector c(problem.constraintCount);
    Vector g(n);
    Matrix A(n, c.size());
    makeFunctions(problem)->gradients(result.x, c, g, A);

    const std::vector<WrittenConstraint>& stated = problem.formulas->written.stated;
    StateFinder finder(problem, result.x, result.y, result.z, result.active);
    std::vector<Eigen::Index> active;
    Matrix gradients(n, std::ssize(stated));
    Vector prices(gradients.cols());
    Vector signs(gradients.cols());
    for (Eigen::Index i = 0; i < gradients.cols(); ++i) {
        if (const ConstraintState state = finder.stateOf(stated[i]); state.isActive) {
            active.push_back(i);
            prices[i] = problem.writtenObjective(state.shadowPrice);
            signs[i] = finder.describePrice(stated[i], A, gradients.col(i));
        }
    }
    // Each variable is weighed by its own terms, so that its units cannot make constraints look alike.
    const Matrix held = gradients(Eigen::all, active);
    const Vector terms = held.rowwise().norm();
    const Vector weights = (terms.array() > 0).select(terms.cwiseInverse(), 1);
    const auto [least, most] = multiplierRanges(weights.asDiagonal() * held, prices(active), signs(active));
    // The least f is convex in the limits, so the greatest multiplier governs a rise.
    std::vector<PriceRange> ranges(stated.size());
    for (Eigen::Index j = 0; j < least.size(); ++j) {
        ranges[active[j]] = {problem.writtenObjective(most[j]) + 0.0,
                             problem.writtenObjective(least[j]) + 0.0};
    }
    return ranges;
}

}  // namespace dwindle
