#pragma once

#include "ui/drawing/canvas.h"
#include "ui/state/geometry/plane_view.h"
#include "ui/state/session/moment.h"

namespace dwindle {

/// At the cursor's iterate and to one scale: g, the yᵢ∇cᵢ tip to tail, and the leftover that closes the gap.
void paintGradients(Canvas& canvas, const Moment& moment, const PlaneView& plane);

}  // namespace dwindle
