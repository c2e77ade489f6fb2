#include "solver/model/program/slips.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <set>
#include <span>

#include "solver/model/input_limits.h"
#include "solver/model/program/arithmetic.h"
#include "solver/model/program/solver_names.h"
#include "solver/model/program/token_reader.h"
#include "solver/model/text/unicode.h"

namespace dwindle::program {
namespace {

/// Up to a line's end outside all brackets.
using LineOfTokens = std::span<const Token>;

constexpr std::string_view arithmeticSigns = "+ - * / ^ ** .* ./ .^";

bool hasOuter(LineOfTokens line, std::string_view words) {
    return std::ranges::any_of(line,
                               [&](const Token& token) { return token.depth == 0 && token.isOneOf(words); });
}

/// What follows a solver's call is its output, or a look at its result.
bool namesSolver(LineOfTokens line, Language language) {
    return std::ranges::any_of(line, [&](const Token& token) {
        return token.type == Token::Type::Name && isSolver(token.text, language);
    });
}

bool endsInFormula(LineOfTokens line, Language language) {
    return hasOuter(line, "= += -= *= /= return") && !namesSolver(line, language) &&
           !line.front().isOneOf("for parfor function");
}

/// It is neither a statement nor a typed constraint.
bool isBareFormula(LineOfTokens line, Language language) {
    return !line.empty() && !namesSolver(line, language) &&
           !hasOuter(line, "= += -= *= /= < > <= >= == : return import end") &&
           std::ranges::count(line, Token::Type::Fault, &Token::type) == 0;
}

bool goesOnFrom(const Token& last, LineOfTokens line, Language language) {
    const bool endsOperand =
        last.type == Token::Type::Sign ? last.isOneOf(") ] } ' .'") : !last.isOneOf("return end");
    // Not a rule such as -----.
    const bool beginsWithSign =
        line.size() > 1 && line[0].isOneOf(arithmeticSigns) && !line[1].is(line[0].text);
    const bool isFurtherItem =
        language == Language::Python && last.is(",") && line.front().indentation > last.indentation;
    return last.isOneOf(arithmeticSigns) || (endsOperand && beginsWithSign) || isFurtherItem;
}

void noteOnce(std::vector<std::string>& notes, const std::string& sentence) {
    constexpr std::size_t mostNotes = 6;
    if (notes.size() < mostNotes && std::ranges::count(notes, sentence) == 0) {
        notes.push_back(sentence);
    }
}

/// How the language spells a word or a sign, or nothing if it does so already.
std::string_view properSpelling(const std::string& word, Language language) {
    static constexpr auto table = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"def", "def"},
         {"return", "return"},
         {"function", "function"},
         {"end", "end"},
         {"minimize", "minimize"},
         {"none", "None"},
         {"bounds", "Bounds"},
         {"linearconstraint", "LinearConstraint"},
         {"nonlinearconstraint", "NonlinearConstraint"},
         {"pi", "pi"},
         {"inf infinity ∞", "inf"},
         {"max", "max"},
         {"min", "min"},
         {"power", "power"},
         {"sgn", "sign"},
         {"ceiling", "ceil"},
         {"realabs", "abs"},
         {"arsinh", "asinh"},
         {"arcosh", "acosh"},
         {"artanh", "atanh"},
         {"÷", "/"},
         {"√", "sqrt"}});
    const std::string lower = lowerCase(word);
    const auto found =
        std::ranges::find_if(table, [&](const auto& row) { return isAmong(lower, row.first); });
    return found == table.end() || found->second == word || (language == Language::Matlab && word == "Inf")
               ? ""
               : found->second;
}

class TokenMender {
public:
    TokenMender(const Listing& listing, Language language, std::vector<std::string>& notes)
        : listing_(listing), language_(language), notes_(notes) {}

    std::vector<Token> run(std::vector<Token> tokens) {
        learnNames(tokens);
        for (std::size_t i = 0; i < tokens.size();) {
            if (const std::size_t leftOut = respell(std::span(tokens).subspan(i)); leftOut > 0) {
                i += leftOut;
            } else {
                take(tokens[i++]);
            }
        }
        return std::move(out_);
    }

private:
    using Type = Token::Type;

    /// What the last token ends. Only before a bracket does it matter whether that is surely a number.
    enum class Operand : std::uint8_t { None, Any, Number };

