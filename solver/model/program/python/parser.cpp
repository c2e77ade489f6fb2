#include "solver/model/program/python/parser.h"

#include <algorithm>
#include <array>

#include "solver/model/program/python/expression_parser.h"
#include "solver/model/program/slips.h"
#include "solver/model/text/word_lists.h"

namespace dwindle::program::python {
namespace {

constexpr auto updateSigns = std::to_array<Spelling>({{"+=", Operator::Add},
                                                      {"-=", Operator::Subtract},
                                                      {"*=", Operator::Multiply},
                                                      {"/=", Operator::Divide},
                                                      {"**=", Operator::Power},
                                                      {"//=", Operator::FloorDivide},
                                                      {"%=", Operator::Modulo},
                                                      {"@=", Operator::MatrixProduct},
                                                      {"&=", Operator::And},
                                                      {"|=", Operator::Or},
                                                      {"^=", Operator::Shift}});

void checkTarget(const Tree& target) {
    if (target.is(Kind::Tuple) || target.is(Kind::List) || target.is(Kind::Star)) {
        for (const Tree& part : target.children) {
            checkTarget(part);
        }
    } else if (!target.is(Kind::Name) && !target.is(Kind::Index) && !target.is(Kind::Attribute)) {
        throw Gap{target.span, "This cannot be assigned to."};
    }
}

/// An assignment of what cannot be known.
Tree unknownAssignment(Tree target, const std::string& construct) {
    const Span span = target.span;
    Tree assignment = wrapped(Kind::Assign, std::move(target));
    assignment.add({Kind::Unsupported, span, construct});
    return assignment;
}

/// What @dataclass writes. An annotated statement has its name as its text.
Tree constructorOf(const Tree& body) {
    const Span span = body.span;
    const Tree self{Kind::Name, span, "self"};
    Tree parameters{Kind::List, span, {}, {{Kind::Keyword, span, "self"}}};
    Tree statements{Kind::Block, span};
    for (const Tree& member : body.children) {
        const Tree name{Kind::Name, span, member.text};
        if ((member.is(Kind::Assign) || (member.is(Kind::Block) && member.size() == 0)) &&
            member.text != "pass" && !member.text.empty()) {
            parameters.add(
                {Kind::Keyword, span, member.text, std::vector(member.is(Kind::Assign) ? 1 : 0, name)});
            statements.add({Kind::Assign, span, {}, {wrapped(Kind::Attribute, self, member.text), name}});
        }
    }
    if (std::ranges::count(body.children, "__post_init__", &Tree::text) > 0) {
        statements.add(wrapped(Kind::Call, wrapped(Kind::Attribute, self, "__post_init__")));
    }
    return {Kind::Function,
            span,
            "__init__",
            {std::move(parameters), std::move(statements), {.kind = Kind::List}}};
}

class StatementParser {
public:
    StatementParser(const Listing& listing, Span part) : in_(listing, part, Language::Python) {}

    Script run() {
        Tree script{.kind = Kind::Block};
        // The first line of a paste has often lost its indentation.
        for (bool isFirst = true; !in_.atEnd(); isFirst = false) {
            line(script, isFirst);
        }
        return {Language::Python, std::move(script), in_.notes()};
    }

private:
    /// With the block that it opens, if any.
    void line(Tree& block, bool mayBeOutdented = false) {
        const std::size_t first = in_.position();
        const int indentation = in_.peek().indentation;
        try {
            if (in_.sees("def class if for while try with @")) {
                block.add(compound());
                if (!mayBeOutdented && !in_.atEnd() && in_.peek().indentation > indentation) {
                    block.add(in_.unreadable(in_.position(),
                                             {in_.peek().span, "This line's indentation matches no block."}));
                    in_.take();
                }
            } else {
                simpleLine(block);
            }
        } catch (const Gap& fault) {
            block.add(in_.unreadable(first, fault));
            in_.take();
        }
    }

    void simpleLine(Tree& block) {
        while (!in_.peek().endsLine()) {
            const std::size_t first = in_.position();
            try {
                Tree statement = simple();
                if (!in_.accept(";") && !in_.peek().endsLine()) {
                    in_.failUnexpected();
                }
                statement.span = {in_.tokens()[first].span.begin, in_.last().span.end};
                block.add(std::move(statement));
            } catch (const Gap& fault) {
                block.add(in_.unreadable(first, fault));
            }
        }
        in_.take();
    }

