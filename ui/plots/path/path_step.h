#pragma once

#include "ui/drawing/canvas.h"
#include "ui/state/geometry/plane_view.h"
#include "ui/state/session/moment.h"

namespace dwindle {

/// p at the cursor, if it was searched along; and on request its parts.
void paintStep(Canvas& canvas, const Moment& moment, const PlaneView& plane);

}  // namespace dwindle
