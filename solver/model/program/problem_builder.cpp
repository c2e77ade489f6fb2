#include "solver/model/program/problem_builder.h"

#include <algorithm>

#include "solver/model/compiled_formulas.h"
#include "solver/model/constraint_list.h"
#include "solver/model/input_limits.h"
#include "solver/model/text/unicode.h"
#include "solver/model/writing/constraint_text.h"

namespace dwindle::program {
namespace {

std::vector<std::string> namesOfVariables(const Interpreter& interpreter) {
    const Posing& posing = interpreter.posing;
    const std::string stem = posing.stem();
    std::vector<std::string> names;
    for (int i = 0; i < posing.posed.variableCount; ++i) {
        const std::string index = std::to_string(i + interpreter.script().firstSubscript);
        names.push_back(!posing.isVector()     ? stem
                        : isDigit(stem.back()) ? std::string(stem).append("[").append(index).append("]")
                                               : stem + index);
    }
    return names;
}

/// The problem's own nodes in a graph of their own, without whatever else the script worked out.
class Extract {
public:
    explicit Extract(Interpreter& interpreter)
        : m_(interpreter.m), variableNames_(namesOfVariables(interpreter)) {
        Posed functions = interpreter.posing.posed;
        functions.start.clear();
        const std::vector<NodeId> roots = rootsOf(m_, functions);
        const std::vector<bool> isUsed = m_.graph.reachableFrom(roots);
        interpreter.posing.checkChance(isUsed);
        copies_.resize(isUsed.size(), noNode);
        for (NodeId id = 0; id < std::ssize(isUsed); ++id) {
            copies_[id] = isUsed[id] ? copy(id) : noNode;
        }
    }

    NodeId operator()(const Scalar& number) const { return copies_[nodeOf(m_, number)]; }
    const std::vector<std::string>& variableNames() const { return variableNames_; }
    /// Not one that is called like a variable.
    bool showsName(const std::string& name) const { return std::ranges::count(variableNames_, name) == 0; }

    bool hasSameNodes(const Extract& other) const {
        bool isSame = graph.size() == other.graph.size();
        for (NodeId id = 0; isSame && id < graph.size(); ++id) {
            const Node a = graph[id];
            const Node b = other.graph[id];
            isSame = a.operation == b.operation && a.operands == b.operands && a.number == b.number;
        }
        return isSame;
    }

    ExpressionGraph graph;

private:
    NodeId copy(NodeId id) {
        const Node node = m_.graph[id];
        if (node.operation == Operation::Constant) {
            const std::string name(m_.graph.nameOf(id));
            return name.empty() || !showsName(name) ? graph.constant(node.number)
                                                    : graph.namedConstant(name, node.number);
        }
        const auto operand = [&](std::size_t i) {
            return node.operands[i] == noNode ? noNode : copies_[node.operands[i]];
        };
        return node.operation == Operation::Variable ? graph.variable(node.variable())
                                                     : graph.apply(node.operation, operand(0), operand(1));
    }

