#include "ui/panels/playback/player.h"

#include <array>

#include "ui/state/session/fold.h"

namespace dwindle {
namespace {

constexpr std::array stopsPerSecond{0.25, 0.5, 1.0, 2.0, 5.0, 20.0};
constexpr int usualSpeed = 2;

}  // namespace

Player::Player(Session& session, QObject* parent)
    : QObject(parent),
      session_(session),
      slower_(newAction(tr("Slower"), {Qt::Key_Minus})),
      faster_(newAction(tr("Faster"), {Qt::Key_Plus, Qt::Key_Equal})) {
    const auto by = [this](Cursor (*step)(Cursor, const Run&)) {
        return [this, step](const Moment& moment) {
            session_.setCursor(step(moment.position(), moment.course()));
        };
    };
    addMove(tr("First"), {Qt::Key_Home}, [this](const Moment& /*moment*/) { session_.setCursor({}); });
    addMove(tr("Previous iteration"), {Qt::Key_Up, Qt::SHIFT | Qt::Key_Left}, by(previousIteration));
    addMove(tr("Previous trial"), {Qt::Key_Left}, by(previousShownStop));
    moves_ << newAction(tr("Play or pause"), {Qt::Key_Space});
    addMove(tr("Next trial"), {Qt::Key_Right}, [this](const Moment& /*moment*/) { session_.stepForward(); });
    addMove(tr("Next iteration"), {Qt::Key_Down, Qt::SHIFT | Qt::Key_Right}, by(nextIteration));
    addMove(tr("Last"), {Qt::Key_End}, [this](const Moment& /*moment*/) { session_.setCursor(endOfRun); });

    action(Move::Play)->setCheckable(true);
    connect(action(Move::Play), &QAction::toggled, this, &Player::setPlaying);
    connect(slower_, &QAction::triggered, this, [this] { setSpeed(speed_ - 1); });
    connect(faster_, &QAction::triggered, this, [this] { setSpeed(speed_ + 1); });
    connect(&timer_, &QTimer::timeout, this, &Player::advance);
    setSpeed(usualSpeed);
}

QAction* Player::newAction(const QString& text, const QList<QKeySequence>& keys) {
    auto* made = new QAction(text, this);
    made->setShortcuts(keys);
    made->setToolTip(QString("%1 (%2)").arg(text, keys.front().toString(QKeySequence::NativeText)));
    return made;
}

void Player::addMove(const QString& text, const QList<QKeySequence>& keys,
                     const std::function<void(const Moment&)>& move) {
    moves_ << newAction(text, keys);
    connect(moves_.back(), &QAction::triggered, this, [this, move] {
        action(Move::Play)->setChecked(false);
        if (session_.moment().solution) {
            move(session_.moment());
        }
    });
}

QStringList Player::speedNames() {
    QStringList names;
    for (const double speed : stopsPerSecond) {
        names << QString("%1×").arg(speed);
    }
    return names;
}

void Player::setSpeed(int index) {
    speed_ = std::clamp(index, 0, static_cast<int>(stopsPerSecond.size()) - 1);
    timer_.setInterval(qRound(1000 / stopsPerSecond.at(speed_)));
    emit speedChanged(speed_);
}

void Player::setPlaying(bool playing) {
    if (!playing) {
        timer_.stop();
        return;
    }
    timer_.start();
    if (session_.moment().solution && session_.moment().isAtEndOfCourse()) {
        session_.setCursor({});
    } else {
        advance();
    }
}

void Player::advance() {
    session_.stepForward();
    const Moment& moment = session_.moment();
    if (moment.solution && (moment.isAtEndOfCourse() || moment.awaitsGuess)) {
        action(Move::Play)->setChecked(false);
    }
}

}  // namespace dwindle
