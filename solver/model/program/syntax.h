#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace dwindle::program {

enum class Language : std::uint8_t { Python, Matlab };

/// Positions in a Listing.
struct Span {
    int begin = 0;
    int end = 0;
};

/// What a parser or an evaluator cannot read. It becomes an error only if the problem depends on it.
struct Gap {
    Span span;
    std::string cause;
    bool isUndefinedName = false;
};

enum class Operator : std::uint8_t {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    FloorDivide,
    Modulo,
    Min,
    Max,
    Atan2,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    And,
    Or,
    /// The rest do not act item by item.
    MatrixProduct,
    MatrixDivide,
    LeftDivide,
    MatrixPower,
    Is,
    IsNot,
    In,
    NotIn,
    /// Python's ^, and its shifts.
    Caret,
    Shift,
    /// Two numbers with no sign between them.
    Beside,
};

/// The comments give the children.
enum class Kind : std::uint8_t {
    Absent,
    Number,
    WholeNumber,
    Text,
    Name,
    /// Operands, each after the first with its `sign`. They are taken from the left, so a long sum is not
    /// deep.
    Chain,
    /// The same for Python's a < b < c.
    Comparison,
    AndAlso,
    OrElse,
    Negate,
    Not,
    Transpose,
    /// Condition, value, other value.
    Conditional,
    /// Callee, arguments. In MATLAB it may be a subscript.
    Call,
    /// An argument or a parameter with its name in `text`, and its value or default.
    Keyword,
    Star,
    DoubleStar,
    /// Base, subscripts: Python's [] and MATLAB's {}.
    Index,
    /// Base.
    Attribute,
    /// First, last, step. Any may be absent.
    Slice,
    /// MATLAB's end, as a subscript.
    End,
    List,
    Tuple,
    /// Keys and values in turn.
    Dictionary,
    /// A List or Dictionary with one item, or a Tuple for a generator; then clauses: For without a body, or
    /// conditions.
    Comprehension,
    /// Rows, as Lists.
    Matrix,
    Cell,
    /// MATLAB's @name, with a Name.
    Handle,
    /// Parameters, an expression, results (none).
    Lambda,
    /// A construct that is parsed but not evaluated, named in `text`, with whatever it holds.
    Unsupported,

    Block,
    /// Targets, value.
    Assign,
    /// Target, value with the `sign` of +=.
    Update,
    /// Conditions and blocks in turn, and perhaps a last block.
    If,
    /// Target, values, body, and the block for Python's else.
    For,
    /// Condition, body, and the block for Python's else.
    While,
    /// Body, handlers, the block that follows either.
    Try,
    /// Parameters, body, MATLAB's results.
    Function,
    /// Body.
    Class,
    Return,
    Break,
    Continue,
    Raise,
    /// Names.
    Global,
    Nonlocal,
    /// The Name that the module path in `text` gets, or none for *.
    Import,
    /// MATLAB's `clear x y`, with Texts.
    Command,
    /// A statement that does not parse: the cause in `text`, and an Absent at the fault. Then each Name that
    /// it calls.
    Unreadable,
    /// One that is only words, as between two pieces of code.
    Prose,
};

/// An expression or a statement, in either language.
struct Tree {
    Kind kind = Kind::Absent;
    Span span{};
    std::string text{};
    std::vector<Tree> children{};
    double number = 0;
    Operator sign = Operator::Add;
    int height = 0;

    const Tree& operator[](std::size_t i) const { return children[i]; }
    std::size_t size() const { return children.size(); }
    bool is(Kind other) const { return kind == other; }
    bool isFunction() const { return is(Kind::Function) || is(Kind::Lambda); }

    /// Moves the child in, and stretches the span over it. Throws a Gap if the tree gets too tall to walk.
    Tree& add(Tree child);
};

/// A parsed text.
struct Script {
    Language language = Language::Python;
    Tree statements;
    std::vector<std::string> notes{};
    /// Of the variables, as the text counts them.
    int firstSubscript = language == Language::Matlab ? 1 : 0;
    /// Where slips are read, the number of variables that their reading needs.
    std::optional<int> neededLength{};
};

using Names = std::set<std::string_view>;

/// Visits a tree from the top. The visitor says whether to go on into the children.
template <typename Visit>
void walk(const Tree& tree, const Visit& visit) {
    if (visit(tree)) {
        for (const Tree& child : tree.children) {
            walk(child, visit);
        }
    }
}

/// The first part that passes the test, or null.
template <typename Test>
const Tree* findIn(const Tree& tree, const Test& test) {
    const Tree* found = nullptr;
    walk(tree, [&](const Tree& part) {
        found = found == nullptr && test(part) ? &part : found;
        return found == nullptr;
    });
    return found;
}

/// The a of a.b[1](2).
const Tree& rootOf(const Tree& tree);
Names namesIn(const Tree& tree);
/// The Names that a target of an assignment binds. In MATLAB, a(1) binds a.
std::vector<const Tree*> boundBy(const Tree& target, Language language);
/// What a statement itself assigns to, or none.
std::vector<const Tree*> targetsOf(const Tree& statement);
/// Whether a function subscripts or unpacks this parameter.
bool takesVector(const Tree& function, std::size_t parameter = 0);

}  // namespace dwindle::program
