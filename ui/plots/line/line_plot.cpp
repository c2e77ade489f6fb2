#include "ui/plots/line/line_plot.h"

#include "solver/method/measure.h"
#include "ui/text/numbers.h"
#include "ui/text/rules/rule_words.h"

namespace dwindle {
namespace {

QPen boundPen(const Look& look) {
    return look.pen(look.iterate, 2);
}

QPen idleBoundPen(const Look& look) {
    return look.pen(look.tint(look.iterate, 0.55), 1, Qt::DashLine);
}

QPen modelSlopePen(const Look& look) {
    return look.pen(look.ink, 1.3, Qt::DashLine);
}

QPen trueSlopePen(const Look& look) {
    return look.pen(look.faint, 1.5, Qt::DotLine);
}

QColor acceptableColour(const Look& look) {
    return look.tint(look.accepted, 0.2);
}

}  // namespace

LinePlot::LinePlot(Quantity quantity, QWidget* parent) : RunPlot(parent), quantity_(quantity) {
    setAccessibleName(quantity == Quantity::Violation ? tr("Violation along the line")
                                                      : tr("Second measure along the line"));
    setToolTip(
        tr("The measure at x + αp, for every step length α. A bound is solid where it applies. Drag to try "
           "any α."));
}

void LinePlot::setMoment(const Moment& next) {
    if (next.cursor.iteration != moment().cursor.iteration || next.views.logLine != moment().views.logLine) {
        fit();
    }
    const std::vector<Region> regions = next.solution ? next.rule()->ownRegions(1) : std::vector<Region>();
    slant_ = regions.empty() ? 0 : regions.front().slant;
    RunPlot::setMoment(next);
}

QString LinePlot::symbol() const {
    if (quantity_ == Quantity::Violation) {
        return "θ";
    }
    return slant_ != 0 ? meritSymbol(moment()) : valueSymbol(moment());
}

bool LinePlot::showsBoxes() const {
    return moment().hasStep() && !moment().hasLine();
}

BoxSeries LinePlot::boxes() const {
    return {moment(), [this](Pair pair) { return of(pair); }, [this](Pair corner) { return boundOf(corner); },
            quantity_ == Quantity::Value};
}

double LinePlot::place(double alpha) const {
    return moment().views.logLine ? std::log10(alpha) : alpha;
}

double LinePlot::alphaAt(double place) const {
    return moment().views.logLine ? std::pow(10, place) : place;
}

Frame LinePlot::frameLine(const Moment& shown) const {
    const Iteration& iteration = *shown.iteration();
    // A linear axis closes in once the trials have crowded against zero.
    const double alpha = shown.trialsSoFar().empty() ? shown.longestStep() : shown.trialsSoFar().back().alpha;
    const double longest =
        shown.views.logLine ? 1 : std::min(1.0, std::pow(8, std::ceil(std::log(alpha) / std::log(8) + 0.01)));
    const Pair current = iteration.basis.current;
    Span bounds;
    bounds.include(of(current));
    for (const Region& region : shown.rule()->ownRegions(longest)) {
        for (const Margin& margin : region.margins) {
            bounds.include(of(margin.corner));
        }
    }
    bounds.include(of(current) +
                   longest * (quantity_ == Quantity::Value ? slopeOfValue(iteration) / 2 : -current.theta));
    if (iteration.outcome == Outcome::Step && iteration.trials.back().alpha <= longest) {
        bounds.include(of(iteration.trials.back().pair));
    }
    const bool isNeverNegative = quantity_ == Quantity::Violation || isError(shown.measure());
    if (isNeverNegative) {
        bounds.low = std::max(bounds.low, -0.3 * bounds.high);
    }
    const bool hasOwnScale =
        bounds.size() > shown.options().tolerance * (quantity_ == Quantity::Violation ? longest : 0);
    const Span near = hasOwnScale ? bounds.padded(2, 2) : Span{-qInf(), qInf()};
    for (const LineSamples::Sample& sample : shown.line->samples) {
        if (sample.alpha <= longest && near.contains(of(sample.pair))) {
            bounds.include(of(sample.pair));
        }
    }
    if (!hasOwnScale && quantity_ == Quantity::Violation) {
        bounds.include(bounds.low + shown.options().tolerance * longest);
    }
    const double shortest = shown.views.logLine ? place(std::min(iteration.alphaMin, 1e-3) / 2) : 0;
    return {Span{shortest, place(longest)}.padded(0.02, 0.04), bounds.padded(0.1, 0.12)};
}

QString LinePlot::whyEmpty() const {
    if (moment().line || showsBoxes()) {
        return {};
    }
    return moment().hasLine() ? tr("Sampling the line…") : tr("There is no search here.");
}

PlotPlan LinePlot::planRun(const Look& look) {
    PlotPlan plan;
    const bool hasBox = acts(Parameter::Radius, moment().options());
    const QString across = hasBox ? "Δ" : "α";
    plan.title = slant_ != 0 && quantity_ == Quantity::Value ? tr("%1 against %2").arg(symbol(), across)
                                                             : QString("%1(%2)").arg(symbol(), across);
    plan.x = {across, moment().views.logLine && !hasBox ? decadeTicker() : numberTicker()};
    if (showsBoxes()) {
        boxes().plan(plan, look);
        return plan;
    }
    if (!moment().line) {
        return plan;
    }
    plan.frame = frameLine(framedMoment().line ? framedMoment() : moment());
    if (quantity_ == Quantity::Violation) {
        if (moment().rule()->divide(1, 0)) {
            plan.key.push_back({tr("limit"), boundPen(look)});
            plan.key.push_back({tr("not tested"), idleBoundPen(look)});
        }
        plan.key.push_back({tr("acceptable α"), Swatch{acceptableColour(look), look.accepted}});
    } else {
        plan.key = {{tr("model slope %1").arg(formatNumber(slopeOfValue(*moment().iteration()), 3)),
                     modelSlopePen(look)}};
        // The true slope that is sampled is that of the value alone.
        if (slant_ == 0) {
            plan.key.push_back(
                {tr("true slope %1").arg(formatNumber(moment().line->trueSlope, 3)), trueSlopePen(look)});
        }
    }
    return plan;
}

void LinePlot::paintRunBelowAxes(Canvas& canvas) {
    const bool wouldGiveItAway = moment().views.predict && !moment().hasDecided(moment().cursor.iteration);
    if (moment().line && !wouldGiveItAway) {
        for (const Span stretch : moment().line->acceptable) {
            canvas.band({place(stretch.low), place(stretch.high)}, acceptableColour(canvas.look()));
        }
    }
}

void LinePlot::plotOver(Canvas& canvas, Span alphas, const std::function<double(double)>& function,
                        const QPen& pen) const {
    constexpr int pieces = 48;
    const Span visible{std::max(place(alphas.low), canvas.frame().x.low),
                       std::min(place(alphas.high), canvas.frame().x.high)};
    std::vector<QPointF> points;
    for (int i = 0; i <= pieces && !visible.isEmpty(); ++i) {
        const double x = visible.at(static_cast<double>(i) / pieces);
        points.emplace_back(x, function(alphaAt(x)));
    }
    canvas.curve(points, pen);
}

void LinePlot::paintBounds(Canvas& canvas, const Iteration& iteration) const {
    const Look& look = canvas.look();
    const SearchBasis& basis = iteration.basis;
    const auto rule = moment().rule();
    for (std::size_t i = 0; const Region& region : rule->ownRegions(1)) {
        const auto bound = [&](double alpha) { return boundOf(rule->ownRegions(alpha)[i].corners.front()); };
        for (const Span idle : {Span{0, std::min(1.0, region.shortest)}, Span{region.longest, 1}}) {
            if (idle.size() > 0) {
                plotOver(canvas, idle, bound, idleBoundPen(look));
            }
        }
        plotOver(canvas, {region.shortest, std::min(1.0, region.longest)}, bound, boundPen(look));
        ++i;
    }
    if (quantity_ == Quantity::Violation) {
        for (const Region& region : rule->storedRegions(1)) {
            if (const double wall = region.test == Test::Wall ? region.corners.front().theta : qQNaN();
                canvas.frame().y.contains(wall)) {
                canvas.horizontal(wall, look.pen(look.ink, 1.3));
                canvas.label(canvas.projection().toPixel({canvas.frame().x.at(0.15), wall}),
                             wordsFor(moment().options()).names().wall, look.ink);
            }
        }
        return;
    }
    plotOver(
        canvas, {0, 1}, [&](double alpha) { return of(basis.current) + alpha * slopeOfValue(iteration); },
        modelSlopePen(look));
    if (slant_ == 0) {
        plotOver(
            canvas, {0, 1},
            [&](double alpha) { return basis.current.value + alpha * moment().line->trueSlope; },
            trueSlopePen(look));
    }
}

void LinePlot::paintLandmarks(Canvas& canvas, const Iteration& iteration) const {
    const Look& look = canvas.look();
    const auto landmark = [&](double alpha, double height, const QString& text, const QColor& colour) {
        canvas.vertical(place(alpha), look.pen(colour, 1.6));
        if (!text.isEmpty()) {
            canvas.label(canvas.projection().clampedPixel({place(alpha), canvas.frame().y.at(height)}),
                         place(alpha) > canvas.frame().x.high && alpha < 1 ? text + " →" : text, colour);
        }
    };
    double threshold = 1;
    for (const Region& region : moment().rule()->ownRegions(1)) {
        threshold = region.test == Test::Descent ? region.shortest : threshold;
    }
    const bool isValue = quantity_ == Quantity::Value;
    if (const double longest = moment().longestStep(); longest < 1) {
        landmark(longest, 0.5, isValue ? QString() : tr("cut at αₘₐₓ = %1").arg(formatNumber(longest, 3)),
                 look.barrier);
    }
    const PlaneNames& names = wordsFor(moment().options()).names();
    const QString switching = threshold < 1
                                  ? tr("%1 applies for α > %2").arg(names.descent, formatNumber(threshold, 3))
                                  : tr("%1 applies at every α").arg(names.decrease);
    if (moment().rule()->divide(1, 0) && shows(Layer::Switching)) {
        landmark(threshold, 0.92, isValue ? QString() : switching, look.switching);
    }
    if (shows(Layer::SmallestStep)) {
        landmark(iteration.alphaMin, 0.08,
                 isValue ? QString() : "αₘᵢₙ = " + formatNumber(iteration.alphaMin, 2), look.faint);
    }
}

void LinePlot::paintRun(Canvas& canvas) {
    if (showsBoxes()) {
        boxes().paint(canvas);
        markTrials(
            canvas,
            [this](const Trial& trial) { return QPointF(trial.box.value_or(Box()).radius, of(trial.pair)); },
            TrialLabels::OffLine);
        return;
    }

    const Iteration& iteration = *moment().iteration();
    paintLandmarks(canvas, iteration);
    paintBounds(canvas, iteration);
    std::vector<QPointF> curve{{place(0), of(iteration.basis.current)}};
    for (const LineSamples::Sample& sample : moment().line->samples) {
        curve.emplace_back(place(sample.alpha),
                           sample.verdict == Verdict::RejectedUndefined ? qQNaN() : of(sample.pair));
    }
    canvas.curve(curve, canvas.look().pen(canvas.look().ink, 2));
    // A correction is judged as α = 1, and stands there off the curve.
    markTrials(
        canvas, [this](const Trial& trial) { return QPointF(place(trial.alpha), of(trial.pair)); },
        TrialLabels::OffLine);
}

QString LinePlot::describeRunPoint(QPointF point) const {
    return QString("%1 = %2, %3 = %4")
        .arg(showsBoxes() ? "Δ" : "α", formatNumber(showsBoxes() ? point.x() : alphaAt(point.x())), symbol(),
             formatNumber(point.y()));
}

bool LinePlot::grabs(QPointF /*pixel*/) const {
    return (moment().line || (moment().solution && showsBoxes() && moment().canExplore())) &&
           !QGuiApplication::keyboardModifiers().testFlag(Qt::ShiftModifier);
}

void LinePlot::dragTo(QPointF point) {
    if (moment().line && !moment().line->samples.empty()) {
        emit lengthDragged(std::clamp(alphaAt(point.x()), moment().line->samples.front().alpha, 1.0));
    } else if (showsBoxes()) {
        emit lengthDragged(LengthScale(moment()).nearest(point.x()));
    }
}

}  // namespace dwindle
