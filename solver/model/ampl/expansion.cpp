#include "solver/model/ampl/expansion.h"

#include <algorithm>
#include <limits>
#include <set>
#include <utility>

#include "solver/model/constraint_list.h"
#include "solver/model/input_error.h"
#include "solver/model/input_limits.h"
#include "solver/model/notes.h"
#include "solver/model/refusals.h"
#include "solver/model/text/number_text.h"
#include "solver/model/text/unicode.h"

namespace dwindle::ampl {
namespace {

struct DeclaredRange {
    double lower = -std::numeric_limits<double>::infinity();
    double upper = std::numeric_limits<double>::infinity();

    bool operator==(const DeclaredRange&) const = default;
};

class Expander {
public:
    Expander(Model& model, Evaluator& evaluator) : model_(model), evaluator_(evaluator) {}

    ExpandedModel run();

private:
    using Kind = Expression::Kind;

    void addVariable(Entity& entity, const Tuple& subscripts);
    DeclaredRange declaredRange(const Entity& variable);
    void refuseBounds(const Entity& definedVariable);
    void shortenNames();
    void addConstraint(const Entity& entity, const Tuple& subscripts);

    NodeId sideOfInequality(const Expression& expression);
    NodeId build(const Expression& expression);
    NodeId condition(const Expression& expression);
    NodeId constant(double value, Span span);
    NodeId variable(const Entity& entity, const Tuple& subscripts, Span span);
    NodeId call(const Expression& expression);
    NodeId chain(const Expression& expression);
    NodeId logicalChain(const Expression& expression);
    NodeId comparison(const Expression& expression);
    NodeId compare(NodeId left, Operator relation, NodeId right, Span span);
    NodeId conditional(const Expression& expression);
    NodeId iterated(const Expression& expression);
    NodeId apply(Span span, Operation operation, NodeId a, NodeId b = noNode, NodeId c = noNode);
    ExpressionGraph& graph() { return result_.functions.graph; }