    struct Bracket {
        std::string opener;
        Operand gives = Operand::Any;
        /// 1/2 x and e^2 x have two readings.
        bool divides = false;
        bool raises = false;
    };

    bool isMatlab() const { return language_ == Language::Matlab; }
    const Token& last(std::size_t back = 0) const {
        static const Token none;
        return back < out_.size() ? out_[out_.size() - 1 - back] : none;
    }
    static bool isNumber(const Token& token) {
        return token.type == Type::Number || token.type == Type::WholeNumber;
    }
    bool isKeyword(const Token& token) const {
        return token.isOneOf(isMatlab() ? "end if else elseif for while return"
                                        : "and as else for from if import in is lambda not or return");
    }

    void learnNames(std::span<const Token> tokens) {
        bool isHead = false;
        for (std::size_t i = 0; i + 3 < tokens.size(); ++i) {
            const Token& token = tokens[i];
            if (token.type == Type::Name && (isHead || tokens[i + 1].is("="))) {
                bound_.insert(token.text);
            }
            if (tokens[i + 1].is("=") && isNumber(tokens[i + 2]) &&
                (tokens[i + 3].endsLine() || tokens[i + 3].is(";"))) {
                numbers_.insert(token.text);
            }
            if (isHead ? token.is("(") : token.is("lambda")) {
                vectors_.insert(tokens[i + 1].text);
            } else if (token.is("@") && tokens[i + 1].is("(")) {
                vectors_.insert(tokens[i + 2].text);
            }
            isHead =
                token.isOneOf("def function class import") || (isHead && !token.endsLine() && !token.is(":"));
        }
    }

    /// Changes the first of the tokens, or gives how many are to be left out.
    std::size_t respell(std::span<Token> rest) {
        Token& token = rest.front();
        const std::string written = token.type == Type::Fault ? listing_.textOf(token.span) : token.text;
        const bool isFree =
            (token.type == Type::Name || token.type == Type::Fault) && !bound_.contains(written);
        if (const std::string_view proper = isFree ? properSpelling(written, language_) : "";
            !proper.empty()) {
            noteOnce(notes_, quote(written) + " is read as " + quote(proper) + ".");
            token.type = proper == "/" ? Type::Sign : Type::Name;
            token.text = proper;
        } else if (isMatlab() && isFree && token.isOneOf("np numpy math Math scipy sp sympy jnp torch") &&
                   rest[1].is(".")) {
            noteOnce(notes_, "MATLAB has no " + quote(written + ".") + ", which is passed over.");
            rest[2].followsSpace = token.followsSpace;
            return 2;
        } else if (const char32_t c = token.type == Type::Fault ? listing_.characters()[token.span.begin] : 0;
                   c >= U'₀' && c <= U'₉' && last().type == Type::Name && !token.followsSpace) {
            out_.back().text += static_cast<char>('0' + (c - U'₀'));
            out_.back().span.end = token.span.end;
            return 1;
        } else if (!isMatlab() && token.is(".") && rest[1].isOneOf("^ * /")) {
            noteOnce(notes_, quote("." + rest[1].text) + " is read as " + quote(rest[1].text) + ".");
            return 1;
        } else if (isMatlab() && token.is("[") && !token.followsSpace && last().type == Type::Name &&
                   vectors_.contains(last().text) && rest[1].type == Type::WholeNumber && rest[2].is("]")) {
            // mendSubscripts() takes it from here.
            token.text = "{";
            rest[2].text = "}";
        } else if (isMatlab() && token.type == Type::LineEnd && token.depth > 0 &&
                   (last().isOneOf(arithmeticSigns) || open_.back().opener == "(")) {
            noteOnce(notes_, "A line that ends inside a formula is read as if it had ... at its end.");
            return 1;
        }
        return 0;
    }

    void insert(const Token& place, Type type, std::string_view text) {
        Token& token = out_.emplace_back(place);
        token.type = type;
        token.text = text;
    }

