#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "ui/drawing/label_layout.h"
#include "ui/drawing/markers.h"
#include "ui/drawing/projection.h"
#include "ui/state/session/cursor.h"

namespace dwindle {

/// A drawn point that answers the mouse.
struct Spot {
    QPointF pixel;
    std::function<QString()> describe;
    std::optional<Cursor> cursor;
};

/// What a finished picture says, and where.
struct Annotations {
    std::vector<PlacedLabel> labels;
    std::vector<Spot> spots;
};

enum class Smoothing { Off, On };

/// Draws in a plot's coordinates, whatever the numbers: all is clipped first, and NaN is left out.
class Canvas {
public:
    Canvas(QPainter& painter, const Projection& projection, const Look& look);

    QPainter& painter() const { return painter_; }
    const Projection& projection() const { return projection_; }
    const Frame& frame() const { return projection_.frame; }
    const Look& look() const { return look_; }
    LabelLayout& labels() { return labels_; }

    void line(QPointF from, QPointF to, const QPen& pen);
    void curve(std::span<const QPointF> points, const QPen& pen);
    /// Many separate pieces, which labels do not avoid.
    void segments(std::span<const QLineF> pieces, const QPen& pen);
    /// Many times quicker for a thin pen, but only near its width. So not for a line that anything must
    /// touch.
    void faintSegments(std::span<const QLineF> pieces, const QPen& pen);
    /// In pixels: of separate pieces, and of a curve through points.
    QList<QLineF> visiblePartsOf(std::span<const QLineF> pieces) const;
    QList<QLineF> visiblePiecesOf(std::span<const QPointF> points) const;
    void arrow(QPointF from, QPointF to, const QPen& pen);
    void vertical(double x, const QPen& pen);
    void horizontal(double y, const QPen& pen);
    void band(Span x, const QColor& colour);
    /// An image stretched over a part of the plane.
    void image(const QImage& picture, const Frame& extent, Smoothing smoothing);

    /// All that lies above and right of these corners, which go by rising x. The border is drawn inside the
    /// region, so that a margin never looks thicker than it is.
    void region(std::span<const QPointF> corners, const QColor& fill, const QColor& border,
                double borderWidth);
    void regionOutline(std::span<const QPointF> corners, const QPen& pen);
    /// The visible part of such a region's border, in pixels.
    QList<QLineF> outlineOf(std::span<const QPointF> corners) const;
    /// A halo on lines given in pixels.
    void glow(const QList<QLineF>& lines, const QColor& colour);

    /// These return the pixel drawn at. A point outside the view is left out by mark(); markOrPointTo() puts
    /// it at the edge, with an arrow.
    std::optional<QPointF> mark(QPointF point, const Marker& marker);
    std::optional<QPointF> markOrPointTo(QPointF point, const Marker& marker);

    void label(std::optional<QPointF> pixel, const QString& text, const QColor& colour,
               Importance importance = Importance::Normal);
    /// Names a line, given in pixels, wherever along it there is most room, and away from its lookalikes.
    void labelAlong(const QList<QLineF>& line, const QString& text, const QColor& colour,
                    Importance importance = Importance::Normal, const QList<QLineF>& lookalikes = {});
    /// Words on the whole figure, in the corner that has most room.
    void caption(const QString& text, const QColor& colour, Importance importance = Importance::Normal);
    void spot(std::optional<QPointF> pixel, std::function<QString()> describe,
              std::optional<Cursor> cursor = {});
    /// A line of text in the middle, where there is nothing else to draw.
    void notice(const QString& text);

    /// Paints the labels.
    Annotations finish();

private:
    void fillQuadrants(std::span<const QPointF> corners, double inset, const QColor& colour);
    void arrowhead(const QLineF& shaft, const QColor& colour, double length);
    void markPixel(QPointF pixel, const Marker& marker);

    QPainter& painter_;
    Projection projection_;
    const Look& look_;
    LabelLayout labels_;
    std::vector<Spot> spots_;
    QPointF lastMarked_{-1, -1};
};

}  // namespace dwindle
