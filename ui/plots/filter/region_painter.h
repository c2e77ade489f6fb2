#pragma once

#include "ui/drawing/canvas.h"
#include "ui/drawing/plot_key.h"
#include "ui/plots/filter/filter_axes.h"
#include "ui/state/session/refusals.h"

namespace dwindle {

Swatch dominatedSwatch(const Look& look);
Swatch envelopeSwatch(const Look& look);
Swatch wallSwatch(const Look& look);
/// A layer is quiet until it decides something, or its slider is touched.
enum class Voice { Quiet, Full };

Swatch ownMarginSwatch(const Look& look, Voice voice = Voice::Full);

QPen switchingPen(const Look& look, Voice voice);

/// The line value + slant·θ = level across the view, which a log axis bends.
std::vector<QPointF> placeSlantedLine(double level, double slant, const FilterAxes& axes, const Frame& frame);

/// The visible part of its border, in pixels.
QList<QLineF> outlineOfRegion(const Canvas& canvas, const Region& region, const FilterAxes& axes);
void strokeRegion(Canvas& canvas, const Region& region, const FilterAxes& axes, const QPen& pen);

void paintRegions(Canvas& canvas, const Refusals& refusals, const FilterAxes& axes,
                  Voice ofOwn = Voice::Full);

}  // namespace dwindle