    Machine& m_;
    std::vector<std::string> variableNames_;
    std::vector<NodeId> copies_;
};

/// A number that only counts or decides something shows in no formula, so another value is tried.
bool changesProblem(const NamedConstant& constant, const Extract& present, GivenValues given,
                    const Rerun& rerun) {
    for (const double step : {1.0, -1.0}) {
        given[constant.name] = constant.isWhole ? constant.value + step
                                                : constant.value + step * (std::abs(constant.value) + 1) / 2;
        try {
            if (const std::unique_ptr<Interpreter> other = rerun(given)) {
                return !Extract(*other).hasSameNodes(present);
            }
        } catch (const InputError&) {
            continue;
        }
    }
    return false;
}

std::vector<NamedConstant> slidersOf(Interpreter& interpreter, const Extract& extract,
                                     const GivenValues& given, const Rerun& rerun) {
    Machine& m = interpreter.m;
    Posed posed = interpreter.posing.posed;
    // A start of one number has its own box.
    posed.start.resize(posed.start.size() == 1 ? 0 : posed.start.size());
    const std::vector<NodeId> roots = rootsOf(m, posed);
    const std::vector<bool> isUsed = m.graph.reachableFrom(roots);
    const std::vector<bool> isConsulted = m.graph.reachableFrom(m.consulted);
    const std::vector<bool> isCounted = m.graph.reachableFrom(m.counted);
    constexpr long long mostTrials = 8;
    long long trials = std::min(mostTrials, limits::scriptSteps / 8 / (m.spent() + 1));
    std::vector<NamedConstant> constants;
    for (const NamedNumbers::Entry& entry : interpreter.namedNumbers.entries()) {
        if (entry.node == noNode || !extract.showsName(entry.name)) {
            continue;
        }
        const double value = m.graph[entry.node].number;
        const NamedConstant constant{.name = entry.name,
                                     .value = value,
                                     .isWhole = isCounted[entry.node] && value == std::floor(value)};
        if (isUsed[entry.node] || given.contains(entry.name) ||
            (isConsulted[entry.node] && trials-- > 0 && changesProblem(constant, extract, given, rerun))) {
            constants.push_back(constant);
        }
    }
    return constants;
}

void addConditions(Interpreter& interpreter, const Extract& extract, WrittenFunctions& written) {
    using enum WrittenConstraint::Relation;
    const std::vector<Condition>& conditions = interpreter.posing.posed.conditions;
    std::vector<WrittenConstraint> stated;
    std::vector<NodeId> roots{written.objective.value};
    for (const Condition& condition : conditions) {
        const NodeId lower = extract(condition.lower);
        const NodeId body = extract(condition.body);
        const NodeId upper = extract(condition.upper);
        stated.push_back(condition.isEquation()          ? WrittenConstraint{{body, upper}, Equal}
                         : isAbsent(condition.upper, 1)  ? WrittenConstraint{{body, lower}, AtLeast}
                         : isAbsent(condition.lower, -1) ? WrittenConstraint{{body, upper}, AtMost}
                                                         : WrittenConstraint{{lower, body, upper}, AtMost});
        roots.insert(roots.end(), {lower, body, upper});
    }
    constexpr double longestQuoted = 2000;
    const ExpressionPrinter printer(written.graph, roots, Dialect::Formula, extract.variableNames());
    const auto isShort = [&](NodeId part) { return printer.length(part) <= longestQuoted; };
    written.objective.description =
        "the objective" + (isShort(roots[0]) ? " " + quote(printer.print(roots[0])) : "");
    ConstraintList list(written);
    for (std::size_t i = 0; i < stated.size(); ++i) {
        const std::string text = std::ranges::all_of(stated[i].parts, isShort)
                                     ? " " + quote(printConstraint(printer, stated[i]))
                                     : "";
        if (const ConstraintList::Refusal refused =
                list.add(stated[i].parts, stated[i].relation, "constraint " + std::to_string(i + 1) + text)) {
            interpreter.listing.refuse({{conditions[i].position, conditions[i].position + 1}, *refused});
        }
    }
}

}  // namespace

Problem problemOf(Interpreter& interpreter, const GivenValues& given, const Rerun& rerun) {
    const Posed& posed = interpreter.posing.posed;
    Extract extract(interpreter);
    Problem problem;
    problem.variableNames = extract.variableNames();
    problem.constants = slidersOf(interpreter, extract, given, rerun);
    problem.notes = interpreter.notes();
    problem.isStartBlank = posed.start.empty();
    problem.start = Vector::Zero(posed.variableCount);
    std::ranges::transform(posed.start, problem.start.begin(), &Scalar::value);
    WrittenFunctions written;
    written.objective.value = extract(posed.objective.value_or(Scalar()));
    written.graph = std::move(extract.graph);
    addConditions(interpreter, extract, written);
    compileInto(problem, std::move(written));
    return problem;
}

}  // namespace dwindle::program
