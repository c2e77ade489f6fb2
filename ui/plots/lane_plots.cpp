#include "ui/plots/lane_plots.h"

#include "ui/drawing/stamps.h"
#include "ui/text/race_words.h"
#include "ui/text/rules/detour_words.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/rules/rule_words.h"

namespace dwindle {

LanePathPlot::LanePathPlot(int lane) : lane_(lane) {
    setAccessibleName(tr("Path plot of lane %1").arg(lane + 1));
}

PlotPlan LanePathPlot::planRun(const Look& look) {
    PlotPlan plan = PathPlot::planRun(look);
    plan.title = methodName(moment().options());
    plan.key.clear();
    return plan;
}

LanePlanePlot::LanePlanePlot(int lane) : lane_(lane) {
    setAccessibleName(tr("Plane of lane %1").arg(lane + 1));
}

void LanePlanePlot::setNamed(bool isNamed) {
    if (std::exchange(isNamed_, isNamed) != isNamed) {
        redraw();
    }
}

PlotPlan LanePlanePlot::planRun(const Look& look) {
    PlotPlan plan = FilterPlot::planRun(look);
    const QString units = moment().scales().isRescaled() ? tr(", rescaled") : QString();
    const QString outcome = isSolved(moment().run().result) ? "✓ " : "✗ ";
    const QString lead = moment().stage() == Stage::End ? outcome : QString();
    const QString name = isNamed_ ? methodName(moment().options()) : QString();
    const auto fits = [&](const QString& title) {
        return textSize(look.boldFont(), title).width() <= width() - 40 * look.unit;
    };
    plan.title = lead + (isNamed_ ? name + ": " : name) + countsSoFar(moment());
    if (!fits(plan.title)) {
        plan.title.replace(" iterations", " it.");
    }
    if (isNamed_ && !fits(plan.title)) {
        plan.title = lead + name;
    }
    plan.x.label = "θ" + units;
    plan.y.label = valueSymbol(moment()) + units + phaseOfPlane(moment());
    plan.key.clear();
    return plan;
}

}  // namespace dwindle
