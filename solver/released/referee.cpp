#include "solver/released/referee.h"

#include "solver/diagnosis/conflict.h"
#include "solver/diagnosis/diagnosis.h"

namespace dwindle {

std::optional<Conclusion> crossedBounds(const Evaluator& evaluator) {
    const std::string cause = crossedBoundsCause(evaluator);
    return cause.empty() ? std::nullopt : std::optional(Conclusion{Status::Infeasible, cause});
}

std::optional<Conclusion> Referee::judge(Evaluator& evaluator, const Iterate& at, int k) {
    trail_.add(at);
    hasOverruledTest_ = false;
    for (const Stop& stop : stopsAt(at, trail_, k, options_)) {
        if (std::optional<Conclusion> conclusion =
                Diagnosis(evaluator, at, trail_, scales_, options_).of(stop)) {
            return conclusion;
        }
        hasOverruledTest_ = hasOverruledTest_ || stop.reason == Stop::Reason::TestHolds;
    }
    return std::nullopt;
}

Conclusion Referee::lastWord(Evaluator& evaluator, const Iterate& at, Conclusion failure) const {
    return Diagnosis(evaluator, at, trail_, scales_, options_).lastWord(std::move(failure));
}

bool Referee::holdsInUserUnits(const Iterate& at) const {
    return dwindle::holdsInUserUnits(at, scales_, options_.tolerance);
}

}  // namespace dwindle
