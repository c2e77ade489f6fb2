#include "solver/method/unbounded.h"

namespace dwindle {

bool UnboundedTest::isRunningAway(const Point& at) const {
    return isFarOut(at) && (passedOnce_ || isPastBound(at));
}

std::string UnboundedTest::cause(const Point& at) const {
    return at.f < lowestObjective_ ? "the size of the objective passed 1e20·max(1, |f(x₀)|)"
                                   : "‖x‖ passed 1e12·max(1, ‖x₀‖)";
}

}  // namespace dwindle
