#include "ui/panels/playback/length_slider.h"

#include <QMouseEvent>

#include "ui/drawing/markers.h"
#include "ui/drawing/polyline.h"
#include "ui/drawing/stamps.h"
#include "ui/drawing/touch.h"
#include "ui/panels/narrow.h"
#include "ui/text/numbers.h"

namespace dwindle {

namespace {

constexpr int lengthSteps = 2000;
// In the look's units.
constexpr double handleRadius = 11;
constexpr double nameWidth = 138;
constexpr double narrowNameWidth = 108;

bool variesRadius(const Moment& moment) {
    return acts(Parameter::Radius, moment.options());
}

QString formatLength(double length, const Moment& moment) {
    return variesRadius(moment) ? formatNumber(length, 3) : formatStep(length);
}

}  // namespace

LengthSlider::LengthSlider(Session& session) : session_(session) {
    setOrientation(Qt::Horizontal);
    setRange(0, lengthSteps);
    setSingleStep(lengthSteps / 50);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::OpenHandCursor);
    setAccessibleName(tr("Step length"));
    setToolTip(
        tr("Try any step length (or press , and .). The run is left alone, and the next step returns to "
           "it.\nThe notches are the run's own trials."));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Minimum);
    connect(this, &QAbstractSlider::valueChanged, &session, [this](int step) {
        if (moment_.solution) {
            session_.explore(LengthScale(moment_).at(1.0 * step / lengthSteps));
        }
    });
    connect(&session, &Session::momentChanged, this, &LengthSlider::showMoment);
    showMoment(session.moment());
}

QSize LengthSlider::sizeHint() const {
    return {200, std::max(qRound(2.2 * fontMetrics().height()), touchTarget(*this) + 6)};
}

void LengthSlider::showMoment(const Moment& moment) {
    moment_ = moment;
    setEnabled(moment.solution && moment.canExplore());
    if (moment.solution) {
        const QSignalBlocker quiet(this);
        setValue(qRound(lengthSteps * LengthScale(moment).shareOf(shownLength(moment))));
    }
    update();
}

QLineF LengthSlider::track() const {
    const double unit = Look(palette(), font()).unit;
    const double y = (height() - fontMetrics().height()) / 2.0 + unit;
    return {((isNarrow(*window()) ? narrowNameWidth : nameWidth) + handleRadius) * unit, y,
            width() - 2 * handleRadius * unit, y};
}

QPointF LengthSlider::placeOf(double length) const {
    return track().pointAt(LengthScale(moment_).shareOf(length));
}

void LengthSlider::paintName(QPainter& painter, const Look& look) const {
    const QString symbol = variesRadius(moment_) ? "Δ" : "α";
    QFont large = look.boldFont();
    large.setPixelSize(qRound((isNarrow(*window()) ? 1.05 : 1.3) * look.font.pixelSize()));
    const double line = fontMetrics().height();
    const QRectF box(8 * look.unit, 0, nameWidth * look.unit, 2 * track().y1());
    stampText(painter, box,
              isEnabled() ? symbol + " = " + formatLength(shownLength(moment_), moment_) : symbol,
              {large, isEnabled() ? look.ink : look.faint, Qt::AlignVCenter});
    stampText(painter, {box.left(), height() - line - 1, box.width(), line},
              variesRadius(moment_) ? tr("trust radius") : tr("step length"),
              {look.font, look.faint, Qt::AlignVCenter});
}

void LengthSlider::paintNotches(QPainter& painter, const Look& look) const {
    const double line = fontMetrics().height();
    double namedFrom = qInf();
    const auto name = [&](QPointF place, const QString& text) {
        QRectF box(0, height() - line - 1, textSize(look.font, text).width() + 8 * look.unit, line);
        box.moveLeft(std::min(place.x() - box.width() / 2, width() - box.width()));
        if (box.right() <= namedFrom) {
            stampText(painter, box, text, {look.font, look.faint});
            namedFrom = box.left();
        }
    };
    const auto known = std::ssize(moment_.trialsSoFar());
    for (int l = 0; const Trial& trial : notchesOf(moment_)) {
        const bool isKnown = l++ < known || moment_.showsWholeRun();
        if (trial.kind != TrialKind::Step) {
            continue;
        }
        const QPointF place = placeOf(lengthOf(trial));
        painter.fillRect(QRectF(place - QPointF(1, 8) * look.unit, QSizeF(2, 16) * look.unit), look.faint);
        if (isKnown) {
            paintMarker(painter, place, verdictMarker(moment_.verdictOf(trial), look).sized(5), look);
        }
        name(place, formatLength(lengthOf(trial), moment_));
    }
    name(track().p1(), LengthScale(moment_).isLogarithmic() ? tr("log scale") : "0");
}

void LengthSlider::paintHandle(QPainter& painter, const Look& look) const {
    const QPointF centre = placeOf(shownLength(moment_));
    const Trial* trial = moment_.focus();
    const Marker marker =
        trial ? verdictMarker(moment_.verdictOf(*trial), look) : Marker{Shape::None, look.faint};
    painter.setPen(look.pen(marker.colour, hasFocus() ? 3.5 : 2));
    painter.setBrush(look.paper);
    painter.drawEllipse(centre, handleRadius * look.unit, handleRadius * look.unit);
    paintMarker(painter, centre, marker.sized(6.5), look);
}

void LengthSlider::paintEvent(QPaintEvent* /*event*/) {
    if (!moment_.solution) {
        return;
    }
    const Look look(palette(), font());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintName(painter, look);
    const auto paintTrack = [&](QPointF end, const QColor& colour) {
        painter.setPen(QPen(colour, 6 * look.unit, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(track().p1(), end);
    };
    paintTrack(track().p2(), look.tint(look.ink, 0.2));
    if (!isEnabled()) {
        stampText(painter, {track().x1(), track().y1(), track().length(), height() - track().y1()},
                  moment_.hasStep() ? tr("Too many variables to try other boxes.")
                                    : tr("No step is searched for here."),
                  {look.font, look.faint});
        return;
    }
    paintTrack(placeOf(shownLength(moment_)), palette().color(QPalette::Highlight));
    paintNotches(painter, look);
    paintHandle(painter, look);
}

void LengthSlider::mousePressEvent(QMouseEvent* event) {
    const double reach = Look(palette(), font()).unit * handleRadius / 2;
    for (const Trial& trial : notchesOf(moment_)) {
        if (std::abs(placeOf(lengthOf(trial)).x() - event->position().x()) < reach) {
            session_.explore(lengthOf(trial));
            return;
        }
    }
    if (event->position().x() > track().x1() - 2 * reach) {
        mouseMoveEvent(event);
    }
}

void LengthSlider::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        setValue(qRound(lengthSteps * shareNearest(track(), event->position())));
    }
}

}  // namespace dwindle
