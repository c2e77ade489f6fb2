#pragma once

#include <QObject>
#include <QUndoStack>

#include "ui/platform/background_worker.h"
#include "ui/state/session/moment.h"

namespace dwindle {

/// Edits of a continuing gesture, such as a moving slider, undo as one until endGesture().
enum class Gesture { Single, Continuing };

/// Owns the scene and keeps its run up to date. Every change of either reaches the views as a Moment.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(const Scene& scene, QObject* parent = nullptr);

    const Scene& scene() const { return scene_; }
    const Setup& setup() const { return scene_.setup; }
    /// Its solution is null until the first run is ready.
    const Moment& moment() const { return moment_; }
    /// Busy until the whole run is there. The moment may show its first part before that.
    const BackgroundWorker& solver() const { return solver_; }
    QUndoStack& undoStack() { return undoStack_; }

    /// Replaces everything, the undo history included.
    void open(const Scene& scene);
    /// Replaces everything as one edit that can be undone.
    void goTo(const Scene& scene, const QString& undoText);

    void edit(const Setup& setup, const QString& undoText, Gesture gesture = Gesture::Single);
    void setOptions(const Options& options, const QString& undoText, Gesture gesture = Gesture::Single);
    void setStart(const Vector& start, Gesture gesture = Gesture::Single);
    void endGesture();
    void pin(const std::optional<Setup>& setup);

    bool isModified() const;
    bool hasUnsavedProblem() const { return !scene_.setup.hasProblemOf(saved_.setup); }
    void markSaved();
    /// For unsaved edits that only the undo history still holds.
    void markModified();
    /// For a scene that is in no file, its problem included.
    void markUnsaved();

    void setCursor(Cursor cursor);
    /// In Predict mode this first reveals a verdict that is being held back.
    void stepForward();
    void reveal();
    /// Shows the trial of this α, or this Δ, in every view until the cursor moves. With none, the cursor's.
    void explore(std::optional<double> length);

    /// Has the plots light what this parameter governs.
    void light(std::optional<Parameter> parameter);
    void setOutdated(bool outdated);

    void setViews(const Views& views);
    template <typename Value, typename Given>
    void setView(Value Views::*member, const Given& value) {
        Views views = scene_.views;
        views.*member = value;
        setViews(views);
    }

signals:
    /// At once, before the run has caught up. For controls.
    void sceneChanged(const dwindle::Scene& scene);
    void momentChanged(const dwindle::Moment& moment);
    void solvingChanged(bool solving);

private:
    class Edit;

    void apply(const Setup& setup, const std::optional<Setup>& pinned);
    void replaceScene(const Scene& scene);
    void resolve();
    void takeSettled(const Setup& setup);
    void show(const std::vector<std::shared_ptr<const Solution>>& lanes,
              std::shared_ptr<const Solution> pinned);
    bool isSolved() const;
    void resampleLine();
    void publish();

    Scene scene_;
    Scene saved_;
    bool isMarkedModified_ = false;
    Moment moment_;
    std::optional<double> exploredLength_;
    /// In Predict mode, the one trial whose verdict has been revealed.
    std::optional<Cursor> revealed_;
    int gestureNumber_ = 0;
    QUndoStack undoStack_;

    /// The run and the iteration that moment_.line was sampled for. A run's head has the lines of the whole.
    std::pair<Setup, int> sampledSearch_;
    bool isPublishing_ = false;
    BackgroundWorker solver_{this};
    BackgroundWorker sampler_{this};
};

}  // namespace dwindle
