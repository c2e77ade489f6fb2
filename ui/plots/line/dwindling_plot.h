#pragma once

#include "ui/plots/run_plot.h"

namespace dwindle {

/// μ(α), with this iteration's trials on it.
class DwindlingPlot : public RunPlot {
    Q_OBJECT

public:
    explicit DwindlingPlot(QWidget* parent = nullptr);

protected:
    QString whyEmpty() const override;
    PlotPlan planRun(const Look& look) override;
    void paintRun(Canvas& canvas) override;
    QString describeRunPoint(QPointF point) const override;
    bool grabs(QPointF pixel) const override;
    void dragTo(QPointF point) override;
    void clickAt(QPointF point) override { dragTo(point); }

private:
    /// Beside the slider it has no room for a title, and gives its value on the figure.
    bool isSmall() const { return height() < 9 * fontMetrics().height(); }
    QString heading() const;
};

}  // namespace dwindle
