#pragma once

#include "ui/drawing/plot.h"
#include "ui/plots/trial_drag.h"
#include "ui/state/session/moment.h"

namespace dwindle {

using FrameOfViews = std::optional<Frame> Views::*;

/// A plot of one moment of a run.
class RunPlot : public Plot {
    Q_OBJECT

public:
    using Plot::Plot;

    virtual void setMoment(const Moment& moment);

    /// In a film, a transition from one moment to the next waits for seekTransition().
    void setFilmed(bool filmed) { isFilmed_ = filmed; }
    /// From 0 to 1, which ends it. Returns false if there is none.
    virtual bool seekTransition(double /*share*/) { return false; }

signals:
    void frameChosen(dwindle::FrameOfViews which, std::optional<dwindle::Frame> frame);
    /// An α, or under a trust region a Δ.
    void lengthDragged(double length);

protected:
    const Moment& moment() const { return moment_; }
    /// As setMoment(), for one that would look the same.
    void keepPictureFor(const Moment& moment) { moment_ = moment; }
    bool isFilmed() const { return isFilmed_; }
    bool shows(Layer layer) const { return moment_.views.layers.shows(layer); }

    /// The moment to choose the axes by. While a slider moves they hold still, unless the measure changes.
    const Moment& framedMoment() const;

    /// Why there is nothing to draw, which then stands between bare axes. Otherwise empty.
    virtual QString whyEmpty() const { return {}; }
    /// Empty if the run has an iteration.
    QString describeRunWithoutIterations() const;

    virtual PlotPlan planRun(const Look& look) = 0;
    virtual void paintRunBelowAxes(Canvas& /*canvas*/) {}
    virtual void paintRun(Canvas& canvas) = 0;
    virtual QString describeRunPoint(QPointF point) const = 0;

    enum class TrialLabels { None, OffLine, Step, Verdict };
    /// Marks this iteration's trials so far, and the explored point, with their verdicts.
    /// `isSettled` is false while the picture has yet to catch up with the newest, whose verdict then waits.
    void markTrials(Canvas& canvas, const PlaceOfTrial& place, TrialLabels labels, bool isSettled = true);
    /// What the label of a trial outside the view adds.
    virtual QString describeOutside(const Trial& /*trial*/) const { return {}; }

    /// The trial in focus can be dragged wherever markTrials() has put it.
    bool grabs(QPointF pixel) const override;
    void dragTo(QPointF point) override;
    void drop() override { drag_.reset(); }
    QString describePair(Pair pair, int digits = 4) const;

private:
    bool hasData() const { return moment_.solution && whyEmpty().isEmpty(); }
    PlotPlan plan(const Look& look) final;
    void paintBelowAxes(Canvas& canvas) final;
    void paintData(Canvas& canvas) final;
    QString describePoint(QPointF point) const final;

    Moment moment_;
    bool isFilmed_ = false;
    /// As last painted.
    std::optional<QPointF> focusPixel_;
    PlaceOfTrial placeOfTrial_;
    std::optional<TrialDrag> drag_;
};

}  // namespace dwindle
