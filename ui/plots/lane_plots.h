#pragma once

#include "ui/plots/filter/filter_plot.h"
#include "ui/plots/path/path_plot.h"

namespace dwindle {

/// One method's path in a race, under its name.
class LanePathPlot final : public PathPlot {
public:
    explicit LanePathPlot(int lane);

    void setMoment(const Moment& race) override { PathPlot::setMoment(race.lane(lane_)); }

protected:
    PlotPlan planRun(const Look& look) override;

private:
    int lane_;
};

/// The plane in which that method judges its trials, under its counts.
class LanePlanePlot final : public FilterPlot {
public:
    explicit LanePlanePlot(int lane);

    void setMoment(const Moment& race) override { FilterPlot::setMoment(race.lane(lane_)); }
    /// Without its path above it, the plane bears the method's name.
    void setNamed(bool isNamed);

protected:
    PlotPlan planRun(const Look& look) override;
    /// A column has room only for the points' names.
    std::size_t mostLabelsAtRest() const override { return 2; }
    /// The scene has one frame for the plane, but each lane's has other scales.
    void chooseFrame(std::optional<Frame> frame) override { keepOwnFrame(frame); }

private:
    int lane_;
    bool isNamed_ = false;
};

}  // namespace dwindle