    bool lacksTimesBefore(const Token& token) const {
        const Bracket& bracket = open_.back();
        const bool beginsFactor =
            token.is("(") ? operand_ == Operand::Number
                          : operand_ != Operand::None && token.type == Type::Name && !isKeyword(token);
        const bool isInDoubt =
            bracket.divides ||
            (bracket.raises && (!isNumber(last()) || last(2).is("e") || isNumber(last(2))));
        // In a list or at the end of a line, it may be a comma that is missing.
        const bool mayBeItem =
            token.followsSpace && (bracket.opener == "[" || (isMatlab() && bracket.opener == "{") ||
                                   listing_.placeOf(last().span).line != listing_.placeOf(token.span).line);
        return beginsFactor && !isInDoubt && !mayBeItem;
    }

    void take(Token token) {
        if (isInFormula_ && lacksTimesBefore(token)) {
            noteOnce(notes_, "Two factors with no * between them are read as a product.");
            insert(token, Type::Sign, besideSign);
            open_.back().raises = false;
            operand_ = Operand::None;
        } else if (!isMatlab() && token.is("{") && last().is("}")) {
            noteOnce(notes_, "A comma is missing between two dictionaries, and is put in.");
            insert(token, Type::Sign, ",");
        }
        const bool opensBars = isInFormula_ && token.is("|") && operand_ == Operand::None;
        if (opensBars) {
            noteOnce(notes_, "|…| is read as abs(…).");
            insert(token, Type::Name, "abs");
            open_.push_back({"|", Operand::Number});
            token.text = "(";
            token.followsSpace = false;
        } else {
            token.text = token.is("|") && open_.back().opener == "|" ? ")" : token.text;
            follow(token);
        }
        out_.push_back(std::move(token));
    }

    Operand operandEndedBy(const Token& token) const {
        if (token.type == Type::Name) {
            return isKeyword(token)                                                  ? Operand::None
                   : numbers_.contains(token.text) && !vectors_.contains(token.text) ? Operand::Number
                                                                                     : Operand::Any;
        }
        return isNumber(token) ? Operand::Number : token.isOneOf("' .'") ? Operand::Any : Operand::None;
    }

    void follow(const Token& token) {
        const Operand before = std::exchange(operand_, operandEndedBy(token));
        Bracket& bracket = open_.back();
        if (token.isOneOf("( [ {")) {
            const bool givesNumber = before == Operand::None
                                         ? token.is("(")
                                         : vectors_.contains(last().text) || Elementary::named(last().text);
            open_.push_back({token.text, isMatlab() && last().is("@") ? Operand::None
                                         : givesNumber                ? Operand::Number
                                                                      : Operand::Any});
        } else if (token.isOneOf(") ] }") && open_.size() > 1) {
            operand_ = bracket.gives;
            open_.pop_back();
        } else if (token.isOneOf("/ ./ // % \\")) {
            bracket.divides = true;
        } else if (token.isOneOf("^ .^ **")) {
            bracket.raises = true;
        } else if (token.type == Type::Sign && before != Operand::None && !token.isOneOf(". ' .'")) {
            bracket.divides = bracket.raises = false;
        } else if (isKeyword(token) && open_.size() > 1) {
            // (f if a else g)(x) is a call.
            bracket.gives = Operand::Any;
        }
        if (token.depth == 0 && (token.endsLine() || token.is(";"))) {
            open_.assign(1, {});
            isInFormula_ = isInHead_ = false;
        }
        isInHead_ = isInHead_ || (isMatlab() && token.isOneOf("for parfor function"));
        isInFormula_ = isInFormula_ || (!isInHead_ && token.isOneOf("= += -= return lambda @"));
    }

    const Listing& listing_;
    Language language_;
    std::vector<std::string>& notes_;
    /// Names that the text gives a meaning, that it gives a plain number, and that a function takes first.
    std::set<std::string> bound_;
    std::set<std::string> numbers_;
    std::set<std::string> vectors_;
    std::vector<Token> out_;
    std::vector<Bracket> open_{1};
    Operand operand_ = Operand::None;
    bool isInFormula_ = false;
    bool isInHead_ = false;
};

/// As walk(), to change the parts.
template <typename Visit>
void rework(Tree& tree, const Visit& visit) {
    if (visit(tree)) {
        for (Tree& child : tree.children) {
            rework(child, visit);
        }
    }
}

/// The names that stand in a body, and those that it binds outside its functions.
struct NameUses {
    std::set<std::string> mentions;
    std::set<std::string> bound;

