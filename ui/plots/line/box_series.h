#pragma once

#include <functional>

#include "ui/drawing/plot.h"
#include "ui/state/session/moment.h"

namespace dwindle {

/// One measure of a trust region's trials against their radii, each with the limit that it had to meet.
struct BoxSeries {
    const Moment& moment;
    /// The measure at a pair, and the limit on it at a region's corner.
    std::function<double(Pair)> valueOf;
    std::function<double(Pair)> limitOf;
    /// Whether it is the measure that the model predicts a change in.
    bool isModelled;

    void plan(PlotPlan& plan, const Look& look) const;
    /// All but the trials' own markers.
    void paint(Canvas& canvas) const;

private:
    struct Levels {
        double radius;
        double limit;
        double predicted;
    };

    Levels levelsOf(const Trial& trial) const;
};

}  // namespace dwindle
