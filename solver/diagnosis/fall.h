#pragma once

#include "solver/method/evaluator.h"
#include "solver/method/trail.h"

namespace dwindle {

/// Feasible points along which f falls without levelling off, found by following the run's steps on: out to
/// the end of the numbers, or in to a point where f is not finite. Empty if there are none.
std::vector<FeasiblePoint> findFall(Evaluator& evaluator, const Trail& trail);

}  // namespace dwindle
