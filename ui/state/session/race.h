#pragma once

#include <span>

#include "solver/method/methods.h"
#include "ui/state/session/setup.h"

namespace dwindle {

inline constexpr int mostLanes = 4;

/// Several methods' runs from one start.
struct Race {
    explicit Race(std::vector<std::shared_ptr<const Solution>> runs);

    /// The scene's own run comes first.
    std::vector<std::shared_ptr<const Solution>> lanes;
    /// Blank but for its stops, which are every stop of any lane. So all lanes are always in one iteration,
    /// and one that needs fewer trials waits for the others.
    Run course;
};

/// The same problem, start and numbers under another method.
Setup setupOfRival(Setup setup, Method rival);

/// Whom a new race sets beside a run with these options.
std::vector<Method> usualRivals(const Options& options);

}  // namespace dwindle
