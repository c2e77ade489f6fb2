#include "ui/drawing/projection.h"

#include <algorithm>
#include <cmath>

namespace dwindle {
namespace {

/// Moves `end` along the segment onto the line where `coordinate` is `bound`. It is measured from the other
/// end, which keeps its digits when this one is astronomically far away.
void cutAt(QPointF& end, QPointF other, double (QPointF::*coordinate)() const, double bound) {
    const QPointF half = end / 2 - other / 2;
    end = other + QPointF(half.x() / (half.*coordinate)(), half.y() / (half.*coordinate)()) *
                      (bound - (other.*coordinate)());
}

bool clipAlong(QPointF& from, QPointF& to, double (QPointF::*coordinate)() const, Span span) {
    const double a = (from.*coordinate)();
    const double b = (to.*coordinate)();
    if (std::max(a, b) < span.low || std::min(a, b) > span.high) {
        return false;
    }
    const QPointF nearer = std::abs(a - span.middle()) < std::abs(b - span.middle()) ? from : to;
    const QPointF farther = std::abs(a - span.middle()) < std::abs(b - span.middle()) ? to : from;
    for (QPointF* end : {&from, &to}) {
        if (const double value = (end->*coordinate)(); !span.contains(value)) {
            *end = farther;
            cutAt(*end, nearer, coordinate, std::clamp(value, span.low, span.high));
        }
    }
    return isFinite(from) && isFinite(to);
}

}  // namespace

QPointF Projection::toPixel(QPointF point) const {
    return {area.left() + (point.x() - frame.x.low) / frame.x.size() * area.width(),
            area.bottom() - (point.y() - frame.y.low) / frame.y.size() * area.height()};
}

QPointF Projection::toPoint(QPointF pixel) const {
    return {frame.x.at((pixel.x() - area.left()) / area.width()),
            frame.y.at((area.bottom() - pixel.y()) / area.height())};
}

QPointF Projection::clampedPixel(QPointF point, double inset) const {
    const QPointF pixel = toPixel(point);
    return {std::min(std::max(pixel.x(), area.left() + inset), area.right() - inset),
            std::min(std::max(pixel.y(), area.top() + inset), area.bottom() - inset)};
}

std::optional<QLineF> Projection::clip(QPointF from, QPointF to) const {
    if ((frame.contains(from) && frame.contains(to)) ||
        (isFinite(from) && isFinite(to) && clipAlong(from, to, &QPointF::x, frame.x) &&
         clipAlong(from, to, &QPointF::y, frame.y))) {
        return QLineF(clampedPixel(from), clampedPixel(to));
    }
    return std::nullopt;
}

bool isFinite(QPointF point) {
    return std::isfinite(point.x()) && std::isfinite(point.y());
}

}  // namespace dwindle
