#pragma once

#include "ui/plots/iteration_plot.h"

namespace dwindle {

/// Each gap times its multiplier, which close on the barrier's weight.
class GapsPlot : public IterationPlot {
    Q_OBJECT

public:
    explicit GapsPlot(QWidget* parent = nullptr);

protected:
    QString whyEmpty() const override;
    PlotPlan planRun(const Look& look) override;
    void paintRun(Canvas& canvas) override;
    QString describeRunPoint(QPointF point) const override;
};

/// The inertia correction: each δ_w that was tried, and any that served.
class ShiftsPlot : public IterationPlot {
    Q_OBJECT

public:
    explicit ShiftsPlot(QWidget* parent = nullptr);

protected:
    QString whyEmpty() const override;
    PlotPlan planRun(const Look& look) override;
    void paintRun(Canvas& canvas) override;
    QString describeRunPoint(QPointF point) const override;
};

}  // namespace dwindle
