#pragma once

#include "solver/method/evaluator.h"

namespace dwindle {

/// At a minimum of θ: the constraints that are violated, and the bounds that keep θ from falling.
Evidence conflictAt(const Functions& functions, const Point& at);

/// Which variable's bounds leave it no value, as a clause. Empty if none do.
std::string crossedBoundsCause(const Evaluator& evaluator);

}  // namespace dwindle
