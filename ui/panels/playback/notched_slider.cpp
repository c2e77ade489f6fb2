#include "ui/panels/playback/notched_slider.h"

#include <QMouseEvent>

#include "ui/drawing/polyline.h"
#include "ui/drawing/stamps.h"
#include "ui/drawing/touch.h"
#include "ui/panels/narrow.h"

namespace dwindle {
namespace {

constexpr int notchedSteps = 2000;
// In the look's units.
constexpr double handleRadius = 11;
constexpr double nameIndent = 8;
constexpr double nameWidth = 138;
constexpr double narrowNameWidth = 108;

}  // namespace

NotchedSlider::NotchedSlider() {
    setOrientation(Qt::Horizontal);
    setRange(0, notchedSteps);
    setSingleStep(notchedSteps / 50);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::OpenHandCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Minimum);
    connect(this, &QAbstractSlider::valueChanged, this,
            [this](int step) { chooseShare(1.0 * step / notchedSteps); });
}

QSize NotchedSlider::sizeHint() const {
    return {200, std::max(qRound(2.2 * fontMetrics().height()), touchTarget(*this) + 6)};
}

void NotchedSlider::showShare(double share) {
    const QSignalBlocker quiet(this);
    setValue(qRound(notchedSteps * share));
    update();
}

QLineF NotchedSlider::track() const {
    const double unit = Look(palette(), font()).unit;
    const double y = (height() - fontMetrics().height()) / 2.0 + unit;
    return {((isNarrow(*window()) ? narrowNameWidth : nameWidth) + handleRadius) * unit, y,
            width() - 2 * handleRadius * unit, y};
}

void NotchedSlider::paintName(QPainter& painter, const Face& face, const Look& look) const {
    QFont large = look.boldFont();
    large.setPixelSize(qRound((isNarrow(*window()) ? 1.05 : 1.3) * look.font.pixelSize()));
    const double line = fontMetrics().height();
    const QRectF box(QPointF(nameIndent * look.unit, 0),
                     QPointF(track().x1() - handleRadius * look.unit, 2 * track().y1()));
    // A long number must not reach under the handle.
    large.setPixelSize(static_cast<int>(large.pixelSize() *
                                        std::min(1.0, box.width() / textSize(large, face.reading).width())));
    stampText(painter, box, face.reading, {large, isEnabled() ? look.ink : look.faint, Qt::AlignVCenter});
    stampText(painter, {box.left(), height() - line - 1, box.width(), line}, face.caption,
              {look.font, look.faint, Qt::AlignVCenter});
}

void NotchedSlider::paintNotches(QPainter& painter, const Face& face, const Look& look) const {
    const double line = fontMetrics().height();
    const double captionEnd = 1.5 * nameIndent * look.unit + textSize(look.font, face.caption).width();
    const auto boxFor = [&](double share, const QString& text) {
        QRectF box(0, height() - line - 1, textSize(look.font, text).width() + 8 * look.unit, line);
        box.moveLeft(std::min(std::max(captionEnd, track().pointAt(share).x() - box.width() / 2),
                              width() - box.width()));
        return box;
    };

    double namedFrom = qInf();
    const auto name = [&](const QRectF& box, const QString& text) {
        if (box.right() <= namedFrom) {
            stampText(painter, box, text, {look.font, look.faint});
            namedFrom = box.left();
        }
    };
    if (const QRectF box = boxFor((1 + face.reach) / 2, face.beyondReach);
        box.left() > track().pointAt(face.reach).x() + 2 * line) {
        name(box, face.beyondReach);
    }
    for (const Notch& notch : face.notches) {
        const QPointF place = track().pointAt(notch.share);
        painter.fillRect(QRectF(place - QPointF(1, 8) * look.unit, QSizeF(2, 16) * look.unit), look.faint);
        if (notch.marker) {
            paintMarker(painter, place, notch.marker->sized(5), look);
        }
        name(boxFor(notch.share, notch.name), notch.name);
    }
    name(boxFor(0, face.leftEnd), face.leftEnd);
}

void NotchedSlider::paintEvent(QPaintEvent* /*event*/) {
    const Look look(palette(), font());
    const std::optional<Face> shown = face(look);
    if (!shown) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintName(painter, *shown, look);
    const auto paintTrack = [&](double share, const QColor& colour) {
        painter.setPen(QPen(colour, 6 * look.unit, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(track().p1(), track().pointAt(share));
    };
    if (shown->reach < 1) {
        painter.setPen(look.pen(look.faint, 1.5, Qt::DotLine));
        painter.drawLine(track().pointAt(shown->reach), track().p2());
    }
    paintTrack(shown->reach, look.tint(look.ink, 0.2));
    if (!isEnabled()) {
        stampText(painter, {track().x1(), track().y1(), track().length(), height() - track().y1()},
                  shown->excuse, {look.font, look.faint});
        return;
    }
    paintTrack(shown->share, palette().color(QPalette::Highlight));
    paintNotches(painter, *shown, look);
    const QPointF centre = track().pointAt(shown->share);
    painter.setPen(look.pen(shown->handle.colour, hasFocus() ? 3.5 : 2));
    painter.setBrush(look.paper);
    painter.drawEllipse(centre, handleRadius * look.unit, handleRadius * look.unit);
    paintMarker(painter, centre, shown->handle.sized(6.5), look);
}

void NotchedSlider::mousePressEvent(QMouseEvent* event) {
    const Look look(palette(), font());
    const double reach = look.unit * handleRadius / 2;
    const Face shown = face(look).value_or(Face());
    for (const Notch& notch : shown.notches) {
        if (std::abs(track().pointAt(notch.share).x() - event->position().x()) < reach) {
            chooseNotch(notch.value);
            return;
        }
    }
    if (event->position().x() > track().x1() - 2 * reach) {
        mouseMoveEvent(event);
    }
}

void NotchedSlider::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        setValue(qRound(notchedSteps * shareNearest(track(), event->position())));
    }
}

}  // namespace dwindle
