#pragma once

#include "ui/state/session/scene.h"

namespace dwindle {

/// A frame round the start, the end and the path between, which a few far-flung points do not stretch.
/// It holds the whole feasible region too, if that is not much larger.
Frame framePath(const Solution& solution, const Views& views);

/// Wider, if the gradients' arrows are shown: they often point away from the path.
Frame withRoomForArrows(const Frame& frame, const Views& views);

}  // namespace dwindle
