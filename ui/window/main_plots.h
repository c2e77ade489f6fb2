#pragma once

#include "ui/plots/filter/filter_plot.h"
#include "ui/plots/path/path_plot.h"
#include "ui/window/race_plots.h"
#include "ui/window/view_actions.h"

namespace dwindle {

/// The filter and the path side by side. For strict beside default, a second basin map takes the filter's
/// place, and a race takes that of both.
class MainPlots : public QWidget {
    Q_OBJECT

public:
    MainPlots(Session& session, const ViewActions& actions);

    /// Holds the filter plot's axes still from stop to stop.
    QAction* lockAction() const { return lock_; }
    void showKinds(MainKinds kinds);

private:
    void showScene(const Scene& scene);

    const Session& session_;
    MainKinds kinds_ = MainKinds::Both;
    QAction* lock_;
    FilterPlot* filter_;
    PathPlot* path_;
    PathPlot* counterpart_;
    RacePlots* race_;
    QWidget* planeChooser_;
    QWidget* basinsButton_;
    QWidget* besideStrictButton_;
    QWidget* stepButton_;
    QWidget* gradientsButton_;
};

}  // namespace dwindle
