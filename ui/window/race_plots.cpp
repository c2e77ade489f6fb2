#include "ui/window/race_plots.h"

#include "ui/plots/lane_plots.h"
#include "ui/window/plot_wiring.h"

namespace dwindle {

RacePlots::RacePlots(Session& session) : session_(session), grid_(new QGridLayout(this)) {
    setAccessibleName(tr("Race"));
    grid_->setContentsMargins({});
    grid_->setSpacing(0);
    connect(&session, &Session::sceneChanged, this, &RacePlots::showScene);
    showScene(session.scene());
}

void RacePlots::addLane(int lane) {
    auto* path = new LanePathPlot(lane);
    auto* plane = new LanePlanePlot(lane);
    connectPath(*path, session_);
    connectPlot(*plane, session_);
    for (int row = 0; Plot * plot : std::initializer_list<Plot*>{path, plane}) {
        plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        // The context menu is that of the whole race.
        plot->setAttribute(Qt::WA_NoMousePropagation, false);
        offerAlone(*plot);
        plots_.push_back(plot);
        grid_->addWidget(plot, row, lane);
        grid_->setRowStretch(row++, 1);
    }
}

void RacePlots::showScene(const Scene& scene) {
    const int shown = scene.views.rivals.empty() ? 0 : static_cast<int>(scene.views.rivals.size()) + 1;
    for (int lane = static_cast<int>(plots_.size()) / 2; lane < shown; ++lane) {
        addLane(lane);
    }
    for (int i = 0; Plot * plot : plots_) {
        const int lane = i++ / 2;
        grid_->setColumnStretch(lane, lane < shown ? 1 : 0);
        plot->setVisible(lane < shown);
    }
}

}  // namespace dwindle
