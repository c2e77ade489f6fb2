#include "ui/state/session/setup.h"

#include <algorithm>
#include <cmath>

#include "solver/model/ampl_reader.h"
#include "solver/model/compiled_formulas.h"
#include "solver/model/input_limits.h"
#include "solver/study/remedies.h"
#include "ui/state/jobs/stepwise_run.h"

namespace dwindle {
namespace {

Task<std::optional<Solution>> solveUntil(Setup setup,
                                         std::function<bool(const std::vector<Iteration>&)> isEnough) {
    const auto functions = makeFunctions(setup.problem());
    std::optional<Run> run = co_await recordStepwise(*functions, setup.start, setup.options, isEnough);
    if (!run) {
        co_return std::nullopt;
    }
    const Strand* strand = co_await ownStrand();
    std::optional<Vector> start =
        findWorkingStart(*functions, setup.start, run->result, setup.options, patienceOf(*strand));
    Solution solution{std::move(setup), std::move(*run), std::move(start)};
    co_return std::move(solution);
}

}  // namespace

std::shared_ptr<const Model> readModel(const QString& name, ProblemText text) {
    const auto* typed = std::get_if<TypedProblem>(&text);
    const auto* nl = std::get_if<NlFiles>(&text);
    Problem problem =
        typed ? readFormulas(*typed) : (nl ? readNl(*nl) : readAmpl(std::get<AmplText>(text).text));
    return std::make_shared<const Model>(Model{name, std::move(text), std::move(problem)});
}

std::shared_ptr<const Model> unreadModel(const QString& name, const TypedProblem& text, int variableCount,
                                         const InputError& error) {
    Model model{.name = name, .text = text, .problem = {}, .error = error};
    Problem& problem = model.problem;
    problem.sense = text.sense;
    for (int i = 1; i <= std::clamp(variableCount, 1, limits::variables); ++i) {
        problem.variableNames.push_back("x" + std::to_string(i));
    }
    problem.start = Vector::Zero(problem.variableCount());
    WrittenFunctions written;
    written.objective = {written.graph.constant(std::nan("")), "the problem, whose text cannot be read,"};
    compileInto(problem, std::move(written));
    return std::make_shared<const Model>(std::move(model));
}

Setup Setup::withModel(const std::shared_ptr<const Model>& other) const {
    return {other, other->problem.start, options};
}

bool Setup::hasProblemOf(const Setup& other) const {
    return model == other.model || (model && other.model && model->text == other.model->text &&
                                    problem().variableNames == other.problem().variableNames);
}

bool Setup::operator==(const Setup& other) const {
    return options == other.options && isSamePoint(start, other.start) && hasProblemOf(other) &&
           (!model || model->values == other.model->values);
}

Solution solveSetup(const Setup& setup) {
    return finish(solveUntil(setup, nullptr)).value_or(Solution());
}

Task<std::shared_ptr<const Solution>> solutionOf(
    Setup setup, std::function<bool(const std::vector<Iteration>&)> isEnough) {
    std::optional<Solution> solution = co_await solveUntil(setup, isEnough);
    if (!solution) {
        co_return nullptr;
    }
    co_return std::make_shared<const Solution>(std::move(*solution));
}

bool isSamePoint(const Vector& a, const Vector& b) {
    return a.size() == b.size() && a == b;
}

}  // namespace dwindle
