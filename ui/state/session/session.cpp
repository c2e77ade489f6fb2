#include "ui/state/session/session.h"

#include <QScopedValueRollback>

#include "ui/state/geometry/path_framing.h"
#include "ui/state/jobs/parameter_map.h"
#include "ui/state/session/blank_start.h"
#include "ui/state/session/fold.h"
#include "ui/state/session/run_head.h"

namespace dwindle {
namespace {

using Solutions = std::vector<std::shared_ptr<const Solution>>;

/// The scene's own run, and those of any rivals.
Solutions lanesOf(const Moment& moment) {
    return moment.race ? moment.race->lanes : Solutions{moment.solution};
}

/// Given an iteration, it may be only the head that passes it.
Task<std::shared_ptr<const Solution>> solveUnlessKnown(const Setup& setup, const Solutions& known,
                                                       std::optional<int> headUpTo) {
    for (const auto& solution : known) {
        if (solution && !solution->isUnfinished && solution->setup == setup &&
            solution->setup.model == setup.model) {
            co_return solution;
        }
    }
    auto solving = headUpTo ? solveHead(setup, *headUpTo) : solutionOf(setup);
    const std::shared_ptr<const Solution> solution = co_await solving;
    co_return solution;
}

Task<Solutions> solveLanes(const Scene& scene, const Solutions& known, std::optional<int> headUpTo) {
    std::vector setups(1, scene.setup);
    for (const Method rival : scene.views.rivals) {
        setups.push_back(setupOfRival(scene.setup, rival));
    }
    Solutions lanes;
    for (const Setup& setup : setups) {
        const std::shared_ptr<const Solution> lane = co_await solveUnlessKnown(setup, known, headUpTo);
        lanes.push_back(lane);
    }
    co_return lanes;
}

Task<std::shared_ptr<const LineSamples>> lineOf(std::shared_ptr<const Solution> solution,
                                                const Iteration* iteration) {
    const auto functions = makeFunctions(solution->setup.problem());
    LineSamples line = co_await sampleLine(*functions, *iteration, solution->run.options);
    co_return std::make_shared<const LineSamples>(std::move(line));
}

/// Whether some run has yet to be solved as far as the cursor.
bool fallsShort(const Solutions& lanes, Cursor cursor) {
    return std::ranges::any_of(lanes, [&](const auto& lane) {
        return lane->isUnfinished && cursor.iteration >= iterationCount(lane->run);
    });
}

/// One frame for every lane, so that their paths can be compared.
Frame framePaths(const Moment& moment, const Views& views) {
    Frame frame;
    for (const auto& lane : lanesOf(moment)) {
        const auto [x, y] = framePath(*lane, views);
        frame.include({x.low, y.low});
        frame.include({x.high, y.high});
    }
    return frame;
}

}  // namespace

class Session::Edit : public QUndoCommand {
public:
    Edit(Session& session, Scene after, const QString& text, Gesture gesture)
        : QUndoCommand(text),
          session_(session),
          before_(session.scene_),
          after_(std::move(after)),
          gesture_(gesture == Gesture::Continuing ? session.gestureNumber_ : -1) {}

    int id() const override { return gesture_; }
    void undo() override { session_.apply(before_.setup, before_.pinned); }
    void redo() override { session_.apply(after_.setup, after_.pinned); }