    Tree suite(bool isOfFunction = false) {
        Descent descent = in_.descent();
        in_.deepen(descent);
        const int outer = in_.peek().indentation;
        // The head of a function is whole without its colon.
        if (!isOfFunction || !in_.peek().endsLine()) {
            in_.expect(":");
        }
        Tree block{Kind::Block, in_.last().span};
        if (!in_.peek().endsLine()) {
            simpleLine(block);
            return block;
        }
        const int inner = in_.peek(1).indentation;
        if (inner <= outer && !isOfFunction) {
            throw Gap{block.span, "An indented block is missing after this."};
        }
        in_.take();
        // A function whose indentation was lost has one reading, as long as it has no blocks.
        const auto hasEnded = [&] {
            return inner <= outer && block.size() > 0 && block.children.back().is(Kind::Return);
        };
        while (!in_.atEnd() && in_.peek().indentation >= inner && !hasEnded()) {
            line(block);
        }
        return block;
    }

    /// Whether this word goes on with the statement that began at this indentation.
    bool continues(std::string_view word, int indentation) {
        return in_.peek().indentation == indentation && in_.accept(word);
    }

    Tree compound() {
        const int indentation = in_.peek().indentation;
        if (in_.sees("def class @")) {
            return definition();
        }
        if (in_.sees("try with")) {
            return in_.sees("try") ? attempt(indentation) : with();
        }
        Tree tree = in_.takeAs(in_.sees("if") ? Kind::If : in_.sees("for") ? Kind::For : Kind::While);
        if (tree.is(Kind::For)) {
            checkTarget(tree.add(parser_.targets())[0]);
            in_.expect("in");
        }
        do {
            tree.add(parser_.expressions());
            tree.add(suite());
        } while (tree.is(Kind::If) && continues("elif", indentation));
        if (continues("else", indentation)) {
            tree.add(suite());
        }
        return tree;
    }

    Tree definition() {
        const Span begin = in_.peek().span;
        bool isDecorated = false;
        bool isDataClass = false;
        for (; in_.accept("@"); in_.take()) {
            const Tree decorator = parser_.expression();
            const std::string& word = (decorator.is(Kind::Call) ? decorator[0] : decorator).text;
            isDataClass = isDataClass || word == "dataclass";
            isDecorated = isDecorated || !isAmong(word, "jit njit dataclass");
        }
        const bool isClass = in_.accept("class");
        if (!isClass) {
            in_.expect("def");
        }
        const Tree name = in_.name();
        Tree tree{isClass ? Kind::Class : Kind::Function, begin, name.text};
        if (!isClass) {
            in_.expect("(");
            tree.add(in_.closed(parser_.parameters(")"), ")"));
            if (in_.accept("->")) {
                parser_.expression();
            }
        } else if (in_.accept("(")) {
            in_.accept("object");
            for (; !in_.sees(")"); in_.accept(",")) {
                parser_.expression();
                isDecorated = true;
            }
            in_.take();
        }
        tree.add(suite(!isClass)).add({.kind = Kind::List});
        if (isClass && isDataClass) {
            tree.children[0].add(constructorOf(tree[0]));
        }
        if (!isDecorated) {
            return tree;
        }
        Tree assignment = unknownAssignment(name, "A decorator or a base class");
        assignment.children.back().add(std::move(tree));
        assignment.span = assignment[1].span;
        return assignment;
    }

    Tree attempt(int indentation) {
        Tree tree = in_.takeAs(Kind::Try);
        Tree body = suite();
        Tree handlers{Kind::Block, tree.span};
        while (continues("except", indentation)) {
            while (!in_.sees(":") && !in_.peek().endsLine()) {
                in_.take();
            }
            handlers.add(suite());
        }
        if (continues("else", indentation)) {
            body.add(suite());
        }
        tree.add(std::move(body)).add(std::move(handlers));
        tree.add(continues("finally", indentation) ? suite() : Tree{.kind = Kind::Block});
        return tree;
    }

