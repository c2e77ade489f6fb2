#pragma once

#include "solver/method/options.h"

namespace dwindle {

/// What views may show of a way of finding steps.
struct StepTraits {
    /// The step holds some inequalities as equations, and takes no notice of the others.
    bool hasActiveSet = false;
    /// The stopping test is one of θ and ω.
    bool stopsOnOmega = false;
    /// Its records hold gaps with their multipliers, and inertia corrections.
    bool recordsGaps = false;
    /// They hold all that a line of Ipopt's log needs.
    bool recordsLog = false;
};

inline StepTraits stepTraitsOf(const Options& options) {
    switch (options.steps) {
    case Steps::Barrier:
        return {.recordsGaps = true, .recordsLog = true};
    case Steps::LineSearch:
    case Steps::TrustRegion:
        break;
    }
    return {.hasActiveSet = true, .stopsOnOmega = true};
}

}  // namespace dwindle
