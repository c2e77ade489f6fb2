#include "solver/model/program/matlab/expression_parser.h"

#include <array>

#include "solver/model/program/slips.h"
#include "solver/model/program/solver_names.h"

namespace dwindle::program::matlab {
namespace {

using enum Operator;
constexpr auto unionSigns = std::to_array<Spelling>({{"|", Or}});
constexpr auto intersectionSigns = std::to_array<Spelling>({{"&", And}});
constexpr auto comparisonSigns = std::to_array<Spelling>({{"<", Less},
                                                          {"<=", LessOrEqual},
                                                          {">", Greater},
                                                          {">=", GreaterOrEqual},
                                                          {"==", Equal},
                                                          {"~=", NotEqual},
                                                          {"!=", NotEqual}});
constexpr auto sumSigns = std::to_array<Spelling>({{"+", Add}, {"-", Subtract}});
constexpr auto productSigns = std::to_array<Spelling>({{"*", MatrixProduct},
                                                       {".*", Multiply},
                                                       {"/", MatrixDivide},
                                                       {"./", Divide},
                                                       {"\\", LeftDivide},
                                                       {besideSign, Beside}});
constexpr auto powerSigns = std::to_array<Spelling>({{"^", MatrixPower}, {"**", MatrixPower}, {".^", Power}});
/// From the loosest. The colon binds between comparisons and sums.
constexpr std::array<std::span<const Spelling>, 5> signsByLevel{unionSigns, intersectionSigns,
                                                                comparisonSigns, sumSigns, productSigns};
constexpr std::size_t levelOfSums = 3;

}  // namespace

Tree ExpressionParser::expression(bool isInRow) {
    Descent descent = in_.descent();
    in_.deepen(descent);
    return logical(Kind::OrElse, isInRow);
}

Tree ExpressionParser::names(std::string_view closer) {
    Tree list{Kind::List, in_.last().span};
    for (; !in_.sees(closer); in_.accept(",")) {
        list.add(in_.sees("~") ? in_.takeAs(Kind::Name) : in_.name()).children.back().kind = Kind::Keyword;
    }
    return in_.closed(std::move(list), closer);
}

Tree ExpressionParser::logical(Kind kind, bool isInRow) {
    const std::string_view sign = kind == Kind::OrElse ? "||" : "&&";
    const auto operand = [&] {
        return kind == Kind::OrElse ? logical(Kind::AndAlso, isInRow) : chain(0, isInRow);
    };
    Tree tree = operand();
    if (in_.sees(sign)) {
        tree = wrapped(kind, std::move(tree));
        while (in_.accept(sign)) {
            tree.add(operand());
        }
    }
    return tree;
}

Tree ExpressionParser::chain(std::size_t level, bool isInRow) {
    const auto operand = [&] {
        return level + 1 == levelOfSums           ? range(isInRow)
               : level + 1 == signsByLevel.size() ? unary(isInRow)
                                                  : chain(level + 1, isInRow);
    };
    const auto signAhead = [&] {
        // [1 -2] has two items.
        const bool beginsItem =
            isInRow && level == levelOfSums && in_.peek().followsSpace && !in_.peek(1).followsSpace;
        return beginsItem ? std::nullopt : in_.operatorAhead(signsByLevel[level]);
    };
    Tree tree = operand();
    if (signAhead()) {
        tree = wrapped(Kind::Chain, std::move(tree));
    }
    while (const std::optional<Operator> sign = signAhead()) {
        in_.take();
        tree.add(operand()).children.back().sign = *sign;
    }
    return tree;
}

Tree ExpressionParser::range(bool isInRow) {
    Tree first = chain(levelOfSums, isInRow);
    if (!in_.accept(":")) {
        return first;
    }
    Tree slice = wrapped(Kind::Slice, std::move(first));
    Tree second = chain(levelOfSums, isInRow);
    if (in_.accept(":")) {
        slice.add(chain(levelOfSums, isInRow)).add(std::move(second));
    } else {
        slice.add(std::move(second)).add({});
    }
    return slice;
}

Tree ExpressionParser::unary(bool isInRow, bool isExponent) {
    while (in_.accept("+")) {
    }
    // The ~ of [~, f] is no operator.
    if (!in_.sees("- ~ !") || (in_.sees("~") && (in_.peek(1).is(",") || in_.peek(1).is("]")))) {
        return isExponent ? primary(isInRow) : power(isInRow);
    }
    Descent descent = in_.descent();
    in_.deepen(descent);
    Tree tree = in_.takeAs(in_.sees("-") ? Kind::Negate : Kind::Not);
    tree.add(unary(isInRow, isExponent));
    return tree;
}

/// Powers and transposes bind alike, from the left.
Tree ExpressionParser::power(bool isInRow) {
    Descent descent = in_.descent();
    Tree tree = primary(isInRow);
    while (in_.sees("^ ** .^ ' .'")) {
        in_.deepen(descent);
        const std::optional<Operator> sign = in_.operatorAhead(powerSigns);
        tree = wrapped(sign ? Kind::Chain : Kind::Transpose, std::move(tree));
        tree.span.end = in_.take().span.end;
        if (sign) {
            tree.add(unary(isInRow, true)).children.back().sign = *sign;
        }
    }
    return tree;
}

Tree ExpressionParser::primary(bool isInRow) {
    Descent descent = in_.descent();
    Tree tree = atom(isInRow);
    while (in_.sees("( { .") && !(isInRow && in_.peek().followsSpace)) {
        in_.deepen(descent);
        if (in_.accept("(")) {
            tree = withQuotedFunction(arguments(wrapped(Kind::Call, std::move(tree)), ")"));
        } else if (in_.accept("{")) {
            tree = arguments(wrapped(Kind::Index, std::move(tree)), "}");
        } else {
            in_.take();
            const Tree field = in_.name();
            tree = wrapped(Kind::Attribute, std::move(tree), field.text);
            tree.span.end = field.span.end;
        }
    }
    return tree;
}

Tree ExpressionParser::arguments(Tree call, std::string_view closer) {
    const auto skipLineEnds = [this] {
        while (in_.peek().endsLine() && in_.peek().depth > 0) {
            in_.take();
        }
    };
    for (skipLineEnds(); !in_.sees(closer); skipLineEnds()) {
        if (in_.sees(":")) {
            call.add(in_.takeAs(Kind::Slice)).children.back().children.resize(3);
        } else {
            if (in_.peek().type == Token::Type::Name && in_.peek(1).is("=")) {
                call.add(in_.takeAs(Kind::Text));
                in_.take();
            }
            call.add(expression());
        }
        skipLineEnds();
        if (!in_.accept(",")) {
            break;
        }
    }
    return in_.closed(std::move(call), closer);
}

Tree ExpressionParser::withQuotedFunction(Tree call) {
    const bool isInline = call[0].text == "inline";
    if (call.size() < 2 || !call[1].is(Kind::Text) ||
        !(isInline || isSolver(call[0].text, Language::Matlab)) ||
        call[1].text.find_first_of("(+-*/^") == std::string::npos ||
        call[1].text.find_first_of("'\"") != std::string::npos) {
        return call;
    }
    Tree parameters{.kind = Kind::List};
    for (const Tree& name : std::span(call.children).subspan(isInline ? 2 : call.size())) {
        parameters.add({Kind::Keyword, {}, name.text});
    }
    if (parameters.size() == 0) {
        parameters.add({Kind::Keyword, {}, "x"});
    }
    TokenReader inside = in_.insideOf(call[1], Language::Matlab);
    Tree function{Kind::Lambda,
                  call[1].span,
                  {},
                  {std::move(parameters), ExpressionParser(inside).expression(), {.kind = Kind::List}}};
    if (!inside.peek().endsLine()) {
        inside.failUnexpected();
    }
    if (isInline) {
        return function;
    }
    call.children[1] = std::move(function);
    return call;
}

Tree ExpressionParser::atom(bool isInRow) {
    if (std::optional<Tree> literal = in_.literal()) {
        return std::move(*literal);
    }
    if (in_.accept("(")) {
        const int begin = in_.last().span.begin;
        Tree inner = in_.closed(expression(), ")");
        inner.span.begin = begin;
        return inner;
    }
    if (in_.sees("[ {")) {
        return in_.sees("[") ? rows(Kind::Matrix, "]") : rows(Kind::Cell, "}");
    }
    if (in_.sees("@")) {
        Tree function = in_.takeAs(in_.peek(1).is("(") ? Kind::Lambda : Kind::Handle);
        if (in_.accept("(")) {
            function.add(names(")"));
            function.add(expression(isInRow)).add({.kind = Kind::List});
        } else {
            function.add(in_.name());
        }
        return function;
    }
    if (in_.sees("end") && in_.peek().depth > 0) {
        return in_.takeAs(Kind::End);
    }
    if (in_.sees("end if else elseif for while function switch case otherwise return")) {
        in_.failUnexpected();
    }
    return in_.sees("~") ? in_.takeAs(Kind::Absent) : in_.name();
}

Tree ExpressionParser::rows(Kind kind, std::string_view closer) {
    Tree matrix = in_.takeAs(kind);
    const auto endsRow = [&] { return in_.sees(closer) || in_.sees(";") || in_.peek().endsLine(); };
    while (!in_.sees(closer)) {
        if (in_.peek().endsLine() && in_.peek().depth == 0) {
            throw Gap{{matrix.span.begin, matrix.span.begin + 1}, "This bracket is never closed."};
        }
        if (endsRow()) {
            in_.take();
            continue;
        }
        Tree row{Kind::List, in_.peek().span};
        while (!endsRow()) {
            row.add(expression(true));
            if (!in_.accept(",") && !endsRow() && !in_.peek().followsSpace) {
                in_.failUnexpected();
            }
        }
        matrix.add(std::move(row));
    }
    return in_.closed(std::move(matrix), closer);
}

}  // namespace dwindle::program::matlab
