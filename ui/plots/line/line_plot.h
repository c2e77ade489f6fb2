#pragma once

#include "ui/plots/line/box_series.h"
#include "ui/plots/run_plot.h"

namespace dwindle {

/// One measure along the search direction, with the bounds that it must meet. Under a trust region, which has
/// no line, the same against the radius.
class LinePlot : public RunPlot {
    Q_OBJECT

public:
    enum class Quantity { Violation, Value };

    explicit LinePlot(Quantity quantity, QWidget* parent = nullptr);

    void setMoment(const Moment& moment) override;

protected:
    QString whyEmpty() const override;
    PlotPlan planRun(const Look& look) override;
    void paintRunBelowAxes(Canvas& canvas) override;
    void paintRun(Canvas& canvas) override;
    QString describeRunPoint(QPointF point) const override;
    bool grabs(QPointF pixel) const override;
    void dragTo(QPointF point) override;

private:
    /// The value is the one that the rule bounds, which under a merit function is f + νθ.
    double of(Pair pair) const {
        return quantity_ == Quantity::Violation ? pair.theta : pair.value + slant_ * pair.theta;
    }
    /// The same of a region's corner, which is in those terms already.
    double boundOf(Pair corner) const {
        return quantity_ == Quantity::Violation ? corner.theta : corner.value;
    }
    QString symbol() const;
    double slopeOfValue(const Iteration& iteration) const {
        return iteration.basis.slope - slant_ * iteration.basis.current.theta;
    }
    bool showsBoxes() const;
    BoxSeries boxes() const;
    double place(double alpha) const;
    double alphaAt(double place) const;
    Frame frameLine(const Moment& shown) const;
    /// Draws a function of α over a range of α.
    void plotOver(Canvas& canvas, Span alphas, const std::function<double(double)>& function,
                  const QPen& pen) const;
    void paintBounds(Canvas& canvas, const Iteration& iteration) const;
    void paintLandmarks(Canvas& canvas, const Iteration& iteration) const;

    Quantity quantity_;
    double slant_ = 0;
};

}  // namespace dwindle
