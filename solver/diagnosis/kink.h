#pragma once

#include <string>

#include "solver/diagnosis/nearby.h"

namespace dwindle {

/// A place where a gradient jumps, so that derivatives speak for one side at most.
struct Kink {
    /// As Functions names it.
    std::string function;
    Sides sides;
};

/// A kink at the iterate, of f or of a constraint that it touches. `length` stands in for a smaller |xᵢ|.
std::optional<Kink> kinkAt(Evaluator& evaluator, const Iterate& at, double length);

}  // namespace dwindle
