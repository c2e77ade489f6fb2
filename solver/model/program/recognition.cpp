#include "solver/model/program/recognition.h"

#include <algorithm>
#include <array>

#include "solver/model/program/solver_names.h"
#include "solver/model/text/unicode.h"
#include "solver/model/text/word_lists.h"

namespace dwindle::program {
namespace {

using Marks = std::initializer_list<std::string_view>;

struct System {
    std::string_view name;
    std::array<std::string_view, 4> marks;
    std::string_view wayIn;
};

constexpr std::string_view typeIt =
    "Type its objective and constraints as formulas, or paste a script for SciPy's minimize or MATLAB's "
    "fmincon.";
constexpr auto systems = std::to_array<System>({
    {"Pyomo",
     {"pyomo", "ConcreteModel(", "AbstractModel("},
     "Dwindle can be its solver: SolverFactory('asl:dwindle').solve(model). Or open the file that "
     "model.write('model.nl') makes."},
    {"JuMP",
     {"JuMP", "@variable(", "@objective(", "@NLobjective("},
     "Dwindle can be its solver: Model(() -> AmplNLWriter.Optimizer(\"dwindle\")). Or open the file that "
     "write_to_file(model, \"model.nl\") makes."},
    {"GEKKO", {"gekko", "GEKKO("}, typeIt},
    {"CVXPY", {"cvxpy", "cp.Variable(", "cp.Problem(", "cvx.Variable("}, typeIt},
    {"CasADi", {"casadi", "SX.sym(", "MX.sym(", "Opti("}, typeIt},
    {"PuLP", {"import pulp", "from pulp", "LpProblem("}, typeIt},
    {"MATLAB's problem-based form", {"optimproblem", "optimvar("}, typeIt},
    {"CVX", {"cvx_begin"}, typeIt},
    {"YALMIP", {"sdpvar"}, typeIt},
});

bool isWordCharacter(char c) {
    return isAsciiLetter(c) || isDigit(c) || c == '_';
}

/// One line without its comment.
class Line {
public:
    explicit Line(std::string_view text)
        : text_(trimSpace(text.substr(0, std::min(text.find('#'), text.find("% "))))) {
        text_ = text_.starts_with('%') && text_ != "%{" ? "" : text_;
    }

    /// Where the mark stands, other than as a part of a longer word or of a LaTeX command.
    std::size_t find(std::string_view mark, std::size_t from = 0) const {
        for (std::size_t at = text_.find(mark, from); at != std::string_view::npos;
             at = text_.find(mark, at + 1)) {
            const std::size_t end = at + mark.size();
            const bool joinsBefore = at > 0 && isWordCharacter(mark.front()) &&
                                     (isWordCharacter(text_[at - 1]) || text_[at - 1] == '\\');
            if (!joinsBefore &&
                !(end < text_.size() && isWordCharacter(mark.back()) && isWordCharacter(text_[end]))) {
                return at;
            }
        }
        return std::string_view::npos;
    }
    bool has(Marks marks) const {
        return std::ranges::any_of(
            marks, [this](std::string_view mark) { return find(mark) != std::string_view::npos; });
    }

    bool isPython() const {
        const std::string_view rest = afterFirstWord();
        const bool nameFollows = !rest.empty() && isWordCharacter(rest.front());
        return (begins("def") && nameFollows && has({"("})) || (begins("import") && nameFollows) ||
               (begins("from") && has({"import"})) || (begins("class") && text_.ends_with(':')) ||
               (begins("print") && rest.starts_with('(')) ||
               (begins("return") && text_.starts_with("return ") && rest.find_first_of("=<>≤≥") != 0) ||
               hasLambda() || assignsList(boundsNames) ||
               has({"'fun'", "\"fun\"", "‘fun’", "“fun”", "Bounds(", "LinearConstraint(",
                    "NonlinearConstraint(", "symbols(", "Symbol(", R"(""")", ".append(", "__name__",
                    "np.array(", "np.zeros(", "np.ones(", "; print("});
    }

    bool isMatlab() const {
        const std::string_view rest = afterFirstWord();
        const bool isHead = begins("function") && !rest.empty() && !rest.starts_with(':') &&
                            (has({"="}) ? rest.find('=') < rest.find('(') : rest.find(' ') >= rest.find('('));
        const bool isCommand = begins("clear clc close format") && !has({"=", "<", ">", "+", "-", "^", "*"});
        return isHead || isCommand || isAmong(text_, "end endfunction %{") || callsMatlabsSolver() ||
               has({"@(", "= @", "=@", "disp(", "fprintf(", "optimoptions(", "optimset(", "]';"}) ||
               text_.ends_with("]'");
    }

