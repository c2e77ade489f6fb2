#pragma once

#include <optional>

#include "solver/method/evaluator.h"

namespace dwindle {

/// A run that has met no trouble is left in any units but the most extreme.
enum class Occasion { Start, Review, Trouble };

bool changesNothing(const Scales& scales);

/// Factors that would bring the variables and functions round a defined point to ordinary sizes. Nothing if
/// they are near enough.
std::optional<Scales> betterScales(Evaluator& evaluator, const Point& at, Occasion occasion);

}  // namespace dwindle
