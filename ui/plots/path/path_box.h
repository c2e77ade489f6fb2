#pragma once

#include "ui/drawing/canvas.h"
#include "ui/state/geometry/plane_view.h"
#include "ui/state/session/moment.h"

namespace dwindle {

/// The trust region at the cursor, if there is one, and faintly the larger ones that this search has tried.
void paintBoxes(Canvas& canvas, const Moment& moment, const PlaneView& plane);

}  // namespace dwindle
