#pragma once

#include <QAbstractSlider>

#include "ui/drawing/look.h"
#include "ui/state/session/session.h"

namespace dwindle {

/// The whole run as a bar to scrub, with its iterations, verdicts, restorations and detours.
class Timeline : public QAbstractSlider {
    Q_OBJECT

public:
    explicit Timeline(Session& session);

    QSize sizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void showMoment(const Moment& moment);
    double xOf(double stop) const;
    int stopNear(double x) const;
    void paintIteration(QPainter& painter, const Iteration& iteration, int firstStop, const Look& look) const;
    QString describe(Cursor cursor) const;

    Moment moment_;
};

}  // namespace dwindle
