#include "ui/plots/filter/glide.h"

#include <cmath>

namespace dwindle {

namespace {

/// A zoom goes at an even rate, so that one by a thousand does not all happen in its last frame.
Span spanBetween(Span from, Span to, double share) {
    const double growth = to.size() / from.size();
    const double along = std::abs(growth - 1) > 1e-3 ? (std::pow(growth, share) - 1) / (growth - 1) : share;
    return {std::lerp(from.low, to.low, along), std::lerp(from.high, to.high, along)};
}

}  // namespace

Glide::Glide() {
    setDuration(380);
    setEasingCurve(QEasingCurve::InOutQuad);
    setStartValue(0.0);
    setEndValue(1.0);
}

void Glide::beginFrom(const Frame& frame, std::optional<double> alpha) {
    stop();
    fromFrame_ = frame;
    fromAlpha_ = alpha;
    start();
}

Frame Glide::frameTowards(const Frame& frame) const {
    const double share = currentValue().toDouble();
    return isUnderWay()
               ? Frame{spanBetween(fromFrame_.x, frame.x, share), spanBetween(fromFrame_.y, frame.y, share)}
               : frame;
}

double Glide::alphaTowards(double alpha) const {
    return isUnderWay() && fromAlpha_ ? *fromAlpha_ * std::pow(alpha / *fromAlpha_, currentValue().toDouble())
                                      : alpha;
}

}  // namespace dwindle
