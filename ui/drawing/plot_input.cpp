#include <QToolTip>

#include "ui/drawing/plot.h"
#include "ui/drawing/touch.h"
#include "ui/text/terms.h"

// What the mouse and fingers do to a Plot.

namespace dwindle {

namespace {

/// Scaled about `fixed`, which then moves to where `moved` is.
Frame zoomedFrame(const Frame& frame, double factor, QPointF fixed, QPointF moved) {
    const auto zoomed = [factor](Span span, double from, double to) {
        return Span{from + (span.low - to) * factor, from + (span.high - to) * factor};
    };
    return Frame{zoomed(frame.x, fixed.x(), moved.x()), zoomed(frame.y, fixed.y(), moved.y())}.drawable();
}

}  // namespace

const Spot* Plot::spotNear(QPointF pixel) const {
    const Spot* nearest = nullptr;
    double distance = 0.8 * reachOfPointer(*this);
    for (const Spot& spot : annotations_.spots) {
        // Of two on one place, the later is the one on top.
        if (const double away = QLineF(spot.pixel, pixel).length(); away <= distance) {
            nearest = &spot;
            distance = away;
        }
    }
    return nearest;
}

void Plot::showValuesAt(QPointF pixel) {
    const Spot* spot = spotNear(pixel);
    const QString text = spot ? spot->describe() : describePoint(projection_.toPoint(pixel));
    QToolTip::showText(mapToGlobal(pixel).toPoint(), asPlainRichText(text), this);
}

bool Plot::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::ToolTip:
        if (const QPoint pixel = static_cast<QHelpEvent*>(event)->pos(); projection_.area.contains(pixel)) {
            showValuesAt(pixel);
            return true;
        }
        break;
    case QEvent::TouchBegin:
        // Beside the data are buttons, which need the touch as a click.
        if (!projection_.area.contains(static_cast<QTouchEvent*>(event)->points().front().position())) {
            break;
        }
        [[fallthrough]];
    case QEvent::TouchUpdate:
    case QEvent::TouchEnd:
    case QEvent::TouchCancel:
        touch(*static_cast<QTouchEvent*>(event));
        event->accept();
        return true;
    default:
        break;
    }
    return QCustomPlot::event(event);
}

void Plot::touch(const QTouchEvent& event) {
    const QList<QEventPoint>& fingers = event.points();
    if (event.type() == QEvent::TouchCancel || fingers.isEmpty()) {
        if (std::exchange(press_, Press::None) == Press::Dragging) {
            drop();
        }
        return;
    }
    const QPointF pixel = fingers.front().position();
    if (fingers.size() > 1) {
        pinch({pixel, fingers[1].position()});
    } else if (event.type() == QEvent::TouchBegin) {
        pressAt(pixel);
    } else if (event.type() == QEvent::TouchUpdate && press_ != Press::Pinching) {
        moveTo(pixel);
    }
    if (event.type() != QEvent::TouchEnd) {
        return;
    }
    const bool isTap = press_ == Press::Undecided;
    if (isTap && sinceTap_.isValid() && sinceTap_.elapsed() < QApplication::doubleClickInterval()) {
        press_ = Press::None;
        QToolTip::hideText();
        fit();
        return;
    }
    if (isTap) {
        sinceTap_.start();
        showValuesAt(pixel);
    }
    releaseAt(pixel);
}

void Plot::pinch(const QLineF& fingers) {
    if (const Press before = std::exchange(press_, Press::Pinching); before != Press::Pinching) {
        if (before == Press::Dragging) {
            drop();
        }
        pressedFingers_ = fingers;
        pressedProjection_ = projection_;
    } else if (fingers.length() > 0 && pressedFingers_.length() > 0) {
        chooseFrame(zoomedFrame(pressedProjection_.frame, pressedFingers_.length() / fingers.length(),
                                pressedProjection_.toPoint(pressedFingers_.center()),
                                pressedProjection_.toPoint(fingers.center())));
    }
}

void Plot::pressAt(QPointF pixel) {
    pressedPixel_ = pixel;
    pressedProjection_ = projection_;
    press_ = grabs(pixel) ? Press::Dragging : Press::Undecided;
    takeHold(pixel);
}

void Plot::moveTo(QPointF pixel) {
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
        chooseFrame(zoomedFrame(pressedProjection_.frame, 1, pressedProjection_.toPoint(pressedPixel_),
                                pressedProjection_.toPoint(pixel)));
    }
}

void Plot::releaseAt(QPointF pixel) {
    const Press ended = std::exchange(press_, Press::None);
    if (ended == Press::Dragging) {
        drop();
    }
    if (ended == Press::Undecided || (ended == Press::Dragging && pixel == pressedPixel_)) {
        const Spot* spot = spotNear(pixel);
        if (const std::optional<Cursor> chosen = spot ? spot->cursor : std::nullopt) {
            emit cursorChosen(*chosen);
        } else {
            clickAt(projection_.toPoint(pixel));
        }
    }
}

void Plot::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && projection_.area.contains(event->position())) {
        pressAt(event->position());
    }
}

void Plot::mouseMoveEvent(QMouseEvent* event) {
    moveTo(event->position());
}

void Plot::mouseReleaseEvent(QMouseEvent* event) {
    releaseAt(event->position());
}

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    fit();
}

void Plot::wheelEvent(QWheelEvent* event) {
    if (!projection_.area.contains(event->position())) {
        event->ignore();
        return;
    }
    const QPointF centre = projection_.toPoint(event->position());
    // Kept at once, as the next notch may come before the next paint.
    projection_.frame =
        zoomedFrame(projection_.frame, std::pow(0.8, event->angleDelta().y() / 120.0), centre, centre);
    chooseFrame(projection_.frame);
}

}  // namespace dwindle
