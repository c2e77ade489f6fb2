#pragma once

#include <optional>

#include "ui/drawing/log_scale.h"
#include "ui/state/session/moment.h"

namespace dwindle {

/// The iterate and those before it, newest first. They go back to where the units last changed, and mid-run
/// no further than the measure did.
std::vector<Pair> trailOf(const Moment& moment);

/// Where pairs lie in the filter plot, and which part of the plane is worth showing.
/// Linear axes frame one search; log axes hold the whole run, as they do at its end.
class FilterAxes {
public:
    /// Linear, with no frame of its own.
    FilterAxes() = default;
    explicit FilterAxes(const Moment& moment);

    QPointF place(Pair pair) const;
    std::vector<QPointF> place(const Staircase& corners) const;
    Pair pairAt(QPointF point) const;

    const Frame& frame() const { return frame_; }
    bool showsWholeRun() const { return showsWholeRun_; }
    /// Every θ in view is zero to rounding, so the axis across has no scale worth showing.
    bool isThetaZero() const { return isThetaZero_; }
    /// Empty for a linear axis. f may be negative, so its axis is always linear.
    const std::optional<LogScale>& thetaScale() const { return theta_; }
    const std::optional<LogScale>& valueScale() const { return value_; }

private:
    void frameWholeRun(const Moment& moment);

    bool showsWholeRun_ = false;
    bool isThetaZero_ = false;
    std::optional<LogScale> theta_;
    std::optional<LogScale> value_;
    Frame frame_;
};

}  // namespace dwindle
