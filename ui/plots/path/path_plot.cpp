#include "ui/plots/path/path_plot.h"

#include "solver/method/point.h"
#include "solver/method/probe.h"
#include "ui/drawing/touch.h"
#include "ui/plots/maps/basin_picture.h"
#include "ui/plots/path/path_box.h"
#include "ui/plots/path/path_gradients.h"
#include "ui/plots/path/path_model.h"
#include "ui/plots/path/path_route.h"
#include "ui/plots/path/path_step.h"
#include "ui/state/session/step_traits.h"
#include "ui/text/named_values.h"
#include "ui/text/numbers.h"
#include "ui/text/terms.h"

namespace dwindle {
namespace {

QString stepPlaneTitle(StepPlane::Move move, int k) {
    switch (move) {
    case StepPlane::Move::Step:
        return PathPlot::tr("Plane of step %1").arg(k);
    case StepPlane::Move::Restoration:
        return PathPlot::tr("Plane of restoration");
    case StepPlane::Move::WholeRun:
        break;
    }
    return PathPlot::tr("Plane of start and end");
}

bool tellsWhatIsActive(const Moment& moment) {
    return !moment.iteration() || stepTraitsOf(moment.options()).hasActiveSet;
}

void addInequalitiesToKey(std::vector<KeyItem>& key, const Moment& moment, const Look& look) {
    key.push_back({PathPlot::tr("ruled out"), PathBackdrop::ruledOutSwatch(look)});
    if (tellsWhatIsActive(moment)) {
        key.push_back({PathPlot::tr("active"), Swatch{look.active, look.active}});
    }
}

}  // namespace

PathPlot::PathPlot(Role role, QWidget* parent) : RunPlot(parent), role_(role) {
    setAccessibleName(role == Role::Main ? tr("Path plot") : tr("Basin map for comparison"));
    setToolTip(
        tr("The iterates over the contours of the objective f. Equations hold on the thick curves.\n"
           "Inequalities and bounds rule out the hatched ground, and are lit while they are active.\n"
           "Drag the diamond to move the start, and the trial to try another step length."));
    connect(&backdrop_, &PathBackdrop::changed, this, [this] { redraw(); });
    connect(&centralPath_, &CentralPathLayer::changed, this, [this] { redraw(); });
}

void PathPlot::setMoment(const Moment& moment) {
    RunPlot::setMoment(moment);
    followStep();
}

void PathPlot::followStep() {
    const Moment& now = moment();
    if (!now.solution || !now.views.showsStepPlane(now.problem().variableCount())) {
        stepPlane_.reset();
        isPlaneStale_ = false;
        return;
    }
    const StepPlane own = stepPlaneAt(now);
    if (!isDraggingStart_ || !stepPlane_ || stepPlane_->view.model != own.view.model) {
        // While the class is guessing there is no path to compare, and the trial must stay in view.
        stepPlane_ = now.beforeGesture && !now.views.predict ? stepPlaneAt(*now.beforeGesture) : own;
        // While a constant slides, the plane is held and what lies in it moves.
        stepPlane_->view.model = own.view.model;
    }
    isPlaneStale_ = !stepPlane_->view.hasPlaneOf(own.view);
}

PlaneView PathPlot::plane() const {
    PlaneView view =
        stepPlane_ ? stepPlane_->view
                   : PlaneView::of(moment().solution->setup.model, moment().x(), moment().views.slice, {});
    view.frame = projection().frame;
    return view;
}

std::optional<Options> PathPlot::basinOptions() const {
    if (moment().views.basins == Basins::Off || moment().problem().variableCount() != 2) {
        return std::nullopt;
    }
    Options options = moment().options();
    options.strict = options.strict != (role_ == Role::Counterpart);
    return options;
}

bool PathPlot::showsGhost() const {
    return moment().pinned &&
           moment().pinned->setup.problem().variableNames == moment().problem().variableNames;
}

void PathPlot::planAxes(PlotPlan& plan) const {
    if (stepPlane_) {
        plan.title = isPlaneStale_ ? tr("Plane held still")
                                   : stepPlaneTitle(stepPlane_->move, moment().cursor.iteration);
        const QString held = tellsWhatIsActive(moment()) ? tr("what is active") : tr("the equations");
        const QString nullSpace =
            tr("null space: along %1")
                .arg(moment().problem().hasInequalities() ? held : tr("the constraints"));
        plan.x.label = stepPlane_->isSplit ? nullSpace : tr("along the move");
        plan.y.label = stepPlane_->isSplit ? tr("range space") : tr("across the move");
        plan.frame = isDraggingStart_ ? stepPlane_->view.frame
                                      : moment().views.stepFrame.value_or(stepPlane_->view.frame);
        return;
    }
    const std::vector<std::string>& names = moment().problem().variableNames;
    const Slice slice = moment().views.slice;
    plan.title = names.size() > 2 ? tr("Slice at iterate %1").arg(moment().cursor.iteration) : tr("Path");
    plan.x.label = variableLabel(names[slice.across]);
    plan.y = names.size() > 1 ? AxisPlan{variableLabel(names[slice.up])} : AxisPlan{{}, noTicker()};
    plan.frame = moment().views.pathFrame.value_or(Frame{});
}

// What comes and goes with the cursor or a gesture is named on the figure: a longer key would move the axes.
std::vector<KeyItem> PathPlot::pathKey(const Look& look) const {
    const Problem& problem = moment().problem();
    const bool isProjected = problem.variableCount() > 2;
    std::vector<KeyItem> key;
    if (shows(Layer::Numbering)) {
        key.push_back({isProjected ? tr("path, projected") : tr("iterates"), travelledPen(look, plane())});
    }
    const ConstraintRows rows(problem);
    if (rows.hasEquations()) {
        key.push_back(
            {problem.hasInequalities() ? tr("equation") : "c = 0", PathBackdrop::constraintPen(look, false)});
    }
    if (problem.hasInequalities()) {
        addInequalitiesToKey(key, moment(), look);
    }
    if (moment().views.stepParts && problem.constraintCount > 0) {
        key.push_back({tr("linearised"), linearisedPen(look)});
    }
    if (moment().views.stepParts) {
        key.push_back({tr("model"), look.pen(look.model, 1.5)});
    }
    if (shows(Layer::Contours)) {
        const QString height = weighing().value_or(Weighing{.name = "f"}).name;
        key.push_back(problem.variableCount() == 1
                          ? KeyItem{tr("%1, scaled to fit").arg(height), PathBackdrop::graphPen(look)}
                          : KeyItem{tr("equal %1").arg(height), PathBackdrop::contourPen(look)});
        key.push_back({weighing() ? tr("higher") : tr("higher f"),
                       Swatch{PathBackdrop::highestShade(look), look.faint}});
    }
    if (showsGhost()) {
        key.push_back({isProjected ? tr("pinned, projected") : tr("pinned"), pinnedPen(look)});
    }
    return key;
}

PlotPlan PathPlot::planRun(const Look& look) {
    PlotPlan plan;
    planAxes(plan);
    plan.hasEqualScales = true;
    plan.hasGrid = false;
    if (const std::optional<Options> options = basinOptions()) {
        plan.title = options->strict ? tr("Strict basins") : tr("Basins");
        if (const auto progress = backdrop_.progress()) {
            plan.title += tr(" (%1% drawn)").arg(qRound(100 * *progress));
        } else if (backdrop_.basins() && backdrop_.basins()->size < basinMapSizes.back()) {
            plan.title += tr(" (stopped)");
        }
        plan.key = basinKey(backdrop_.basins().get(), moment().problem().sense, look);
        if (moment().problem().hasInequalities()) {
            // First, as what does not fit is left out.
            std::vector<KeyItem> first;
            addInequalitiesToKey(first, moment(), look);
            plan.key.insert(plan.key.begin(), first.begin(), first.end());
        }
        if (role_ == Role::Main && showsGhost()) {
            plan.key.push_back({tr("pinned"), pinnedPen(look)});
        }
        if (role_ == Role::Main && moment().views.stepParts && moment().problem().constraintCount > 0) {
            plan.key.push_back({tr("linearised"), linearisedPen(look)});
        }
        plan.keyRows = 3;
        return plan;
    }
    plan.key = pathKey(look);
    return plan;
}

// In another step's plane, p would seem to cross constraints that it keeps.
bool PathPlot::holdsStep() const {
    return !isPlaneStale_ && (!stepPlane_ || stepPlane_->move == StepPlane::Move::Step);
}

bool PathPlot::showsModel() const {
    const Iteration* iteration = moment().iteration();
    // Where there is no step, restoration's plane shows why. A box that misses is a riddle without it.
    const bool boxMisses = moment().boxMisses();
    return role_ == Role::Main && (moment().views.stepParts || boxMisses) && iteration != nullptr &&
           (holdsStep() || (!isPlaneStale_ && (iteration->trials.empty() || boxMisses)));
}

PathBackdrop::Emphasis PathPlot::emphasis() const {
    const ConstraintRows rows(moment().problem());
    if (role_ == Role::Counterpart) {
        const bool isOfThisProblem =
            ownSolution_ && ownSolution_->setup.model == moment().solution->setup.model;
        return {isOfThisProblem ? rows.rowsOf(ownSolution_->run.result.active) : std::vector<int>()};
    }
    const bool hasQuadratic = showsModel() && moment().hasStep() && !moment().boxMisses() &&
                              moment().iteration()->modelHessian.size() > 0;
    return {rows.rowsOf(activeSetAt(moment())), hasQuadratic, !shows(Layer::Contours)};
}

std::optional<Weighing> PathPlot::weighing() const {
    return basinOptions() ? std::nullopt : weighingAt(moment());
}

void PathPlot::paintRunBelowAxes(Canvas& canvas) {
    backdrop_.emphasise(emphasis());
    backdrop_.weigh(weighing());
    const bool asVectors = canvas.painter().paintEngine()->type() != QPaintEngine::Raster;
    backdrop_.paint(canvas, plane(), basinOptions(), asVectors);
}

void PathPlot::paintRun(Canvas& canvas) {
    if (const auto& basins = backdrop_.basins()) {
        markMinima(canvas, *basins);
    }
    if (role_ == Role::Counterpart) {
        paintOwnRun(canvas);
        paintStart(canvas);
        backdrop_.label(canvas);
        return;
    }
    const PlaneView view = plane();
    if (showsModel()) {
        paintStepModel(canvas, moment(), view, backdrop_.graphRange());
    }
    if (showsGhost()) {
        paintGhost(canvas, moment().pinned->run, view, pinnedPen(canvas.look()));
    }
    if (!isPlaneStale_ && shows(Layer::Step)) {
        paintBoxes(canvas, moment(), view);
    }
    if (!basinOptions() && shows(Layer::CentralPath)) {
        centralPath_.paint(canvas, moment(), view);
    }
    if (holdsStep() && !moment().boxMisses() && shows(Layer::Step)) {
        paintStep(canvas, moment(), view);
    }
    backdrop_.label(canvas);
    if (moment().views.gradients && !isPlaneStale_) {
        paintGradients(canvas, moment(), view);
    }
    paintRoute(canvas, moment(), view);
    paintAnchor(canvas, moment(), view);
    paintStart(canvas);
    if (holdsStep()) {
        markTrials(
            canvas, [view](const Trial& trial) { return view.place(trial.x); }, TrialLabels::Step);
    }
    if (moment().stage() == Stage::NoStep) {
        paintRestorationAtCursor(canvas, *moment().iteration(), view);
    }
}

void PathPlot::paintOwnRun(Canvas& canvas) {
    Setup setup = moment().solution->setup;
    setup.options.strict = !setup.options.strict;
    if (std::exchange(ownSetup_, setup) != setup) {
        ownSolution_.reset();
        solver_.start(solutionOf(setup), [this](const std::shared_ptr<const Solution>& solution) {
            ownSolution_ = solution;
            redraw();
        });
    }
    if (ownSolution_) {
        const Look& look = canvas.look();
        const Run& run = ownSolution_->run;
        canvas.curve(routeOf(run, 0, iterationCount(run), plane()), look.pen(look.iterate, 2.5));
        canvas.label(canvas.markOrPointTo(plane().place(run.result.x), {Shape::Dot, look.iterate, 7}),
                     endingPhrase(run.result, moment().problem().sense), look.ink, Importance::Main);
    }
}

void PathPlot::paintStart(Canvas& canvas) const {
    const Vector& start = moment().solution->setup.start;
    const PlaneView view = plane();
    const QPointF point = view.place(start);
    const bool isInView = canvas.frame().contains(point);
    // The step's plane frames one step, so the start is seldom near, and in no direction within it.
    if (stepPlane_ && !isInView && !view.holds(start)) {
        return;
    }
    paintMoveOntoBounds(canvas);
    const QColor colour = canvas.look().iterate;
    const auto pixel = canvas.markOrPointTo(point, {Shape::Diamond, colour, 7});
    canvas.spot(
        pixel,
        [solution = moment().solution] {
            return tr("Start: %1\nDrag it.")
                .arg(namedValues(solution->setup.problem(), solution->setup.start, 6));
        },
        Cursor{});
    if (!isInView) {
        canvas.label(pixel, tr("start: ") + namedValues(moment().problem(), start, 3), colour,
                     Importance::Optional);
    } else if (moment().cursor.iteration == 0 || stepPlane_) {
        canvas.label(pixel, view.holds(start) ? tr("start") : tr("start, projected"), colour,
                     Importance::Optional);
    }
}

void PathPlot::paintMoveOntoBounds(Canvas& canvas) const {
    const Vector& start = moment().solution->setup.start;
    const Vector& first = iterate(moment().run(), 0);
    if (isSamePoint(start, first)) {
        return;
    }
    const PlaneView view = plane();
    const Look& look = canvas.look();
    canvas.arrow(view.place(start), view.place(first), look.pen(look.iterate, 2, Qt::DotLine));
    const auto shaft = canvas.projection().clip(view.place(start), view.place(first));
    if (shaft && moment().cursor.iteration == 0) {
        Vector clipped = start;
        ConstraintRows(moment().problem()).clip(clipped);
        canvas.labelAlong(
            {*shaft},
            isSamePoint(clipped, first) ? tr("moved onto the bounds") : tr("moved inside the bounds"),
            look.iterate);
    }
}

QString PathPlot::describeRunPoint(QPointF point) const {
    const Problem& problem = moment().problem();
    const ConstraintRows rows(problem);
    Vector x = plane().pointAt(point);
    QString text = namedValues(problem, x) + '\n';
    if (allAllow(rows.boundsIn(plane()), point)) {
        rows.clip(x);
        const auto functions = makeFunctions(problem);
        Vector c(problem.constraintCount);
        const double f = problem.writtenObjective(functions->values(x, c));
        const double theta =
            errorsAt(*functions, x, Vector::Zero(c.size()), Vector::Zero(x.size()), moment().scales()).theta;
        text += QString("f = %1, θ = %2").arg(formatNumber(f), formatNumber(theta)) +
                (moment().scales().isRescaled() ? tr(", rescaled") : QString());
    } else {
        text += tr("Outside the bounds, where nothing is evaluated");
    }
    if (const auto& basins = backdrop_.basins(); basins && basins->frame.contains(point)) {
        text += '\n' + describeLanding(*basins, point, plane());
    }
    return text;
}

QString PathPlot::describeOutside(const Trial& trial) const {
    const QPointF point = plane().place(trial.x);
    return trial.x.size() > 1 ? formatPoint(Eigen::Vector2d(point.x(), point.y()), 3)
                              : formatNumber(point.x(), 3);
}

void PathPlot::chooseFrame(std::optional<Frame> frame) {
    emit frameChosen(stepPlane_ ? &Views::stepFrame : &Views::pathFrame, frame);
}

bool PathPlot::isOnStart(QPointF pixel) const {
    return moment().solution &&
           QLineF(pixel, projection().toPixel(placeOfStart())).length() < reachOfPointer(*this);
}

bool PathPlot::grabs(QPointF pixel) const {
    return isOnStart(pixel) || RunPlot::grabs(pixel);
}

void PathPlot::takeHold(QPointF pixel) {
    holdsTrial_ = !isOnStart(pixel);
}

void PathPlot::dragTo(QPointF point) {
    holdsTrial_ ? RunPlot::dragTo(point) : moveStartTo(point);
}

void PathPlot::moveStartTo(QPointF point) {
    // All that is in view becomes the frame, so that the picture holds still wherever the start goes.
    if (stepPlane_) {
        isDraggingStart_ = true;
        stepPlane_->view.frame = projection().frame;
    } else if (const auto& frame = moment().views.pathFrame; !frame || !frame->contains(point)) {
        chooseFrame(projection().frame);
    }
    // No more digits than a pixel gives, so that the start can be read out and typed in again.
    const double grain =
        std::pow(10, std::ceil(-std::log10(projection().frame.x.size() / projection().area.width())));
    Vector start = moment().solution->setup.start;
    plane().moveTo({std::round(point.x() * grain) / grain, std::round(point.y() * grain) / grain}, start);
    emit startDragged(start);
}

void PathPlot::drop() {
    RunPlot::drop();
    isDraggingStart_ = false;
    followStep();
    redraw();
    emit startDropped();
}

void PathPlot::clickAt(QPointF point) {
    if (moment().solution && basinOptions()) {
        moveStartTo(point);
        drop();
    }
}

}  // namespace dwindle
