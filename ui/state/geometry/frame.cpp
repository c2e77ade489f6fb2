#include "ui/state/geometry/frame.h"

#include <algorithm>
#include <cmath>

namespace dwindle {
namespace {

// With room for padding to stay finite.
constexpr double largestEnd = 1e306;
// QCustomPlot silently ignores a range narrower than 1e-280.
constexpr double smallestSize = 1e-240;
constexpr double smallestRelativeSize = 1e-13;

}  // namespace

void Span::include(double value) {
    if (std::isfinite(value)) {
        low = std::min(low, value);
        high = std::max(high, value);
    }
}

int Span::cellOf(double value, int cells) const {
    return static_cast<int>(std::clamp((value - low) / size() * cells, 0.0, cells - 1.0));
}

Span Span::padded(double below, double above) const {
    const Span span = drawable();
    return {span.low - below * span.size(), span.high + above * span.size()};
}

Span Span::drawable() const {
    if (!(low <= high)) {
        return {0, 1};
    }
    const Span span{std::clamp(low, -largestEnd, largestEnd), std::clamp(high, -largestEnd, largestEnd)};
    const double magnitude = std::max(std::abs(span.low), std::abs(span.high));
    const double least = std::max(smallestSize, smallestRelativeSize * magnitude);
    if (span.size() >= least) {
        return span;
    }
    const double half = span.size() > 0 ? least : (magnitude > smallestSize ? magnitude / 2 : 1);
    return {span.middle() - half, span.middle() + half};
}

void Frame::include(QPointF point) {
    x.include(point.x());
    y.include(point.y());
}

}  // namespace dwindle
