#include "solver/model/program/matlab/parser.h"

#include <algorithm>
#include <array>
#include <iterator>

#include "solver/model/program/matlab/expression_parser.h"
#include "solver/model/program/solver_names.h"
#include "solver/model/text/unicode.h"
#include "solver/model/text/word_lists.h"

namespace dwindle::program::matlab {
namespace {

constexpr std::string_view blockEnds = "end endif endfor endwhile endswitch endfunction end_try_catch";
/// Those that take their arguments without brackets.
constexpr std::string_view commandWords =
    "clear clearvars clc clf cla close format hold grid axis box warning pkg syms load save diary echo more "
    "figure disp display type help rng tic toc colorbar colormap shading legend drawnow pause addpath cd run "
    "doc persistent shg who whos view xlabel ylabel zlabel title print camlight lighting profile beep";

constexpr auto updateSigns = std::to_array<Spelling>({{"+=", Operator::Add},
                                                      {"-=", Operator::Subtract},
                                                      {"*=", Operator::MatrixProduct},
                                                      {"/=", Operator::MatrixDivide}});

/// [a, b] becomes a tuple.
Tree asTarget(Tree tree, bool isWhole = true) {
    if (isWhole && tree.is(Kind::Matrix) && tree.size() == 1) {
        Tree tuple{Kind::Tuple, tree.span};
        for (Tree& part : tree.children[0].children) {
            tuple.add(asTarget(std::move(part), false));
        }
        return tuple;
    }
    if (!rootOf(tree).is(Kind::Name) && !tree.is(Kind::Absent)) {
        throw Gap{tree.span, "This cannot be assigned to."};
    }
    return tree;
}

/// In a body that is not indented: past the last assignment of a result, if what follows solves with the
/// function.
std::size_t endOfFlatBody(const Tree& function) {
    const std::vector<Tree>& body = function[1].children;
    const auto solves = [&](const Tree& statement) {
        return findIn(statement, [](const Tree& part) {
                   return part.is(Kind::Name) && isSolver(part.text, Language::Matlab);
               }) != nullptr;
    };
    const auto givesResult = [&](const Tree& statement) {
        return statement.is(Kind::Assign) &&
               std::ranges::count(function[2].children, rootOf(statement[0]).text, &Tree::text) > 0;
    };
    const auto call = std::ranges::find_if(body, solves);
    const auto last = std::find_if(std::make_reverse_iterator(call), body.rend(), givesResult);
    const bool isScript =
        call != body.end() && last != body.rend() && namesIn(function[1]).contains(function.text);
    return isScript ? last.base() - body.begin() : body.size();
}

class StatementParser {
public:
    StatementParser(const Listing& listing, Span part)
        : listing_(listing), in_(listing, part, Language::Matlab) {
        int open = 0;
        for (const Token& token : in_.tokens()) {
            if (token.type == Token::Type::Name && token.depth == 0) {
                open += isAmong(token.text, "function if for parfor while switch try arguments") ? 1
                        : isAmong(token.text, blockEnds)                                         ? -1
                                                                                                 : 0;
            }
        }
        functionsNest_ = open == 0;
    }

    Script run() {
        while (skipSeparators()) {
            if (!in_.accept("end")) {
                statementInto(script_.statements);
                dropEcho();
            }
        }
        return std::move(script_);
    }

private:
    /// After `>> a = pi`, Octave shows `a = 3.1416`.
    void dropEcho() {
        std::vector<Tree>& statements = script_.statements.children;
        const Tree& last = statements.back();
        const Tree& before = statements[statements.size() - std::min<std::size_t>(2, statements.size())];
        if (last.is(Kind::Assign) && before.is(Kind::Assign) && listing_.isOutput(last.span.begin) &&
            listing_.isPrompted(before.span.begin) && last[0].is(Kind::Name) &&
            namesIn(before[0]).contains(last[0].text) && namesIn(last[1]).empty()) {
            statements.pop_back();
        }
    }