    Tree with() {
        Tree block = in_.takeAs(Kind::Block);
        do {
            block.add(parser_.expression());
            if (in_.accept("as")) {
                block.add(unknownAssignment(parser_.primary(), "What 'with' gives"));
            }
        } while (in_.accept(","));
        block.add(suite());
        return block;
    }

    Tree simple() {
        if (in_.sees("pass break continue")) {
            return in_.takeAs(in_.sees("pass")    ? Kind::Block
                              : in_.sees("break") ? Kind::Break
                                                  : Kind::Continue);
        }
        if (in_.sees("import from")) {
            return imports();
        }
        if (in_.accept("del")) {
            // Of an item, it changes the whole list.
            Tree deletion = unknownAssignment(parser_.expressions(), "What 'del' leaves");
            const bool hasPart = findIn(deletion[0], [](const Tree& part) {
                                     return part.is(Kind::Index) || part.is(Kind::Attribute);
                                 }) != nullptr;
            deletion.kind = hasPart ? Kind::Update : Kind::Assign;
            return deletion;
        }
        // Python 2 prints without brackets.
        const bool prints = in_.sees("print") && in_.peek(1).followsSpace && !in_.peek(1).is("=");
        if (!prints && !in_.sees("return raise assert global nonlocal")) {
            return assignment();
        }
        Tree tree = in_.takeAs(in_.sees("return")     ? Kind::Return
                               : in_.sees("raise")    ? Kind::Raise
                               : in_.sees("global")   ? Kind::Global
                               : in_.sees("nonlocal") ? Kind::Nonlocal
                                                      : Kind::Block);
        if (parser_.startsExpression()) {
            tree.add(parser_.expressions());
        }
        if (tree.is(Kind::Raise) && in_.accept("from")) {
            parser_.expression();
        }
        return tree;
    }

    Tree assignment() {
        Tree first = parser_.expressions();
        if (const std::optional<Operator> sign = in_.operatorAhead(updateSigns)) {
            checkTarget(first);
            in_.take();
            Tree update = wrapped(Kind::Update, std::move(first));
            update.add(parser_.expressions()).children.back().sign = *sign;
            return update;
        }
        const bool isAnnotated = in_.accept(":");
        if (isAnnotated) {
            do {
                parser_.primary();
            } while (in_.accept("|"));
            if (!in_.sees("=")) {
                return {.kind = Kind::Block, .text = first.text};
            }
        }
        if (!in_.sees("=")) {
            return first;
        }
        const std::string field = isAnnotated ? first.text : "";
        const bool isFormula = isHeadOfFormula(first) && in_.peek().indentation == 0;
        Tree tree = wrapped(Kind::Assign, std::move(first), field);
        while (in_.accept("=")) {
            if (!isFormula || tree.size() > 1) {
                checkTarget(tree.children.back());
            }
            tree.add(parser_.expressions());
        }
        return tree;
    }

    std::string dottedName() {
        std::string path = in_.name().text;
        while (in_.accept(".")) {
            path.append(".").append(in_.name().text);
        }
        return path;
    }

    Tree imports() {
        Tree block{Kind::Block, in_.peek().span};
        const std::string module = in_.accept("from") ? dottedName() : "";
        in_.expect("import");
        if (in_.accept("*")) {
            block.add({Kind::Import, in_.last().span, module});
            return block;
        }
        const bool isBracketed = in_.accept("(");
        do {
            const Span span = in_.peek().span;
            std::string path = dottedName();
            const bool isRenamed = in_.accept("as");
            path.resize(isRenamed ? path.size() : std::min(path.find('.'), path.size()));
            Tree name = isRenamed ? in_.name() : Tree{Kind::Name, span, path};
            block.add(
                wrapped(Kind::Import, std::move(name), path.insert(0, module.empty() ? "" : module + ".")));
        } while (in_.accept(",") && !in_.sees(")"));
        return isBracketed ? in_.closed(std::move(block), ")") : std::move(block);
    }

    TokenReader in_;
    ExpressionParser parser_{in_};
};

}  // namespace

Script parse(const Listing& listing, Span part) {
    return StatementParser(listing, part).run();
}

}  // namespace dwindle::program::python
