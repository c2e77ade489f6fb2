#pragma once

#include <string_view>
#include <vector>

#include "solver/model/program/syntax.h"

namespace dwindle::program {

/// What people call SciPy's bounds.
inline constexpr std::string_view boundsNames = "bounds bnds bds";

/// MATLAB's in any case, as a word processor makes a capital of a line's first letter.
bool isSolver(std::string_view name, Language language);
/// One whose call is not read.
bool isOtherSolver(std::string_view name);
/// The calls of a solver in a script, reached or not, in the order of the text. One that does not parse
/// counts.
std::vector<const Tree*> solverCallsIn(const Script& script);

}  // namespace dwindle::program
