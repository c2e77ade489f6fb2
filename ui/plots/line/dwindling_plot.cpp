#include "ui/plots/line/dwindling_plot.h"

#include "ui/text/numbers.h"
#include "ui/text/rules/method_words.h"

namespace dwindle {

DwindlingPlot::DwindlingPlot(QWidget* parent) : RunPlot(parent) {
    setAccessibleName(tr("Dwindling function plot"));
    setToolTip(
        tr("μ scales every margin, and falls with the step length α. Drag along the curve to try any α."));
}

PlotPlan DwindlingPlot::planRun(const Look& /*look*/) {
    PlotPlan plan;
    plan.title = moment().options().dwindlingPower == 0 ? tr("μ(α) = 1: no dwindling") : tr("Dwindling μ(α)");
    if (const Trial* trial = moment().focus(); trial && moment().options().dwindlingPower != 0) {
        plan.title =
            QString("μ(%1) = %2").arg(formatStep(trial->alpha), formatNumber(trial->judgement.mu, 3));
    }
    if (!hasMu(moment().options())) {
        plan.title = tr("No dwindling");
    }
    plan.x.label = "α";
    plan.y.label = "μ";
    plan.frame = {{-0.04, 1.06}, {-0.08, 1.1}};
    return plan;
}

void DwindlingPlot::paintRun(Canvas& canvas) {
    if (!hasMu(moment().options())) {
        canvas.notice(tr("This method has no μ."));
        return;
    }
    constexpr int pieces = 48;
    const Look& look = canvas.look();
    std::vector<QPointF> curve;
    for (int i = 0; i <= pieces; ++i) {
        const double alpha = std::pow(static_cast<double>(i) / pieces, 2);
        curve.emplace_back(alpha, dwindling(alpha, moment().options()));
    }
    canvas.curve(curve, look.pen(look.envelope, 2.5));
    if (const Trial* trial = moment().focus()) {
        const double mu = trial->judgement.mu;
        canvas.curve(
            std::array<QPointF, 3>{
                {{trial->alpha, canvas.frame().y.low}, {trial->alpha, mu}, {canvas.frame().x.low, mu}}},
            look.pen(look.faint, 1, Qt::DashLine));
    }
    markTrials(
        canvas, [](const Trial& trial) { return QPointF(trial.alpha, trial.judgement.mu); },
        TrialLabels::None);
}

QString DwindlingPlot::describeRunPoint(QPointF point) const {
    if (!hasMu(moment().options())) {
        return tr("This method has no μ.");
    }
    const double alpha = std::clamp(point.x(), 0.0, 1.0);
    return QString("μ(%1) = %2")
        .arg(formatNumber(alpha, 3), formatNumber(dwindling(alpha, moment().options()), 3));
}

bool DwindlingPlot::grabs(QPointF /*pixel*/) const {
    return moment().line != nullptr;
}

void DwindlingPlot::dragTo(QPointF point) {
    emit alphaDragged(std::clamp(point.x(), 1e-3, 1.0));
}

}  // namespace dwindle
