#include "ui/plots/maps/profile_plot.h"

#include "ui/text/numbers.h"
#include "ui/text/tables/study_tables.h"

namespace dwindle {
namespace {

/// Curves often coincide, so the later ones are broken and let the first show through.
QPen profilePen(std::size_t index, const Look& look) {
    const std::array colours{look.iterate,          look.envelope,        look.accepted,
                             look.refusedByIterate, look.refusedByFilter, look.ink};
    constexpr std::array styles{Qt::SolidLine,   Qt::DashLine,       Qt::DotLine,
                                Qt::DashDotLine, Qt::DashDotDotLine, Qt::SolidLine};
    return look.pen(colours.at(index % colours.size()), index == 0 ? 3.5 : 2.2,
                    styles.at(index % styles.size()));
}

}  // namespace

ProfilePlot::ProfilePlot(QWidget* parent) : Plot(parent) {
    setAccessibleName(tr("Performance profile"));
    setToolTip(
        tr("The share of the problems that a configuration solves within a factor of the best cost.\n"
           "Higher is better: the left end says how often it is best, the right end how often it succeeds."));
}

void ProfilePlot::setStudy(const Study& study, StudyCost cost) {
    const CostTable costs = study.costs(cost);
    cost_ = cost;
    curves_.clear();
    for (const Configuration& configuration : study.configurations) {
        curves_.push_back({configuration.name, performanceProfile(costs, curves_.size())});
    }
    fit();
}

PlotPlan ProfilePlot::plan(const Look& look) {
    PlotPlan plan{tr("Performance profile: %1").arg(costName(cost_)),
                  {tr("cost as a multiple of the best (log₂ axis)"), doublingTicker()},
                  {tr("share of problems solved")},
                  {},
                  {}};
    double widest = 1;
    for (const Curve& curve : curves_) {
        widest = std::max(widest, std::log2(curve.steps.back().ratio));
        plan.key.push_back({curve.name, profilePen(plan.key.size(), look)});
    }
    plan.frame = {Span{0, widest}.padded(0.01, 0.1), {0, 1.03}};
    return plan;
}

void ProfilePlot::paintData(Canvas& canvas) {
    for (std::size_t i = 0; const Curve& curve : curves_) {
        std::vector<QPointF> points;
        for (const ProfileStep& step : curve.steps) {
            if (!points.empty()) {
                points.emplace_back(std::log2(step.ratio), points.back().y());
            }
            points.emplace_back(std::log2(step.ratio), step.share);
        }
        points.emplace_back(std::max(points.back().x(), canvas.frame().x.high), points.back().y());
        canvas.curve(points, profilePen(i++, canvas.look()));
    }
}

QString ProfilePlot::describePoint(QPointF point) const {
    const double ratio = std::exp2(std::max(0.0, point.x()));
    QString text = tr("Within %1 times the best:").arg(formatNumber(ratio, 3));
    for (const Curve& curve : curves_) {
        const auto beyond = std::ranges::upper_bound(curve.steps, ratio, {}, &ProfileStep::ratio);
        text += QString("\n%1: %2%").arg(curve.name).arg(qRound(100 * std::prev(beyond)->share));
    }
    return text;
}

}  // namespace dwindle
