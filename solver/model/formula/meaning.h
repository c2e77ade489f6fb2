#pragma once

#include <optional>

#include "solver/model/formula_reader.h"
#include "solver/model/input_error.h"
#include "solver/model/problem_writer.h"

namespace dwindle::formula {

/// The formulas as the program would write them, or nothing if they cannot be read.
inline std::optional<TypedProblem> meaningOf(const TypedProblem& typed) {
    try {
        const Problem problem = readFormulas(typed);
        return writeFormulas(problem, problem.start);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

}  // namespace dwindle::formula
