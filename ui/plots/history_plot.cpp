#include "ui/plots/history_plot.h"

#include "ui/text/numbers.h"
#include "ui/text/rules/method_words.h"

namespace dwindle {
namespace {

Marker violationMarker(const Look& look) {
    return {Shape::Dot, look.ink, 4};
}

Marker optimalityMarker(const Look& look) {
    return {Shape::Square, look.optimality, 3.6};
}

QPen gaugePen(const Look& look, int index) {
    return look.pen(index == 0 ? look.iterate : look.model, 2);
}

}  // namespace

HistoryPlot::HistoryPlot(QWidget* parent) : IterationPlot(parent) {
    setAccessibleName(tr("History plot"));
    setToolTip(
        tr("The constraint violation θ and the optimality error ω at each iteration k. Click to go there."));
}

QString HistoryPlot::whyEmpty() const {
    return moment().pinned ? QString() : describeRunWithoutIterations();
}

PlotPlan HistoryPlot::planRun(const Look& look) {
    LogScale scale(std::max(1e-4 * std::pow(moment().options().tolerance, 2), 1e-200));
    int last = 1;
    for (const auto& solution :
         {(moment().beforeGesture ? *moment().beforeGesture : moment()).solution, moment().pinned}) {
        for (int k = 0; solution && k <= iterationCount(solution->run); ++k) {
            scale.include(violation(solution->run, k));
            scale.include(optimalityError(solution->run, k));
            last = std::max(last, k);
        }
    }
    const std::vector<Gauge> gauges = gaugesOf(moment().run());
    for (const Gauge& gauge : gauges) {
        for (const Iteration& iteration : framedMoment().run().iterations) {
            scale.include(gauge.of(iteration).value_or(1));
        }
    }
    PlotPlan plan = planOver(tr("History"), scale, last);
    plan.key = {{tr("θ  violation"), violationMarker(look)},
                {tr("ω  optimality error"), optimalityMarker(look)}};
    for (int i = 0; const Gauge& gauge : gauges) {
        plan.key.push_back({QString("%1  %2").arg(gauge.symbol, gauge.name), gaugePen(look, i++)});
    }
    const Counts& counts = moment().run().result.counts;
    if (counts.restorations > 0) {
        plan.key.push_back({tr("restoration"), restorationMarker(look)});
    }
    if (counts.detours > 0) {
        plan.key.push_back({tr("detour"), Swatch{look.detour, look.faint}});
    }
    if (std::ranges::any_of(moment().run().iterations,
                            [](const Iteration& each) { return each.anchor.has_value(); })) {
        plan.key.push_back({tr("watchdog"), Swatch{look.detour, look.faint}});
    }
    if (moment().pinned) {
        plan.key.push_back({tr("pinned"), look.pen(look.faint, 1.5, Qt::DashLine)});
    }
    return plan;
}

std::vector<QPointF> HistoryPlot::points(const Run& run, Series series, int last) const {
    std::vector<QPointF> placed;
    for (int k = 0; k <= last; ++k) {
        placed.push_back(place(k, series(run, k)));
    }
    return placed;
}

void HistoryPlot::paintRun(Canvas& canvas) {
    constexpr int mostMarked = 80;
    const Look& look = canvas.look();
    const Run& run = moment().run();
    for (int i = 0; const Gauge& gauge : gaugesOf(run)) {
        std::vector<QPointF> steps;
        for (int k = 0; k <= moment().lastShownIterate() && k < iterationCount(run); ++k) {
            const double value = gauge.of(run.iterations[k]).value_or(0);
            steps.insert(steps.end(), {place(k, value), place(k + 1, value)});
        }
        canvas.curve(steps, gaugePen(look, i++));
    }
    for (const auto& [series, marker] : {std::pair(&optimalityError, optimalityMarker(look)),
                                         std::pair(&violation, violationMarker(look))}) {
        if (const auto& pinned = moment().pinned) {
            canvas.curve(points(pinned->run, series, iterationCount(pinned->run)),
                         look.pen(look.tint(marker.colour, 0.65), 1.5, Qt::DashLine));
        }
        const std::vector<QPointF> line = points(run, series, moment().lastShownIterate());
        // A line across a change of units would show a rise or fall that never was.
        for (int first = 0, k = 1; k <= std::ssize(line); ++k) {
            if (k == std::ssize(line) || changesUnitsAt(run, k)) {
                canvas.curve(std::span(line).subspan(first, k - first), look.pen(marker.colour, 2));
                first = k;
            }
        }
        for (const QPointF point : line) {
            if (point.x() == moment().cursor.iteration) {
                canvas.mark(point, marker.sized(6));
            } else if (canvas.frame().x.size() < mostMarked) {
                canvas.mark(point, marker);
            }
        }
    }
    for (int k = 0; k <= moment().lastShownIterate(); ++k) {
        if (changesUnitsAt(run, k)) {
            const double at = std::max(0.0, k - 0.5);
            canvas.vertical(at, look.pen(look.faint, 1, Qt::DashLine));
            canvas.label(canvas.projection().toPixel({at, canvas.frame().y.at(0.1)}),
                         scalesAt(run, k).isRescaled() ? tr("rescaled") : tr("own units"), look.faint);
        }
    }
    for (const Iteration& iteration : run.iterations) {
        if (iteration.restoration && moment().hasDecided(iteration.k)) {
            canvas.mark({iteration.k + 0.5, canvas.frame().y.at(0.94)}, restorationMarker(look));
        }
    }
}

QString HistoryPlot::describeRunPoint(QPointF point) const {
    const int k = iterateNear(point);
    const QString where = QString("k = %1").arg(k);
    return k > moment().lastShownIterate()
               ? where
               : where + QString("\nθ = %1\nω = %2")
                             .arg(formatNumber(violation(moment().run(), k)),
                                  formatNumber(optimalityError(moment().run(), k)));
}

}  // namespace dwindle
