#pragma once

#include <memory>
#include <optional>
#include <string>

#include "ui/state/session/setup.h"

namespace dwindle {

/// With every constant as its text has it.
std::shared_ptr<const Model> writtenModel(const std::shared_ptr<const Model>& model);

/// Null if there is none of that name.
const NamedConstant* findConstant(const Problem& problem, std::string_view name);

/// With these constants set, and the others as written. Throws InputError.
std::shared_ptr<const Model> withConstants(const std::shared_ptr<const Model>& model, ConstantValues values);

/// The same for a setup. A start that was moved stays, as long as the variables do.
Setup withConstants(const Setup& setup, const ConstantValues& values);
/// With one more set.
Setup withConstant(const Setup& setup, const std::string& name, double value);

/// A model that has been edited, with those of the earlier one's settings whose declaration is as it was.
std::shared_ptr<const Model> withSettingsOf(const std::shared_ptr<const Model>& earlier,
                                            const std::shared_ptr<const Model>& edited);

/// What a right-hand side does to the optimum, from the run in which it has its written value.
struct PriceTest {
    /// For one unit of the constant, if it has that value still. Else for as far as it has moved.
    double predicted = 0;
    bool hasMoved = false;
    /// Empty unless it has moved, and the run converged.
    std::optional<double> actual{};
    /// The run with the written value, to be passed in again.
    std::shared_ptr<const Solution> reference{};
};

/// Empty if the constant is no right-hand side, or there is no price.
Task<std::optional<PriceTest>> testPrice(std::shared_ptr<const Solution> present, std::string name,
                                         std::shared_ptr<const Solution> reference);

}  // namespace dwindle