    NameUses(const Tree& body, Language language) {
        for (const std::string_view name : namesIn(body)) {
            mentions.emplace(name);
        }
        walk(body, [&](const Tree& part) {
            for (const Tree* target : targetsOf(part)) {
                for (const Tree* name : boundBy(*target, language)) {
                    bound.insert(name->text);
                }
            }
            return !part.isFunction();
        });
    }
};

/// The 2 of x2 or x_2.
std::optional<int> subscriptInName(std::string_view name, std::string_view vector) {
    const std::string_view rest = name.starts_with(vector) ? name.substr(vector.size()) : "";
    const std::string_view digits = rest.substr(rest.starts_with('_') ? 1 : 0);
    return !digits.empty() && digits.size() <= 3 &&
                   std::ranges::all_of(digits, [](char c) { return isDigit(c); })
               ? std::optional(std::stoi(std::string(digits)))
               : std::nullopt;
}

/// The items that a script's functions take from their first parameters.
struct VectorItems {
    struct Item {
        Tree* tree = nullptr;
        std::string vector;
        int subscript = 0;
    };

    std::vector<Item> items;
    /// Renumbering would leave them behind.
    bool hasOtherSubscripts = false;

    void collect(Tree& function, const NameUses& outer, Language language) {
        const std::string vector = function[0][0].text;
        const NameUses own(function[1], language);
        // Beside x itself, x0 may be a number that was never given.
        const bool mayJoin = function[0].size() == 1 && !own.mentions.contains(vector);
        rework(function.children[1], [&](Tree& part) {
            const bool isItem = (part.is(Kind::Call) || part.is(Kind::Index)) && part[0].is(Kind::Name) &&
                                part[0].text == vector;
            if (isItem && part.size() == 2 && part[1].is(Kind::WholeNumber) &&
                part[1].number <= limits::variables) {
                items.push_back({&part, vector, static_cast<int>(part[1].number)});
                return false;
            }
            const bool mayBeItem =
                part.is(Kind::Call) &&
                (std::ranges::count(function[0].children, part[0].text, &Tree::text) > 0 ||
                 (own.bound.contains(part[0].text) &&
                  std::ranges::count(function[2].children, part[0].text, &Tree::text) == 0));
            hasOtherSubscripts = hasOtherSubscripts || mayBeItem || part.is(Kind::Index) || part.isFunction();
            if (const std::optional<int> subscript = subscriptInName(part.text, vector);
                subscript && part.is(Kind::Name) && mayJoin && !own.bound.contains(part.text) &&
                !outer.bound.contains(part.text)) {
                items.push_back({&part, vector, *subscript});
            }
            return !part.isFunction();
        });
    }
};

/// x1, x(1) or x[1], counted from 0 or from 1, where that is clear because every item stands somewhere.
void mendSubscripts(Script& script, const NameUses& outer) {
    VectorItems found;
    rework(script.statements, [&](Tree& part) {
        const bool takesOne = part.isFunction() && part[0].size() > 0;
        if (takesOne) {
            found.collect(part, outer, script.language);
        }
        return !takesOne;
    });
    const bool isPython = script.language == Language::Python;
    const Kind proper = isPython ? Kind::Index : Kind::Call;
    std::set<int> subscripts;
    std::set<std::string> vectors;
    std::size_t properCount = 0;
    for (const VectorItems::Item& item : found.items) {
        subscripts.insert(item.subscript);
        vectors.insert(item.vector);
        properCount += item.tree->is(proper) ? 1 : 0;
    }
    const int first = subscripts.contains(0) ? 0 : 1;
    const int length = static_cast<int>(subscripts.size());
    if (length == 0 || (found.hasOtherSubscripts && first != script.firstSubscript) ||
        *subscripts.rbegin() != first + length - 1 || (vectors.size() > 1 && properCount > 0) ||
        (properCount == found.items.size() && first == script.firstSubscript)) {
        return;
    }
    for (const auto& [tree, vector, subscript] : found.items) {
        const Span span = tree->span;
        const Operator sign = tree->sign;
        *tree = wrapped(proper, {Kind::Name, span, vector});
        tree->sign = sign;
        tree->add({.kind = Kind::WholeNumber,
                   .span = span,
                   .number = 1.0 * (subscript - first + script.firstSubscript)});
    }
    noteOnce(script.notes,
             "The subscripts of " + quote(*vectors.begin()) + " are read as counting from " +
                 std::to_string(first) +
                 (isPython ? ". Python writes the first as [0]." : ". MATLAB writes the first as (1)."));
    script.firstSubscript = first;
    script.neededLength = length;
}

