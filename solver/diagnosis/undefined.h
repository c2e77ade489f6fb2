#pragma once

#include <string>

#include "solver/method/evaluator.h"

namespace dwindle {

/// Which function or gradient is not finite at the point.
std::string undefinedCause(const Functions& functions, const Point& at);

/// Which function's Hessian is not finite at the point.
std::string undefinedHessianCause(Evaluator& evaluator, const Point& at);

}  // namespace dwindle
