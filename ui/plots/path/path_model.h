#pragma once

#include "ui/drawing/canvas.h"
#include "ui/state/geometry/step_model.h"

namespace dwindle {

QPen linearisedPen(const Look& look);

/// The problem that p solves: the linearised constraints, the region that they leave, and the contours of
/// the quadratic model. With one variable the model is a graph, on the scale of f's, whose range is given.
void paintStepModel(Canvas& canvas, const Moment& moment, const PlaneView& plane,
                    std::optional<Span> graphRange);

}  // namespace dwindle
