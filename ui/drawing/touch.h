#pragma once

#include <QStyle>
#include <QWidget>

namespace dwindle {

/// Our style answers this with the least side of whatever is tapped, or with 0 where a mouse is expected.
inline const auto touchTargetMetric = static_cast<QStyle::PixelMetric>(QStyle::PM_CustomBase + 1);

inline int touchTarget(const QWidget& widget) {
    return std::max(0, widget.style()->pixelMetric(touchTargetMetric));
}

/// How near to a point a press must come.
inline double reachOfPointer(const QWidget& widget) {
    return std::max(widget.fontMetrics().height(), touchTarget(widget) / 2);
}

}  // namespace dwindle
