#include "ui/state/session/constants.h"

#include <algorithm>
#include <cmath>

#include "solver/model/ampl_reader.h"
#include "solver/model/formula/numbers.h"
#include "solver/model/input_error.h"
#include "solver/model/text/unicode.h"
#include "solver/study/sensitivity.h"

namespace dwindle {
namespace {

[[noreturn]] void refuseUnknownConstant(const Problem& problem, const std::string& name) {
    std::vector<std::string> names;
    names.reserve(problem.constants.size());
    for (const NamedConstant& constant : problem.constants) {
        names.push_back(constant.name);
    }
    throw InputError("The problem has no constant " + quote(name) + " to set; it has " +
                         (names.empty() ? "none" : formula::listOfNames(names)) + ".",
                     {});
}

/// Empty if the problem cannot be read with that value.
std::optional<Setup> withConstantIfPossible(const Setup& setup, const std::string& name, double value) {
    try {
        return withConstant(setup, name, value);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

}  // namespace

std::shared_ptr<const Model> writtenModel(const std::shared_ptr<const Model>& model) {
    return model->asWritten ? model->asWritten : model;
}

const NamedConstant* findConstant(const Problem& problem, std::string_view name) {
    const auto found = std::ranges::find(problem.constants, name, &NamedConstant::name);
    return found == problem.constants.end() ? nullptr : &*found;
}

std::shared_ptr<const Model> withConstants(const std::shared_ptr<const Model>& model, ConstantValues values) {
    std::shared_ptr<const Model> written = writtenModel(model);
    if (written->error) {
        // They are kept for when the text is mended.
        return std::make_shared<const Model>(Model{written->name, written->text, written->problem,
                                                   std::move(values), written, written->error});
    }
    std::erase_if(values, [&written](const auto& entry) {
        const NamedConstant* constant = findConstant(written->problem, entry.first);
        if (constant == nullptr) {
            refuseUnknownConstant(written->problem, entry.first);
        }
        if (constant->isWhole && entry.second != std::floor(entry.second)) {
            throw InputError(quote(entry.first) + " must be a whole number.", {});
        }
        return constant->value == entry.second;
    });
    if (values.empty()) {
        return written;
    }
    const auto* typed = std::get_if<TypedProblem>(&written->text);
    Problem problem =
        typed ? readFormulas(*typed, values) : readAmpl(std::get<AmplText>(written->text).text, values);
    // It is another problem now.
    problem.publishedOptimum.reset();
    return std::make_shared<const Model>(
        Model{written->name, written->text, std::move(problem), std::move(values), written});
}

Setup withConstants(const Setup& setup, const ConstantValues& values) {
    Setup changed = setup.withModel(withConstants(setup.model, values));
    if (changed.hasProblemOf(setup) && !isSamePoint(setup.start, setup.problem().start)) {
        changed.start = setup.start;
    }
    return changed;
}

Setup withConstant(const Setup& setup, const std::string& name, double value) {
    ConstantValues values = setup.model->values;
    values[name] = value;
    return withConstants(setup, values);
}

std::shared_ptr<const Model> withSettingsOf(const std::shared_ptr<const Model>& earlier,
                                            const std::shared_ptr<const Model>& edited) {
    ConstantValues values = earlier->values;
    std::erase_if(values, [&](const auto& entry) {
        const NamedConstant* now = findConstant(edited->problem, entry.first);
        const NamedConstant* before = findConstant(writtenModel(earlier)->problem, entry.first);
        return now == nullptr || (before != nullptr && now->value != before->value);
    });
    try {
        return withConstants(edited, values);
    } catch (const InputError&) {
        return edited;
    }
}

Task<std::optional<PriceTest>> testPrice(std::shared_ptr<const Solution> present, std::string name,
                                         std::shared_ptr<const Solution> reference) {
    const Setup& setup = present->setup;
    const NamedConstant* written = findConstant(writtenModel(setup.model)->problem, name);
    if (written == nullptr || written->isWhole) {
        co_return std::nullopt;
    }
    PriceTest test{.hasMoved = setup.model->values.contains(name)};
    const double nudged = written->value + 1e-6 * (written->value == 0 ? 1 : std::abs(written->value));
    const std::optional<Setup> other =
        withConstantIfPossible(setup, name, test.hasMoved ? written->value : nudged);
    if (!other) {
        co_return std::nullopt;
    }
    if (!test.hasMoved) {
        const auto change = predictedChange(setup.problem(), present->run.result, other->problem());
        test.predicted = change.value_or(0) / (nudged - written->value);
        test.reference = present;
        co_return change ? std::optional(test) : std::nullopt;
    }
    if (!reference || reference->setup != *other) {
        reference = co_await solutionOf(*other);
    }
    test.reference = reference;
    const Result& before = test.reference->run.result;
    const std::optional<double> change =
        predictedChange(test.reference->setup.problem(), before, setup.problem());
    test.predicted = change.value_or(0);
    if (present->run.result.status == Status::Converged) {
        test.actual = setup.problem().writtenObjective(present->run.result.f - before.f);
    }
    co_return change ? std::optional(test) : std::nullopt;
}

}  // namespace dwindle