/// A solver that is given f for @f, or @f for f.
void mendHandles(Script& script, const NameUses& outer) {
    std::set<std::string> functions;
    for (const Tree& statement : script.statements.children) {
        functions.insert(statement.is(Kind::Function) && statement[0].size() > 0 ? statement.text : "");
    }
    rework(script.statements, [&](Tree& call) {
        for (std::size_t i = 1;
             call.is(Kind::Call) && isSolver(call[0].text, Language::Matlab) && i < call.size(); ++i) {
            Tree& argument = call.children[i];
            Tree name =
                argument.is(Kind::Handle) ? argument[0] : Tree{argument.kind, argument.span, argument.text};
            const bool isFunction = functions.contains(name.text);
            if (name.is(Kind::Name) && isFunction != outer.bound.contains(name.text) &&
                isFunction != argument.is(Kind::Handle)) {
                noteOnce(script.notes, quote(name.text) + " is given to the solver " +
                                           (isFunction ? "without" : "with") +
                                           " an @, and is read as the function.");
                argument = isFunction ? wrapped(Kind::Handle, std::move(name)) : std::move(name);
            }
        }
        return true;
    });
}

/// Of [c, ceq], one that is never set is empty, unless a name that is set in vain may be meant for it.
void mendUnsetResult(Tree& function, std::vector<std::string>& notes) {
    const std::vector<Tree>& results = function[2].children;
    if (results.size() < 2 || lowerCase(results[1].text).find("eq") == std::string::npos) {
        return;
    }
    const NameUses uses(function[1], Language::Matlab);
    const Tree& unset = results[uses.mentions.contains(results[0].text) ? 1 : 0];
    std::set<std::string> idle = uses.bound;
    walk(function[1], [&](const Tree& part) {
        for (const std::string_view name : part.is(Kind::Assign) ? namesIn(part[1]) : Names()) {
            idle.erase(std::string(name));
        }
        return !part.is(Kind::Assign);
    });
    const auto isResult = [&](const std::string& name) {
        return std::ranges::count(results, name, &Tree::text) > 0;
    };
    if (uses.mentions.contains(unset.text) || uses.bound.empty() || !std::ranges::all_of(idle, isResult)) {
        return;
    }
    noteOnce(notes, quote(function.text) + " never sets " + quote(unset.text) + ", which is read as empty.");
    Tree assignment = wrapped(Kind::Assign, {Kind::Name, unset.span, unset.text});
    assignment.add({Kind::Matrix, unset.span});
    std::vector<Tree>& body = function.children[1].children;
    body.insert(body.begin(), std::move(assignment));
}

/// Makes `return a <= b` return what is limited, and gives the constraint on that.
std::optional<Tree> constraintReturnedBy(Tree& function) {
    std::vector<Tree>& body = function.children[1].children;
    const auto returns = [](const Tree& part) { return part.is(Kind::Return); };
    if (body.empty() || findIn(function, returns) != &body.back() || body.back().size() == 0) {
        return std::nullopt;
    }
    Tree& result = body.back().children.front();
    const Operator sign =
        result.is(Kind::Comparison) && result.size() == 2 ? result[1].sign : Operator::NotEqual;
    if (sign < Operator::Less || sign > Operator::Equal) {
        return std::nullopt;
    }
    const Span span = result.span;
    Tree limit{Kind::WholeNumber, span};
    if (namesIn(result[1]).empty()) {
        limit = std::move(result.children.back());
        result.children.pop_back();
    } else {
        result.children.back().sign = Operator::Subtract;
    }
    result.kind = Kind::Chain;
    const Tree none{Kind::Name, span, "None"};
    Tree constraint = wrapped(Kind::Call, {Kind::Name, span, "NonlinearConstraint"});
    constraint.add({Kind::Name, span, function.text})
        .add(sign <= Operator::LessOrEqual ? none : limit)
        .add(sign == Operator::Greater || sign == Operator::GreaterOrEqual ? none : limit);
    return constraint;
}

}  // namespace

void mendTokens(std::vector<Token>& tokens, const Listing& listing, Language language,
                std::vector<std::string>& notes) {
    tokens = TokenMender(listing, language, notes).run(std::move(tokens));
}