    /// What both languages have.
    bool isEither() const { return assignsList("lb ub Aeq beq") || has({"linprog(", "= zeros(", "= ones("}); }
    bool callsMatlabsSolver() const {
        return has({"fmincon", "Fmincon", "fminunc", "fminsearch", "quadprog("});
    }

    /// minimize(x^2) is mathematics.
    bool callsMinimize() const {
        const std::size_t at = std::min(find("minimize("), find("minimize ("));
        int depth = 0;
        for (std::size_t i = text_.find('(', at); i < text_.size(); ++i) {
            depth += text_[i] == '(' || text_[i] == '[' ? 1 : text_[i] == ')' || text_[i] == ']' ? -1 : 0;
            if (depth == 0 || (depth == 1 && text_[i] == ',')) {
                return depth == 1;
            }
        }
        return depth > 0 && at > 0;
    }

    /// Above 0 for Python's habits, and below for MATLAB's.
    int leaning() const {
        return (has({"[[", "A_ub=", "A_eq=", "integrality=", "method=", "bounds=", "np.", "None", "**",
                     "[0]"})
                    ? 1
                    : 0) -
               (text_.ends_with(';') || has({"(1)", ".^"}) ? 1 : 0);
    }

private:
    std::string_view firstWord() const {
        return text_.substr(0, std::ranges::find_if_not(text_, isWordCharacter) - text_.begin());
    }
    std::string_view afterFirstWord() const { return trimSpace(text_.substr(firstWord().size())); }
    bool begins(std::string_view words) const { return isAmong(firstWord(), words); }

    bool assignsList(std::string_view names) const {
        const std::string_view rest = afterFirstWord();
        const std::string_view value = rest.starts_with('=') ? trimSpace(rest.substr(1)) : "";
        return begins(names) && (value.starts_with('[') ||
                                 (value.starts_with('(') && value.find(',') != std::string_view::npos));
    }

    bool hasLambda() const {
        const std::size_t at = find("lambda ");
        const std::string_view rest = at == std::string_view::npos ? "" : text_.substr(at);
        const auto end = std::ranges::find_if(rest, [](char c) {
            return !isWordCharacter(c) && c != ' ' && c != ',' && c != '=' && c != '*' && c != '.';
        });
        return end != rest.end() && *end == ':';
    }

    std::string_view text_;
};

std::optional<Gap> foreignSystemIn(const Line& line, Span span) {
    for (const System& system : systems) {
        if (std::ranges::any_of(system.marks,
                                [&](std::string_view mark) { return !mark.empty() && line.has({mark}); })) {
            return Gap{span, std::string("This is written for ")
                                 .append(system.name)
                                 .append(", which is not read. ")
                                 .append(system.wayIn)};
        }
    }
    return std::nullopt;
}

}  // namespace

Signs signsIn(const Listing& listing, Span part) {
    // A sure sign outweighs many habits.
    constexpr int weightOfSign = 20;
    constexpr int weightOfCall = 1000;
    Signs signs;
    bool isProgram = false;
    long long leaning = 0;
    for (int begin = part.begin, end = 0; begin < part.end; begin = end + 1) {
        end = static_cast<int>(listing.characters().find('\n', begin));
        const std::string text = listing.textOf({begin, end});
        const Line line(text);
        const int calls = (line.callsMinimize() ? 1 : 0) - (line.callsMatlabsSolver() ? 1 : 0);
        const bool isPython = line.isPython();
        const bool isMatlab = line.isMatlab();
        isProgram =
            isProgram || calls != 0 || isPython || isMatlab || line.isEither() || listing.isPrompted(begin);
        leaning +=
            weightOfCall * calls + weightOfSign * ((isPython ? 1 : 0) - (isMatlab ? 1 : 0)) + line.leaning();
        signs.callsSolver = signs.callsSolver || calls != 0 || line.has({"linprog(", "minimize as"});
        signs.foreign = signs.foreign ? signs.foreign : foreignSystemIn(line, {begin, end});
    }
    if (isProgram) {
        signs.language = leaning > 0 ? Language::Python : Language::Matlab;
    }
    if (signs.callsSolver) {
        signs.foreign.reset();
    }
    return signs;
}

}  // namespace dwindle::program