    /// Whether a statement follows.
    bool skipSeparators() {
        while (!in_.atEnd() && endsStatement()) {
            in_.take();
        }
        return !in_.atEnd();
    }
    bool endsStatement() const { return in_.peek().endsLine() || in_.sees(", ;"); }
    bool goesOn() {
        return skipSeparators() && !in_.sees(blockEnds) && !in_.sees("else elseif case otherwise catch") &&
               (functionsNest_ || !in_.sees("function"));
    }

    Tree block() {
        Tree statements{Kind::Block, in_.last().span};
        while (goesOn()) {
            statementInto(statements);
        }
        return statements;
    }

    void statementInto(Tree& block) {
        Descent descent = in_.descent();
        in_.deepen(descent);
        const std::size_t first = in_.position();
        try {
            if (in_.sees("function")) {
                return functionInto(block);
            }
            Tree statement = in_.sees("if for parfor while switch try") ? compound() : simple();
            statement.span = {in_.tokens()[first].span.begin,
                              (in_.sees(", ;") ? in_.take() : in_.last()).span.end};
            block.add(std::move(statement));
        } catch (const Gap& fault) {
            block.add(in_.unreadable(first, fault));
        }
    }

    Tree simple() {
        if (in_.sees("return break continue")) {
            return in_.takeAs(in_.sees("return")  ? Kind::Return
                              : in_.sees("break") ? Kind::Break
                                                  : Kind::Continue);
        }
        const Token& second = in_.peek(1);
        if (in_.sees("arguments") && second.endsLine()) {
            return declarations();
        }
        if (in_.sees("global") ||
            (in_.sees(commandWords) && second.followsSpace && second.type != Token::Type::Sign)) {
            Tree command = in_.takeAs(in_.sees("global") ? Kind::Global : Kind::Command);
            while (!endsStatement()) {
                command.add(in_.takeAs(command.is(Kind::Global) ? Kind::Name : Kind::Text));
            }
            return command;
        }
        Tree tree = parser_.expression();
        const std::optional<Operator> sign = in_.operatorAhead(updateSigns);
        if (sign || in_.sees("=")) {
            tree = wrapped(sign ? Kind::Update : Kind::Assign, asTarget(std::move(tree), !sign));
            in_.take();
            tree.add(parser_.expression()).children.back().sign = sign.value_or(Operator::Add);
        }
        if (!endsStatement() && !in_.sees(blockEnds)) {
            in_.failUnexpected();
        }
        return tree.is(Kind::Name) && isAmong(tree.text, commandWords)
                   ? Tree{Kind::Command, tree.span, tree.text}
                   : std::move(tree);
    }

    /// Of an `arguments` block, only what turns a vector round or gives a default changes anything.
    Tree declarations() {
        const Token& word = in_.take();
        Tree block{Kind::Block, word.span};
        while (skipSeparators() && !in_.accept("end")) {
            const Tree name = in_.name();
            const bool isRow = in_.sees("(") && in_.peek(1).number == 1;
            const bool isColumn = in_.sees("(") && in_.peek(3).number == 1;
            bool hasDefault = false;
            for (; !in_.peek().endsLine(); in_.take()) {
                hasDefault = hasDefault || in_.sees("=");
            }
            const Tree column{
                Kind::Call, name.span, {}, {name, {Kind::Slice, name.span, {}, std::vector<Tree>(3)}}};
            if (hasDefault || isRow != isColumn) {
                block.add({Kind::Assign,
                           name.span,
                           {},
                           {name, hasDefault ? Tree{Kind::Unsupported, name.span, "A default in 'arguments'"}
                                  : isRow    ? wrapped(Kind::Transpose, column)
                                             : column}});
            }
        }
        return block;
    }

