#pragma once

#include <optional>
#include <span>
#include <vector>

#include <QLineF>

#include "ui/state/geometry/plane_view.h"

namespace dwindle {

/// What a linear inequality allows of a plane: the points whose slack is not negative.
struct HalfPlane {
    QPointF anchor;
    double slackAtAnchor = 0;
    /// Zero if the slack is the same all over the plane.
    QPointF normal;
    /// How far below zero rounding may put a slack.
    double allowance = 0;

    /// c + aᵀ(point − x) ≥ 0, for an x in the view's plane.
    static HalfPlane of(const PlaneView& view, const Vector& x, double c, const Vector& a);

    double slackAt(QPointF point) const {
        return slackAtAnchor + QPointF::dotProduct(normal, point - anchor);
    }
    /// Not negative just where the point is allowed.
    double marginAt(QPointF point) const { return slackAt(point) + allowance; }
    bool hasEdge() const { return normal.manhattanLength() > 0; }
    HalfPlane opposite() const { return {anchor, -slackAtAnchor, -normal, allowance}; }
    /// A piece of its edge that is long enough to cross the frame.
    std::optional<QLineF> edgeAcross(const Frame& frame) const;
};

/// Narrows a span of shares of a segment to where a margin, linear between its ends, is not negative. A
/// margin that is not finite leaves nothing.
void keepAllowedShares(double marginAtStart, double marginAtEnd, Span& shares);

bool allAllow(std::span<const HalfPlane> sides, QPointF point);
std::optional<QLineF> allowedPart(std::span<const HalfPlane> sides, const QLineF& line);
/// The corners of a convex polygon, which may be as thin as a line or a point. None if nothing is allowed.
std::vector<QPointF> allowedPart(std::span<const HalfPlane> sides, const Frame& frame);

}  // namespace dwindle
