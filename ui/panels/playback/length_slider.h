#pragma once

#include <QAbstractSlider>

#include "ui/drawing/look.h"
#include "ui/state/session/length_scale.h"
#include "ui/state/session/session.h"

namespace dwindle {

/// α as a slider, or under a trust region Δ, with the search's own trials as notches. It leaves the run
/// alone.
class LengthSlider : public QAbstractSlider {
    Q_OBJECT

public:
    explicit LengthSlider(Session& session);

    /// Where on the track this α or Δ lies.
    QPointF placeOf(double length) const;
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void showMoment(const Moment& moment);
    QLineF track() const;
    void paintName(QPainter& painter, const Look& look) const;
    void paintNotches(QPainter& painter, const Look& look) const;
    void paintHandle(QPainter& painter, const Look& look) const;

    Session& session_;
    Moment moment_;
};

}  // namespace dwindle
