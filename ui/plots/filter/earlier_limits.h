#pragma once

#include "ui/plots/filter/region_painter.h"

namespace dwindle {

/// The region that refused an earlier trial of the search, at that trial's own α.
struct EarlierLimit {
    const Trial* trial;
    Region region;
    /// The shading is for one α only, so the trial may now lie on open ground.
    bool seemsAccepted;
};

/// Those that explain something in the picture for this α, newest first.
std::vector<EarlierLimit> earlierLimits(const Moment& moment, double alpha);

QPen earlierLimitPen(const Trial& trial, const Look& look, Voice voice);

/// Dotted, each with a tie to its trial.
void paintEarlierLimits(Canvas& canvas, const Moment& moment, const FilterAxes& axes, double alpha);

}  // namespace dwindle