void mendStatements(Script& script, std::string_view typedBox) {
    const NameUses outer(script.statements, script.language);
    mendSubscripts(script, outer);
    if (script.language == Language::Matlab) {
        mendHandles(script, outer);
    }
    // SciPy gives a comparison another meaning than its writer does, so beside a call it stays refused.
    const bool hasCall = !solverCallsIn(script).empty();
    const auto isUsed = [&](const std::string& name) {
        return outer.mentions.contains(name) || typedBox.find(name) != std::string_view::npos;
    };
    std::vector<Tree> constraints;
    for (Tree& function : script.statements.children) {
        if (!function.is(Kind::Function)) {
            continue;
        }
        if (script.language == Language::Matlab) {
            mendUnsetResult(function, script.notes);
        } else if (std::optional<Tree> constraint =
                       hasCall || isUsed(function.text) ? std::nullopt : constraintReturnedBy(function)) {
            noteOnce(script.notes,
                     quote(function.text) + " returns a relation, and is read as that constraint.");
            constraints.push_back(std::move(*constraint));
        }
    }
    std::ranges::move(constraints, std::back_inserter(script.statements.children));
}

std::vector<std::string> joinBrokenLines(std::vector<Token>& tokens, const Listing& listing,
                                         Language language) {
    std::vector<Token> joined;
    std::vector<std::string> notes;
    // Of the line that began the formula that may go on.
    std::optional<Token> opener;
    for (auto first = tokens.begin(); first != tokens.end();) {
        const auto end = std::find_if(
            first, tokens.end(), [](const Token& token) { return token.endsLine() && token.depth == 0; });
        const LineOfTokens line(first, end);
        const int position = first->span.begin;
        if (opener && listing.fieldAt(opener->span.begin) == listing.fieldAt(position) &&
            !listing.hasPrompts() && isBareFormula(line, language) &&
            goesOnFrom(joined[joined.size() - 2], line, language)) {
            joined.pop_back();
            std::for_each(first, end, [&](Token& token) { token.indentation = opener->indentation; });
            notes.resize(1, "Line " + std::to_string(listing.placeOf(first->span).line) +
                                " is read as part of the line before. For that, " +
                                (language == Language::Python ? "Python needs brackets round both."
                                                              : "MATLAB needs ... between them."));
        } else {
            opener = endsInFormula(line, language) ? std::optional(*first) : std::nullopt;
        }
        std::move(first, end + 1, std::back_inserter(joined));
        first = end + 1;
    }
    tokens = std::move(joined);
    return notes;
}

const Tree* lateAssignmentOf(std::string_view name, const Script& script) {
    const std::vector<const Tree*> calls = solverCallsIn(script);
    const Tree* found = nullptr;
    for (const Tree& statement : script.statements.children) {
        if (calls.size() != 1 || statement.span.begin < calls.front()->span.end) {
            continue;
        }
        const bool assigns = statement.is(Kind::Assign) && statement.size() == 2 &&
                             statement[0].is(Kind::Name) && statement[0].text == name;
        if (assigns && found == nullptr) {
            found = &statement;
        } else if (namesIn(statement).contains(name)) {
            // It may change the value.
            return nullptr;
        }
    }
    return found;
}

bool isHeadOfFormula(const Tree& target) {
    return target.is(Kind::Call) && target.size() > 1 &&
           std::ranges::all_of(target.children, [](const Tree& part) { return part.is(Kind::Name); });
}

void turnIntoFunction(Tree& assignment) {
    Tree head = std::move(assignment.children.front());
    Tree parameters{Kind::List, head.span};
    for (const Tree& name : std::span(head.children).subspan(1)) {
        parameters.add({Kind::Keyword, name.span, name.text});
    }
    Tree function{Kind::Lambda, head.span};
    function.add(std::move(parameters)).add(std::move(assignment.children.back())).add({.kind = Kind::List});
    assignment.children.clear();
    assignment.add(std::move(head.children.front())).add(std::move(function));
}

std::optional<std::string> elementaryInLowerCase(std::string_view name) {
    std::string lower = lowerCase(name);
    return lower != name && Elementary::named(lower) ? std::optional(std::move(lower)) : std::nullopt;
}

}  // namespace dwindle::program
