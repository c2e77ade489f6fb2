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
    int indexOf(Cursor cursor) const;
    double xOf(double stop) const;
    int stopNear(double x) const;
    void paintIteration(QPainter& painter, const Iteration& iteration, const Look& look) const;
    QString describe(Cursor cursor) const;

    Moment moment_;
    /// A fold counts as one.
    std::vector<Cursor> stops_;
};

}  // namespace dwindle
