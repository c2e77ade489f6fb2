#pragma once

#include "ui/plots/filter/glide.h"
#include "ui/plots/filter/region_painter.h"
#include "ui/plots/run_plot.h"

namespace dwindle {

/// The (θ, ω) plane: the filter, its envelope at the trial's μ, and the trials.
class FilterPlot : public RunPlot {
    Q_OBJECT

public:
    explicit FilterPlot(QWidget* parent = nullptr);

    void setMoment(const Moment& moment) override;
    bool seekTransition(double share) override;
    /// The α whose envelope is drawn. It glides to the moment's.
    double shownAlpha() const { return glide_.alphaTowards(moment().alpha()); }
    bool isGliding() const { return glide_.isUnderWay(); }

    /// Keeps the present frame from stop to stop, as a pan or a zoom does, until fit().
    void lock();

protected:
    QString whyEmpty() const override;
    PlotPlan planRun(const Look& look) override;
    void paintRunBelowAxes(Canvas& canvas) override;
    void paintRun(Canvas& canvas) override;
    QString describeRunPoint(QPointF point) const override;
    QString describeOutside(const Trial& trial) const override;
    /// The iterate, the trial, the envelope and the edge that decides.
    virtual std::size_t mostLabelsAtRest() const { return 4; }
    void chooseFrame(std::optional<Frame> frame) override;

private:
    /// Those of its values that lie outside the view.
    QString valuesOutside(Pair pair) const;
    void glideTo(const Moment& next);
    void paintZeros(Canvas& canvas) const;
    void paintEntries(Canvas& canvas) const;
    void paintSearchCurve(Canvas& canvas) const;
    void paintTrail(Canvas& canvas) const;
    void paintIterate(Canvas& canvas) const;
    void paintRestoration(Canvas& canvas, const Restoration& restoration) const;

    FilterAxes axes_;
    Glide glide_;
};

}  // namespace dwindle
