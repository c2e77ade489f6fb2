#include "solver/model/program/solver_names.h"

#include "solver/model/text/unicode.h"
#include "solver/model/text/word_lists.h"

namespace dwindle::program {

bool isSolver(std::string_view name, Language language) {
    return language == Language::Python
               ? isAmong(name, "minimize linprog")
               : isAmong(lowerCase(name), "fmincon fminunc fminsearch linprog quadprog");
}

bool isOtherSolver(std::string_view name) {
    return isAmong(
        name,
        "minimize_scalar fmin_slsqp fmin_bfgs fmin_cg fmin_cobyla fmin_l_bfgs_b fmin_tnc fmin_powell "
        "least_squares leastsq curve_fit differential_evolution basinhopping dual_annealing shgo milp "
        "fsolve fminbnd intlinprog lsqnonlin lsqcurvefit lsqlin fminimax patternsearch particleswarm "
        "simulannealbnd ga sqp glpk surrogateopt paretosearch gamultiobj fgoalattain fseminf coneprog "
        "lsqnonneg brute fminbound fmin_ncg lsq_linear nnls minimize_ipopt");
}

std::vector<const Tree*> solverCallsIn(const Script& script) {
    Names aliases;
    std::vector<const Tree*> calls;
    const auto solves = [&](const Tree& callee) {
        return (callee.is(Kind::Name) || callee.is(Kind::Attribute)) &&
               (isSolver(callee.text, script.language) || aliases.contains(callee.text));
    };
    walk(script.statements, [&](const Tree& part) {
        if (part.is(Kind::Import) && part.size() == 1 &&
            isSolver(part.text.substr(part.text.rfind('.') + 1), script.language)) {
            aliases.insert(part[0].text);
        }
        if (part.is(Kind::Call) ? solves(part[0])
                                : part.is(Kind::Unreadable) && findIn(part, solves) != nullptr) {
            calls.push_back(&part);
        }
        return true;
    });
    return calls;
}

}  // namespace dwindle::program
