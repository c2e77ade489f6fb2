#include "solver/model/program/arithmetic.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "solver/model/expression/function_names.h"
#include "solver/model/input_limits.h"
#include "solver/model/refusals.h"
#include "solver/model/text/word_lists.h"

namespace dwindle::program {
namespace {

/// `b` is `a` again for an operation on one number.
Scalar build(Machine& m, Operation operation, const Scalar& a, const Scalar& b, NumberType type) {
    Scalar result = m.number(applyOperation(operation, a.value, b.value, 0), type);
    result.dependence = std::max(a.dependence, b.dependence);
    if (result.isKnown() && std::isnan(result.value)) {
        m.fail("This is not a real number.");
    }
    for (const Scalar* operand : {&a, &b}) {
        if (!result.isKnown() && operand->isKnown() && std::isinf(operand->value)) {
            // As in clip(x, 0, inf).
            if (operation == (operand->value > 0 ? Operation::Min : Operation::Max)) {
                return operand == &a ? b : a;
            }
            m.fail("This joins a variable with an infinite number.");
        }
    }
    if (result.type == NumberType::Whole) {
        result.value += 0.0;
    }
    const bool isUnary = operandCount(operation) == 1;
    const auto isTotal = [](const Scalar& part) {
        return part.isKnown() ? std::isfinite(part.value) : part.isPolynomial;
    };
    result.isPolynomial = isTotal(a) && isTotal(b) &&
                          (operation == Operation::Negate || operation == Operation::Add ||
                           operation == Operation::Subtract || operation == Operation::Multiply);
    if (result.dependence == Dependence::None) {
        // 1/3 and 2*pi read better than their digits.
        constexpr int mostOperations = 3;
        const int operations = 1 + a.operations + (isUnary ? 0 : b.operations);
        const double shifted = result.value * 1e6;
        const bool isSign = operation == Operation::Negate && a.node == noNode;
        if (operations > mostOperations || shifted == std::round(shifted) || isSign) {
            return result;
        }
        result.operations = static_cast<std::uint8_t>(operations);
    }
    if (m.graph.size() >= limits::operations) {
        throw Exhausted{{m.at, refusal::tooManyOperations()}};
    }
    m.spend(1);
    const NodeId left = nodeOf(m, a);
    result.node = m.graph.apply(operation, left, isUnary ? noNode : nodeOf(m, b));
    return result;
}

/// With the sign of the divisor, in both languages.
Scalar divideWhole(Machine& m, Operator sign, const Scalar& a, const Scalar& b, NumberType type) {
    if (!a.isKnown() || !b.isKnown()) {
        m.fail("A remainder or a rounded quotient of a variable is not smooth, and cannot be read.");
    }
    const double dividend = known(m, a);
    const double divisor = known(m, b);
    if (divisor == 0 || !(std::abs(dividend) < 0x1p53) || !std::isfinite(divisor)) {
        m.lack("This remainder");
    }
    double rest = std::fmod(dividend, divisor);
    rest += rest != 0 && (rest < 0) != (divisor < 0) ? divisor : 0;
    return m.number(sign == Operator::Modulo ? rest : std::round((dividend - rest) / divisor), type);
}

bool compare(Operator sign, double a, double b) {
    switch (sign) {
    case Operator::Less:
        return a < b;
    case Operator::LessOrEqual:
        return a <= b;
    case Operator::Greater:
        return a > b;
    case Operator::GreaterOrEqual:
        return a >= b;
    case Operator::Equal:
        return a == b;
    case Operator::NotEqual:
        return a != b;
    case Operator::And:
        return a != 0 && b != 0;
    default:
        return a != 0 || b != 0;
    }
}

Scalar inverse(Machine& m, const Scalar& a) {
    return apply(m, Operator::Divide, m.number(1), a);
}

Scalar radians(Machine& m, const Scalar& a) {
    return apply(m, Operator::Divide, apply(m, Operator::Multiply, a, m.number(std::numbers::pi)),
                 m.number(180));
}

Scalar degrees(Machine& m, const Scalar& a) {
    return apply(m, Operator::Divide, apply(m, Operator::Multiply, a, m.number(180)),
                 m.number(std::numbers::pi));
}

template <Unary outer, Operation inner>
Scalar after(Machine& m, const Scalar& a) {
    return outer(m, apply(m, inner, a));
}

template <Operation outer>
Scalar ofDegrees(Machine& m, const Scalar& a) {
    return apply(m, outer, radians(m, a));
}

Scalar factorial(Machine& m, const Scalar& a) {
    const int count = countIn(m, a);
    if (count < 0) {
        m.fail("This is not a real number.");
    }
    return m.whole(std::round(std::tgamma(count + 1.0)));
}

}  // namespace

NodeId nodeOf(Machine& m, const Scalar& a) {
    return a.node == noNode ? m.graph.constant(a.value) : a.node;
}

double known(Machine& m, const Scalar& a) {
    if (!a.isKnown()) {
        m.fail(a.dependence == Dependence::Chance
                   ? "This depends on a random number, which cannot be read: write out its value."
                   : "A comparison, a branch or a count that depends on a variable is not smooth, and cannot "
                     "be read.");
    }
    if (a.dependence == Dependence::NamedNumber) {
        m.consulted.push_back(a.node);
    }
    return a.value;
}

int countIn(Machine& m, const Scalar& a) {
    const double value = known(m, a);
    if (value != std::floor(value)) {
        m.fail("A whole number is needed here.");
    }
    if (a.dependence == Dependence::NamedNumber) {
        m.counted.push_back(a.node);
    }
    // Past every limit, and safe to add to.
    constexpr double largest = 1e9;
    return static_cast<int>(std::clamp(value, -largest, largest));
}

Scalar apply(Machine& m, Operation operation, const Scalar& a) {
    const bool staysWhole =
        operation == Operation::Negate || operation == Operation::Abs || operation == Operation::Sign;
    return build(m, operation, a, a, staysWhole ? std::max(a.type, NumberType::Whole) : NumberType::Real);
}

Scalar apply(Machine& m, Operator sign, const Scalar& a, const Scalar& b) {
    const NumberType type = std::max({a.type, b.type, NumberType::Whole});
    switch (sign) {
    case Operator::Add:
        // A sum begins at 0.
        if (a.isPlain(0) && !b.isKnown()) {
            return b;
        }
        return build(m, Operation::Add, a, b, type);
    case Operator::Subtract:
        return build(m, Operation::Subtract, a, b, type);
    case Operator::Multiply:
        if (a.isKnown() && b.isPlain(1) && a.type == type) {
            return a;
        }
        return build(m, Operation::Multiply, a, b, type);
    case Operator::Divide:
        return build(m, Operation::Divide, a, b, NumberType::Real);
    case Operator::Min:
        return build(m, Operation::Min, a, b, type);
    case Operator::Max:
        return build(m, Operation::Max, a, b, type);
    case Operator::Atan2:
        return build(m, Operation::Atan2, a, b, NumberType::Real);
    case Operator::Power:
        if (a.isNorm && b.isPlain(2)) {
            return {.dependence = a.dependence, .node = m.graph[a.node].operands[0], .position = m.at.begin};
        }
        if (a.dependence == Dependence::None && a.value == std::numbers::e) {
            return apply(m, Operation::Exp, b);
        }
        return build(m, Operation::Power, a, b, b.value < 0 ? NumberType::Real : type);
    case Operator::FloorDivide:
    case Operator::Modulo:
        return divideWhole(m, sign, a, b, type);
    default:
        if (sign > Operator::Or) {
            m.lack("This operator");
        }
        return m.truth(compare(sign, known(m, a), known(m, b)));
    }
}

Scalar addProduct(Machine& m, const Scalar& sum, const Scalar& a, const Scalar& b) {
    if (b.node == noNode && !a.isKnown()) {
        return addProduct(m, sum, b, a);
    }
    if (a.node != noNode || b.isKnown()) {
        return apply(m, Operator::Add, sum, apply(m, Operator::Multiply, a, b));
    }
    // Leaving out 0·log(x) would widen the domain.
    if (a.value == 0 && b.isPolynomial) {
        Scalar same = sum;
        same.type = NumberType::Real;
        return same;
    }
    const bool subtracts = a.value < 0 && !sum.isPlain(0);
    const double factor = subtracts ? -a.value : a.value;
    const Scalar term = factor == 1    ? b
                        : factor == -1 ? apply(m, Operation::Negate, b)
                                       : apply(m, Operator::Multiply, m.number(factor), b);
    return apply(m, subtracts ? Operator::Subtract : Operator::Add, sum, term);
}

Scalar euler(Machine& m) {
    return apply(m, Operation::Exp, m.number(1));
}

std::optional<Elementary> Elementary::named(std::string_view name) {
    using enum Operation;
    const std::string plain =
        name.starts_with("arc") ? std::string("a").append(name.substr(3)) : std::string(name);
    const std::optional<Operation> operation = isAmong(name, "fabs absolute")     ? Abs
                                               : isAmong(name, "ln reallog")      ? Log
                                               : name == "realsqrt"               ? Sqrt
                                               : name == "cbrt"                   ? Cbrt
                                               : name == "sign"                   ? Sign
                                               : isAmong(name, "negative uminus") ? Negate
                                                                                  : findCommonFunction(plain);
    if (operation && operandCount(*operation) == 1) {
        return Elementary(*operation, nullptr);
    }
    static constexpr auto composed = std::to_array<std::pair<std::string_view, Unary>>({
        {"square", [](Machine& m, const Scalar& a) { return apply(m, Operator::Power, a, m.whole(2)); }},
        {"exp2 pow2", [](Machine& m, const Scalar& a) { return apply(m, Operator::Power, m.number(2), a); }},
        {"log2", [](Machine& m, const Scalar& a) { return apply(m, Operator::Divide, apply(m, Log, a), apply(m, Log, m.number(2))); }},
        {"log1p", [](Machine& m, const Scalar& a) { return apply(m, Log, apply(m, Operator::Add, m.number(1), a)); }},
        {"expm1", [](Machine& m, const Scalar& a) { return apply(m, Operator::Subtract, apply(m, Exp, a), m.number(1)); }},
        {"expit", [](Machine& m, const Scalar& a) { return inverse(m, apply(m, Operator::Add, m.number(1), apply(m, Exp, apply(m, Negate, a)))); }},
        {"reciprocal", [](Machine& m, const Scalar& a) { return a.type == NumberType::Real ? inverse(m, a) : m.whole(std::trunc(1 / known(m, a))); }},
        {"isinf", [](Machine& m, const Scalar& a) { return m.truth(std::isinf(known(m, a))); }},
        {"isfinite", [](Machine& m, const Scalar& a) { return m.truth(std::isfinite(known(m, a))); }},
        {"gammaln lgamma", [](Machine& m, const Scalar& a) { return m.number(std::lgamma(known(m, a))); }},
        {"gamma", [](Machine& m, const Scalar& a) { return m.number(std::tgamma(known(m, a))); }},
        {"isnan", [](Machine& m, const Scalar& a) { return m.truth(std::isnan(known(m, a))); }},
        {"fix trunc", [](Machine& m, const Scalar& a) { return m.number(std::trunc(known(m, a))); }},
        {"sec", after<inverse, Cos>}, {"csc", after<inverse, Sin>}, {"cot", after<inverse, Tan>},
        {"sech", after<inverse, Cosh>}, {"csch", after<inverse, Sinh>}, {"coth", after<inverse, Tanh>},
        {"sind", ofDegrees<Sin>}, {"cosd", ofDegrees<Cos>}, {"tand", ofDegrees<Tan>},
        {"asind", after<degrees, Asin>}, {"acosd", after<degrees, Acos>}, {"atand", after<degrees, Atan>},
        {"radians deg2rad", radians}, {"degrees rad2deg", degrees}, {"factorial", factorial},
    });
    const auto found =
        std::ranges::find_if(composed, [name](const auto& row) { return isAmong(name, row.first); });
    return found == composed.end() ? std::nullopt : std::optional(Elementary(Constant, found->second));
}

std::optional<Operator> operatorNamed(std::string_view name) {
    using enum Operator;
    static constexpr auto operators =
        std::to_array<std::pair<std::string_view, Operator>>({{"add plus", Add},
                                                              {"subtract minus", Subtract},
                                                              {"multiply times", Multiply},
                                                              {"divide true_divide rdivide", Divide},
                                                              {"power pow float_power realpow", Power},
                                                              {"mod remainder", Modulo},
                                                              {"floor_divide", FloorDivide},
                                                              {"minimum fmin", Min},
                                                              {"maximum fmax", Max},
                                                              {"atan2 arctan2", Atan2}});
    const auto found =
        std::ranges::find_if(operators, [name](const auto& row) { return isAmong(name, row.first); });
    return found == operators.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace dwindle::program
