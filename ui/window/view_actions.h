#pragma once

#include <QAction>

#include "ui/state/session/session.h"

namespace dwindle {

/// The actions that change what is shown or compared. Menus and the buttons on the plots share them.
class ViewActions : public QObject {
    Q_OBJECT

public:
    explicit ViewActions(Session& session, QObject* parent = nullptr);

    QAction* logFilter;
    QAction* logLine;
    QAction* wholeRun;
    QAction* stepParts;
    QAction* gradients;
    QAction* meritLine;
    QAction* meritContours;
    QAction* predict;
    QAction* basins;
    QAction* basinsBesideStrict;

    QAction* pin;
    QAction* compareWithoutDwindling;
    QAction* jumpToDifference;
    QAction* unpin;
    QAction* race;

    /// Enabled at the end of a run that converged to the wrong kind of point, once a way down is found,
    /// and where the start is undefined and another works.
    QAction* restartBelow;

private:
    QAction* newAction(const QString& text, const QString& buttonText, const QKeySequence& key,
                       const QString& help);
    QAction* newSwitch(bool Views::*member, const QString& text, const QString& buttonText,
                       const QKeySequence& key, const QString& help);
    QAction* newBasinsSwitch(Basins level, const QString& text, const QString& buttonText,
                             const QKeySequence& key, const QString& help);
    void pinOppositeDwindling();
    void offerComparisons(const Scene& scene);
    void nameRestart(const QString& text, const QString& buttonText, const QString& help) const;
    void nameRestartBeside() const;
    void offerRestart(const Moment& moment);
    void restart();

    Session& session_;
    /// The run at whose wrong ending the cursor stands, or null, and the start that leads away from it.
    std::shared_ptr<const Solution> wronglyEnded_;
    std::optional<Vector> offeredStart_;
    BackgroundWorker restartFinder_{this};
};

}  // namespace dwindle
