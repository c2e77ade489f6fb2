#include "solver/model/program/posing.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "solver/model/input_limits.h"
#include "solver/model/program/interpreter.h"
#include "solver/model/program/matrices.h"
#include "solver/model/refusals.h"
#include "solver/model/text/unicode.h"

namespace dwindle::program {
namespace {

const Scalar& checkedFinite(const Machine& m, const Scalar& number) {
    if (number.isKnown() && !std::isfinite(number.value)) {
        m.fail("A function of the problem, or a limit that it must meet, is infinite.");
    }
    return number;
}

}  // namespace

std::vector<NodeId> rootsOf(Machine& m, const Posed& posed) {
    std::vector<NodeId> roots{nodeOf(m, posed.objective.value_or(Scalar()))};
    for (const Condition& condition : posed.conditions) {
        for (const Scalar* part : {&condition.lower, &condition.body, &condition.upper}) {
            roots.push_back(nodeOf(m, *part));
        }
    }
    for (const Scalar& item : posed.start) {
        roots.push_back(nodeOf(m, item));
    }
    return roots;
}

Scalars byColumns(Machine& m, const Value& value) {
    return itemsOf(m, transposed(toArray(m, value)));
}

Value Posing::pose(const std::function<void()>& state) {
    Machine& m = interpreter_.m;
    const Span call = m.at;
    if (call_) {
        refuseSecondCall(call);
    }
    call_ = call;
    // What the functions change outside themselves is unknown from then on, which a second round shows.
    for (int round = 0; round < (hasState_ ? 2 : 1); ++round) {
        posed = {};
        m.at = call;
        try {
            state();
        } catch (const Gap& gap) {
            interpreter_.listing.refuse(gap);
        }
    }
    std::ranges::stable_sort(posed.conditions, {}, &Condition::position);
    isPosed_ = true;
    return m.unknown({call, "The solver's result is not known here."});
}

void Posing::refuseSecondCall(Span second) const {
    const Listing& listing = interpreter_.listing;
    const auto lineOf = [&](Span span) {
        const Place place = listing.placeOf(span);
        return "line " + std::to_string(place.line) +
               (place.field == Field::Constraints ? " of the constraints" : "");
    };
    listing.refuse({second, second.end == callSpan().end
                                ? "The solver's call on " + lineOf(second) +
                                      " may be made more than once: keep one problem, and call it once."
                                : "There are two calls of a solver, on " + lineOf(callSpan()) + " and on " +
                                      lineOf(second) + ": keep one, and paste one problem at a time."});
}

void Posing::useVariables(int count) {
    if (count > limits::variables) {
        interpreter_.m.fail(refusal::overLimit(limits::variables, "variables"));
    }
    if (shape_ && count > shape_->size()) {
        interpreter_.m.fail("This is for " + countOf(count, "variable") + ", but the problem has " +
                            std::to_string(shape_->size()) + ".");
    }
    if (count > interpreter_.script().neededLength.value_or(count)) {
        interpreter_.m.fail("It is not clear whether the subscripts count from 0 or from 1.");
    }
    posed.variableCount = std::max(posed.variableCount, count);
}

void Posing::setVariables(Shape shape) {
    if (shape.size() == 0) {
        interpreter_.m.fail("The problem has no variables.");
    }
    shape_ = shape;
    useVariables(shape.size());
}

void Posing::setStart(const Value& start) {
    Machine& m = interpreter_.m;
    if (const auto* unknown = pointerIn<const Unknown>(start);
        unknown != nullptr && unknown->gap.isUndefinedName && unknown->gap.span.begin > callSpan().begin) {
        return interpreter_.note("The script's start is not used, as " +
                                 quote(interpreter_.listing.textOf(unknown->gap.span)) + " is not defined.");
    }
    const Array array = toArray(m, start);
    const bool isMatlab = interpreter_.language() == Language::Matlab;
    setVariables(isMatlab ? array.shape() : Shape{1, 1, array.size()});
    posed.start = itemsOf(m, isMatlab ? transposed(array) : array);
    if (std::ranges::count(posed.start, Dependence::Chance, &Scalar::dependence) > 0) {
        posed.start.clear();
        interpreter_.note("The script's start is random, and is not used.");
    }
    if (!std::ranges::all_of(
            posed.start, [](const Scalar& item) { return item.isKnown() && std::isfinite(item.value); })) {
        m.fail("The start has an item that is not a finite number.");
    }
}

Value Posing::variablesIn(Shape shape) {
    Machine& m = interpreter_.m;
    if (interpreter_.language() == Language::Matlab && shape.size() == 1) {
        return m.variable(0);
    }
    return generate(m, shape, [&](int row, int column) { return m.variable(column * shape.rows + row); });
}

void Posing::setObjective(const Value& value) {
    Machine& m = interpreter_.m;
    if (holds<None>(value)) {
        m.fail("The objective gives no result.");
    }
    const Array array = toArray(m, value);
    if (array.size() != 1) {
        m.fail("The objective must give one number, but gives " + std::to_string(array.size()) + ".");
    }
    posed.objective = checkedFinite(m, array[0]);
}

void Posing::setObjective(const std::optional<Array>& H, const Scalars& c) {
    Machine& m = interpreter_.m;
    const Scalars x = byColumns(m, variablesIn({1, 1, posed.variableCount}));
    Scalar sum = m.number(0);
    if (H) {
        const Array column = arrayOf(m, {2, posed.variableCount, 1}, x);
        const Scalars rows = itemsOf(m, product(m, *H, column));
        sum = apply(m, Operator::Multiply, m.number(0.5), dot(m, x, rows));
    }
    for (std::size_t i = 0; i < c.size(); ++i) {
        sum = addProduct(m, sum, c[i], x[i]);
    }
    posed.objective = sum;
}

Scalar Posing::withoutLimit(double sign) const {
    return {.value = sign * std::numeric_limits<double>::infinity()};
}

void Posing::addBetween(const Scalars& lower, const Scalars& bodies, const Scalars& upper,
                        std::optional<int> position) {
    Machine& m = interpreter_.m;
    for (const Scalars* limits : {&lower, &upper}) {
        if (limits->size() != 1 && limits->size() != bodies.size()) {
            m.fail("There are " + countOf(bodies.size(), "constraint") + " here, but " +
                   countOf(limits->size(), "limit") + ".");
        }
    }
    if (posed.conditions.size() + bodies.size() > limits::constraintsAndBounds) {
        m.fail(refusal::tooManyBounds());
    }
    int place = 0;
    for (std::size_t i = 0; i < bodies.size(); ++i) {
        const Scalar& low = lower[lower.size() == 1 ? 0 : i];
        const Scalar& high = upper[upper.size() == 1 ? 0 : i];
        const bool isRange = std::isfinite(low.value) && std::isfinite(high.value) && low.value != high.value;
        place = std::max(place, position.value_or(isRange ? low.position : bodies[i].position));
        if (!isAbsent(low, -1) || !isAbsent(high, 1)) {
            posed.conditions.push_back({isAbsent(low, -1) ? low : checkedFinite(m, low),
                                        checkedFinite(m, bodies[i]),
                                        isAbsent(high, 1) ? high : checkedFinite(m, high), place});
        }
    }
}

void Posing::addRows(const Scalars& lower, const Array& matrix, const Scalars& upper) {
    Machine& m = interpreter_.m;
    if (shape_ && matrix.columns != shape_->size()) {
        m.fail("A matrix of constraints has " + countOf(matrix.columns, "column") + ", but the problem has " +
               countOf(shape_->size(), "variable") + ".");
    }
    useVariables(matrix.columns);
    const Scalars x = byColumns(m, variablesIn({1, 1, matrix.columns}));
    const Array sums = along(m, matrix, Direction::Across, [&](const Scalars& row) {
        Scalar sum = dot(m, row, x);
        // A bare variable would make the row a bound.
        if (!sum.isKnown() && m.graph[sum.node].operation == Operation::Variable) {
            sum = apply(m, Operator::Multiply, m.number(1), sum);
        }
        sum.position = row.empty() ? 0 : row.front().position;
        return Scalars{sum};
    });
    addBetween(lower, itemsOf(m, sums), upper);
}

void Posing::addBounds(const Scalars& lower, const Scalars& upper) {
    Machine& m = interpreter_.m;
    useVariables(static_cast<int>(std::max(lower.size(), upper.size())));
    for (std::size_t i = 0; i < std::max(lower.size(), upper.size()); ++i) {
        const Scalars variable{m.variable(static_cast<int>(i))};
        if (i < lower.size()) {
            addBetween({lower[i]}, variable, {withoutLimit(1)}, lower[i].position);
        }
        if (i < upper.size()) {
            addBetween({withoutLimit(-1)}, variable, {upper[i]}, upper[i].position);
        }
    }
}

void Posing::checkChance(const std::vector<bool>& isUsed) const {
    Machine& m = interpreter_.m;
    for (NodeId id = 0; id < std::ssize(isUsed); ++id) {
        const int index =
            m.graph[id].operation == Operation::Variable ? m.graph[id].variable() - limits::variables : -1;
        if (isUsed[id] && index >= 0 && m.symbols[index].name.empty()) {
            interpreter_.listing.refuse({m.symbols[index].span,
                                         "The problem depends on numbers that are random or not set, which "
                                         "cannot be read: write out their values."});
        }
    }
}

}  // namespace dwindle::program
