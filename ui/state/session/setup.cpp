#include "ui/state/session/setup.h"

#include "solver/model/ampl_reader.h"
#include "solver/study/remedies.h"

namespace dwindle {
namespace {

std::shared_ptr<Solution> solutionOf(const Setup& setup, const CancelCheck& cancelled,
                                     const RunWatcher& watcher) {
    const auto functions = makeFunctions(setup.problem());
    std::optional<Run> run = recordRun(*functions, setup.start, setup.options, cancelled, watcher);
    if (!run) {
        return nullptr;
    }
    std::optional<Vector> start =
        findWorkingStart(*functions, setup.start, run->result, setup.options, cancelled);
    return std::make_shared<Solution>(Solution{setup, std::move(*run), std::move(start)});
}

}  // namespace

std::shared_ptr<const Model> readModel(const QString& name, ProblemText text) {
    const auto* typed = std::get_if<TypedProblem>(&text);
    const auto* nl = std::get_if<NlFiles>(&text);
    Problem problem =
        typed ? readFormulas(*typed) : (nl ? readNl(*nl) : readAmpl(std::get<AmplText>(text).text));
    return std::make_shared<const Model>(Model{name, std::move(text), std::move(problem)});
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
    return std::move(*solutionOf(setup, [] { return false; }, {}));
}

std::shared_ptr<const Solution> solveSetup(const Setup& setup, const CancelCheck& cancelled,
                                           const RunWatcher& watcher) {
    return solutionOf(setup, cancelled, watcher);
}

bool isSamePoint(const Vector& a, const Vector& b) {
    return a.size() == b.size() && a == b;
}

}  // namespace dwindle