    Model& model_;
    Evaluator& evaluator_;
    ExpandedModel result_;
    ConstraintList constraints_{result_.functions};
    /// For each variable.
    std::vector<DeclaredRange> ranges_;
    /// For each variable, x1 in place of x[1] where it has such a name.
    std::vector<std::string> shortNames_;
    std::unordered_map<const Entity*, TupleMap<NodeId>> nodes_;
};

bool isLogical(const Expression& expression) {
    if (expression.kind == Expression::Kind::Chain) {
        return expression[1].joiner == Operator::And || expression[1].joiner == Operator::Or;
    }
    return expression.kind == Expression::Kind::Comparison || expression.operation == Operation::Not ||
           expression.operation == Operation::And || expression.operation == Operation::Or;
}

ExpandedModel Expander::run() {
    for (Entity& entity : model_.entities) {
        if (entity.kind == Entity::Kind::Variable) {
            evaluator_.forEach(entity.indexing, [&](const Tuple& subscripts) {
                addVariable(entity, subscripts);
                return true;
            });
        } else if (entity.kind == Entity::Kind::DefinedVariable && !entity.bounds.empty()) {
            refuseBounds(entity);
        }
    }
    if (result_.variableNames.empty()) {
        throw InputError("The model has no variables that are free to move.", {});
    }
    shortenNames();

    evaluator_.setVariablesUnknown(true);
    result_.functions.objective = {graph().constant(0), "the objective"};
    for (const Entity& entity : model_.entities) {
        if (entity.kind == Entity::Kind::DefinedVariable && entity.referenced &&
            entity.indexing.span.length == 0) {
            // Built in their order, a long chain of definitions needs no deep recursion.
            variable(entity, {}, entity.span);
        } else if (entity.kind == Entity::Kind::Objective) {
            result_.maximised = entity.maximised;
            result_.functions.objective = {build(*entity.definition), "the objective " + quote(entity.name)};
        } else if (entity.kind == Entity::Kind::Constraint) {
            evaluator_.forEach(entity.indexing, [&](const Tuple& subscripts) {
                addConstraint(entity, subscripts);
                return true;
            });
        }
    }
    for (int index = 0; index < std::ssize(ranges_); ++index) {
        constraints_.declareBounds(index, ranges_[index].lower, ranges_[index].upper,
                                   "the bounds of " + result_.variableNames[index]);
    }
    evaluator_.setVariablesUnknown(false);
    evaluator_.checkData();
    result_.notes = model_.notes;
    return std::move(result_);
}

void Expander::addVariable(Entity& entity, const Tuple& subscripts) {
    const Member start = evaluator_.valueOf(entity, subscripts, entity.span);
    if (start.isString() || !std::isfinite(start.number)) {
        evaluator_.fail(entity.span,
                        "The start of " + model_.nameOf(entity, subscripts) + " is not a finite number.");
    }
    const DeclaredRange range = declaredRange(entity);
    if (entity.fixed.contains(subscripts)) {
        if (start.number < range.lower || start.number > range.upper) {
            model_.addNote(note::fixedOutsideBounds);
        }
        nodes_[&entity][subscripts] = graph().constant(start.number);
        return;
    }
    const int index = static_cast<int>(result_.start.size());
    if (index == limits::variables) {
        evaluator_.fail(entity.span, refusal::overLimit(limits::variables, "variables"));
    }
    nodes_[&entity][subscripts] = graph().variable(index);
    ranges_.push_back(range);
    result_.start.push_back(start.number);
    result_.hasStart = result_.hasStart || entity.fallback != nullptr || entity.dataDefault ||
                       entity.givenValues.contains(subscripts);
    result_.variableNames.push_back(model_.nameOf(entity, subscripts));

    const double subscript =
        subscripts.size() == 1 && !subscripts.front().isString() ? subscripts.front().number : -1;
    const bool joins = subscript >= 0 && subscript < 1e9 && subscript == std::floor(subscript) &&
                       !isDigit(entity.name.back());
    shortNames_.push_back(joins ? std::string(entity.name) + writeDecimal(subscript + 0.0)
                                : result_.variableNames.back());
}

/// Of the element that the dummy indices are set to.
DeclaredRange Expander::declaredRange(const Entity& variable) {
    DeclaredRange range;
    for (const auto& [relation, bound] : variable.bounds) {
        const double limit = evaluator_.number(*bound);
        if (relation == Operator::GreaterOrEqual) {
            range.lower = std::max(range.lower, limit);
        } else {
            range.upper = std::min(range.upper, limit);
        }
    }
    return range;
}

void Expander::refuseBounds(const Entity& definedVariable) {
    evaluator_.forEach(definedVariable.indexing, [&](const Tuple&) {
        if (declaredRange(definedVariable) != DeclaredRange{}) {
            evaluator_.fail(definedVariable.bounds.front().bound->span,
                            "A defined variable cannot have a bound: write it as a constraint.");
        }
        return true;
    });
}

/// Unless the model has both x[1] and x1.
void Expander::shortenNames() {
    if (std::set(shortNames_.begin(), shortNames_.end()).size() == shortNames_.size()) {
        result_.variableNames = std::move(shortNames_);
    }
}

void Expander::addConstraint(const Entity& entity, const Tuple& subscripts) {
    using enum WrittenConstraint::Relation;
    if (entity.fallback != nullptr || entity.dataDefault || !entity.givenValues.empty()) {
        model_.addNote(note::startingMultiplier);
    }
    const bool isEquation = entity.relation == Operator::Equal;
    std::vector<NodeId> parts;
    for (const Expression* side : {entity.definition, entity.rightSide, entity.thirdSide}) {
        if (side != nullptr) {
            parts.push_back(isEquation ? build(*side) : sideOfInequality(*side));
        }
    }
    const auto inequality = entity.relation == Operator::LessOrEqual ? AtMost : AtLeast;
    const std::string description = "the constraint " + quote(model_.nameOf(entity, subscripts));
    if (const ConstraintList::Refusal refused =
            constraints_.add(parts, isEquation ? Equal : inequality, description)) {
        evaluator_.fail(entity.span, *refused);
    }
}

/// Only here may a value be infinite.
NodeId Expander::sideOfInequality(const Expression& expression) {
    if (expression.usesVariables || expression.spelledOut) {
        return build(expression);
    }
    return graph().constant(evaluator_.number(expression));
}

NodeId Expander::build(const Expression& expression) {
    if (expression.kind == Kind::Literal || (!expression.usesVariables && !expression.spelledOut)) {
        return constant(evaluator_.number(expression), expression.span);
    }
    const Evaluator::Descent descent(evaluator_, expression.span);
    if (isLogical(expression)) {
        evaluator_.fail(expression.span, "A condition on variables can stand only after 'if'.");
    }
    switch (expression.kind) {
    case Kind::Reference:
        return variable(*expression.entity, evaluator_.operandValues(expression), expression.span);
    case Kind::Call:
        return call(expression);
    case Kind::Chain:
        return chain(expression);
    case Kind::If:
        return conditional(expression);
    case Kind::Iterated:
        return iterated(expression);
    default:
        evaluator_.fail(
            expression.span,
            "'round', 'trunc', 'precision' and operations on sets are not supported on variables.");
    }
}

/// A node that is 1 where the expression holds, and 0 where it does not.
NodeId Expander::condition(const Expression& expression) {
    if (!expression.usesVariables) {
        return graph().constant(evaluator_.holds(expression) ? 1 : 0);
    }
    const Evaluator::Descent descent(evaluator_, expression.span);
    const Span span = expression.span;
    if (!isLogical(expression)) {
        const NodeId value = build(expression);
        return apply(span, Operation::Not, apply(span, Operation::Equal, value, graph().constant(0)));
    }
    switch (expression.kind) {
    case Kind::Comparison:
        return comparison(expression);
    case Kind::Chain:
        return logicalChain(expression);
    case Kind::Iterated:
        return iterated(expression);
    default:
        return apply(span, Operation::Not, condition(expression[0]));
    }
}

NodeId Expander::constant(double value, Span span) {
    if (!std::isfinite(value)) {
        evaluator_.fail(span, "This value is not finite.");
    }
    return graph().constant(value);
}

NodeId Expander::variable(const Entity& entity, const Tuple& subscripts, Span span) {
    evaluator_.spend(1, span);
    TupleMap<NodeId>& nodes = nodes_[&entity];
    if (const auto known = nodes.find(subscripts); known != nodes.end()) {
        return known->second;
    }
    // Every element of a plain variable is known, so only a defined variable gets past this.
    const Evaluator::Element element(evaluator_, entity, subscripts, span);
    if (entity.definition == nullptr) {
        evaluator_.fail(span, model_.nameOf(entity, subscripts) + " does not exist.");
    }
    const NodeId node = build(*entity.definition);
    evaluator_.spendOnStoring(subscripts, span);
    return nodes[subscripts] = node;
}

NodeId Expander::call(const Expression& expression) {
    NodeId node = build(expression[0]);
    if (operandCount(expression.operation) == 1) {
        return apply(expression.span, expression.operation, node);
    }
    for (std::size_t i = 1; i < expression.operands.size(); ++i) {
        node = apply(expression.span, expression.operation, node, build(expression[i]));
    }
    return node;
}

NodeId Expander::chain(const Expression& expression) {
    // `div` and `mod` may act on the parameters that lead a product, as in i mod 2 * x[i].
    std::size_t leading = 1;
    for (std::size_t i = 0; i < expression.operands.size() && !expression[i].usesVariables; ++i) {
        if (i > 0 &&
            (expression[i].joiner == Operator::Quotient || expression[i].joiner == Operator::Remainder)) {
            leading = i + 1;
        }
    }
    NodeId node =
        leading > 1 ? constant(evaluator_.chain(expression, leading), expression.span) : build(expression[0]);
    for (std::size_t i = leading; i < expression.operands.size(); ++i) {
        const Expression& operand = expression[i];
        if (const std::optional<Operation> operation = operationFor(operand.joiner)) {
            node = apply(operand.span, *operation, node, build(operand));
        } else if (operand.joiner == Operator::Excess) {
            node = apply(operand.span, Operation::Subtract, node, build(operand));
            node = apply(operand.span, Operation::Max, node, graph().constant(0));
        } else {
            evaluator_.fail(expression.span, "'div' and 'mod' are not supported on variables.");
        }
    }
    return node;
}

/// Stops at an operand that settles it, so that `i > 1 and x[i-1] > 0` never asks for x[0].
NodeId Expander::logicalChain(const Expression& expression) {
    const Operation operation = expression[1].joiner == Operator::And ? Operation::And : Operation::Or;
    const double neutral = emptyResult(operation);
    NodeId node = noNode;
    for (const Expression* operand : expression.operands) {
        const NodeId next = condition(*operand);
        const std::optional<double> settled = graph().constantValue(next);
        if (settled == neutral) {
            continue;
        }
        node = node == noNode ? next : apply(operand->span, operation, node, next);
        if (settled) {
            break;
        }
    }
    return node == noNode ? graph().constant(neutral) : node;
}

NodeId Expander::comparison(const Expression& expression) {
    NodeId node = noNode;
    NodeId left = build(expression[0]);
    for (std::size_t i = 1; i < expression.operands.size(); ++i) {
        const NodeId right = build(expression[i]);
        const NodeId next = compare(left, expression[i].joiner, right, expression.span);
        node = node == noNode ? next : apply(expression.span, Operation::And, node, next);
        left = right;
    }
    return node;
}

NodeId Expander::compare(NodeId left, Operator relation, NodeId right, Span span) {
    // clang-format off
    switch (relation) {
    case Operator::Less: return apply(span, Operation::Less, left, right);
    case Operator::LessOrEqual: return apply(span, Operation::LessOrEqual, left, right);
    case Operator::Greater: return apply(span, Operation::Less, right, left);
    case Operator::GreaterOrEqual: return apply(span, Operation::LessOrEqual, right, left);
    case Operator::Equal: return apply(span, Operation::Equal, left, right);
    default: return apply(span, Operation::Not, apply(span, Operation::Equal, left, right));
    }
    // clang-format on
}

NodeId Expander::conditional(const Expression& expression) {
    const auto otherwise = [&] {
        return expression.operands.size() > 2 ? build(expression[2]) : graph().constant(0);
    };
    const NodeId test = condition(expression[0]);
    if (const std::optional<double> settled = graph().constantValue(test)) {
        return *settled != 0 ? build(expression[1]) : otherwise();
    }
    const NodeId first = build(expression[1]);
    return apply(expression.span, Operation::Choose, test, first, otherwise());
}

NodeId Expander::iterated(const Expression& expression) {
    // Counting first refuses billions of terms before any of them takes memory.
    evaluator_.forEach(*expression.indexing, [](const Tuple&) { return true; });
    NodeId node = noNode;
    evaluator_.forEach(*expression.indexing, [this, &expression, &node](const Tuple&) {
        const NodeId next = isLogical(expression) ? condition(expression[0]) : build(expression[0]);
        node = node == noNode ? next : apply(expression.span, expression.operation, node, next);
        return true;
    });
    return node == noNode ? constant(emptyResult(expression.operation), expression.span) : node;
}

NodeId Expander::apply(Span span, Operation operation, NodeId a, NodeId b, NodeId c) {
    constexpr int stepsForOperation = 4;
    evaluator_.spend(stepsForOperation, span);
    if (graph().size() >= limits::operations) {
        evaluator_.fail(span, refusal::tooManyOperations());
    }
    return graph().apply(operation, a, b, c);
}

}  // namespace

ExpandedModel expand(Model& model, Evaluator& evaluator) {
    return Expander(model, evaluator).run();
}

}  // namespace dwindle::ampl
