#pragma once

#include "ui/plots/iteration_plot.h"

namespace dwindle {

/// θ and ω against k, on a log axis.
class HistoryPlot : public IterationPlot {
    Q_OBJECT

public:
    explicit HistoryPlot(QWidget* parent = nullptr);

protected:
    QString whyEmpty() const override;
    PlotPlan planRun(const Look& look) override;
    void paintRun(Canvas& canvas) override;
    QString describeRunPoint(QPointF point) const override;

private:
    using Series = double (*)(const Run&, int);

    std::vector<QPointF> points(const Run& run, Series series, int last) const;
};

}  // namespace dwindle
