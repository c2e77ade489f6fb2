#pragma once

#include <optional>

#include <QLineF>
#include <QRectF>

#include "ui/state/geometry/frame.h"

namespace dwindle {

/// Maps a frame onto pixels. It also clips: Qt is slow, or wrong, on geometry far outside the view, and an
/// SVG is not clipped at all.
struct Projection {
    QRectF area;
    Frame frame;

    /// May be huge or infinite.
    QPointF toPixel(QPointF point) const;
    QPointF toPoint(QPointF pixel) const;
    /// Each coordinate brought inside the area, at least `inset` from its edge.
    QPointF clampedPixel(QPointF point, double inset = 0) const;
    /// The visible part of a segment, in pixels.
    std::optional<QLineF> clip(QPointF from, QPointF to) const;
};

bool isFinite(QPointF point);

}  // namespace dwindle
