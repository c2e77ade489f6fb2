#pragma once

#include "ui/platform/background_worker.h"
#include "ui/plots/run_plot.h"
#include "ui/state/jobs/parameter_map.h"

namespace dwindle {

/// The cost of the present problem as a heat map over two parameters.
class ParameterMapPlot : public RunPlot {
    Q_OBJECT

public:
    explicit ParameterMapPlot(QWidget* parent = nullptr);

    void stopRefining() override { worker_.cancel(); }

signals:
    void optionsChosen(const dwindle::Options& options);

protected:
    PlotPlan planRun(const Look& look) override;
    void paintRunBelowAxes(Canvas& canvas) override;
    void paintRun(Canvas& canvas) override;
    QString describeRunPoint(QPointF point) const override;
    void clickAt(QPointF point) override;
    void hideEvent(QHideEvent* event) override;

private:
    void requestMap();
    int costOf(const ParameterMap::Outcome& outcome) const;
    /// Of the solved runs, in rising order.
    std::vector<int> distinctCosts() const;

    /// What the map depends on: the setup, less the two parameters that it varies.
    std::optional<std::tuple<Setup, Parameter, Parameter>> requested_;
    std::shared_ptr<const ParameterMap> map_;
    double progress_ = 0;
    BackgroundWorker worker_{this};
};

}  // namespace dwindle
