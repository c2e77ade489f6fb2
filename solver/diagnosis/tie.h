#pragma once

#include "solver/method/evaluator.h"
#include "solver/method/iterate.h"

namespace dwindle {

/// At an optimum of a linear programme: another one, if there is any.
std::optional<FeasiblePoint> findTie(Evaluator& evaluator, const Iterate& at, double length);

}  // namespace dwindle
