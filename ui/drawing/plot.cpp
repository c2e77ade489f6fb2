#include "ui/drawing/plot.h"

#include <QHBoxLayout>
#include <QScopedValueRollback>
#include <QToolTip>

#include "ui/drawing/plot_layout.h"
#include "ui/drawing/stamps.h"
#include "ui/text/terms.h"

namespace dwindle {

Plot::Plot(QWidget* parent) : QCustomPlot(parent), corner_(new QWidget(this)), controls_(new QWidget) {
    // The base class has queued a replot, which would allocate buffers that are never used.
    setViewport({0, 0, 1, 1});
    setFocusPolicy(Qt::NoFocus);
    axisRect()->setAutoMargins(QCP::msNone);
    for (QWidget* box : {corner_, controls_}) {
        auto* row = new QHBoxLayout(box);
        row->setContentsMargins(box == corner_ ? QMargins(0, 2, 2, 0) : QMargins());
        row->setSpacing(0);
    }
    corner_->layout()->addWidget(controls_);
    auto* corner = new QGridLayout(this);
    corner->setContentsMargins({});
    corner->setSizeConstraint(QLayout::SetNoConstraint);
    corner->addWidget(corner_, 0, 0, Qt::AlignTop | Qt::AlignRight);
    corner_->hide();
}

void Plot::addControl(QWidget* control) {
    controls_->layout()->addWidget(control);
    corner_->show();
}

void Plot::addCornerControl(QWidget* control) {
    corner_->layout()->addWidget(control);
    corner_->show();
}

void Plot::setControlsVisible(bool visible) {
    controls_->setVisible(visible);
    update();
}

void Plot::paintOn(QCPPainter& painter) {
    const QScopedValueRollback painting(isPainting_, true);
    const Look look(palette(), font());
    PlotPlan planned = plan(look);
    planned.frame = chosenFrame_.value_or(planned.frame).drawable();
    const PlotLayout layout(planned, size(), corner_->isHidden() ? QSize() : corner_->size(), look);
    projection_ = layout.projection();
    layout.arrangeAxes(*this);
    setPlottingHint(QCP::phCacheLabels, isOnScreen(painter));
    setBufferDevicePixelRatio(painter.deviceTransform().m11());

    painter.fillRect(rect(), look.paper);
    Canvas canvas(painter, projection_, look);
    paintBelowAxes(canvas);
    draw(&painter);
    painter.setRenderHint(QPainter::Antialiasing);
    layout.paintCaptions(painter);
    paintData(canvas);
    annotations_ = canvas.finish();
}

void Plot::keepOwnFrame(std::optional<Frame> frame) {
    chosenFrame_ = frame;
    update();
}

void Plot::redraw() {
    if (!isPainting_) {
        update();
    }
}

const Spot* Plot::spotNear(QPointF pixel) const {
    const Spot* nearest = nullptr;
    double distance = 0.8 * fontMetrics().height();
    for (const Spot& spot : annotations_.spots) {
        // Of two on one place, the later is the one on top.
        if (const double away = QLineF(spot.pixel, pixel).length(); away <= distance) {
            nearest = &spot;
            distance = away;
        }
    }
    return nearest;
}

bool Plot::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        if (projection_.area.contains(help->pos())) {
            const Spot* spot = spotNear(help->pos());
            const QString text = spot ? spot->describe() : describePoint(projection_.toPoint(help->pos()));
            QToolTip::showText(help->globalPos(), asPlainRichText(text), this);
            return true;
        }
    }
    return QCustomPlot::event(event);
}

void Plot::paintEvent(QPaintEvent* /*event*/) {
    QCPPainter painter(this);
    paintOn(painter);
}

void Plot::resizeEvent(QResizeEvent* /*event*/) {}

void Plot::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !projection_.area.contains(event->position())) {
        return;
    }
    pressedPixel_ = event->position();
    pressedProjection_ = projection_;
    press_ = grabs(pressedPixel_) ? Press::Dragging : Press::Undecided;
    takeHold(pressedPixel_);
}

void Plot::mouseMoveEvent(QMouseEvent* event) {
    const QPointF pixel = event->position();
    if (press_ == Press::None) {
        const Spot* spot = spotNear(pixel);
        const Qt::CursorShape overSpot = spot && spot->cursor ? Qt::PointingHandCursor : Qt::ArrowCursor;
        setCursor(projection_.area.contains(pixel) && grabs(pixel) ? Qt::OpenHandCursor : overSpot);
    } else if (press_ == Press::Dragging) {
        dragTo(pressedProjection_.toPoint(
            pressedProjection_.clampedPixel(pressedProjection_.toPoint(pixel), 1)));
    } else if (press_ == Press::Panning ||
               (pixel - pressedPixel_).manhattanLength() >= QApplication::startDragDistance()) {
        press_ = Press::Panning;
        const QPointF shift = pressedProjection_.toPoint(pressedPixel_) - pressedProjection_.toPoint(pixel);
        const auto [x, y] = pressedProjection_.frame;
        chooseFrame(Frame{{x.low + shift.x(), x.high + shift.x()}, {y.low + shift.y(), y.high + shift.y()}}
                        .drawable());
    }
}

void Plot::mouseReleaseEvent(QMouseEvent* event) {
    const Press ended = std::exchange(press_, Press::None);
    if (ended == Press::Dragging) {
        drop();
    }
    if (ended == Press::Undecided || (ended == Press::Dragging && event->position() == pressedPixel_)) {
        const Spot* spot = spotNear(event->position());
        if (const std::optional<Cursor> chosen = spot ? spot->cursor : std::nullopt) {
            emit cursorChosen(*chosen);
        } else {
            clickAt(projection_.toPoint(event->position()));
        }
    }
}

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    fit();
}

void Plot::wheelEvent(QWheelEvent* event) {
    if (!projection_.area.contains(event->position())) {
        event->ignore();
        return;
    }
    const double factor = std::pow(0.8, event->angleDelta().y() / 120.0);
    const QPointF centre = projection_.toPoint(event->position());
    const auto zoomed = [factor](Span span, double fixed) {
        return Span{fixed + (span.low - fixed) * factor, fixed + (span.high - fixed) * factor};
    };
    // Kept at once, as the next notch may come before the next paint.
    projection_.frame =
        Frame{zoomed(projection_.frame.x, centre.x()), zoomed(projection_.frame.y, centre.y())}.drawable();
    chooseFrame(projection_.frame);
}

}  // namespace dwindle
