#pragma once

#include <QAction>
#include <QTimer>

#include "ui/state/session/session.h"

namespace dwindle {

/// The actions that move the cursor, and playing.
class Player : public QObject {
    Q_OBJECT

public:
    enum class Move { First, PreviousIteration, PreviousTrial, Play, NextTrial, NextIteration, Last };

    explicit Player(Session& session, QObject* parent = nullptr);

    /// In the order of Move.
    const QList<QAction*>& moves() const { return moves_; }
    QAction* action(Move move) const { return moves_[static_cast<int>(move)]; }
    QList<QAction*> speedActions() const { return {slower_, faster_}; }

    static QStringList speedNames();
    int speed() const { return speed_; }
    void setSpeed(int index);

signals:
    void speedChanged(int index);

private:
    QAction* newAction(const QString& text, const QList<QKeySequence>& keys);
    void addMove(const QString& text, const QList<QKeySequence>& keys,
                 const std::function<void(const Moment&)>& move);
    void setPlaying(bool playing);
    void advance();

    Session& session_;
    QList<QAction*> moves_;
    QAction* slower_;
    QAction* faster_;
    QTimer timer_;
    int speed_ = 0;
};

}  // namespace dwindle
