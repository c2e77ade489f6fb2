#pragma once

#include <functional>

#include "ui/drawing/projection.h"
#include "ui/state/session/length_scale.h"

namespace dwindle {

/// Where a plot draws a trial.
using PlaceOfTrial = std::function<QPointF(const Trial&)>;

/// A trial in the hand. It keeps to the curve that it would follow as α or Δ changes.
class TrialDrag {
public:
    TrialDrag(const Moment& moment, const PlaceOfTrial& place, const Projection& projection);

    /// The α or Δ that brings it nearest to the point.
    double lengthNear(QPointF point);

private:
    LengthScale scale_;
    Projection projection_;
    /// At even shares of the scale. Not finite where there is no trial.
    std::vector<QPointF> points_;
    double share_;
};

}  // namespace dwindle
