#include "ui/plots/barrier_plots.h"

#include "ui/state/session/barrier_view.h"
#include "ui/state/session/step_traits.h"
#include "ui/text/numbers.h"
#include "ui/text/row_names.h"

namespace dwindle {
namespace {

constexpr int mostNamedGaps = 4;

Marker productMarker(const Look& look) {
    return {Shape::Dot, look.ink, 3};
}

Marker shiftMarker(bool gaveStep, const Look& look) {
    return gaveStep ? Marker{Shape::Dot, look.model, 4} : Marker{Shape::Cross, look.faint, 3.5};
}

QPen weightPen(const Look& look) {
    return look.pen(look.barrier, 3);
}

Vector productsAt(const Run& run, int k) {
    const BarrierPoint* point = barrierPointAt(run, k);
    return point ? Vector(point->gaps.cwiseProduct(point->z)) : Vector();
}

}  // namespace

GapsPlot::GapsPlot(QWidget* parent) : IterationPlot(parent) {
    setAccessibleName(tr("Gaps plot"));
    setToolTip(
        tr("Each gap to a limit times its multiplier, at each iteration k. On the central path all of them "
           "equal the barrier's weight. Click to go there."));
}

QString GapsPlot::whyEmpty() const {
    if (moment().run().iterations.empty()) {
        return describeRunWithoutIterations();
    }
    return productsAt(moment().run(), 0).size() == 0 ? tr("There is no barrier on a gap here.") : QString();
}

PlotPlan GapsPlot::planRun(const Look& look) {
    const Run& run = framedMoment().run();
    LogScale scale(1e-200);
    for (int k = 0; k <= iterationCount(run); ++k) {
        for (const double product : productsAt(run, k)) {
            scale.include(product);
            scale.include(barrierPointAt(run, k)->weight);
        }
    }
    PlotPlan plan = planOver(tr("Gap × multiplier"), scale, iterationCount(run));
    plan.key = {{tr("one for each gap"), productMarker(look)}, {tr("μʙ  barrier's weight"), weightPen(look)}};
    return plan;
}

void GapsPlot::paintRun(Canvas& canvas) {
    constexpr int mostMarked = 600;
    const Look& look = canvas.look();
    const Run& run = moment().run();
    const Eigen::Index count = productsAt(run, 0).size();

    // A step aims at its weight, so that stands from the iterate to the next.
    std::vector<QPointF> weights;
    std::vector<std::vector<QPointF>> lines(count);
    for (int k = 0; k <= moment().lastShownIterate() && barrierPointAt(run, k); ++k) {
        const double weight = barrierPointAt(run, k)->weight;
        weights.insert(weights.end(),
                       {place(k, weight), place(std::min(k + 1, iterationCount(run)), weight)});
        for (std::size_t j = 0; const double product : productsAt(run, k)) {
            lines[j++].push_back(place(k, product));
        }
    }
    canvas.curve(weights, weightPen(look));
    const ConstraintRows rows(moment().problem());
    for (std::size_t j = 0; const std::vector<QPointF>& line : lines) {
        canvas.curve(line, look.pen(look.tint(look.ink, 0.55), 1));
        for (const QPointF point : line) {
            if (point.x() == moment().cursor.iteration || count * std::ssize(line) <= mostMarked) {
                canvas.mark(point, productMarker(look));
            }
        }
        const int row = barrierPointAt(run, 0)->gapRows[j++];
        if (count <= mostNamedGaps && line.size() > 1) {
            canvas.labelAlong(
                canvas.visiblePiecesOf(std::span(line).first(std::min<std::size_t>(3, line.size()))),
                nameOfRow(moment().problem(), rows, row), look.ink, Importance::Optional);
        }
    }
}

QString GapsPlot::describeRunPoint(QPointF point) const {
    const int k = iterateNear(point);
    QStringList lines{QString("k = %1").arg(k)};
    if (const BarrierPoint* at =
            k <= moment().lastShownIterate() ? barrierPointAt(moment().run(), k) : nullptr) {
        const ConstraintRows rows(moment().problem());
        lines << "μʙ = " + formatNumber(at->weight, 3);
        for (Eigen::Index j = 0; j < std::min<Eigen::Index>(at->gaps.size(), 2L * mostNamedGaps); ++j) {
            lines << QString("%1:  %2 × %3 = %4")
                         .arg(nameOfRow(moment().problem(), rows, at->gapRows[j]),
                              formatNumber(at->gaps[j], 3), formatNumber(at->z[j], 3),
                              formatNumber(at->gaps[j] * at->z[j], 3));
        }
    }
    return lines.join('\n');
}

ShiftsPlot::ShiftsPlot(QWidget* parent) : IterationPlot(parent) {
    setAccessibleName(tr("Inertia plot"));
    setToolTip(
        tr("δw·I is added to the Hessian until the step's model has a minimum along the constraints.\n"
           "Each iteration tries 0 first, and then a third of the last that served. Click to go there."));
}

QString ShiftsPlot::whyEmpty() const {
    return stepTraitsOf(moment().options()).recordsGaps ? describeRunWithoutIterations()
                                                        : tr("This method corrects its Hessian otherwise.");
}

PlotPlan ShiftsPlot::planRun(const Look& look) {
    const Run& run = framedMoment().run();
    LogScale scale(1e-30);
    for (const double usual : {0.0, 1e-4, 1.0}) {
        scale.include(usual);
    }
    for (const Iteration& iteration : run.iterations) {
        for (const TriedShift& shift : shiftsTriedIn(iteration)) {
            scale.include(shift.size);
        }
    }
    PlotPlan plan = planOver(tr("Inertia correction δw"), scale, iterationCount(run));
    plan.key = {{tr("gives the model a minimum"), shiftMarker(true, look)},
                {tr("too small"), shiftMarker(false, look)}};
    return plan;
}

void ShiftsPlot::paintRun(Canvas& canvas) {
    const Look& look = canvas.look();
    const Run& run = moment().run();

    for (int k = 0; k <= moment().lastShownIterate() && k < iterationCount(run); ++k) {
        const std::vector<TriedShift> shifts = shiftsTriedIn(run.iterations[k]);
        canvas.line(place(k, 0), place(k, shifts.back().size), look.pen(look.tint(look.ink, 0.3), 1));
        for (const auto& [size, gaveStep] : shifts) {
            const Marker marker = shiftMarker(gaveStep, look);
            canvas.mark(place(k, size), k == moment().cursor.iteration ? marker.sized(5.5) : marker);
        }
    }
}

QString ShiftsPlot::describeRunPoint(QPointF point) const {
    const int k = iterateNear(point);
    QStringList tried;
    if (k <= moment().lastShownIterate() && k < iterationCount(moment().run())) {
        for (const TriedShift& shift : shiftsTriedIn(moment().run().iterations[k])) {
            tried << formatNumber(shift.size, 3);
        }
    }
    return QString("k = %1").arg(k) + (tried.isEmpty() ? QString() : "\nδw = " + tried.join(", then "));
}

}  // namespace dwindle
