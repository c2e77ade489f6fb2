#include "ui/plots/line/dwindling_plot.h"

#include "ui/text/numbers.h"
#include "ui/text/rules/method_words.h"

namespace dwindle {

DwindlingPlot::DwindlingPlot(QWidget* parent) : RunPlot(parent) {
    setAccessibleName(tr("Dwindling function plot"));
    setToolTip(
        tr("μ scales every margin, and falls with the step length α. Drag along the curve to try any α."));
}

QString DwindlingPlot::heading() const {
    if (!hasMu(moment().options())) {
        return tr("No dwindling");
    }
    if (moment().options().dwindlingPower == 0) {
        return isSmall() ? "μ(α) = 1" : tr("μ(α) = 1: no dwindling");
    }
    const Trial* trial = moment().focus();
    if (isSmall()) {
        return trial ? "μ = " + formatNumber(trial->judgement.mu, 2) : "μ(α)";
    }
    return trial ? QString("μ(%1) = %2").arg(formatStep(trial->alpha), formatNumber(trial->judgement.mu, 3))
                 : tr("Dwindling μ(α)");
}

QString DwindlingPlot::whyEmpty() const {
    return hasMu(moment().options()) ? QString() : tr("This method has no μ.");
}

PlotPlan DwindlingPlot::planRun(const Look& /*look*/) {
    PlotPlan plan{isSmall() ? QString() : heading(), {"α"}, {"μ"}, {{-0.04, 1.06}, {-0.08, 1.1}}, {}};
    if (isSmall()) {
        plan.x.ticker = wholeNumberTicker();
        plan.y.ticker = wholeNumberTicker();
    }
    return plan;
}

void DwindlingPlot::paintRun(Canvas& canvas) {
    constexpr int pieces = 48;
    const Look& look = canvas.look();
    const auto rule = moment().rule();
    std::vector<QPointF> curve;
    for (int i = 0; i <= pieces; ++i) {
        const double alpha = moment().longestStep() * std::pow(static_cast<double>(i) / pieces, 2);
        curve.emplace_back(alpha, rule->muAt(alpha));
    }
    canvas.curve(curve, look.pen(look.envelope, 2.5));
    if (const Trial* trial = moment().focus()) {
        const double mu = trial->judgement.mu;
        const QPointF dot(trial->alpha, mu);
        canvas.segments(
            std::array{QLineF(dot, {dot.x(), canvas.frame().y.low}), QLineF(dot, {canvas.frame().x.low, mu})},
            look.pen(look.faint, 1, Qt::DashLine));
    }
    if (isSmall()) {
        canvas.caption(heading(), look.envelopeInk(), Importance::Main);
    }
    markTrials(
        canvas, [](const Trial& trial) { return QPointF(trial.alpha, trial.judgement.mu); },
        TrialLabels::None);
}

QString DwindlingPlot::describeRunPoint(QPointF point) const {
    const double alpha = std::clamp(point.x(), 0.0, moment().longestStep());
    return QString("μ(%1) = %2").arg(formatNumber(alpha, 3), formatNumber(moment().rule()->muAt(alpha), 3));
}

bool DwindlingPlot::grabs(QPointF /*pixel*/) const {
    return moment().solution && moment().hasLine();
}

void DwindlingPlot::dragTo(QPointF point) {
    if (moment().solution) {
        emit lengthDragged(LengthScale(moment()).nearest(point.x()));
    }
}

}  // namespace dwindle
