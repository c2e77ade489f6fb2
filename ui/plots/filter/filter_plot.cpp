#include "ui/plots/filter/filter_plot.h"

#include "solver/method/measure.h"
#include "ui/plots/filter/earlier_limits.h"
#include "ui/plots/filter/edge_painter.h"
#include "ui/plots/filter/filter_memory.h"
#include "ui/plots/filter/magnifier.h"
#include "ui/state/session/barrier_view.h"
#include "ui/text/numbers.h"
#include "ui/text/rules/detour_words.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/rules/rule_words.h"
#include "ui/text/rules/search_words.h"

namespace dwindle {

namespace {

/// Whether a frame of the one means the same in the other.
bool sharesAxes(const Moment& one, const Moment& other) {
    return one.solution && other.solution && one.solution->setup.hasProblemOf(other.solution->setup) &&
           one.iteration() && other.iteration() && !one.views.logFilter && !other.views.logFilter &&
           one.measure() == other.measure() && one.scales() == other.scales();
}

QString spanOfTrail(const Moment& moment) {
    const auto first = moment.cursor.iteration + 1 - std::ssize(trailOf(moment));
    return first == 0 ? FilterPlot::tr("the whole run") : FilterPlot::tr("the run from k = %1").arg(first);
}

QString logAxesNote(const FilterAxes& axes) {
    if (axes.thetaScale() && axes.valueScale()) {
        return FilterPlot::tr(", log axes");
    }
    return axes.thetaScale() || axes.valueScale() ? FilterPlot::tr(", one log axis") : QString();
}

/// The ground and the curve that have no label at rest.
std::vector<KeyItem> filterKey(const Moment& moment, const Look& look) {
    const PlaneNames& names = wordsFor(moment.options()).names();
    const bool hasTest = !names.descent.isEmpty() || Refusals(moment, 1).isRestoring;
    std::vector<KeyItem> key;
    const auto add = [&](bool isThere, std::initializer_list<Layer> needed, const KeyItem& item) {
        if (isThere &&
            std::ranges::all_of(needed, [&](Layer layer) { return moment.views.layers.shows(layer); })) {
            key.push_back(item);
        }
    };
    const bool hasEntries = !names.core.isEmpty();
    // Open ground means acceptance only while all that refuses is drawn.
    add(true, {Layer::IterateTest, Layer::Entries, Layer::Envelope, Layer::Wall},
        {hasTest ? FilterPlot::tr("accepted") : FilterPlot::tr("all is accepted"),
         Swatch{look.paper, look.faint}});
    add(hasEntries, {Layer::Entries}, {names.core, dominatedSwatch(look)});
    add(!hasEntries && !names.wall.isEmpty(), {Layer::Wall},
        {FilterPlot::tr("beyond %1").arg(names.wall), wallSwatch(look)});
    add(hasTest, {Layer::IterateTest}, {FilterPlot::tr("too little progress"), ownMarginSwatch(look)});
    const Trial* focus = moment.focus();
    const bool switches =
        focus && testNamedBy(moment.verdictOf(*focus).value_or(Verdict::RejectedUndefined)) == Test::Descent;
    const KeyItem switching{FilterPlot::tr("switching"),
                            switchingPen(look, switches ? Voice::Full : Voice::Quiet)};
    // What does not fit is left out, so a quiet curve comes last.
    add(switches && !names.decrease.isEmpty(), {Layer::Switching}, switching);
    if (const std::vector<EarlierLimit> limits = earlierLimits(moment, moment.alpha()); !limits.empty()) {
        key.push_back(
            {FilterPlot::tr("limit at %1").arg(nameOfTrial(*moment.iteration(), *limits.front().trial)),
             earlierLimitPen(*limits.front().trial, look, Voice::Full)});
    }
    add(!switches && !names.decrease.isEmpty(), {Layer::Switching}, switching);
    return key;
}

}  // namespace

FilterPlot::FilterPlot(QWidget* parent) : RunPlot(parent) {
    setAccessibleName(tr("Filter plot"));
    setToolTip(
        tr("Across: θ, how far the constraints are violated. Up: ω, how far the point is from optimal, or "
           "the objective f.\n"
           "A trial in any shaded region is rejected. Where the method has a μ, it scales the margins.\nDrag "
           "the trial to try another step length."));
    connect(&glide_, &QVariantAnimation::valueChanged, this, [this] { redraw(); });
    connect(&glide_, &QVariantAnimation::finished, this, [this] { redraw(); });
}

void FilterPlot::glideTo(const Moment& next) {
    const Moment& last = moment();
    const bool isSameSearch =
        last.solution == next.solution && last.cursor.iteration == next.cursor.iteration;
    const bool thins = isSameSearch && next.trial() && last.alpha() != next.alpha();
    const bool mayReframe = last.cursor != next.cursor || last.solution != next.solution ||
                            (last.beforeGesture && !next.beforeGesture) ||
                            (last.views.filterFrame && !next.views.filterFrame);
    // What the hand moves must not lag behind it. A film shows only the thinning.
    const bool isInHand = next.exploredLength || next.beforeGesture || next.previewsPath ||
                          (next.views.filterFrame && next.views.filterFrame != last.views.filterFrame);
    const bool wasDragged = last.exploredLength && last.cursor == next.cursor;
    if (isInHand || wasDragged || !(thins || sharesAxes(last, next)) ||
        !(isVisible() || (isFilmed() && thins))) {
        glide_.stop();
    } else if (thins || mayReframe) {
        glide_.beginFrom(projection().frame, thins ? std::optional(shownAlpha()) : std::nullopt);
        if (isFilmed()) {
            glide_.pause();
        }
    }
}

void FilterPlot::setMoment(const Moment& next) {
    const Moment& last = moment();
    if (next.onlyCompletes(last)) {
        keepPictureFor(next);
        return;
    }
    if (last.solution && next.solution && !projection().frame.x.isEmpty()) {
        glideTo(next);
    }
    if (next.cursor != last.cursor || next.solution != last.solution || next.views.logFilter) {
        keepOwnFrame(std::nullopt);
    }
    RunPlot::setMoment(next);
}

bool FilterPlot::seekTransition(double share) {
    if (!isGliding()) {
        return false;
    }
    glide_.setCurrentTime(qRound(share * glide_.duration()));
    return true;
}

void FilterPlot::lock() {
    chooseFrame(projection().frame);
}

QString FilterPlot::whyEmpty() const {
    const auto [theta, value] = moment().current();
    return std::isnan(theta) || std::isnan(value) ? describeRunWithoutIterations() : QString();
}

PlotPlan FilterPlot::planRun(const Look& look) {
    axes_ = FilterAxes(framedMoment());
    const Iteration* iteration = moment().iteration();
    const PlaneNames& names = wordsFor(moment().options()).names();
    PlotPlan plan;
    // Until a lesson has brought in a test, the plot is only a plane of two numbers.
    const bool hidesTests = !shows(Layer::IterateTest) && !shows(Layer::Entries);
    const QString subject = hidesTests ? tr("θ and %1").arg(valueSymbol(moment())) : names.title;
    plan.title = subject + phaseNote(iteration, tr(" on a %1"));
    if (!iteration && whyEmpty().isEmpty()) {
        plan.title += ": " + spanOfTrail(moment()) + logAxesNote(axes_);
    }
    if (iteration && shows(Layer::Numbering)) {
        plan.title += QString(", k = %1").arg(iteration->k);
    }
    if (const std::optional<double> penalty = moment().rule()->basis().penalty;
        penalty && iteration && shows(Layer::Penalty)) {
        plan.title += ", ν = " + formatNumber(*penalty, 3);
    }
    plan.title += wordsFor(moment().options()).titleNote(moment());
    if (const std::optional<double> radius = moment().radius()) {
        plan.title += ", Δ = " + formatNumber(*radius, 3);
    }
    if (moment().focus() && hasMu(moment().options()) && shows(Layer::Dwindling)) {
        plan.title += ", μ = " + formatNumber(moment().rule()->muAt(shownAlpha()), 3);
    }
    const QString units = moment().scales().isRescaled() ? tr(", rescaled") : QString();
    plan.x.label =
        (hasSlacks(moment().run()) ? tr("θ  violation of c = slack") : tr("θ  constraint violation")) + units;
    plan.y.label = valueLabel(moment()) + units + phaseOfPlane(moment());
    if (axes_.isThetaZero()) {
        plan.x = {(axes_.showsWholeRun() ? tr("θ = 0 throughout: only %1 decides")
                                         : tr("θ = 0 at every trial: only %1 decides"))
                      .arg(valueSymbol(moment())),
                  zeroTicker()};
    } else if (const auto& scale = axes_.thetaScale()) {
        plan.x.ticker = scale->ticker();
    }
    if (const auto& scale = axes_.valueScale()) {
        plan.y.ticker = scale->ticker();
    }
    plan.frame = glide_.frameTowards(moment().views.filterFrame.value_or(axes_.frame()).drawable());
    plan.key = filterKey(moment(), look);
    plan.keyRows = 1;
    return plan;
}

void FilterPlot::paintRunBelowAxes(Canvas& canvas) {
    const QRectF& area = canvas.projection().area;
    canvas.painter().fillRect(QRectF(0, area.top(), area.left(), area.height()),
                              canvas.look().groundOf(moment().iteration()));
    EdgePainter(canvas, moment(), axes_, shownAlpha()).paintGround();
}

void FilterPlot::paintRun(Canvas& canvas) {
    if (!moment().litParameter && !moment().views.layers.namesAny() && !moment().views.meritLine) {
        canvas.labels().limitTo(mostLabelsAtRest());
    }
    paintZeros(canvas);
    const auto magnifier = shows(Layer::Magnifier)
                               ? planMagnifier(moment(), axes_, canvas.projection(), canvas.look())
                               : std::nullopt;
    const EdgePainter edges(canvas, moment(), axes_, shownAlpha());
    edges.paintLit();
    edges.paintBlocker();
    edges.nameOwnEdge();
    edges.nameEnvelope(magnifier.has_value());
    edges.nameWalls();
    paintEarlierLimits(canvas, moment(), axes_, shownAlpha());
    edges.paintDivide();
    edges.paintMeritOverlay();
    paintSearchCurve(canvas);
    // With no test there is nothing else to see than where the steps have led.
    if (axes_.showsWholeRun() || moment().stage() == Stage::End || moment().rule()->ownRegions(1).empty()) {
        paintTrail(canvas);
    }
    paintForgotten(canvas, moment(), axes_);
    paintWatch(canvas, moment(), axes_);
    paintEntries(canvas);
    if (magnifier) {
        paintMagnifier(canvas, *magnifier, moment(), axes_, shownAlpha());
    }
    paintIterate(canvas);
    markTrials(
        canvas, [this](const Trial& trial) { return axes_.place(trial.pair); }, TrialLabels::Verdict,
        shownAlpha() == moment().alpha());
    if (const Iteration* iteration = moment().iteration();
        moment().stage() == Stage::NoStep && iteration->restoration) {
        paintRestoration(canvas, *iteration->restoration);
    }
}

void FilterPlot::paintZeros(Canvas& canvas) const {
    const QPen pen = canvas.look().pen(canvas.look().faint, 0.7);
    const QPointF zero = axes_.place(Pair{});
    if (!axes_.thetaScale() || axes_.thetaScale()->usesFloor()) {
        canvas.vertical(zero.x(), pen);
    }
    if (isError(moment().measure()) && (!axes_.valueScale() || axes_.valueScale()->usesFloor())) {
        canvas.horizontal(zero.y(), pen);
    }
}

void FilterPlot::paintEntries(Canvas& canvas) const {
    const Look& look = canvas.look();
    const std::vector<Margin> entries = Refusals::shown(moment(), 1).storedMargins();
    for (const Margin& entry : entries) {
        const QPointF point = axes_.place(entry.from);
        const Marker marker{Shape::Square, look.tint(look.ink, 0.85), 4};
        // Only the entry just stored is pointed to, or a long filter would line the edges with arrows.
        const bool isNew =
            moment().stage() == Stage::BeforeTrials && entry.storedIn == moment().cursor.iteration - 1;
        const auto pixel = isNew ? canvas.markOrPointTo(point, marker) : canvas.mark(point, marker);
        if (isNew) {
            canvas.label(pixel,
                         canvas.frame().contains(point) ? tr("new entry")
                                                        : tr("new entry: ") + valuesOutside(entry.from),
                         marker.colour);
        }
        const int k = entry.storedIn.value_or(0);
        canvas.spot(
            pixel,
            [this, k, pair = entry.from] {
                return tr("Entry stored in iteration %1\n").arg(k) + describePair(pair, 6);
            },
            Cursor{k, Cursor::last});
    }
}

void FilterPlot::paintSearchCurve(Canvas& canvas) const {
    if (!moment().line || !(moment().focus() || moment().despairs()) || !shows(Layer::SearchCurve) ||
        (moment().focus() && moment().focus()->kind == TrialKind::Return)) {
        return;
    }
    std::vector<QPointF> points{axes_.place(moment().current())};
    for (const LineSamples::Sample& sample : moment().line->samples) {
        const bool isDefined = sample.verdict != Verdict::RejectedUndefined;
        points.push_back(isDefined ? axes_.place(sample.pair) : QPointF(qQNaN(), qQNaN()));
    }
    canvas.curve(points, canvas.look().pen(canvas.look().faint, 1.3));
}

void FilterPlot::paintTrail(Canvas& canvas) const {
    const Look& look = canvas.look();
    const std::vector<Pair> pairs = trailOf(moment());
    const std::vector<QPointF> trail = axes_.place(pairs);
    canvas.curve(trail, look.pen(look.iterate, 1.5));
    if (std::ssize(trail) > 1 && std::ssize(trail) > moment().cursor.iteration) {
        canvas.label(canvas.mark(trail.back(), {Shape::Diamond, look.iterate, 6}), tr("start"), look.iterate);
    }
    for (int k = moment().cursor.iteration; const Pair pair : pairs) {
        canvas.spot(
            canvas.mark(axes_.place(pair), {Shape::Dot, look.iterate, 3.5}),
            [this, k, pair] { return tr("Iterate %1\n").arg(k) + describePair(pair); }, Cursor{k});
        --k;
    }
}

void FilterPlot::paintIterate(Canvas& canvas) const {
    const Look& look = canvas.look();
    const int k = moment().cursor.iteration;
    const Pair current = moment().current();
    const QPointF point = axes_.place(current);
    if (k > 0 && moment().stage() == Stage::BeforeTrials && shows(Layer::Ghosts)) {
        const Iteration& previous = moment().run().iterations[k - 1];
        if (previous.outcome == Outcome::Step && previous.measure == moment().measure() &&
            previous.scales == moment().scales()) {
            const QPointF before = axes_.place(previous.trials.back().pair);
            if (QLineF(canvas.projection().clampedPixel(before), canvas.projection().clampedPixel(point))
                    .length() > 16 * look.unit) {
                canvas.line(before, point, look.pen(look.iterate, 1.5, Qt::DotLine));
                canvas.label(canvas.markOrPointTo(before, {Shape::Ring, look.accepted, 5}),
                             wordsFor(moment().options()).names().beforeJump, look.accepted);
            }
        }
    }
    const auto pixel = canvas.markOrPointTo(point, {Shape::Dot, look.iterate, 7});
    QString name = shows(Layer::Numbering) ? tr("iterate %1").arg(k) : tr("guess");
    if (const Refusals refusals(moment(), shownAlpha()); refusals.own && !refusals.isRestoring &&
                                                         moment().views.layers.names(Layer::Switching) &&
                                                         moment().rule()->divide(1, 0)) {
        name += refusals.own->test == Test::Descent ? tr("\nswitching holds") : tr("\nswitching fails");
    }
    canvas.label(pixel, canvas.frame().contains(point) ? name : name + '\n' + describePair(current, 3),
                 look.iterate, moment().focus() ? Importance::Normal : Importance::Main);
    canvas.spot(
        pixel, [this, current, k] { return tr("Iterate %1\n").arg(k) + describePair(current, 6); },
        Cursor{k});
}

void FilterPlot::paintRestoration(Canvas& canvas, const Restoration& restoration) const {
    const Look& look = canvas.look();
    std::vector<QPointF> points{axes_.place(moment().current())};
    for (const RestorationPoint& point : restoration.points) {
        points.push_back(axes_.place(point.pair));
    }
    canvas.curve(points, look.pen(look.ink, 1.5));
    for (const RestorationPoint& point : restoration.points) {
        const bool isLast = &point == &restoration.points.back();
        const auto pixel =
            canvas.markOrPointTo(axes_.place(point.pair), restorationMarker(look).sized(isLast ? 7 : 4));
        canvas.spot(pixel, [this, pair = point.pair] { return tr("Restoration\n") + describePair(pair, 6); });
        if (isLast) {
            canvas.label(pixel, restoration.succeeded ? tr("restored") : tr("restoration failed"), look.ink,
                         Importance::Main);
        }
    }
}

QString FilterPlot::describeRunPoint(QPointF point) const {
    return describePair(axes_.pairAt(point));
}

QString FilterPlot::describeOutside(const Trial& trial) const {
    return valuesOutside(trial.pair);
}

QString FilterPlot::valuesOutside(Pair pair) const {
    const QPointF point = axes_.place(pair);
    if (projection().frame.x.contains(point.x())) {
        return valueSymbol(moment()) + " = " + formatNumber(pair.value, 3);
    }
    return projection().frame.y.contains(point.y()) ? "θ = " + formatNumber(pair.theta, 3)
                                                    : describePair(pair, 3);
}

void FilterPlot::chooseFrame(std::optional<Frame> frame) {
    // The end's log axes are not the scene's, so a frame on them lasts only while they show.
    const bool isPassing = axes_.showsWholeRun() && !moment().views.logFilter;
    keepOwnFrame(isPassing ? frame : std::nullopt);
    if (!isPassing) {
        emit frameChosen(&Views::filterFrame, frame);
    }
}

}  // namespace dwindle
