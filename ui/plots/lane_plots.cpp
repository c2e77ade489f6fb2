#include "ui/plots/lane_plots.h"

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

PlotPlan LanePlanePlot::planRun(const Look& look) {
    PlotPlan plan = FilterPlot::planRun(look);
    const QString units = moment().scales().isRescaled() ? tr(", rescaled") : QString();
    const QString outcome = isSolved(moment().run().result) ? "✓ " : "✗ ";
    plan.title = (moment().stage() == Stage::End ? outcome : QString()) + countsSoFar(moment());
    if (QFontMetrics(look.boldFont()).horizontalAdvance(plan.title) > width() - 40 * look.unit) {
        plan.title.replace(" iterations", " it.");
    }
    plan.x.label = "θ" + units;
    plan.y.label = valueSymbol(moment()) + units + phaseNote(moment().iteration(), " (%1)");
    plan.key.clear();
    return plan;
}

}  // namespace dwindle