    bool mergeWith(const QUndoCommand* newer) override {
        if (newer->text() != text()) {
            return false;
        }
        after_ = static_cast<const Edit*>(newer)->after_;
        return true;
    }

private:
    Session& session_;
    Scene before_;
    Scene after_;
    int gesture_;
};

Session::Session(const Scene& scene, QObject* parent) : QObject(parent) {
    undoStack_.setUndoLimit(500);
    connect(&solver_, &BackgroundWorker::busyChanged, this, &Session::solvingChanged);
    open(scene);
}

void Session::open(const Scene& scene) {
    undoStack_.clear();
    replaceScene(scene);
}

void Session::goTo(const Scene& scene, const QString& undoText) {
    const bool isEdit = scene.setup != scene_.setup || scene.pinned != scene_.pinned;
    auto step = std::make_unique<Edit>(*this, scene, undoText, Gesture::Single);
    replaceScene(scene);
    if (isEdit) {
        undoStack_.push(step.release());
    }
}

void Session::replaceScene(const Scene& scene) {
    saved_ = scene_ = scene;
    isMarkedModified_ = false;
    exploredLength_.reset();
    revealed_.reset();
    moment_.previewsPath = false;
    moment_.beforeGesture.reset();
    resolve();
}

void Session::edit(const Setup& setup, const QString& undoText, Gesture gesture) {
    const bool isSliding = gesture == Gesture::Continuing && isSamePoint(setup.start, scene_.setup.start) &&
                           setup.hasProblemOf(scene_.setup);
    if (!isSliding) {
        moment_.beforeGesture.reset();
    } else if (!moment_.beforeGesture && isSolved() && setup != scene_.setup) {
        moment_.beforeGesture = std::make_shared<const Moment>(moment_);
    }
    if (setup != scene_.setup) {
        Scene after = scene_;
        after.setup = setup;
        undoStack_.push(new Edit(*this, after, undoText, gesture));
    }
}

void Session::setOptions(const Options& options, const QString& undoText, Gesture gesture) {
    edit({setup().model, setup().start, options}, undoText, gesture);
}

void Session::setStart(const Vector& start, Gesture gesture) {
    moment_.previewsPath = true;
    edit({setup().model, start, setup().options}, tr("move the start"), gesture);
}

void Session::endGesture() {
    ++gestureNumber_;
    if (const auto before = std::exchange(moment_.beforeGesture, nullptr)) {
        // The axes held still while a constant moved, which may have carried the solution away.
        std::optional<Frame>& frame = scene_.views.pathFrame;
        if (frame && before->solution->setup.model != scene_.setup.model && isSolved() &&
            !frame->contains(scene_.views.slice.place(moment_.run().result.x))) {
            frame.reset();
        }
        publish();
    }
}

void Session::pin(const std::optional<Setup>& setup) {
    if (setup != scene_.pinned) {
        Scene after = scene_;
        after.pinned = setup;
        undoStack_.push(new Edit(*this, after, setup ? tr("pin") : tr("unpin"), Gesture::Single));
    }
}

void Session::apply(const Setup& setup, const std::optional<Setup>& pinned) {
    Views& views = scene_.views;
    if (!setup.hasProblemOf(scene_.setup)) {
        views.filterFrame.reset();
        views.pathFrame.reset();
        if (!views.slice.fits(setup.problem().variableCount())) {
            views.slice = {};
            views.plane = PathPlane::Step;
        }
    } else if (views.pathFrame && !isSamePoint(setup.start, scene_.setup.start) &&
               !views.pathFrame->contains(views.slice.place(setup.start))) {
        views.pathFrame.reset();
    }
    if (!setup.hasProblemOf(scene_.setup) || !isSamePoint(setup.start, scene_.setup.start)) {
        views.stepFrame.reset();
    }
    // The axes hold still for a slider, but another method takes another path altogether.
    if (methodOf(setup.options) != methodOf(scene_.setup.options)) {
        views.pathFrame = views.stepFrame = std::nullopt;
    }
    if (!setup.hasProblemOf(scene_.setup) || setup.options.steps != scene_.setup.options.steps) {
        exploredLength_.reset();
    }
    scene_.setup = setup;
    scene_.pinned = pinned;
    revealed_.reset();
    resolve();
}

bool Session::isModified() const {
    return isMarkedModified_ || scene_.setup != saved_.setup || scene_.pinned != saved_.pinned;
}

void Session::markSaved() {
    saved_ = scene_;
    isMarkedModified_ = false;
    emit sceneChanged(scene_);
}

void Session::markModified() {
    isMarkedModified_ = true;
    emit sceneChanged(scene_);
}

void Session::markUnsaved() {
    saved_ = {};
    emit sceneChanged(scene_);
}

void Session::setCursor(Cursor cursor) {
    // Whoever is at the end wants the end of the next run too, however long it is.
    const bool atEnd = isSolved() && cursor.iteration >= std::max(1, iterationCount(moment_.course()));
    if (moment_.solution && clamped(cursor, moment_.run()).iteration != moment_.cursor.iteration) {
        scene_.views.stepFrame.reset();
    }
    scene_.cursor = atEnd ? endOfRun : cursor;
    exploredLength_.reset();
    revealed_.reset();
    moment_.previewsPath = false;
    moment_.beforeGesture.reset();
    publish();
}

void Session::stepForward() {
    if (moment_.awaitsGuess) {
        reveal();
    } else if (moment_.solution) {
        setCursor(nextShownStop(moment_.position(), moment_.course()));
    }
}

void Session::reveal() {
    revealed_ = moment_.cursor;
    exploredLength_.reset();
    publish();
}

void Session::explore(std::optional<double> length) {
    exploredLength_ = length;
    publish();
}

void Session::light(std::optional<Parameter> parameter) {
    if (std::exchange(moment_.litParameter, parameter) != parameter) {
        publish();
    }
}

void Session::setOutdated(bool outdated) {
    if (std::exchange(moment_.isOutdated, outdated) != outdated) {
        publish();
    }
}

void Session::setViews(const Views& views) {
    const Views before = std::exchange(scene_.views, views);
    if (views.logFilter != before.logFilter) {
        scene_.views.filterFrame.reset();
    }
    if (views.slice != before.slice || views.plane != before.plane || views.rivals != before.rivals) {
        scene_.views.pathFrame = scene_.views.stepFrame = std::nullopt;
    }
    // A frame that the user chose stays.
    if (views.gradients != before.gradients && isSolved() && views.pathFrame == framePaths(moment_, before)) {
        scene_.views.pathFrame.reset();
    }
    if (views.rivals != before.rivals) {
        resolve();
    } else if (views != before) {
        emit sceneChanged(scene_);
        publish();
    }
}

void Session::resolve() {
    emit sceneChanged(scene_);
    Solutions known = lanesOf(moment_);
    known.push_back(moment_.pinned);
    solver_.start([this, scene = scene_, known](Job job) mutable -> Task<> {
        if (scene.setup.origin == StartOrigin::Blank) {
            const Setup settled = co_await settleStart(scene.setup);
            job.deliver([this, settled] { takeSettled(settled); });
            co_return;
        }
        if (needsOnlyHead(scene)) {
            const Solutions heads = co_await solveLanes(scene, known, scene.cursor.iteration);
            if (fallsShort(heads, endOfRun)) {
                job.deliver([this, heads] { show(heads, nullptr); });
                job.endWaiting();
            }
            // The runs before stay among them, so that it is not the window's thread that frees them.
            known.insert(known.end(), heads.begin(), heads.end());
        }
        const Solutions lanes = co_await solveLanes(scene, known, std::nullopt);
        std::shared_ptr<const Solution> pinned;
        if (scene.pinned) {
            pinned = co_await solveUnlessKnown(*scene.pinned, known, std::nullopt);
        }
        job.deliver([this, lanes, pinned] { show(lanes, pinned); });
    });
}

// It is no edit of the user's, so there is nothing to undo or to save on its account.
void Session::takeSettled(const Setup& setup) {
    if (saved_.setup == scene_.setup) {
        saved_.setup = setup;
    }
    apply(setup, scene_.pinned);
}

void Session::show(const Solutions& lanes, std::shared_ptr<const Solution> pinned) {
    if (fallsShort(lanes, scene_.cursor)) {
        return;
    }
    moment_.solution = lanes.front();
    moment_.pinned = std::move(pinned);
    moment_.race = lanes.size() > 1 ? std::make_shared<const Race>(lanes) : nullptr;
    publish();
}

bool Session::isSolved() const {
    return moment_.solution && !moment_.isUnfinished() && moment_.solution->setup == scene_.setup;
}

void Session::resampleLine() {
    const std::pair search(moment_.solution->setup, moment_.cursor.iteration);
    if (std::exchange(sampledSearch_, search) == search) {
        return;
    }
    moment_.line.reset();
    if (!moment_.hasLine()) {
        sampler_.cancel();
        return;
    }
    sampler_.start(lineOf(moment_.solution, moment_.iteration()),
                   [this](const std::shared_ptr<const LineSamples>& line) {
                       moment_.line = line;
                       publish();
                   });
}

void Session::publish() {
    // The cursor and views may belong to a problem whose run is still on its way.
    if (isPublishing_ || !moment_.solution || !moment_.solution->setup.hasProblemOf(scene_.setup)) {
        return;
    }
    if (fallsShort(lanesOf(moment_), scene_.cursor)) {
        return;
    }
    {
        const QScopedValueRollback publishing(isPublishing_, true);
        moment_.cursor = clamped(scene_.cursor, moment_.run());
        moment_.raceCursor = clamped(scene_.cursor, moment_.course());
        moment_.views = scene_.views;
        moment_.views.map = actingView(scene_.views.map, moment_.options());
        moment_.views.predict = scene_.views.predict && !moment_.race;
        moment_.views.wholeRun = scene_.views.wholeRun && !moment_.isUnfinished();
        if (!scene_.views.pathFrame && !scene_.views.showsStepPlane(moment_.problem().variableCount())) {
            moment_.views.pathFrame = framePaths(moment_, scene_.views);
            if (isSolved() && scene_.views.rivals.empty() == !moment_.race) {
                scene_.views.pathFrame = moment_.views.pathFrame;
            }
        }
        moment_.awaitsGuess = moment_.views.predict && moment_.trial() && revealed_ != moment_.cursor;
        moment_.explore(exploredLength_);
        resampleLine();
    }
    emit momentChanged(moment_);
}

}  // namespace dwindle
