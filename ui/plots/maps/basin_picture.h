#pragma once

#include <QImage>

#include "ui/drawing/canvas.h"
#include "ui/drawing/plot_key.h"
#include "ui/state/jobs/basin_map.h"

namespace dwindle {

/// A hue for each ending, deeper with more iterations, and striped where the run took a detour.
QImage basinPicture(const BasinMap& map, const Look& look);

/// Empty without a map.
std::vector<KeyItem> basinKey(const BasinMap* map, Sense sense, const Look& look);

void markMinima(Canvas& canvas, const BasinMap& map);
QString describeLanding(const BasinMap& map, QPointF start, const PlaneView& plane);

}  // namespace dwindle
