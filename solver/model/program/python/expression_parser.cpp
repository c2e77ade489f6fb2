#include "solver/model/program/python/expression_parser.h"

#include <array>

#include "solver/model/program/slips.h"

namespace dwindle::program::python {
namespace {

constexpr std::string_view reservedWords =
    "and as assert break class continue def del elif else except finally for from global if import in is "
    "nonlocal or pass raise return try while with";

using enum Operator;
constexpr auto comparisonSigns = std::to_array<Spelling>({{"<", Less},
                                                          {"<=", LessOrEqual},
                                                          {">", Greater},
                                                          {">=", GreaterOrEqual},
                                                          {"==", Equal},
                                                          {"!=", NotEqual},
                                                          {"in", In},
                                                          {"is", Is},
                                                          {"not", NotIn}});
constexpr auto unionSigns = std::to_array<Spelling>({{"|", Or}});
constexpr auto intersectionSigns = std::to_array<Spelling>({{"&", And}});
constexpr auto shiftSigns = std::to_array<Spelling>({{"<<", Shift}, {">>", Shift}});
constexpr auto sumSigns = std::to_array<Spelling>({{"+", Add}, {"-", Subtract}});
constexpr auto productSigns = std::to_array<Spelling>({{"*", Multiply},
                                                       {"/", Divide},
                                                       {"//", FloorDivide},
                                                       {"%", Modulo},
                                                       {"@", MatrixProduct},
                                                       {besideSign, Beside}});
/// From the loosest.
constexpr std::array<std::span<const Spelling>, 5> signsByLevel{unionSigns, intersectionSigns, shiftSigns,
                                                                sumSigns, productSigns};

}  // namespace

bool ExpressionParser::startsExpression() const {
    return !in_.peek().endsLine() && !in_.sees(reservedWords) &&
           (in_.peek().type != Token::Type::Sign || in_.sees("( [ { - + ~ * ... :"));
}

Tree ExpressionParser::tupleOf(Tree (ExpressionParser::*item)()) {
    Tree first = (this->*item)();
    if (!in_.sees(",")) {
        return first;
    }
    Tree tuple = wrapped(Kind::Tuple, std::move(first));
    while (in_.accept(",") && startsExpression()) {
        tuple.add((this->*item)());
    }
    return tuple;
}

Tree ExpressionParser::prefixed(Kind kind, Tree (ExpressionParser::*operand)()) {
    Descent descent = in_.descent();
    in_.deepen(descent);
    Tree tree = in_.takeAs(kind);
    tree.add((this->*operand)());
    return tree;
}

Tree ExpressionParser::expressions() {
    return tupleOf(&ExpressionParser::expression);
}

Tree ExpressionParser::targets() {
    return tupleOf(&ExpressionParser::primary);
}

Tree ExpressionParser::expression() {
    Descent descent = in_.descent();
    in_.deepen(descent);
    if (in_.sees("lambda")) {
        Tree lambda = in_.takeAs(Kind::Lambda);
        lambda.add(parameters(":"));
        in_.expect(":");
        lambda.add(expression()).add({.kind = Kind::List});
        return lambda;
    }
    if (in_.sees("* yield await")) {
        return prefixed(in_.sees("*") ? Kind::Star : Kind::Unsupported, &ExpressionParser::expression);
    }
    Tree value = logical(Kind::OrElse);
    if (value.is(Kind::Name) && in_.accept(":=")) {
        Tree assignment = wrapped(Kind::Assign, std::move(value));
        assignment.add(expression());
        return wrapped(Kind::Unsupported, std::move(assignment), "An assignment inside an expression");
    }
    if (!in_.accept("if")) {
        return value;
    }
    Tree conditional = wrapped(Kind::Conditional, logical(Kind::OrElse));
    in_.expect("else");
    conditional.add(std::move(value)).add(expression());
    return conditional;
}

Tree ExpressionParser::parameters(std::string_view closer) {
    Tree list{Kind::List, in_.peek().span};
    while (!in_.sees(closer)) {
        const Kind kind = in_.accept("*") ? Kind::Star : in_.accept("**") ? Kind::DoubleStar : Kind::Keyword;
        if (!in_.accept("/")) {
            Tree parameter = kind == Kind::Star && in_.sees(",") ? Tree{} : in_.name();
            parameter.kind = kind;
            if (closer != ":" && in_.accept(":")) {
                expression();
            }
            if (in_.accept("=")) {
                parameter.add(expression());
            }
            list.add(std::move(parameter));
        }
        if (!in_.accept(",")) {
            break;
        }
    }
    return list;
}

Tree ExpressionParser::logical(Kind kind) {
    const std::string_view word = kind == Kind::OrElse ? "or" : "and";
    const auto operand = [&] { return kind == Kind::OrElse ? logical(Kind::AndAlso) : negation(); };
    Tree tree = operand();
    if (in_.sees(word)) {
        tree = wrapped(kind, std::move(tree));
        while (in_.accept(word)) {
            tree.add(operand());
        }
    }
    return tree;
}

Tree ExpressionParser::negation() {
    return in_.sees("not") ? prefixed(Kind::Not, &ExpressionParser::negation) : comparison();
}

Tree ExpressionParser::comparison() {
    Tree tree = chain(0);
    if (in_.operatorAhead(comparisonSigns)) {
        tree = wrapped(Kind::Comparison, std::move(tree));
    }
    while (const std::optional<Operator> sign = in_.operatorAhead(comparisonSigns)) {
        in_.take();
        if (*sign == NotIn) {
            in_.expect("in");
        }
        const bool isNegated = *sign == Is && in_.accept("not");
        tree.add(chain(0)).children.back().sign = isNegated ? IsNot : *sign;
    }
    return tree;
}

Tree ExpressionParser::chain(std::size_t level) {
    if (level == signsByLevel.size()) {
        return factor();
    }
    Tree tree = chain(level + 1);
    if (in_.operatorAhead(signsByLevel[level])) {
        tree = wrapped(Kind::Chain, std::move(tree));
    }
    while (const std::optional<Operator> sign = in_.operatorAhead(signsByLevel[level])) {
        in_.take();
        tree.add(chain(level + 1)).children.back().sign = *sign;
    }
    return tree;
}

Tree ExpressionParser::factor() {
    while (in_.accept("+")) {
    }
    if (in_.sees("- ~")) {
        return prefixed(in_.sees("-") ? Kind::Negate : Kind::Unsupported, &ExpressionParser::factor);
    }
    Tree base = primary();
    if (!in_.sees("** ^")) {
        return base;
    }
    Descent descent = in_.descent();
    in_.deepen(descent);
    const Operator sign = in_.take().is("^") ? Caret : Power;
    Tree power = wrapped(Kind::Chain, std::move(base));
    power.add(factor()).children.back().sign = sign;
    return power;
}

Tree ExpressionParser::primary() {
    Descent descent = in_.descent();
    Tree tree = atom();
    while (in_.sees("( [ .")) {
        in_.deepen(descent);
        if (in_.accept(".")) {
            const Tree name = in_.name();
            tree = wrapped(Kind::Attribute, std::move(tree), name.text);
            tree.span.end = name.span.end;
        } else if (in_.accept("[")) {
            tree = wrapped(Kind::Index, std::move(tree));
            tree.add(tupleOf(&ExpressionParser::subscript));
            tree = in_.closed(std::move(tree), "]");
        } else {
            tree = wrapped(Kind::Call, std::move(tree));
            do {
                in_.take();
            } while (!in_.sees(")") && (tree.add(argument()), in_.sees(",")));
            tree = in_.closed(std::move(tree), ")");
        }
    }
    return tree;
}

Tree ExpressionParser::argument() {
    if (in_.sees("**")) {
        return prefixed(Kind::DoubleStar, &ExpressionParser::expression);
    }
    if (in_.peek().type == Token::Type::Name && in_.peek(1).is("=")) {
        Tree keyword = in_.takeAs(Kind::Keyword);
        in_.take();
        keyword.add(expression());
        return keyword;
    }
    Tree value = expression();
    return in_.sees("for") ? comprehension(wrapped(Kind::Tuple, std::move(value))) : std::move(value);
}

Tree ExpressionParser::subscript() {
    const auto part = [this] { return in_.sees(": , ]") ? Tree{.span = in_.peek().span} : expression(); };
    Tree first = in_.sees(":") ? part() : expression();
    if (!in_.accept(":")) {
        return first;
    }
    Tree slice = wrapped(Kind::Slice, std::move(first));
    slice.add(part());
    slice.add(in_.accept(":") ? part() : Tree{});
    return slice;
}

Tree ExpressionParser::atom() {
    if (std::optional<Tree> literal = in_.literal()) {
        const bool isText = literal->is(Kind::Text) || literal->is(Kind::Unsupported);
        while (isText && (in_.peek().type == Token::Type::Text || in_.peek().type == Token::Type::Opaque)) {
            *literal = {
                Kind::Unsupported, {literal->span.begin, in_.take().span.end}, "A string in several parts"};
        }
        return std::move(*literal);
    }
    if (in_.sees("( [")) {
        return in_.sees("(") ? bracketed(Kind::Tuple, ")") : bracketed(Kind::List, "]");
    }
    if (in_.sees("{ ...")) {
        return in_.sees("{") ? braced() : in_.takeAs(Kind::Unsupported);
    }
    if (in_.sees(reservedWords) || in_.sees("lambda not")) {
        in_.failUnexpected();
    }
    return in_.name();
}

Tree ExpressionParser::bracketed(Kind kind, std::string_view closer) {
    Tree list = in_.takeAs(kind);
    while (!in_.sees(closer)) {
        list.add(expression());
        if (list.size() == 1 && in_.sees("for")) {
            return in_.closed(comprehension(std::move(list)), closer);
        }
        if (!in_.accept(",")) {
            if (kind == Kind::Tuple && list.size() == 1) {
                list.children[0].span.begin = list.span.begin;
                return in_.closed(std::move(list.children[0]), closer);
            }
            break;
        }
    }
    return in_.closed(std::move(list), closer);
}

Tree ExpressionParser::braced() {
    Tree dictionary = in_.takeAs(Kind::Dictionary);
    bool isPlain = true;
    while (!in_.sees("}")) {
        in_.accept("**");
        dictionary.add(expression());
        if (in_.accept(":")) {
            dictionary.add(expression());
        } else {
            isPlain = false;
        }
        if (dictionary.size() <= 2 && in_.sees("for")) {
            dictionary = comprehension(std::move(dictionary));
            break;
        }
        if (!in_.accept(",")) {
            break;
        }
    }
    dictionary = in_.closed(std::move(dictionary), "}");
    return isPlain ? std::move(dictionary)
                   : wrapped(Kind::Unsupported, std::move(dictionary), "A set, or ** in a dictionary,");
}

Tree ExpressionParser::comprehension(Tree item) {
    Descent descent = in_.descent();
    Tree tree = wrapped(Kind::Comprehension, std::move(item));
    while (in_.sees("for if")) {
        in_.deepen(descent);
        if (in_.accept("if")) {
            tree.add(logical(Kind::OrElse));
            continue;
        }
        Tree loop = in_.takeAs(Kind::For);
        loop.add(targets());
        in_.expect("in");
        loop.add(logical(Kind::OrElse));
        tree.add(std::move(loop));
    }
    return tree;
}

}  // namespace dwindle::program::python
