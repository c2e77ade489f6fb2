#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>

#include <QString>

#include "solver/method/solver.h"
#include "solver/model/formula_reader.h"
#include "solver/model/input_error.h"
#include "solver/model/nl_reader.h"
#include "ui/platform/task.h"

namespace dwindle {

struct AmplText {
    std::string text;

    bool operator==(const AmplText&) const = default;
};

using ProblemText = std::variant<TypedProblem, AmplText, NlFiles>;

/// A problem together with the text that it was read from.
struct Model {
    QString name;
    ProblemText text;
    Problem problem;
    /// The constants that are set otherwise than in the text, and if there are any, the model without them.
    ConstantValues values{};
    std::shared_ptr<const Model> asWritten{};
    /// Why a saved text cannot be read. The problem then only stands in for it, and is defined nowhere.
    std::optional<InputError> error{};
};

inline const QString typedProblemName = "typed problem";

/// Throws InputError.
std::shared_ptr<const Model> readModel(const QString& name, ProblemText text);
/// Keeps a text that cannot be read, so that the scene round it can still be opened, mended and saved.
std::shared_ptr<const Model> unreadModel(const QString& name, const TypedProblem& text, int variableCount,
                                         const InputError& error);

/// Where a start came from. Only a blank one is ever replaced, and it is then given like any other.
enum class StartOrigin { Given, Blank, InPlaceOfUndefined, InPlaceOfNoOptimum };

/// All that decides a run.
struct Setup {
    std::shared_ptr<const Model> model;
    Vector start;
    Options options;
    /// Neither saved nor compared.
    StartOrigin origin = StartOrigin::Given;

    const Problem& problem() const { return model->problem; }
    /// The same options on another problem, from that problem's own start.
    Setup withModel(const std::shared_ptr<const Model>& other) const;
    /// Its constants may have other values, unless that changes the variables.
    bool hasProblemOf(const Setup& other) const;
    bool operator==(const Setup& other) const;
};

struct Solution {
    Setup setup;
    Run run;
    /// Where the run was undefined at its start, one that works.
    std::optional<Vector> workingStart{};
    /// The run is still being solved, and its result is only where it has got to. That end is never shown.
    bool isUnfinished = false;
};

/// At once, on the calling thread.
Solution solveSetup(const Setup& setup);
/// The same as a task. It gives null once `isEnough`, which is shown the records so far, has said true.
Task<std::shared_ptr<const Solution>> solutionOf(
    Setup setup, std::function<bool(const std::vector<Iteration>&)> isEnough = nullptr);

bool isSamePoint(const Vector& a, const Vector& b);

}  // namespace dwindle