    Tree compound() {
        const Token& word = in_.peek();
        Tree tree = in_.takeAs(in_.sees("if switch") ? Kind::If
                               : in_.sees("while")   ? Kind::While
                               : in_.sees("try")     ? Kind::Try
                                                     : Kind::For);
        if (word.is("switch")) {
            cases(tree);
        } else if (tree.is(Kind::Try)) {
            tree.add(block());
            if (in_.accept("catch") && in_.peek().type == Token::Type::Name && in_.peek(1).endsLine()) {
                in_.take();
            }
            tree.add(block()).add({.kind = Kind::Block});
        } else if (tree.is(Kind::For)) {
            const bool isBracketed = in_.accept("(");
            tree.add(in_.name());
            in_.expect("=");
            tree.add(isBracketed ? in_.closed(parser_.expression(), ")") : parser_.expression());
            tree.add(block());
        } else {
            do {
                tree.add(parser_.expression());
                tree.add(block());
            } while (tree.is(Kind::If) && in_.accept("elseif"));
        }
        if (tree.is(Kind::If) && in_.accept(word.is("if") ? "else" : "otherwise")) {
            tree.add(block());
        }
        if (!in_.sees(blockEnds)) {
            throw Gap{word.span, "This " + quote(word.text) + " has no 'end'."};
        }
        in_.take();
        return tree;
    }

    /// Each case becomes the condition `subject in label`.
    void cases(Tree& choice) {
        const Tree subject = parser_.expression();
        constexpr int longestSubject = 200;
        if (subject.span.end - subject.span.begin > longestSubject) {
            throw Gap{subject.span, "This is too long for a 'switch': give it a name first."};
        }
        while (skipSeparators() && in_.accept("case")) {
            Tree test = wrapped(Kind::Chain, subject);
            test.add(parser_.expression()).children.back().sign = Operator::In;
            choice.add(std::move(test)).add(block());
        }
    }

    void functionInto(Tree& outer) {
        const int indentation = in_.peek().indentation;
        Tree function = in_.takeAs(Kind::Function);
        Tree results{.kind = Kind::List};
        if (in_.accept("[")) {
            results = parser_.names("]");
            in_.expect("=");
        } else if (in_.peek(1).is("=")) {
            results = wrapped(Kind::List, in_.takeAs(Kind::Keyword));
            in_.take();
        }
        function.text = in_.name().text;
        function.add(in_.accept("(") ? parser_.names(")") : Tree{.kind = Kind::List});
        Tree body{Kind::Block, in_.last().span};
        std::vector<bool> isIndented;
        while (goesOn()) {
            const bool indents = in_.peek().indentation > indentation;
            statementInto(body);
            isIndented.resize(body.size(), indents);
        }
        function.add(std::move(body)).add(std::move(results));
        if (in_.sees(blockEnds)) {
            function.span.end = in_.take().span.end;
            outer.add(std::move(function));
            return;
        }
        // People paste a function's file and a script together.
        const auto indented = std::ranges::find(isIndented, true);
        const std::size_t length = indented == isIndented.end()
                                       ? endOfFlatBody(function)
                                       : std::find(indented, isIndented.end(), false) - isIndented.begin();
        std::vector<Tree>& statements = function.children[1].children;
        std::vector<Tree> rest(
            std::make_move_iterator(statements.begin() + static_cast<std::ptrdiff_t>(length)),
            std::make_move_iterator(statements.end()));
        statements.resize(length);
        if (!rest.empty()) {
            function.span.end = rest.front().span.begin;
            script_.notes.push_back("The function " + quote(function.text) +
                                    " has no 'end', and is taken to stop where the script begins.");
        }
        outer.add(std::move(function));
        std::ranges::move(rest, std::back_inserter(outer.children));
    }

    const Listing& listing_;
    TokenReader in_;
    ExpressionParser parser_{in_};
    Script script_{Language::Matlab, {.kind = Kind::Block}, in_.notes()};
    /// Every function has its end.
    bool functionsNest_ = false;
};

}  // namespace

Script parse(const Listing& listing, Span part) {
    return StatementParser(listing, part).run();
}

}  // namespace dwindle::program::matlab
