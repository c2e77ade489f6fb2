#include "ui/panels/playback/timeline.h"

#include <QHelpEvent>
#include <QToolTip>

#include "ui/drawing/markers.h"
#include "ui/drawing/stamps.h"
#include "ui/state/session/fold.h"
#include "ui/text/numbers.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/rules/search_words.h"

namespace dwindle {

Timeline::Timeline(Session& session) {
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::TabFocus);
    setAccessibleName(tr("Timeline"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(this, &QAbstractSlider::valueChanged, &session,
            [this, &session](int stop) { session.setCursor(stops_.at(stop)); });
    connect(&session, &Session::momentChanged, this, &Timeline::showMoment);
    showMoment(session.moment());
}

QSize Timeline::sizeHint() const {
    return {100, qRound(2.1 * fontMetrics().height())};
}

void Timeline::showMoment(const Moment& moment) {
    if (stops_.empty() || moment.solution != moment_.solution || moment.race != moment_.race) {
        stops_ = moment.solution ? shownStops(moment.course()) : std::vector{Cursor()};
    }
    moment_ = moment;
    const QSignalBlocker quiet(this);
    setRange(0, static_cast<int>(stops_.size()) - 1);
    setValue(indexOf(moment.position()));
    update();
}

int Timeline::indexOf(Cursor cursor) const {
    return static_cast<int>(std::ranges::lower_bound(stops_, cursor, &Cursor::isBefore) - stops_.begin());
}

double Timeline::xOf(double stop) const {
    const double inset = 0.29 * height();
    return inset + (width() - 2 * inset) * stop / std::max(1, maximum());
}

int Timeline::stopNear(double x) const {
    return std::clamp(qRound((x - xOf(0)) / (xOf(1) - xOf(0))), 0, maximum());
}

void Timeline::paintIteration(QPainter& painter, const Iteration& iteration, const Look& look) const {
    const int firstStop = indexOf({iteration.k});
    const std::optional<Fold> fold = foldOf(iteration);
    const double middle = 0.62 * height();
    const double left = xOf(firstStop);
    const bool isOpen = moment_.views.predict && !moment_.hasDecided(iteration.k);
    const double right = xOf(isOpen ? value() + 1 : indexOf({iteration.k + 1}));
    const double spacing = xOf(1) - xOf(0);
    const auto writeAbove = [&](double x, const QString& text) {
        stampText(painter, {x - 1, 0, 2, middle - 7 * look.unit}, text, {look.font, look.faint});
    };
    if (const QColor ground = look.groundOf(&iteration); ground.alpha() > 0) {
        painter.fillRect(QRectF(left, 0, right - left + 1, middle - 1), ground);
    }
    if (iteration.hessianModified) {
        painter.fillRect(
            QRectF(left, height() - 3 * look.unit, std::max(1.0, right - left - 2), 2 * look.unit),
            look.faint);
    }
    if (right - left >= 4) {
        painter.fillRect(QRectF(left - 0.5, middle - 5 * look.unit, 1, 10 * look.unit), look.faint);
    }
    if (const QString k = QString::number(iteration.k);
        right - left >= 4 && right - left >= textSize(look.font, k).width() + 4) {
        writeAbove(left, k);
    }
    for (int l = 0; l < std::ssize(iteration.trials) && spacing >= 5; ++l) {
        if (fold && fold->hides(l)) {
            continue;
        }
        const Cursor stop{iteration.k, l};
        const QPointF centre(xOf(indexOf(stop)), middle);
        if (fold && l == fold->last && (!isOpen || !moment_.cursor.isBefore(stop))) {
            writeAbove(centre.x(), "…");
        }
        const bool isKnown = moment_.showsWholeRun() || stop.isBefore(moment_.cursor) ||
                             (stop == moment_.cursor && !moment_.awaitsGuess);
        const double radius = std::min(4.0, 0.45 * spacing / look.unit);
        if (iteration.trials[l].kind == TrialKind::Correction && (isKnown || stop == moment_.cursor) &&
            !moment_.race) {
            painter.setPen(look.pen(look.ink, 1.2));
            painter.drawArc(QRectF(centre.x() - spacing, middle - 9 * look.unit, spacing, 10 * look.unit), 0,
                            180 * 16);
        }
        if (isKnown && !moment_.race) {
            paintMarker(painter, centre,
                        verdictMarker(iteration.trials[l].judgement.verdict, look).sized(radius), look);
        } else if (!isOpen) {
            paintMarker(painter, centre, {Shape::Dot, look.tint(look.ink, 0.35), 0.6 * radius}, look);
        }
    }
    if (iteration.restoration && !isOpen) {
        paintMarker(painter, {right - spacing, middle}, restorationMarker(look), look);
    }
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    if (!moment_.solution) {
        return;
    }
    const Look look(palette(), font());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);

    const double middle = 0.62 * height();
    painter.fillRect(QRectF(xOf(0), middle - look.unit, xOf(maximum()) - xOf(0), 2 * look.unit),
                     look.tint(look.ink, 0.25));
    painter.fillRect(QRectF(xOf(0), middle - look.unit, xOf(value()) - xOf(0), 2 * look.unit), look.iterate);
    for (const Iteration& iteration : moment_.course().iterations) {
        // Where the next iteration begins would tell the class whether this trial is the last.
        if (moment_.views.predict && iteration.k > moment_.cursor.iteration) {
            break;
        }
        paintIteration(painter, iteration, look);
    }
    painter.setPen(look.pen(look.iterate, hasFocus() ? 3.5 : 2.2));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(QPointF(xOf(value()), middle), 7.5 * look.unit, 7.5 * look.unit);
}

QString Timeline::describe(Cursor cursor) const {
    const Options& options = moment_.options();
    const QString key =
        (usualMeasure(options) == Measure::Omega ? tr("\nA yellow band is a detour, and ▲ a restoration.")
                                                 : tr("\n▲ is a restoration.")) +
        (options.correction == Correction::None ? QString() : tr("\nAn arc leads to a correction.")) +
        (std::ranges::any_of(moment_.run().iterations,
                             [](const Iteration& each) { return each.anchor.has_value(); })
             ? tr("\nA yellow band is the watchdog's watch.")
             : QString()) +
        tr("\nA grey underline is a modified Hessian: the step's model was bent upward.");
    if (moment_.views.predict) {
        return key.trimmed();
    }
    if (cursor.iteration == iterationCount(moment_.course())) {
        return tr("The end of the run.") + key;
    }
    QString text = tr("Iteration %1").arg(cursor.iteration);
    if (moment_.race) {
        return text + '.' + key;
    }
    const Iteration& iteration = moment_.run().iterations[cursor.iteration];
    for (const Gauge& gauge : gaugesOf(moment_.run())) {
        text += QString(", %1 %2 = %3")
                    .arg(gauge.name, gauge.symbol, formatNumber(gauge.of(iteration).value_or(0), 3));
    }
    if (cursor.trial >= 0 && cursor.trial < std::ssize(iteration.trials)) {
        text += tr("; trial %1").arg(nameOfTrial(iteration, iteration.trials[cursor.trial]));
    }
    if (const std::optional<Fold> fold = foldOf(iteration); fold && cursor.trial == fold->last) {
        text += tr(", the last of %1 that are folded into one").arg(fold->count());
    }
    return text + '.' + key;
}

bool Timeline::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && moment_.solution) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), describe(stops_.at(stopNear(help->x()))), this);
        return true;
    }
    return QAbstractSlider::event(event);
}

void Timeline::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        setValue(stopNear(event->position().x()));
    }
}

}  // namespace dwindle
