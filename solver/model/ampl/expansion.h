#pragma once

#include <string>
#include <vector>

#include "solver/model/ampl/evaluator.h"
#include "solver/model/written_functions.h"

namespace dwindle::ampl {

/// A model with all its sums and indexed declarations written out.
struct ExpandedModel {
    /// In the order of their declaration, without the fixed ones.
    std::vector<std::string> variableNames;
    std::vector<double> start;
    bool maximised = false;
    WrittenFunctions functions;
    std::vector<std::string> notes{};
    bool hasStart = false;
};

/// Throws InputError.
ExpandedModel expand(Model& model, Evaluator& evaluator);

}  // namespace dwindle::ampl
